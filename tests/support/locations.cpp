#include "tests/support/locations.h"

#include <QDir>

namespace gaitdesk::test {

QString sourcePath(const QString& relative)
{
    return QDir::cleanPath(QDir(GAITDESK_SOURCE_DIR).filePath(relative));
}

QString sharedPath(const QString& relative)
{
    return QDir(qEnvironmentVariable("GAITDESK_SHARED", sourcePath("../shared"))).filePath(relative);
}

QString programPath()
{
    return GAITDESK_PROGRAM;
}

} // namespace gaitdesk::test
