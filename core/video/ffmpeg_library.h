#pragma once

#include <QtGlobal>

#include <memory>

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
#include <libswscale/swscale.h>
}

/// Calls a function of the libraries, with its arguments checked against their own declaration.
#define GAITDESK_AV(function) reinterpret_cast<decltype(&(function))>(::gaitdesk::ffmpeg::symbol(#function))

/// FFmpeg's libraries. They are loaded when first needed, since they bring in over a hundred others, for which every
/// command would wait. Only the major versions that we were compiled with will do, as their structs differ.
namespace gaitdesk::ffmpeg {

/// Whether they are installed. Nothing else here may be used if they are not.
bool available();

/// `name` must be a literal.
QFunctionPointer symbol(const char* name);

struct Free {
    void operator()(AVCodecContext* decoder) const { GAITDESK_AV(avcodec_free_context)(&decoder); }
    void operator()(AVFormatContext* format) const { GAITDESK_AV(avformat_close_input)(&format); }
    void operator()(AVFrame* frame) const { GAITDESK_AV(av_frame_free)(&frame); }
    void operator()(AVPacket* packet) const { GAITDESK_AV(av_packet_free)(&packet); }
    void operator()(SwsContext* scaler) const { GAITDESK_AV(sws_freeContext)(scaler); }
    void operator()(AVIOContext* input) const
    {
        GAITDESK_AV(av_free)(input->buffer);
        GAITDESK_AV(avio_context_free)(&input);
    }
};

template <typename T>
using Owned = std::unique_ptr<T, Free>;

/// Throws std::bad_alloc for null.
template <typename T>
Owned<T> own(T* allocated)
{
    return allocated != nullptr ? Owned<T>(allocated) : throw std::bad_alloc();
}

} // namespace gaitdesk::ffmpeg
