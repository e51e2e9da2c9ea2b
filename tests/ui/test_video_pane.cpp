#include "tests/support/made_video.h"
#include "tests/support/near.h"
#include "tests/ui/window_driver.h"
#include "ui/video/video_pane.h"

#include "ui/video/video_menu.h"
#include <QRandomGenerator>
#include <QSlider>

using namespace gaitdesk;
using test::Rate;

namespace {

bool comesToShow(const test::WindowDriver& driver, int number)
{
    const QImage& picture = driver.find<VideoPane>().videos().picture();
    return QTest::qWaitFor(
        [&] {
            const std::span pixels(reinterpret_cast<const quint32*>(picture.constBits()), picture.sizeInBytes() / 4);
            return !picture.isNull() && test::numberIn(pixels, picture.width()) == number;
        },
        20000);
}

} // namespace

class TestVideoPane : public QObject {
    Q_OBJECT

private slots:
    void linesUpAndPlacesEvents_data()
    {
        QTest::addColumn<Rate>("rate");
        QTest::newRow("fixed") << Rate::Fixed;
        QTest::newRow("variable") << Rate::Variable;
    }

    void linesUpAndPlacesEvents()
    {
        REQUIRE_VIDEO();
        QFETCH(Rate, rate);
        test::WindowDriver driver;
        test::makeVideo(driver.path("walk_side.mp4"), rate);
        QVERIFY(driver.drop({driver.writeWalk("walk.csv")}));
        QTRY_VERIFY(driver.find<QLabel>("video_caution").isVisible());

        const Event strike = driver.strike(2);
        driver.find<QPushButton>("line_up_button").click();
        driver.find<QSlider>("video_slider").setValue(19);
        driver.key(Qt::Key_Period);
        driver.document().select({strike.id});
        QVERIFY(comesToShow(driver, 20));
        driver.find<QPushButton>("same_moment").click();
        QVERIFY(!driver.find<QLabel>("video_caution").isVisible());

        const auto timeOf = [&](int frame) {
            return strike.time_s + test::madeTime(rate, frame) - test::madeTime(rate, 20);
        };
        QRandomGenerator random(2);
        int frame = 0;
        for (int jump = 0; jump < 100; ++jump) {
            frame = random.bounded(1, 200);
            driver.document().setCursor(timeOf(frame) + 0.002);
            QVERIFY(comesToShow(driver, frame));
            const bool back = random.bounded(2) == 0;
            driver.key(back ? Qt::Key_Comma : Qt::Key_Period);
            QVERIFY(comesToShow(driver, frame += back ? -1 : 1));
        }
        driver.key(Qt::Key_T);
        const Events placed = selected(driver.document().annotation(), driver.document().selection());
        QCOMPARE(placed.size(), 1U);
        COMPARE_NEAR(placed[0].time_s, timeOf(frame), 1e-6);

        // It is all stored, and a video that has gone is asked for.
        const qint64 trial = driver.document().trial().info.id;
        QVERIFY(QFile::rename(driver.path("walk_side.mp4"), driver.path("renamed.mp4")));
        driver.restart();
        driver.document().open(trial);
        QTRY_VERIFY(driver.find<QPushButton>("find_video").isVisible());
        driver.find<VideoPane>().videos().relocate(driver.path("renamed.mp4"));
        driver.document().setCursor(timeOf(77));
        QVERIFY(comesToShow(driver, 77));
    }

    void severalAreAttachedByHand()
    {
        REQUIRE_VIDEO();
        test::WindowDriver driver;
        const QStringList paths{driver.path("front.mp4"), driver.path("side.mp4")};
        test::makeVideo(paths[0], Rate::Variable);
        test::makeVideo(paths[1], Rate::Fixed);
        QVERIFY(!driver.find<VideoMenu>().takeDropped(paths));
        QVERIFY(driver.drop({driver.writeWalk("walk.csv")}));
        QVERIFY(driver.find<VideoMenu>().takeDropped(paths + paths) && driver.settle());
        VideoDocument& videos = driver.find<VideoPane>().videos();
        QCOMPARE(videos.links().size(), 2U);
        driver.document().setCursor(1.01);
        QVERIFY(comesToShow(driver, 25));
        videos.detach();
        QVERIFY(comesToShow(driver, 59));
        videos.detach();
        QVERIFY(driver.find<VideoPane>().isHidden() && QFile::exists(paths[0]));
    }

    void playsByTheClock()
    {
        test::WindowDriver driver;
        QVERIFY(driver.drop({driver.writeWalk("walk.csv")}));
        QVERIFY(driver.find<VideoPane>().isHidden() && !driver.find<QAction>("next_frame").isEnabled());
        for (const auto& [keys, speed] : {std::pair(Qt::NoModifier, 1.0), {Qt::ShiftModifier, 0.25}}) {
            driver.document().setCursor(0);
            QElapsedTimer clock;
            clock.start();
            driver.key(Qt::Key_Space, keys);
            QTRY_VERIFY(driver.document().cursor() > 0.2);
            driver.key(Qt::Key_Space);
            const double stopped_s = driver.document().cursor();
            QVERIFY(stopped_s <= speed * static_cast<double>(clock.elapsed() + 1) / 1000);
            QTest::qWait(100);
            QCOMPARE(driver.document().cursor(), stopped_s);
        }
    }
};

QTEST_MAIN(TestVideoPane)
#include "test_video_pane.moc"
