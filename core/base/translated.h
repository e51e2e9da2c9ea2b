#pragma once

#include <QStringList>

namespace gaitdesk {

/// English text of our own, such as a stored warning or the reason for an absent value, in the current voice.
///
/// It is matched against the program's source texts, so it may be several sentences with their placeholders filled in.
/// Numbers there follow the locale, and names that are texts of ours are translated in turn, but nothing between
/// quotation marks is touched. What matches no text, such as a sentence of an older version, stays as it is.
/// It is not for text that users wrote.
QString translated(const QString& english);
QStringList translated(QStringList english);

} // namespace gaitdesk
