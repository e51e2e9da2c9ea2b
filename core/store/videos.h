#pragma once

#include "core/store/database.h"

namespace gaitdesk {

/// A video of a trial. The file stays where it is, and no result depends on it.
struct VideoLink {
    qint64 id = 0;
    QString path; ///< Only the file's name if it came from another lab and has not been found yet.
    QString fingerprint;
    std::optional<double> offset_s; ///< The trial's time at its first frame, once it has been lined up.

    [[nodiscard]] QString name() const;
    bool operator==(const VideoLink&) const = default;
};

/// In the order in which they were attached.
std::vector<VideoLink> videosOf(Database& database, qint64 trial);

/// Returns its id. If the trial has this video already, it takes the new path, and the offset if it has none.
qint64 linkVideo(Database& database, qint64 trial, const VideoLink& video);

// These are logged. They throw Error (Conflict) if the trial has been deleted.

qint64 attachVideo(Database& database, qint64 trial, const VideoLink& video, const QString& operator_name);
void lineUpVideo(Database& database, qint64 trial, const VideoLink& video, double offset_s,
                 const QString& operator_name);
void detachVideo(Database& database, qint64 trial, const VideoLink& video, const QString& operator_name);

} // namespace gaitdesk
