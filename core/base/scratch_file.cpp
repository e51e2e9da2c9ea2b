#include "core/base/scratch_file.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include <QDir>

namespace gaitdesk {

namespace {

Error noRoom(const QFileDevice& file)
{
    return Error(
        {.file = QDir::tempPath(),
         .problem = Problem::PastLimit,
         .cause =
             Text::tr("A long recording needs room in the temporary folder, which failed: %1.").arg(file.errorString()),
         .remedy = Text::tr("Free some space on that disk. A week takes up to 1.5 GB.")});
}

} // namespace

ScratchFile::ScratchFile() : file_(QDir::temp().filePath("gaitdesk-XXXXXX"))
{
    if (!static_cast<QFile&>(file_).open(QIODevice::ReadWrite | QIODevice::Unbuffered)) {
        throw noRoom(file_);
    }
}

qint64 ScratchFile::append(std::span<const std::byte> bytes)
{
    const std::scoped_lock lock(guard_);
    if (!file_.seek(size_) ||
        file_.write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)) != std::ssize(bytes)) {
        throw noRoom(file_);
    }
    return std::exchange(size_, size_ + std::ssize(bytes));
}

void ScratchFile::read(qint64 offset, std::span<std::byte> bytes) const
{
    const std::scoped_lock lock(guard_);
    if (!file_.seek(offset) ||
        file_.read(reinterpret_cast<char*>(bytes.data()), std::ssize(bytes)) != std::ssize(bytes)) {
        throw noRoom(file_);
    }
}

} // namespace gaitdesk
