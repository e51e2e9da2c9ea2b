#pragma once

#include <QByteArray>
#include <QString>
#include <QStringConverter>

#include <optional>
#include <string_view>

namespace gaitdesk {

/// UTF-16 or UTF-32 if the file's first bytes show it, by a byte-order mark or by their zeros. Else nothing: the text
/// is UTF-8 or in a legacy code page, in all of which digits and separators are ASCII.
std::optional<QStringConverter::Encoding> wideEncodingOf(const QByteArray& head);

/// UTF-8 where it is valid, else Windows-1252.
QString decodeNarrow(std::string_view bytes);

/// Whether text that is not Unicode has letters which Windows-1252 probably gives wrongly. Western words hardly ever
/// have three accented letters in a row; Cyrillic, Greek and East Asian ones mostly do, or have bytes that it hardly
/// uses.
bool seemsGarbled(const QByteArray& bytes);

/// What users are told then.
QString garbledWarning();

/// The start of a file as text, in whichever encoding it has, without the byte-order mark.
QString decodeText(const QByteArray& head);

/// False for binary data. NUL padding, which some devices write, is allowed.
bool looksLikeText(const QString& text);

} // namespace gaitdesk
