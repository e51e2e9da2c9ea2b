#ifdef GAITDESK_HAS_FFMPEG

#include "core/video/demuxer.h"

#include "core/base/file_errors.h"
#include "core/base/text.h"
#include "core/video/video.h"
#include <QFileInfo>
#include <span>

namespace gaitdesk::ffmpeg {
namespace {

/// Those that cameras and capture systems write. Each holds its pictures itself.
constexpr const char* containers = "mov,matroska,avi,asf,mpegts,mpeg,dv";

int readBytes(void* file, std::uint8_t* bytes, int size)
{
    const qint64 count = static_cast<QFile*>(file)->read(reinterpret_cast<char*>(bytes), size);
    return count > 0 ? static_cast<int>(count) : AVERROR_EOF;
}

std::int64_t seekBytes(void* opaque, std::int64_t offset, int whence)
{
    QFile& file = *static_cast<QFile*>(opaque);
    if ((whence & AVSEEK_SIZE) != 0) {
        return file.size();
    }
    whence &= ~AVSEEK_FORCE;
    const qint64 to = offset + (whence == SEEK_END ? file.size() : whence == SEEK_CUR ? file.pos() : 0);
    return to >= 0 && file.seek(to) ? to : -1;
}

} // namespace

Demuxer::Demuxer(const QString& path) : file_(path), packet_(own(GAITDESK_AV(av_packet_alloc)()))
{
    if (!QFileInfo(path).isFile() || !file_.open(QIODevice::ReadOnly)) {
        throw QFileInfo(path).isFile() ? cannotRead(path, file_.errorString()) : unreadableVideo(path);
    }
    open();
    for (AVStream* stream : std::span(format_->streams, format_->nb_streams)) {
        if (stream_ == nullptr && stream->codecpar->codec_type == AVMEDIA_TYPE_VIDEO &&
            (stream->disposition & AV_DISPOSITION_ATTACHED_PIC) == 0) {
            stream_ = stream;
        }
    }
    if (stream_ == nullptr || stream_->time_base.num <= 0 || stream_->time_base.den <= 0) {
        throw unreadableVideo(path);
    }
}

void Demuxer::open()
{
    constexpr int buffer_size = 1 << 16;
    input_ = own(GAITDESK_AV(avio_alloc_context)(static_cast<unsigned char*>(GAITDESK_AV(av_malloc)(buffer_size)),
                                                 buffer_size, 0, &file_, readBytes, nullptr, seekBytes));
    AVFormatContext* format = own(GAITDESK_AV(avformat_alloc_context)()).release();
    format->pb = input_.get();
    format->format_whitelist = GAITDESK_AV(av_strdup)(containers);
    format->protocol_whitelist = GAITDESK_AV(av_strdup)("none");
    format->io_open = [](AVFormatContext*, AVIOContext**, const char*, int, AVDictionary**) { return AVERROR(EPERM); };
    const int opened = GAITDESK_AV(avformat_open_input)(&format, "", nullptr, nullptr);
    format_.reset(format); // It is null after a failure.
    if (opened < 0 || GAITDESK_AV(avformat_find_stream_info)(format, nullptr) < 0) {
        throw unreadableVideo(file_.fileName());
    }
}

AVPacket* Demuxer::next()
{
    do {
        GAITDESK_AV(av_packet_unref)(packet_.get());
        if (GAITDESK_AV(av_read_frame)(format_.get(), packet_.get()) < 0) {
            return nullptr;
        }
    } while (packet_->stream_index != stream_->index || packet_->size == 0);
    return packet_.get();
}

void Demuxer::seek(qint64 stamp)
{
    GAITDESK_AV(av_seek_frame)(format_.get(), stream_->index, stamp, AVSEEK_FLAG_BACKWARD);
}

} // namespace gaitdesk::ffmpeg

#endif
