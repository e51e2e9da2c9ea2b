#pragma once

#include <QByteArray>
#include <QString>

namespace gaitdesk::test {

/// Starts an input that stands for a zip file: names and contents in turn, each after this mark. Packing and checksums
/// would otherwise hide what is inside from the fuzzer.
inline constexpr const char* member_mark = "\n@@@\n";

/// Reads any bytes as a file, if they are recognised as the format with this key, or as any if it is empty.
/// Returns what is wrong with the result, or nothing. A refusal is not wrong.
QString flawInReading(const QByteArray& bytes, const QByteArray& format = {});

/// The key of the format that the bytes are recognised as, or "unknown".
QByteArray formatKeyOf(const QByteArray& bytes);

} // namespace gaitdesk::test
