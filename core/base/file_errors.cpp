#include "core/base/file_errors.h"

#include "core/base/text.h"

namespace gaitdesk {

Error cannotRead(const QString& path, const QString& reason)
{
    return Error({.file = path,
                  .problem = Problem::CannotOpen,
                  .cause = Text::tr("The file cannot be read (%1).").arg(reason),
                  .remedy = Text::tr("Check that it is there and that you may read it.")});
}

Error cannotWrite(const QString& path, const QString& reason)
{
    return Error({.file = path,
                  .problem = Problem::CannotWrite,
                  .cause = Text::tr("The file cannot be written (%1).").arg(reason),
                  .remedy = Text::tr("Check that its folder exists, has room and may be written to, and that no "
                                     "other program has the file open.")});
}

} // namespace gaitdesk
