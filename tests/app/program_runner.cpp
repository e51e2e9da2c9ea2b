#include "tests/app/program_runner.h"

#include "core/io/export/whole_file.h"
#include "core/io/folder.h"
#include "tests/support/locations.h"

#include <QProcess>

namespace gaitdesk::test {

void ProgramRunner::start(QProcess& process, const QString& program, const QStringList& words) const
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE"}) {
        environment.remove(name);
    }
    environment.insert("XDG_DATA_HOME", path("data"));
    environment.insert("XDG_CONFIG_HOME", path("config"));
    environment.insert("LC_ALL", locale_);
    environment.insert("LANG", locale_);
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder_.path());
    process.start(program, words);
}

int ProgramRunner::run(const QStringList& words)
{
    QProcess process;
    start(process, programPath(), words);
    const bool finished = process.waitForFinished(-1);
    printed_ = process.readAllStandardOutput();
    errors_ = QString::fromUtf8(process.readAllStandardError());
    return finished && process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
}

QByteArray ProgramRunner::contentOf(const QString& name) const
{
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void ProgramRunner::write(const QString& name, const QByteArray& bytes) const
{
    makeFolder(QFileInfo(path(name)).path());
    writeWholeFile(path(name), bytes);
}

} // namespace gaitdesk::test
