#pragma once

#include "core/video/ffmpeg_library.h"
#include <QFile>

namespace gaitdesk::ffmpeg {

/// The packets of a file's first video stream, in the order of decoding.
///
/// FFmpeg is handed the bytes of this one file and may open nothing itself, so a playlist or a reference within a
/// video leads neither to another file nor to the network.
class Demuxer {
public:
    /// Throws Error.
    explicit Demuxer(const QString& path);
    Q_DISABLE_COPY_MOVE(Demuxer)
    ~Demuxer() = default;

    [[nodiscard]] const AVStream& stream() const { return *stream_; }
    /// Null at the end. It is valid until the next call.
    AVPacket* next();
    /// To about this time stamp. Containers differ in how near they come.
    void seek(qint64 stamp);

private:
    void open();

    QFile file_;
    Owned<AVIOContext> input_;
    Owned<AVFormatContext> format_;
    Owned<AVPacket> packet_;
    AVStream* stream_ = nullptr;
};

} // namespace gaitdesk::ffmpeg
