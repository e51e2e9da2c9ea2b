#pragma once

#include <QStringList>

namespace gaitdesk {

/// "*.mp4" and the others.
QStringList videoGlobs();
/// By its name alone.
bool isVideoFile(const QString& path);

/// The videos beside a recording that are named for it: "walk3.mp4" and "walk3_side.avi" for "walk3.c3d", but neither
/// "walk30.mp4" nor "walk3_fast.mp4" if there is a "walk3_fast.c3d". A bare number counts as another trial's, unless
/// it follows a dot, as a camera's does in Vicon's names.
QStringList videosNamedLike(const QString& recording);
/// The files without the videos that are named for one of the others.
QStringList withoutTheirVideos(QStringList files);

/// Tells one video from another whatever their names: the SHA-256 of the size and of the first and last megabyte.
/// Empty if the file cannot be read.
QString videoFingerprint(const QString& path);

} // namespace gaitdesk
