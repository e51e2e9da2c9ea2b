#include "core/video/video.h"

#include "core/base/text.h"

#ifdef GAITDESK_HAS_FFMPEG
#include "core/video/frame_decoder.h"
#include "core/video/upright_picture.h"
#endif

#include <algorithm>

namespace gaitdesk {

#ifdef GAITDESK_HAS_FFMPEG
namespace {

using Packet = ffmpeg::FrameDecoder::Packet;

class FfmpegVideo final : public Video {
public:
    FfmpegVideo(const QString& path, const Progress& progress) : path_(path), decoder_(path, progress.part(0, 0.5))
    {
        const std::vector<Packet>& packets = decoder_.packets();
        const qint64 first_key = std::ranges::find(packets, true, &Packet::key) - packets.begin();
        if (first_key == std::ssize(packets)) {
            throw unreadableVideo(path);
        }
        listFrames(first_key, progress.part(0.5, 1));
        timeFrames();
        qint64 key = first_key;
        for (const qint64 packet : shown_) {
            keys_.push_back(key = packets[packet].key ? packet : key);
        }
    }

    [[nodiscard]] const FrameTimes& times() const override { return times_; }

    VideoPicture picture(int frame, const Progress& progress) override
    {
        const qint64 key = keys_.at(frame);
        const AVFrame* decoded = decoder_.frame(shown_[frame], key, progress);
        if (const auto group = std::ranges::find(keys_, key); decoded == nullptr && group != keys_.begin()) {
            decoded = decoder_.frame(shown_[frame], group[-1], progress); // Some key frames only begin a refresh.
        }
        VideoPicture picture =
            decoded != nullptr ? ffmpeg::uprightPicture(*decoded, decoder_.stream()) : VideoPicture();
        if (picture.pixels.empty()) {
            throw Error({.file = path_,
                         .cause = Text::tr("Frame %1 is damaged.").arg(frame + 1),
                         .remedy = Text::tr("Copy the video from the camera again.")});
        }
        return picture;
    }

private:
    /// Where the container does not tell which packets are frames and in what order, decoding them does.
    void listFrames(qint64 first_key, const Progress& progress)
    {
        const std::vector<Packet>& packets = decoder_.packets();
        const AVCodecParameters& codec = *decoder_.stream().codecpar;
        const bool stamped = !std::ranges::contains(packets, AV_NOPTS_VALUE, &Packet::shown_at);
        if (codec.field_order > AV_FIELD_PROGRESSIVE || (!stamped && codec.video_delay > 0)) {
            shown_ = decoder_.decodeAll(progress);
            return;
        }
        for (qint64 packet = first_key; packet < std::ssize(packets); ++packet) {
            if (!packets[packet].hidden && (!stamped || packets[packet].shown_at >= packets[first_key].shown_at)) {
                shown_.push_back(packet);
            }
        }
        if (stamped) {
            std::ranges::stable_sort(shown_, {}, [&](qint64 packet) { return packets[packet].shown_at; });
        }
    }

    void timeFrames()
    {
        std::vector<qint64> stamps;
        for (const auto stamp : {&Packet::shown_at, &Packet::decoded_at}) {
            if (stamps.empty() || stamps.front() == AV_NOPTS_VALUE) { // Which is the least of all numbers.
                stamps.resize(shown_.size());
                std::ranges::transform(shown_, stamps.begin(), [&](qint64 i) { return decoder_.packets()[i].*stamp; });
                std::ranges::sort(stamps);
            }
        }
        if (stamps.empty() || stamps.front() == AV_NOPTS_VALUE || std::ranges::adjacent_find(stamps) != stamps.end()) {
            throw unreadableVideo(path_);
        }
        const AVRational tick_s = decoder_.stream().time_base;
        for (const qint64 stamp : stamps) {
            times_.times_s.push_back((static_cast<double>(stamp) - static_cast<double>(stamps.front())) * tick_s.num /
                                     tick_s.den);
        }
    }

    QString path_;
    ffmpeg::FrameDecoder decoder_;
    std::vector<qint64> shown_; ///< Each frame's packet.
    std::vector<qint64> keys_;  ///< The packet from which each frame is decoded.
    FrameTimes times_;
};

} // namespace
#endif

bool isBuiltWithVideo()
{
#ifdef GAITDESK_HAS_FFMPEG
    return true;
#else
    return false;
#endif
}

std::unique_ptr<Video> openVideo(const QString& path, [[maybe_unused]] const Progress& progress)
{
#ifdef GAITDESK_HAS_FFMPEG
    if (ffmpeg::available()) {
        return std::make_unique<FfmpegVideo>(path, progress);
    }
#endif
    throw Error({.file = path,
                 .problem = Problem::UnknownFormat,
                 .cause = Text::tr("Showing video takes the FFmpeg libraries, which this gaitdesk does not have."),
                 .remedy = Text::tr("Ask whoever installed gaitdesk to add them.")});
}

Error unreadableVideo(const QString& path)
{
    return Error({.file = path,
                  .problem = Problem::UnknownFormat,
                  .cause = Text::tr("This is no video that gaitdesk can read, or it is damaged."),
                  .remedy = Text::tr("Copy it from the camera again, or convert it to MP4.")});
}

} // namespace gaitdesk
