#include "core/workflow/trial_videos.h"

#include "core/base/text.h"
#include "core/video/video.h"
#include "core/video/video_files.h"
#include <QDir>

namespace gaitdesk {

VideoLink checkedVideo(const QString& path, const Progress& progress)
{
    openVideo(path, progress)->picture(0, progress.part(1, 1));
    return {.path = QFileInfo(path).absoluteFilePath(), .fingerprint = videoFingerprint(path)};
}

std::vector<VideoLink> videosBeside(const QString& recording)
{
    std::vector<VideoLink> videos;
    for (const QString& path : videosNamedLike(recording)) {
        if (const QString fingerprint = videoFingerprint(path); !fingerprint.isEmpty()) {
            videos.push_back({.path = path, .fingerprint = fingerprint});
        }
    }
    return videos;
}

QString locateVideo(const VideoLink& video, const QStringList& folders)
{
    QStringList places{video.path};
    for (const QString& folder : folders) {
        places << QDir(folder).filePath(video.name());
    }
    const auto found = std::ranges::find_if(places, [&](const QString& place) {
        return QDir::isAbsolutePath(place) && videoFingerprint(place) == video.fingerprint;
    });
    return found == places.end() ? QString() : *found;
}

void relocateVideo(Database& database, qint64 trial, VideoLink video, const QString& path)
{
    if (videoFingerprint(path) != video.fingerprint) {
        throw Error({.file = path,
                     .problem = Problem::WrongContent,
                     .cause = Text::tr("This is not the video that was attached as “%1”.").arg(video.name()),
                     .remedy = Text::tr("Choose that video, or attach this one as a new video.")});
    }
    video.path = QFileInfo(path).absoluteFilePath();
    linkVideo(database, trial, video);
}

} // namespace gaitdesk
