#pragma once

#include "core/base/progress.h"
#include "core/video/demuxer.h"
#include <deque>
#include <vector>

namespace gaitdesk::ffmpeg {

/// Decodes the frame of any packet, by that packet's number in the file.
///
/// Seeking by time is not exact, and some containers have no time for every frame. So the packets are listed once,
/// each goes to the decoder with its number as its time stamp, and a frame is known by the number that it comes out
/// with.
class FrameDecoder {
public:
    struct Packet {
        qint64 shown_at = 0; ///< Its time stamps, of which either may be AV_NOPTS_VALUE.
        qint64 decoded_at = 0;
        qint64 position = 0;
        int size = 0;
        bool key = false;
        bool hidden = false; ///< It is only there to decode others, as after trimming on a phone.
    };

    /// Throws Error.
    FrameDecoder(QString path, const Progress& progress);

    [[nodiscard]] const AVStream& stream() const { return demuxer_->stream(); }
    [[nodiscard]] const std::vector<Packet>& packets() const { return packets_; }

    /// The packets that give a frame, in the order of showing. It takes as long as to decode them all.
    std::vector<qint64> decodeAll(const Progress& progress);
    /// Decodes from the packet `key` on, unless it is past that already. Null if the frame does not come, or is
    /// damaged. It is valid until the next call.
    const AVFrame* frame(qint64 packet, qint64 key, const Progress& progress);

private:
    void startAt(qint64 key);
    /// Null at the end.
    const AVFrame* nextFrame();
    void send(AVPacket* packet);

    QString path_;
    std::unique_ptr<Demuxer> demuxer_;
    Owned<AVCodecContext> decoder_;
    std::vector<Packet> packets_;
    qint64 started_at_ = -1; ///< The key packet of this run of decoding; -1 if there is no run.
    qint64 next_packet_ = 0;
    bool drained_ = false;              ///< The decoder has been told that no packet follows.
    std::vector<bool> has_come_;        ///< By packet, in this run.
    std::deque<Owned<AVFrame>> recent_; ///< So that a step back need not start from the key frame again.
};

} // namespace gaitdesk::ffmpeg
