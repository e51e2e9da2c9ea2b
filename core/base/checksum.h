#pragma once

#include <QString>

namespace gaitdesk {

/// The file's SHA-256 in hexadecimal. Throws Error if it cannot be read.
QString fileSha256(const QString& path);

} // namespace gaitdesk
