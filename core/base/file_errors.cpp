#include "core/base/file_errors.h"

#include "core/base/held_file.h"
#include "core/base/text.h"

#include <QFileDevice>

#include <filesystem>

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

void writeAll(QFileDevice& file, QByteArrayView bytes, const QString& path)
{
    // A disk that fills up takes a part without an error. Only writing the rest tells why.
    while (!bytes.isEmpty()) {
        const qint64 written = file.write(bytes.data(), bytes.size());
        if (written <= 0) {
            throw cannotWrite(path, file.errorString());
        }
        bytes = bytes.sliced(written);
    }
}

void renameOver(const QString& from, const QString& to)
{
    replacePatiently(to, [&]() -> std::optional<QString> {
        std::error_code failure;
        std::filesystem::rename(from.toStdU16String(), to.toStdU16String(), failure);
        return failure ? std::optional(QString::fromLocal8Bit(failure.message().c_str())) : std::nullopt;
    });
}

} // namespace gaitdesk
