#pragma once

#include <QStringList>
#include <QTest>
#include <span>

namespace gaitdesk::test {

/// Skips the current test where videos cannot be made or shown. It needs core/video/video.h.
#define REQUIRE_VIDEO()                                                                                                \
    do {                                                                                                               \
        if (!gaitdesk::test::hasFfmpeg() || !gaitdesk::isBuiltWithVideo()) {                                           \
            QSKIP("The ffmpeg program is absent, or this build is without FFmpeg.");                                   \
        }                                                                                                              \
    } while (false)

bool hasFfmpeg();
/// Returns what it prints. Throws if it fails.
QByteArray ffmpeg(const QStringList& arguments);

enum class Rate { Fixed, Variable };
inline constexpr int made_frames = 240;

/// Each frame has its number drawn along the top as eight black or white squares, above a moving test picture.
/// `options` are ffmpeg's, for the output.
void makeVideo(const QString& path, Rate rate = Rate::Fixed, const QString& options = "-c:v libx264 -g 25");
/// When it was told to show this frame.
double madeTime(Rate rate, int frame);
/// The number that is drawn in a picture.
int numberIn(std::span<const quint32> pixels, int width);

} // namespace gaitdesk::test
