#include "tests/support/made_video.h"

#include <QProcess>
#include <QStandardPaths>

namespace gaitdesk::test {

bool hasFfmpeg()
{
    return !QStandardPaths::findExecutable("ffmpeg").isEmpty();
}

QByteArray ffmpeg(const QStringList& arguments)
{
    QProcess process;
    process.start("ffmpeg", QStringList{"-nostdin", "-y", "-v", "error"} + arguments);
    if (!process.waitForFinished(300'000) || process.exitCode() != 0) {
        throw std::runtime_error("ffmpeg: " + process.readAllStandardError().toStdString());
    }
    return process.readAllStandardOutput();
}

void makeVideo(const QString& path, Rate rate, const QString& options)
{
    QString graph = "color=s=8x2:r=25,format=gray,geq='255*mod(floor(N/pow(2,X)),2)',scale=128:16:flags=neighbor[n];"
                    "testsrc2=s=128x80:r=25[p];[n][p]vstack,format=yuv420p,setsar=1";
    QStringList timing;
    if (rate == Rate::Variable) {
        graph += ",settb=1/1000,setpts='17*N+40*max(0,N-100)+5*mod(N,3)'";
        timing = {"-fps_mode", "passthrough", "-enc_time_base", "1/1000"};
    }
    ffmpeg(QStringList{"-filter_complex", graph, "-frames:v", QString::number(made_frames)} + timing +
           options.split(' ') + QStringList{path});
}

double madeTime(Rate rate, int frame)
{
    return rate == Rate::Fixed ? frame / 25.0 : (17 * frame + 40 * std::max(0, frame - 100) + 5 * (frame % 3)) / 1000.0;
}

int numberIn(std::span<const quint32> pixels, int width)
{
    int number = 0;
    for (int bit = 0; bit < 8; ++bit) {
        const quint32 green = (pixels[8 * width + (2 * bit + 1) * width / 16] >> 8U) & 255U;
        number += green > 127 ? 1 << bit : 0;
    }
    return number;
}

} // namespace gaitdesk::test
