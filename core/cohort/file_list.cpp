#include "core/cohort/file_list.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/formats.h"
#include "core/io/text/encoding.h"

#include <QCryptographicHash>
#include <QSet>

namespace gaitdesk {
namespace {

bool endsLikeRecording(const QFileInfo& file)
{
    static const QSet<QString> globs = [] {
        QSet<QString> all;
        for (const Format& format : formats()) {
            const QStringList own = QString(format.glob).split(' ');
            all.unite({own.begin(), own.end()});
        }
        return all;
    }();
    return globs.contains("*." + file.suffix().toLower());
}

/// `visited` starts with the output folder, and keeps a link from leading round in circles.
void addRecordings(const QDir& folder, QSet<QString>& visited, FoundFiles& found)
{
    QStringList names = folder.entryList(QDir::Files | QDir::Dirs | QDir::System | QDir::NoDotAndDotDot, QDir::NoSort);
    names.sort();
    for (const QString& name : names) {
        const QFileInfo item(folder.filePath(name));
        if (!item.isDir()) {
            (endsLikeRecording(item) ? found.files : found.left_out) << item.filePath();
        } else if (!item.isReadable()) {
            found.files << item.filePath(); // So that it is named as a failure.
        } else if (const QDir below(item.filePath());
                   !below.exists(manifest_name) && !visited.contains(below.canonicalPath())) {
            visited.insert(below.canonicalPath());
            addRecordings(below, visited, found);
        }
    }
}

} // namespace

QStringList parseFileList(const QByteArray& bytes)
{
    const bool marked_wide = bytes.startsWith("\xFF\xFE") || bytes.startsWith("\xFE\xFF");
    if (!marked_wide && bytes.contains('\0')) {
        return QString::fromUtf8(bytes.constData(), bytes.size()).split(QChar::Null, Qt::SkipEmptyParts);
    }
    QStringList paths = decodeText(bytes).replace('\r', '\n').split('\n');
    paths.removeIf([](const QString& line) { return line.trimmed().isEmpty(); });
    for (QString& path : paths) {
        // Windows' “Copy as path” adds quotes.
        if (path.size() > 2 && path.startsWith('"') && path.endsWith('"') && !QFile::exists(path)) {
            path = path.mid(1, path.size() - 2);
        }
    }
    return paths;
}

FoundFiles recordingsIn(const QStringList& paths, const QString& out)
{
    const QString results = QDir(out).canonicalPath();
    FoundFiles found;
    for (const QString& path : paths) {
        if (const QFileInfo item(path); !item.isDir() || !item.isReadable()) {
            found.files << path;
            continue;
        }
        const QDir folder(path);
        if (folder.canonicalPath() == results) {
            throw Error({.file = path,
                         .problem = Problem::BadArgument,
                         .cause = Text::tr("This folder is both read from and written to."),
                         .remedy = Text::tr("Choose another folder for --out.")});
        }
        QSet<QString> visited{results, folder.canonicalPath()};
        addRecordings(folder, visited, found);
    }
    return found;
}

Shard takeShard(QStringList& files, int number, int count)
{
    if (count == 1) {
        return {};
    }
    const QByteArray digest = QCryptographicHash::hash(files.join(QChar::Null).toUtf8(), QCryptographicHash::Sha256);
    const qsizetype first = files.size() * (number - 1) / count;
    files = files.mid(first, files.size() * number / count - first);
    return {number, count, QString::fromLatin1(digest.toHex())};
}

} // namespace gaitdesk
