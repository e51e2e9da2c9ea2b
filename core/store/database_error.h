#pragma once

#include "core/base/error.h"

namespace gaitdesk {

/// The file, or a part of it, is not as it was written. A backup is the remedy.
class DamagedDatabase : public Error {
public:
    using Error::Error;
};

/// Throws the Error that explains one of SQLite's result codes to a user.
[[noreturn]] void throwDatabaseError(const QString& path, int code);

/// For a stored value that cannot be decoded.
[[noreturn]] void throwDamagedBlob();

/// What to do about a database that cannot be written.
QString readOnlyAdvice(const QString& path);

} // namespace gaitdesk
