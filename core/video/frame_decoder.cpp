#ifdef GAITDESK_HAS_FFMPEG

#include "core/video/frame_decoder.h"

#include "core/video/video.h"
#include <QFileInfo>
#include <algorithm>

namespace gaitdesk::ffmpeg {
namespace {

/// No codec holds a frame back for more packets, with the decoder's threads counted in.
constexpr qint64 longest_delay = 64;
constexpr qint64 most_recent_pixels = 130'000'000; ///< About 200 MB.
constexpr qint64 most_recent_frames = 300;
constexpr qint64 most_pixels = 8192LL * 8192;

bool isPacket(const AVPacket& read, const FrameDecoder::Packet& listed)
{
    return read.size == listed.size && read.pos == listed.position && (read.pos >= 0 || read.dts == listed.decoded_at);
}

} // namespace

FrameDecoder::FrameDecoder(QString path, const Progress& progress)
    : path_(std::move(path)), demuxer_(std::make_unique<Demuxer>(path_))
{
    const AVCodec* codec = GAITDESK_AV(avcodec_find_decoder)(stream().codecpar->codec_id);
    decoder_ = own(GAITDESK_AV(avcodec_alloc_context3)(codec));
    decoder_->thread_count = 0; // As many as suit the machine.
    decoder_->max_pixels = most_pixels;
    if (codec == nullptr || GAITDESK_AV(avcodec_parameters_to_context)(decoder_.get(), stream().codecpar) < 0 ||
        GAITDESK_AV(avcodec_open2)(decoder_.get(), codec, nullptr) < 0) {
        throw unreadableVideo(path_);
    }
    const auto bytes = static_cast<double>(QFileInfo(path_).size());
    while (const AVPacket* packet = demuxer_->next()) {
        progress.report(std::clamp(static_cast<double>(packet->pos) / bytes, 0.0, 1.0));
        packets_.push_back({packet->pts, packet->dts, packet->pos, packet->size, (packet->flags & AV_PKT_FLAG_KEY) != 0,
                            (packet->flags & AV_PKT_FLAG_DISCARD) != 0});
    }
}

std::vector<qint64> FrameDecoder::decodeAll(const Progress& progress)
{
    std::vector<qint64> shown;
    startAt(0);
    while (const AVFrame* frame = nextFrame()) {
        progress.report(static_cast<double>(next_packet_) / static_cast<double>(packets_.size()));
        shown.push_back(frame->pts);
    }
    return shown;
}

const AVFrame* FrameDecoder::frame(qint64 packet, qint64 key, const Progress& progress)
{
    // A run's first frames may refer to what came before it, so it serves only those whose key frame it has passed.
    const bool in_run = started_at_ >= 0 && started_at_ <= key && key <= next_packet_;
    const auto kept = std::ranges::find_if(recent_, [&](const Owned<AVFrame>& frame) { return frame->pts == packet; });
    const AVFrame* found = in_run && kept != recent_.end() ? kept->get() : nullptr;
    if (found == nullptr && (!in_run || has_come_[packet])) {
        startAt(key);
    }
    while (found == nullptr || found->pts != packet) {
        progress.report(0);
        found = next_packet_ > packet + longest_delay ? nullptr : nextFrame();
        if (found == nullptr) {
            started_at_ = -1;
            return nullptr;
        }
    }
    return found->decode_error_flags == 0 && (found->flags & AV_FRAME_FLAG_CORRUPT) == 0 ? found : nullptr;
}

void FrameDecoder::startAt(qint64 key)
{
    started_at_ = -1;
    recent_.clear();
    has_come_.assign(packets_.size(), false);
    GAITDESK_AV(avcodec_flush_buffers)(decoder_.get());
    const Packet& wanted = packets_.at(key);
    const qint64 stamp = wanted.decoded_at != AV_NOPTS_VALUE ? wanted.decoded_at : wanted.shown_at;
    const qint64 second = stream().time_base.den / stream().time_base.num;
    AVPacket* packet = nullptr;
    for (const int early_s : {0, 2}) {
        if (packet == nullptr && stamp != AV_NOPTS_VALUE && wanted.position >= 0) {
            demuxer_->seek(stamp - early_s * second);
            while ((packet = demuxer_->next()) != nullptr && !isPacket(*packet, wanted) &&
                   packet->pos <= wanted.position) {
            }
            packet = packet != nullptr && isPacket(*packet, wanted) ? packet : nullptr;
        }
    }
    if (packet == nullptr) {
        demuxer_ = std::make_unique<Demuxer>(path_);
        for (qint64 number = 0; number <= key; ++number) {
            packet = demuxer_->next();
        }
    }
    started_at_ = next_packet_ = key;
    send(packet);
}

void FrameDecoder::send(AVPacket* packet)
{
    // A packet that is not as it was listed ends the run, since the numbers would be wrong from there on.
    if (packet == nullptr || next_packet_ >= std::ssize(packets_) || packet->size != packets_[next_packet_].size) {
        GAITDESK_AV(avcodec_send_packet)(decoder_.get(), nullptr);
        drained_ = true;
        return;
    }
    drained_ = false;
    packet->pts = packet->dts = next_packet_++;
    GAITDESK_AV(avcodec_send_packet)(decoder_.get(), packet);
}

const AVFrame* FrameDecoder::nextFrame()
{
    Owned<AVFrame> frame = own(GAITDESK_AV(av_frame_alloc)());
    for (qint64 failures = 0;;) {
        const int outcome = GAITDESK_AV(avcodec_receive_frame)(decoder_.get(), frame.get());
        if (outcome == 0 && frame->pts >= 0 && frame->pts < std::ssize(packets_)) {
            break;
        }
        if (outcome == AVERROR_EOF || (drained_ && ++failures > longest_delay)) {
            return nullptr;
        }
        if (outcome == AVERROR(EAGAIN) || (outcome < 0 && !drained_)) {
            send(demuxer_->next());
        }
    }
    has_come_[frame->pts] = true;
    const qint64 room =
        std::clamp<qint64>(most_recent_pixels / (qint64{frame->width} * frame->height + 1), 1, most_recent_frames);
    while (std::ssize(recent_) >= room) {
        recent_.pop_front();
    }
    return recent_.emplace_back(std::move(frame)).get();
}

} // namespace gaitdesk::ffmpeg

#endif
