#pragma once

#include "core/base/progress.h"
#include "core/store/videos.h"

namespace gaitdesk {

/// A link to a file whose first frame can be shown. Throws Error.
VideoLink checkedVideo(const QString& path, const Progress& progress = {});

/// Links to the videos that lie beside a recording and are named for it. They are not opened.
std::vector<VideoLink> videosBeside(const QString& recording);

/// The video's file: where it was, else under its name in one of these folders. Empty if it is in neither place, and so
/// also if another video has taken its name.
QString locateVideo(const VideoLink& video, const QStringList& folders);

/// Stores where the user has found it. Throws Error if that is another video.
void relocateVideo(Database& database, qint64 trial, VideoLink video, const QString& path);

} // namespace gaitdesk
