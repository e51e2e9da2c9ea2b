#include "core/io/sensors/even_samples.h"
#include "tests/io/sensors/made_devices.h"
#include "tests/io/sensors/made_signal.h"
#include "tests/support/near.h"

#include <QDir>
#include <QScopeGuard>

using namespace gaitdesk;
using namespace gaitdesk::test;

class TestLongRecordings : public QObject {
    Q_OBJECT
private slots:
    void aSeriesGivesBackWhatItWasGiven()
    {
        // Counts, then other values, then counts again, all past what stays in memory.
        Samples values(LongSeries::resident + 150'001);
        for (std::size_t at = 0; at < values.size(); ++at) {
            const bool counts = at < LongSeries::resident + 50'000 || at > LongSeries::resident + 90'000;
            values[at] = counts ? (static_cast<float>(at % 1021) - 500) / 256 : std::sin(static_cast<float>(at));
        }
        Channels channels;
        channels[0].append(values);
        Samples found;
        channels[0].read({0, values.size()}, found);
        QVERIFY(found == values);
        const Cursor cursor(channels[0]);
        for (std::size_t at = values.size() - 1; at > 9973; at -= 9973) {
            QCOMPARE(cursor[at], values[at]);
        }
        const ChannelLevels levels = channels[0].levels();
        QCOMPARE(levels.lowest, -500.0F / 256);
        QCOMPARE(levels.highest, 520.0F / 256);
        COMPARE_NEAR(levels.mean, meanOf(values), 1e-6);

        erase(channels, std::array{IndexRange{5, 7}, IndexRange{LongSeries::resident, LongSeries::resident + 40'000}});
        values.erase(values.begin() + LongSeries::resident, values.begin() + LongSeries::resident + 40'000);
        values.erase(values.begin() + 5, values.begin() + 7);
        channels[0].read({0, channels[0].size()}, found);
        QVERIFY(found == values);
    }

    void readsHoursOfADevice_data()
    {
        QTest::addColumn<double>("true_rate_hz");
        QTest::newRow("on time") << 100.0;
        QTest::newRow("slow") << 98.7;
        QTest::newRow("fast") << 100.9;
    }

    void readsHoursOfADevice()
    {
        QFETCH(double, true_rate_hz);
        Recording recording = readBytes(cwaFile({.blocks = 9600, .true_rate_hz = true_rate_hz}));
        QVERIFY(dynamic_cast<const SampleBuffer*>(recording.trunk().get()) == nullptr);
        COMPARE_NEAR(recording.trunkRuns().at(0).duration(), 9600 * 120 / true_rate_hz, 0.05);
        recording.sensors[Site::LowerBack] = inMemory(*recording.trunk());
        COMPARE_NEAR(swayError(recording), 0, 0.02);
    }

    void saysSoIfTheTemporaryFolderFails()
    {
        const QByteArray before = qgetenv("TMPDIR");
        qputenv("TMPDIR", "/no/such/folder");
        const auto restore = qScopeGuard([&] { before.isEmpty() ? qunsetenv("TMPDIR") : qputenv("TMPDIR", before); });
        if (QDir::tempPath() != "/no/such/folder") {
            QSKIP("This system does not take its temporary folder from TMPDIR.");
        }
        QVERIFY_THROWS_EXCEPTION(Error, LongSeries().append(Samples(2 * LongSeries::resident)));
    }

    void notesWhereTheWallClockChanges_data()
    {
        QTest::addColumn<QByteArray>("zone");
        QTest::addColumn<QByteArray>("then");
        QTest::addColumn<double>("shift_s");
        QTest::newRow("back") << QByteArray() << QByteArray("09") << -3600.0;
        QTest::newRow("forward") << QByteArray() << QByteArray("11") << 3600.0;
        QTest::newRow("back, with zones") << QByteArray("+02:00") << QByteArray("09") << -3600.0;
    }

    void notesWhereTheWallClockChanges()
    {
        QFETCH(QByteArray, zone);
        QFETCH(QByteArray, then);
        QFETCH(double, shift_s);
        QByteArrayList lines = swayTable("time,x,y,z", "2024-10-27 {clock}" + zone + ",{x},{y},{z}").split('\n');
        for (QByteArray& line : lines) {
            if (line.contains(" 10:00:02.") || line.contains(" 10:00:03.")) {
                line.replace("10:00:02.", then + ":00:00.")
                    .replace("10:00:03.", then + ":00:01.")
                    .replace("+02:", "+01:");
            } else {
                line.replace("10:00:00.", "09:59:58.").replace("10:00:01.", "09:59:59.");
            }
        }
        const Recording recording = readBytes(lines.join('\n'));
        COMPARE_NEAR(swayError(recording), 0, 1e-5);
        QCOMPARE(recording.source.clock_changes.size(), 1U);
        COMPARE_NEAR(recording.source.clock_changes[0].time_s, 2, 0.03);
        QCOMPARE(recording.source.clock_changes[0].shift_s, shift_s);
    }

    void takesATablesTemperature()
    {
        const Recording recording =
            readBytes(swayTable("time_s,x,y,z,Temperature (C)", "{t},{x},{y},{z},31.5", 50, 9100));
        QCOMPARE(recording.source.temperatures_c, std::vector(3, 31.5F));
    }
};

QTEST_GUILESS_MAIN(TestLongRecordings)
#include "test_long_recordings.moc"
