#include "core/cohort/staged_file.h"

#include "core/base/file_errors.h"

#include <QDir>

namespace gaitdesk {
namespace {

QString stagingPath(const QString& path)
{
    const QFileInfo file(path);
    return file.dir().filePath('.' + file.fileName() + ".part");
}

} // namespace

StagedFile::StagedFile(const QString& path) : path_(path), staged_(stagingPath(path))
{
    if (!staged_.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        throw cannotWrite(path_, staged_.errorString());
    }
}

StagedFile::~StagedFile()
{
    staged_.remove();
}

void StagedFile::write(const QByteArray& bytes)
{
    writeAll(staged_, bytes, path_);
}

void StagedFile::commit()
{
    staged_.close();
    if (staged_.error() != QFile::NoError) {
        throw cannotWrite(path_, staged_.errorString());
    }
    renameOver(staged_.fileName(), path_);
}

void StagedFile::clearUp(const QString& path)
{
    QFile::remove(stagingPath(path));
}

void writeStaged(const QString& path, const QByteArray& bytes)
{
    StagedFile file(path);
    file.write(bytes);
    file.commit();
}

void removeStaged(const QString& path)
{
    StagedFile::clearUp(path);
    if (QFile file(path); file.exists() && !file.remove()) {
        throw cannotWrite(path, file.errorString());
    }
}

} // namespace gaitdesk
