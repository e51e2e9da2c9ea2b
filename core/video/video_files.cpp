#include "core/video/video_files.h"

#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>
#include <QSet>

namespace gaitdesk {
namespace {

bool isNamedFor(const QString& video, const QString& recording)
{
    static const QRegularExpression camera(R"(^(\..*|[-_ ]+\p{L}.*)?$)");
    const QString stem = QFileInfo(recording).completeBaseName();
    const QString name = QFileInfo(video).completeBaseName();
    return name.startsWith(stem, Qt::CaseInsensitive) && camera.match(name.mid(stem.size())).hasMatch();
}

} // namespace

QStringList videoGlobs()
{
    return {"*.mp4", "*.m4v",  "*.mov", "*.avi",  "*.mkv", "*.webm", "*.wmv",
            "*.mts", "*.m2ts", "*.mpg", "*.mpeg", "*.3gp", "*.dv"};
}

bool isVideoFile(const QString& path)
{
    return videoGlobs().contains("*." + QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

QStringList videosNamedLike(const QString& recording)
{
    const QFileInfo own(recording);
    const QDir folder = own.absoluteDir();
    QStringList videos = folder.entryList(videoGlobs(), QDir::Files, QDir::Name);
    videos.removeIf([&](const QString& video) { return !isNamedFor(video, recording); });
    for (const QString& other : videos.isEmpty() ? QStringList() : folder.entryList(QDir::Files)) {
        if (other.size() > own.fileName().size() &&
            QFileInfo(other).suffix().compare(own.suffix(), Qt::CaseInsensitive) == 0) {
            videos.removeIf([&](const QString& video) { return isNamedFor(video, other); });
        }
    }
    for (QString& video : videos) {
        video = folder.filePath(video);
    }
    return videos;
}

QStringList withoutTheirVideos(QStringList files)
{
    QSet<QString> theirs;
    for (const QString& file : std::ranges::any_of(files, isVideoFile) ? files : QStringList()) {
        for (const QString& video : isVideoFile(file) ? QStringList() : videosNamedLike(file)) {
            theirs << video;
        }
    }
    files.removeIf([&](const QString& file) { return theirs.contains(QFileInfo(file).absoluteFilePath()); });
    return files;
}

QString videoFingerprint(const QString& path)
{
    constexpr qint64 megabyte = 1 << 20;
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return {};
    }
    QByteArray bytes = QByteArray::number(file.size()) + file.read(megabyte);
    file.seek(std::max(file.pos(), file.size() - megabyte));
    bytes += file.read(megabyte);
    return QString::fromLatin1(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex());
}

} // namespace gaitdesk
