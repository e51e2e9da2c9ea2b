#pragma once

#include <QByteArray>
#include <QString>

namespace gaitdesk {

/// Writes all of it, or leaves what was there. Throws Error (CannotWrite).
void writeWholeFile(const QString& path, const QByteArray& bytes);

/// One name for a file or folder that is valid on Linux, macOS and Windows, and never empty, hidden or a path.
/// It keeps the letters of every script, and leaves room for a suffix.
QString safeFileName(const QString& text);

} // namespace gaitdesk
