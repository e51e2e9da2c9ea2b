#include "core/video/video.h"
#include "core/video/video_files.h"
#include "tests/support/errors.h"
#include "tests/support/made_video.h"
#include "tests/support/near.h"

#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QtEndian>

using namespace gaitdesk;
using test::Rate;

namespace {

int shownNumber(Video& video, int frame)
{
    const VideoPicture picture = video.picture(frame, {});
    return test::numberIn(picture.pixels, picture.width);
}

void writeFile(const QString& path, const QByteArray& bytes)
{
    QFile file(path);
    QVERIFY(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size());
}

QByteArray bytesOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

class TestVideo : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void showsTheRightFrame_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<Rate>("rate");
        QTest::addColumn<QString>("options");
        const auto row = [](const char* name, Rate rate, const char* options) {
            QTest::newRow(name) << name << rate << options;
        };
        row("fixed Zoë.mp4", Rate::Fixed, "-c:v libx264 -g 25");
        row("variable.mp4", Rate::Variable, "-c:v libx264 -g 25");
        row("variable.mkv", Rate::Variable, "-c:v libx264 -g 60");
        row("variable.webm", Rate::Variable, "-c:v libvpx-vp9 -deadline realtime -g 30");
        row("open groups.mp4", Rate::Fixed, "-c:v libx264 -x264-params open-gop=1:keyint=20:b-adapt=0");
        row("variable hevc.mov", Rate::Variable, "-c:v libx265 -preset ultrafast -x265-params keyint=30:log-level=0");
        row("reordered.avi", Rate::Fixed, "-c:v libx264 -g 25");
        row("plain.avi", Rate::Fixed, "-c:v libx264 -g 25 -bf 0");
        row("mpeg4.avi", Rate::Fixed, "-c:v mpeg4 -q:v 3 -g 15 -bf 2");
        row("jpeg.avi", Rate::Fixed, "-c:v mjpeg -q:v 3");
        row("interlaced.mts", Rate::Fixed, "-c:v libx264 -g 12 -flags +ildct+ilme");
        row("mpeg2.mpg", Rate::Fixed, "-c:v mpeg2video -q:v 3 -bf 2");
        row("windows.wmv", Rate::Fixed, "-c:v wmv2 -q:v 3");
    }

    void showsTheRightFrame()
    {
        REQUIRE_VIDEO();
        QFETCH(QString, name);
        QFETCH(Rate, rate);
        QFETCH(QString, options);
        test::makeVideo(folder_.filePath(name), rate, options);
        const std::unique_ptr<Video> video = openVideo(folder_.filePath(name));
        const FrameTimes& times = video->times();
        QCOMPARE(times.count(), test::made_frames);
        for (int frame = 0; frame < times.count(); ++frame) {
            COMPARE_NEAR(times.times_s[frame], test::madeTime(rate, frame), 1e-6);
        }
        QRandomGenerator random(1);
        for (int jump = 0; jump < 100; ++jump) {
            int expected = random.bounded(test::made_frames);
            int frame =
                times.frameAt(test::madeTime(rate, expected) + 0.006 * (random.generateDouble() - 0.5)).value_or(-1);
            QCOMPARE(shownNumber(*video, frame), expected);
            const int direction = random.bounded(2) * 2 - 1;
            for (int steps = random.bounded(1, 6); steps > 0; --steps) {
                expected = std::clamp(expected + direction, 0, test::made_frames - 1);
                frame = times.step(times.times_s[frame], direction);
                QCOMPARE(shownNumber(*video, frame), expected);
            }
        }
        for (int frame = test::made_frames - 1; frame >= 0; --frame) {
            QCOMPARE(shownNumber(*video, frame), frame);
        }
        QVERIFY(!times.frameAt(-0.1) && !times.frameAt(times.times_s.back() + 0.1));
    }

    /// A phone trims by hiding frames, which the file keeps.
    void startsWhereItWasTrimmed()
    {
        REQUIRE_VIDEO();
        test::makeVideo(folder_.filePath("whole.mp4"));
        test::ffmpeg(
            {"-ss", "1.4", "-i", folder_.filePath("whole.mp4"), "-c", "copy", folder_.filePath("trimmed.mp4")});
        const std::unique_ptr<Video> video = openVideo(folder_.filePath("trimmed.mp4"));
        QCOMPARE(video->times().count(), test::made_frames - 35);
        for (const int frame : {100, 0, 204, 3}) {
            QCOMPARE(shownNumber(*video, frame), 35 + frame);
        }
    }

    void isTurnedAsFfmpegTurnsIt_data()
    {
        QTest::addColumn<QList<int>>("matrix"); // a, b, c and d of ISO/IEC 14496-12.
        QTest::newRow("upright") << QList{1, 0, 0, 1};
        QTest::newRow("portrait") << QList{0, 1, -1, 0};
        QTest::newRow("upside down") << QList{-1, 0, 0, -1};
        QTest::newRow("portrait, the other way") << QList{0, -1, 1, 0};
        QTest::newRow("mirrored") << QList{-1, 0, 0, 1};
    }

    void isTurnedAsFfmpegTurnsIt()
    {
        REQUIRE_VIDEO();
        QFETCH(QList<int>, matrix);
        const QString path = folder_.filePath("phone.mp4");
        test::makeVideo(path);
        QByteArray bytes = bytesOf(path); // ffmpeg's own options for this differ from version to version.
        const qsizetype at = bytes.lastIndexOf("tkhd") + 44;
        for (qsizetype i = 0; i < 4; ++i) {
            qToBigEndian<qint32>(matrix[i] * 0x10000, bytes.data() + at + 4 * (i + i / 2));
        }
        writeFile(path, bytes);
        const QByteArray theirs =
            test::ffmpeg({"-i", path, "-frames:v", "1", "-pix_fmt", "rgb24", "-f", "rawvideo", "-"});

        const VideoPicture ours = openVideo(path)->picture(0, {});
        QCOMPARE(ours.width, matrix[0] != 0 ? 128 : 96);
        QCOMPARE(3 * std::ssize(ours.pixels), theirs.size());
        double error = 0;
        for (qsizetype i = 0; i < theirs.size(); ++i) {
            error +=
                std::abs(static_cast<uchar>(ours.pixels[i / 3] >> (16 - 8 * (i % 3))) - static_cast<uchar>(theirs[i]));
        }
        COMPARE_NEAR(error / static_cast<double>(theirs.size()), 0, 3);
    }

    void refuses_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("nothing") << QByteArray();
        QTest::newRow("text") << QByteArray("time,x,y,z\n").repeated(100);
        QTest::newRow("a list of files") << QByteArray("ffconcat version 1.0\nfile real.ts\n");
        QTest::newRow("a playlist") << "#EXTM3U\n#EXT-X-TARGETDURATION:10\n#EXTINF:10,\n" +
                                           folder_.filePath("real.ts").toUtf8() + "\n#EXT-X-ENDLIST\n";
    }

    void refuses()
    {
        REQUIRE_VIDEO();
        QFETCH(QByteArray, content);
        test::makeVideo(folder_.filePath("real.ts"));
        writeFile(folder_.filePath("false.mp4"), content);
        const std::optional<Fault> fault = test::faultOf([&] { openVideo(folder_.filePath("false.mp4")); });
        QVERIFY(fault && fault->problem == Problem::UnknownFormat && fault->file.endsWith("false.mp4"));
    }

    void aCutOffFileShowsWhatItHas()
    {
        REQUIRE_VIDEO();
        const QString path = folder_.filePath("cut.mp4");
        test::makeVideo(path, Rate::Fixed, "-c:v libx264 -g 25 -movflags faststart");
        const QByteArray whole = bytesOf(path);
        writeFile(path, whole.left(whole.size() / 2));
        const std::unique_ptr<Video> video = openVideo(path);
        for (int frame = video->times().count() - 1; frame >= 0; --frame) {
            int number = 0;
            if (test::faultOf([&] { number = shownNumber(*video, frame); })) {
                QVERIFY(frame > video->times().count() - 10);
            } else {
                COMPARE_NEAR(video->times().times_s[frame], number / 25.0, 1e-6);
            }
        }
    }

    void videosAreFoundByName()
    {
        const QTemporaryDir lab;
        for (const char* name : {"walk3.c3d", "walk3_fast.c3d", "walk3.MP4", "walk3_side.mov", "walk3.2104567.avi",
                                 "walk30.mp4", "walk3_2.mp4", "walk3_fast.mp4", "walk3.txt"}) {
            writeFile(lab.filePath(name), name);
        }
        QCOMPARE(videosNamedLike(lab.filePath("walk3.c3d")),
                 (QStringList{lab.filePath("walk3.2104567.avi"), lab.filePath("walk3.MP4"),
                              lab.filePath("walk3_side.mov")}));
        QCOMPARE(withoutTheirVideos({lab.filePath("walk3.c3d"), lab.filePath("walk3.MP4"), lab.filePath("walk30.mp4")}),
                 (QStringList{lab.filePath("walk3.c3d"), lab.filePath("walk30.mp4")}));
    }
};

QTEST_GUILESS_MAIN(TestVideo)
#include "test_video.moc"
