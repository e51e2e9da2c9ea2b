#include "core/session/lab_database.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/store/database.h"

#include <QFileInfo>
#include <QSettings>

namespace gaitdesk {
namespace {

constexpr auto setting = "files/database";

} // namespace

QString labDatabase()
{
    QString chosen = QSettings().value(setting).toString();
    if (chosen.isEmpty()) {
        return Database::defaultPath();
    }
    if (!QFileInfo::exists(chosen)) {
        throw Error({.file = chosen,
                     .problem = Problem::Database,
                     .cause = Text::tr("The lab's database is not there."),
                     .remedy = Text::tr("If it is on a network drive, connect the drive and start again.")});
    }
    return chosen;
}

void chooseLabDatabase(const QString& path)
{
    QSettings().setValue(setting, QFileInfo(path).absoluteFilePath());
}

} // namespace gaitdesk
