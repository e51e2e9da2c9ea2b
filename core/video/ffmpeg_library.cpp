#ifdef GAITDESK_HAS_FFMPEG

#include "core/video/ffmpeg_library.h"

#include <QLibrary>
#include <array>
#include <map>
#include <mutex>
#include <string_view>

namespace gaitdesk::ffmpeg {
namespace {

struct Part {
    const char* name;
    int version;
};

constexpr std::array parts{
    Part{"avutil", LIBAVUTIL_VERSION_MAJOR},
    Part{"swscale", LIBSWSCALE_VERSION_MAJOR},
    Part{"avcodec", LIBAVCODEC_VERSION_MAJOR},
    Part{"avformat", LIBAVFORMAT_VERSION_MAJOR},
};

std::array<QLibrary, parts.size()>& libraries()
{
    static std::array<QLibrary, parts.size()> instances;
    return instances;
}

bool load()
{
    for (std::size_t i = 0; i < parts.size(); ++i) {
#ifdef Q_OS_WIN
        libraries()[i].setFileName(QString("%1-%2").arg(parts[i].name).arg(parts[i].version));
#else
        libraries()[i].setFileNameAndVersion(parts[i].name, parts[i].version);
#endif
        if (!libraries()[i].load()) {
            return false;
        }
    }
    GAITDESK_AV(av_log_set_level)(AV_LOG_QUIET);
    return true;
}

} // namespace

bool available()
{
    static const bool loaded = load();
    return loaded;
}

QFunctionPointer symbol(const char* name)
{
    static std::mutex mutex;
    static std::map<std::string_view, QFunctionPointer> known;
    const std::scoped_lock lock(mutex);
    QFunctionPointer& function = known[name];
    for (QLibrary& library : libraries()) {
        function = function != nullptr ? function : library.resolve(name);
    }
    return function;
}

} // namespace gaitdesk::ffmpeg

#endif
