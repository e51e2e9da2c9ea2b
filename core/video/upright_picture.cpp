#ifdef GAITDESK_HAS_FFMPEG

#include "core/video/upright_picture.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <span>

namespace gaitdesk::ffmpeg {
namespace {

constexpr double longest_side_px = 1920;

/// (x, y) is shown at (m[0] x + m[3] y, m[1] x + m[4] y): ISO/IEC 14496-12, 6.2.2.
std::array<std::int32_t, 9> displayMatrix(const AVStream& stream)
{
#if LIBAVCODEC_VERSION_INT >= AV_VERSION_INT(60, 31, 100)
    const std::span all(stream.codecpar->coded_side_data, stream.codecpar->nb_coded_side_data);
#else
    const std::span all(stream.side_data, stream.nb_side_data);
#endif
    std::array<std::int32_t, 9> matrix{1, 0, 0, 0, 1};
    for (const AVPacketSideData& side : all) {
        if (side.type == AV_PKT_DATA_DISPLAYMATRIX && side.size >= sizeof matrix) {
            std::memcpy(matrix.data(), side.data, sizeof matrix);
        }
    }
    return matrix;
}

} // namespace

VideoPicture uprightPicture(const AVFrame& frame, const AVStream& stream)
{
    const AVRational shape =
        stream.sample_aspect_ratio.num > 0 ? stream.sample_aspect_ratio : frame.sample_aspect_ratio;
    const double wide = frame.width * (shape.num > 0 && shape.den > 0 ? 1.0 * shape.num / shape.den : 1);
    const double scale = std::min(1.0, longest_side_px / std::max<double>(wide, frame.height));
    const int width = std::max(1, qRound(scale * wide));
    const int height = std::max(1, qRound(scale * frame.height));
    const Owned<SwsContext> scaler(
        GAITDESK_AV(sws_getContext)(frame.width, frame.height, static_cast<AVPixelFormat>(frame.format), width, height,
                                    AV_PIX_FMT_RGB32, SWS_BILINEAR, nullptr, nullptr, nullptr));
    const Owned<AVFrame> rgb = own(GAITDESK_AV(av_frame_alloc)());
    rgb->format = AV_PIX_FMT_RGB32;
    rgb->width = width;
    rgb->height = height;
    if (!scaler || GAITDESK_AV(av_frame_get_buffer)(rgb.get(), 0) < 0 ||
        GAITDESK_AV(sws_scale)(scaler.get(), frame.data, frame.linesize, 0, frame.height, rgb->data, rgb->linesize) <
            0) {
        return {};
    }

    const std::array<std::int32_t, 9> m = displayMatrix(stream);
    const bool sideways = std::abs(qint64{m[1]}) > std::abs(qint64{m[0]});
    VideoPicture picture{sideways ? height : width, sideways ? width : height};
    picture.pixels.resize(static_cast<std::size_t>(width) * height);
    // How far a step right, and a step down, in the frame goes in the picture.
    const std::ptrdiff_t right = sideways ? (m[1] < 0 ? -height : height) : (m[0] < 0 ? -1 : 1);
    const std::ptrdiff_t down = sideways ? (m[3] < 0 ? -1 : 1) : (m[4] < 0 ? -width : width);
    const std::ptrdiff_t origin = (right < 0 ? -right * (width - 1) : 0) + (down < 0 ? -down * (height - 1) : 0);
    for (std::ptrdiff_t y = 0; y < height; ++y) {
        const auto* row = reinterpret_cast<const quint32*>(rgb->data[0] + y * rgb->linesize[0]);
        for (std::ptrdiff_t x = 0; x < width; ++x) {
            picture.pixels[origin + x * right + y * down] = row[x];
        }
    }
    return picture;
}

} // namespace gaitdesk::ffmpeg

#endif
