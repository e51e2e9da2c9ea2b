#include "core/base/held_file.h"

#include "core/base/file_errors.h"
#include "core/base/text.h"

#include <QFileInfo>
#include <QThread>

namespace gaitdesk {

void replacePatiently(const QString& path, const std::function<std::optional<QString>()>& replace)
{
    std::optional<QString> refusal = replace();
#ifdef Q_OS_WIN
    for (int wait_ms = 50; refusal && wait_ms <= 1600; wait_ms *= 2) {
        QThread::msleep(wait_ms);
        refusal = replace();
    }
    if (const QFileInfo file(path); refusal && file.isFile() && file.isWritable()) {
        throw Error({.file = path,
                     .problem = Problem::CannotWrite,
                     .cause = Text::tr("The file cannot be replaced, probably because another program has it open."),
                     .remedy = Text::tr("Close it there and try again, or choose another name.")});
    }
#endif
    if (refusal) {
        throw cannotWrite(path, *refusal);
    }
}

} // namespace gaitdesk
