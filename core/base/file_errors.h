#pragma once

#include "core/base/error.h"

namespace gaitdesk {

/// `reason` is the system's, as from QFile::errorString().
Error cannotRead(const QString& path, const QString& reason);
Error cannotWrite(const QString& path, const QString& reason);

} // namespace gaitdesk
