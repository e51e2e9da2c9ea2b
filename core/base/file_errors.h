#pragma once

#include "core/base/error.h"

class QFileDevice;

namespace gaitdesk {

/// `reason` is the system's, as from QFile::errorString().
Error cannotRead(const QString& path, const QString& reason);
Error cannotWrite(const QString& path, const QString& reason);

/// To a file that was opened unbuffered. Throws `cannotWrite` of `path`.
void writeAll(QFileDevice& file, QByteArrayView bytes, const QString& path);

/// In one step, and over a file that is there, neither of which QFile::rename promises. Throws `cannotWrite` of `to`.
void renameOver(const QString& from, const QString& to);

} // namespace gaitdesk
