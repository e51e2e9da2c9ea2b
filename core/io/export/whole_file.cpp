#include "core/io/export/whole_file.h"

#include "core/base/file_errors.h"
#include "core/base/held_file.h"
#include "core/io/folder.h"

#include <QDir>
#include <QRegularExpression>
#include <QSaveFile>
#include <QTemporaryDir>

namespace gaitdesk {
namespace {

/// Renaming takes no room. Folders go first, so that a summary never names what is not there yet.
void moveOver(const QString& from, const QString& to)
{
    if (QFileInfo(from).isDir() && QFileInfo(to).isDir()) {
        for (const QString& name :
             QDir(from).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot, QDir::DirsFirst)) {
            moveOver(from + '/' + name, to + '/' + name);
        }
        return;
    }
    renameOver(from, to);
}

} // namespace

void writeWholeFile(const QString& path, const QByteArray& bytes)
{
    replacePatiently(path, [&]() -> std::optional<QString> {
        QSaveFile file(path);
        // Unbuffered also since, before Qt 6.8, commit() overlooks a failure to write what is still in the buffer.
        if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
            throw cannotWrite(path, file.errorString());
        }
        writeAll(file, bytes, path);
        return file.commit() ? std::nullopt : std::optional(file.errorString());
    });
}

void writeWholeFolder(const QString& path, const std::function<void(const QDir&)>& fill)
{
    const QString folder = QDir::cleanPath(QFileInfo(path).absoluteFilePath());
    // Within a folder that is there, since it may be a drive of its own, or the only place that may be written to.
    const QString beside = QFileInfo::exists(folder) ? folder : QFileInfo(folder).absolutePath();
    makeFolder(beside);
    const QTemporaryDir hidden(beside + "/.partial-XXXXXX");
    if (!hidden.isValid()) {
        throw cannotWrite(path, hidden.errorString());
    }
    const QString staged = hidden.filePath("files"); // With the usual permissions, which a temporary folder lacks.
    try {
        makeFolder(staged);
        fill(QDir(staged));
    } catch (const Error& error) {
        if (Fault fault = error.fault(); fault.file.startsWith(staged)) {
            fault.file.replace(0, staged.size(), folder);
            throw Error(fault);
        }
        throw;
    }
    moveOver(staged, folder);
}

QString unusedPath(const QString& path, const QString& suffix)
{
    QString unused = path;
    for (int number = 2; QFileInfo::exists(unused); ++number) {
        unused = path.chopped(suffix.size()) + '-' + QString::number(number) + suffix;
    }
    return unused;
}

QString safeFileName(const QString& text)
{
    constexpr qsizetype max_bytes = 200; // File systems allow 255.
    static const QRegularExpression forbidden(R"([<>:"/\\|?*\p{Cc}\x{202A}-\x{202E}\x{2066}-\x{2069}])");
    static const QRegularExpression edges(R"(^[\s.\-]+|[\s.]+$)");
    static const QRegularExpression device(R"(^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³])\s*(\.|$))",
                                           QRegularExpression::CaseInsensitiveOption);
    // The way through UTF-8 drops a surrogate that has lost its partner.
    QString name = QString::fromUtf8(text.left(max_bytes).toUtf8()).replace(forbidden, "_");
    while (name.toUtf8().size() > max_bytes) {
        name.chop(name.back().isLowSurrogate() ? 2 : 1);
    }
    name.remove(edges);
    return name.isEmpty() || name.contains(device) ? '_' + name : name;
}

} // namespace gaitdesk
