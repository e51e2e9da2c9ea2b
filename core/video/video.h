#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/video/frame_times.h"
#include <memory>

namespace gaitdesk {

/// Upright, row by row, as 0xffRRGGBB.
struct VideoPicture {
    int width = 0;
    int height = 0;
    std::vector<quint32> pixels;
};

/// An open video file, whose frames can be had in any order.
class Video {
public:
    Video() = default;
    virtual ~Video() = default;
    Q_DISABLE_COPY_MOVE(Video)

    /// They never change, so any thread may read them.
    [[nodiscard]] virtual const FrameTimes& times() const = 0;
    /// Exactly this frame, or else it throws Error. For one thread at a time.
    virtual VideoPicture picture(int frame, const Progress& progress) = 0;
};

/// Whether the program was built with FFmpeg. Its libraries may still be missing.
bool isBuiltWithVideo();

/// Reads the file through once. Throws Error.
std::unique_ptr<Video> openVideo(const QString& path, const Progress& progress = {});

Error unreadableVideo(const QString& path);

} // namespace gaitdesk
