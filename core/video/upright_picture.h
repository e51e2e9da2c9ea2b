#pragma once

#include "core/video/ffmpeg_library.h"
#include "core/video/video.h"

namespace gaitdesk::ffmpeg {

/// The frame with square pixels, turned and mirrored as the stream asks. Empty if it cannot be converted.
VideoPicture uprightPicture(const AVFrame& frame, const AVStream& stream);

} // namespace gaitdesk::ffmpeg
