#pragma once

#include <QByteArray>
#include <QString>

#include <functional>

class QDir;

namespace gaitdesk {

/// Writes all of it, or leaves what was there. Throws Error (CannotWrite).
void writeWholeFile(const QString& path, const QByteArray& bytes);

/// `fill` writes into a hidden folder. Only if it returns do its files appear in the folder at `path`, in place of
/// any of the same names. Throws Error (CannotWrite).
void writeWholeFolder(const QString& path, const std::function<void(const QDir&)>& fill);

/// The path or, if it is taken, the first that is free with "-2", "-3" and so on before its suffix.
QString unusedPath(const QString& path, const QString& suffix = {});

/// One name for a file or folder that is valid on Linux, macOS and Windows, and never empty, hidden or a path.
/// It keeps the letters of every script, and leaves room for a suffix.
QString safeFileName(const QString& text);

} // namespace gaitdesk
