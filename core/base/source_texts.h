#pragma once

#include <QStringList>

#include <vector>

namespace gaitdesk {

/// An English wording that some tr() of the program gives, cut at its placeholders.
struct SourceText {
    QByteArray context;
    QByteArray source;
    QByteArray comment;
    QStringList literals;     ///< Before, between and after the placeholders: "Walk ", "".
    QStringList placeholders; ///< "%1", "%n"
    bool singular = false;    ///< The wording for a count of one, which need not show the count.
};

/// All of them, those of gaitdesk::Text first. A plural is there in both its forms.
const std::vector<SourceText>& sourceTexts();

/// Cuts a wording into the `literals` and `placeholders` of a SourceText.
SourceText cutAtPlaceholders(const QString& wording);

} // namespace gaitdesk
