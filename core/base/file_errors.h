#pragma once

#include "core/base/error.h"

class QFileDevice;

namespace gaitdesk {

/// `reason` is the system's, as from QFile::errorString().
Error cannotRead(const QString& path, const QString& reason);
Error cannotWrite(const QString& path, const QString& reason);

/// To a file that was opened unbuffered. Throws `cannotWrite` of `path`.
void writeAll(QFileDevice& file, QByteArrayView bytes, const QString& path);

} // namespace gaitdesk
