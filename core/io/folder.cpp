#include "core/io/folder.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QDirIterator>

namespace gaitdesk {

void makeFolder(const QString& path)
{
    if (!QDir().mkpath(path)) {
        throw Error({.file = path,
                     .problem = Problem::CannotWrite,
                     .cause = Text::tr("The folder cannot be made."),
                     .remedy = Text::tr("Choose a place where you may write, and where no file has this name.")});
    }
}

QStringList filesIn(const QStringList& paths)
{
    QStringList files;
    for (const QString& path : paths) {
        if (!QFileInfo(path).isDir()) {
            files << path;
            continue;
        }
        QStringList found;
        for (QDirIterator below(path, QDir::Files, QDirIterator::Subdirectories); below.hasNext();) {
            found << below.next();
        }
        found.sort();
        files += found;
    }
    return files;
}

} // namespace gaitdesk
