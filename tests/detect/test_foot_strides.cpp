#include "core/demo/synthetic_walk.h"
#include "core/detect/methods.h"
#include "core/io/heel_pair.h"
#include "core/measure/analysis.h"
#include "tests/detect/made_feet.h"
#include "tests/support/near.h"
#include "tests/support/shared_data.h"

#include "core/io/sensors/even_samples.h"
#include <atomic>

using namespace gaitdesk;
using namespace gaitdesk::test;

namespace {

using Change = std::function<void(SampleBuffer&)>;

const MadeFeet shuffle{.stride_m = 0.25, .stride_s = 1.2, .moving_s = 0.55, .toe_off_deg = -10, .strike_deg = 1};
const MadeFeet slow{.stride_m = 0.45, .stride_s = 3, .moving_s = 1.1, .toe_off_deg = -25, .strike_deg = 5};

MadeFeet biased(MadeFeet feet)
{
    feet.gyro_bias_deg_s = 1.5;
    return feet;
}

Recording changed(Recording recording, const Change& change)
{
    for (auto* foot : {&recording.sensors[Site::LeftFoot], &recording.sensors[Site::RightFoot]}) {
        auto copy = inMemory(**foot);
        change(*copy);
        *foot = copy;
    }
    return recording;
}

Change clipping(Triaxial Segment::*sensor, float range)
{
    return [sensor, range](SampleBuffer& foot) {
        for (std::vector<float>& axis : foot.segments[0].*sensor) {
            std::ranges::for_each(axis, [range](float& value) { value = std::clamp(value, -range, range); });
        }
    };
}

/// Keeps one sample in `every`, unfiltered, and gives each axis the next one's place.
Change thinning(std::size_t every)
{
    return [every](SampleBuffer& foot) {
        foot.rate_hz /= static_cast<double>(every);
        for (Triaxial* sensor : {&foot.segments[0].acc_ms2, &foot.segments[0].gyro_deg_s}) {
            std::ranges::rotate(*sensor, sensor->begin() + 1);
            for (std::vector<float>& axis : *sensor) {
                std::vector<float> kept;
                for (std::size_t k = 0; k < axis.size(); k += every) {
                    kept.push_back(axis[k]);
                }
                axis = kept;
            }
        }
    };
}

Analysis analysed(const Recording& recording, const Detection& detection)
{
    return Analyser(recording, detection.provenance, {}).run(detection.annotation);
}

Analysis byTrueEvents(const Recording& recording)
{
    return analysed(recording, adoptEvents(recording, recording.stored, {}));
}

class CountedReads final : public SampleSource {
public:
    explicit CountedReads(std::shared_ptr<const SampleSource> source) : source_(std::move(source)) {}
    [[nodiscard]] double rate() const override { return source_->rate(); }
    [[nodiscard]] std::vector<Interval> runs() const override { return source_->runs(); }
    [[nodiscard]] std::vector<Segment> read(Interval span) const override
    {
        read_ms += std::llround(1000 * span.duration());
        return source_->read(span);
    }
    mutable std::atomic<qint64> read_ms = 0;

private:
    std::shared_ptr<const SampleSource> source_;
};

} // namespace

class TestFootStrides : public QObject {
    Q_OBJECT
private slots:
    void measuresKnownStrides_data()
    {
        QTest::addColumn<MadeFeet>("feet");
        QTest::newRow("aligned") << MadeFeet{};
        QTest::newRow("on the instep") << MadeFeet{.mounting_deg = {10, 40, 0}};
        QTest::newRow("any way round") << MadeFeet{.mounting_deg = {160, -70, 115}};
        QTest::newRow("toes out") << MadeFeet{.toe_out_deg = 30};
        QTest::newRow("50 Hz") << MadeFeet{.rate_hz = 50};
        QTest::newRow("1000 Hz") << MadeFeet{.rate_hz = 1000};
        QTest::newRow("brisk") << MadeFeet{.stride_m = 1.8, .stride_s = 0.85, .moving_s = 0.65, .toe_off_deg = -75};
        QTest::newRow("treadmill") << MadeFeet{.belt_m_s = 1.3 / 1.1};
        QTest::newRow("ramp of 1 in 12") << MadeFeet{.climb_m = 1.3 / 12};
        QTest::newRow("lands on the toes") << MadeFeet{.stride_m = 0.8, .toe_off_deg = -40, .strike_deg = -12};
        QTest::newRow("slow, with a short rest") << MadeFeet{.stride_m = 0.9, .stride_s = 3.4, .moving_s = 2.5};
        QTest::newRow("shuffle") << shuffle;
        QTest::newRow("shuffle, biased gyroscope") << biased(shuffle);
        QTest::newRow("0.15 m/s") << slow;
        QTest::newRow("0.15 m/s, biased gyroscope") << biased(slow);
    }

    void measuresKnownStrides()
    {
        QFETCH(MadeFeet, feet);
        const Recording recording = recordingOf(feet);
        const Detection detected = detect(recording, {});
        QCOMPARE(detected.provenance.warnings, QStringList());
        for (const Event& strike : detected.annotation.events) {
            const auto off = [&strike](const Event& other) {
                return other.side == strike.side ? std::abs(other.time_s - strike.time_s) : HUGE_VAL;
            };
            COMPARE_NEAR(off(std::ranges::min(recording.stored, {}, off)), 0,
                         0.2 * feet.moving_s); // They land with no jolt.
        }
        const double pitch_deg = 1 + feet.gyro_bias_deg_s * feet.stride_s; // A bias is not taken out of the pitch.
        for (const Analysis& analysis : {byTrueEvents(recording), analysed(recording, detected)}) {
            for (const Step& step : analysis.steps) {
                QCOMPARE(step[StepQuantity::StrideLength].has_value(), step[StepQuantity::StrideTime].has_value());
                COMPARE_NEAR(step[StepQuantity::StrideLength].value_or(feet.stride_m), feet.stride_m, 0.04);
            }
            const Result& length = analysis.results.at("stride_length_mean_m");
            QVERIFY(length.steps >= 2 * feet.strides - 4);
            COMPARE_NEAR(*length.value / feet.stride_m, 1, 0.02);
            COMPARE_NEAR(*analysis.results.at("toe_off_pitch_mean_deg").value, feet.toe_off_deg, pitch_deg);
        }
        COMPARE_NEAR(*byTrueEvents(recording).results.at("strike_pitch_left_deg").value, feet.strike_deg, pitch_deg);
    }

    void saysWhyThereIsNoLength_data()
    {
        QTest::addColumn<Recording>("recording");
        QTest::addColumn<QString>("reason");
        const Recording sound = recordingOf({});
        QTest::newRow("no gyroscope") << changed(sound, [](SampleBuffer& foot) { foot.segments[0].gyro_deg_s = {}; })
                                      << "needs a gyroscope";
        QTest::newRow("25 Hz") << recordingOf({.rate_hz = 25}) << "40 Hz";
        QTest::newRow("2 g") << changed(sound, clipping(&Segment::acc_ms2, 19.6F)) << "clipped";
        QTest::newRow("250 deg/s") << changed(sound, clipping(&Segment::gyro_deg_s, 250)) << "clipped";
        QTest::newRow("dead gyroscope") << recordingOf({.gyro_gain = 0}) << "do not agree";
        QTest::newRow("mirrored axes") << recordingOf({.gyro_gain = -1}) << "do not agree";
        QTest::newRow("gyroscope's range halved") << recordingOf({.gyro_gain = 0.5}) << "do not agree";
        QTest::newRow("stairs") << recordingOf({.stride_m = 0.6, .climb_m = 0.26}) << "level walk";
        Recording early = recordingOf(shuffle);
        std::ranges::for_each(early.stored, [](Event& strike) { strike.time_s -= 0.28; });
        QTest::newRow("toe-offs given as strikes") << early << "Check the events";
        const Change spinning = [](SampleBuffer& foot) {
            std::ranges::for_each(foot.segments[0].gyro_deg_s[2],
                                  [k = 0](float& value) mutable { value += 200 + k++ % 50; });
        };
        QTest::newRow("never at rest") << changed(sound, spinning) << "rest";
    }

    void saysWhyThereIsNoLength()
    {
        QFETCH(Recording, recording);
        QFETCH(QString, reason);
        const Results results = byTrueEvents(recording).results;
        QVERIFY(results.at("stride_time_mean_s").value);
        for (const char* key : {"stride_length_mean_m", "stride_length_sd_m", "strike_pitch_right_deg"}) {
            QVERIFY2(results.at(key).value.reason().contains(reason), qPrintable(results.at(key).value.reason()));
        }
    }

    void leavesOutTheStrideWithAGap()
    {
        const Recording whole = recordingOf({});
        const double lost_s = whole.stored[8].time_s - 0.2;
        const Recording recording = changed(whole, [lost_s](SampleBuffer& foot) {
            foot.segments = {foot.read({0, lost_s}).at(0), foot.read({lost_s + 0.1, 99}).at(0)};
        });
        const std::vector<Step> steps = byTrueEvents(recording).steps;
        QVERIFY(!steps[6][StepQuantity::StrideLength] && !steps[7][StepQuantity::StrideLength]);
        QVERIFY(steps[4][StepQuantity::StrideLength] && steps[8][StepQuantity::StrideLength]);
    }

    void flagsTheLengthsOfOneFootAlone()
    {
        Recording recording = recordingOf({});
        recording.sensors[Site::RightFoot] = recordingOf({.gyro_gain = 0}).sensor(Site::RightFoot);
        const Results results = byTrueEvents(recording).results;
        QVERIFY(results.at("stride_length_mean_m").caution.contains("no length"));
        QVERIFY(results.at("stride_length_right_m").value.reason().contains("do not agree"));
    }

    void warnsOfATrunkGivenForAHeel()
    {
        for (const auto& [foot, side] : {std::pair(Site::LeftFoot, "left"), {Site::RightFoot, "right"}}) {
            Recording recording = recordingOf({});
            recording.sensors[foot] = syntheticRecording({.step_s = 0.55, .steps = 24, .walks = 1}).trunk();
            const Provenance provenance = detect(recording, {}).provenance;
            QVERIFY(provenance.low_confidence);
            QCOMPARE(provenance.warnings.filter("like a foot").size(), 1);
            QVERIFY(provenance.warnings.filter("like a foot")[0].contains(side));
        }
    }

    void readsLittleAfterAnEdit()
    {
        Recording recording = recordingOf({.strides = 3000, .rate_hz = 50});
        const auto left = std::make_shared<CountedReads>(recording.sensor(Site::LeftFoot));
        recording.sensors[Site::LeftFoot] = left;
        Detection detection = adoptEvents(recording, recording.stored, {});
        Analyser analyser(recording, detection.provenance, {});
        analyser.run(detection.annotation);
        left->read_ms = 0;
        detection.annotation.events[100].time_s += 0.02;
        analyser.run(detection.annotation);
        QVERIFY(left->read_ms > 0 && left->read_ms < 5000); // The two strides that meet at that strike.
    }

    void agreesWithCameras_data()
    {
        QTest::addColumn<QString>("folder");
        QTest::addColumn<int>("every");
        QTest::addColumn<double>("tolerance");
        QTest::newRow("side of the shoe") << "speed/feet_gaitmap/H01/" << 1 << 0.02;
        QTest::newRow("side of the shoe, 51 Hz") << "speed/feet_gaitmap/H01/" << 4 << 0.05;
        QTest::newRow("short walk") << "speed/unsw/S02_walk/" << 1 << 0.02;
        QTest::newRow("short walk, 50 Hz") << "speed/unsw/S02_walk/" << 2 << 0.05;
    }

    void agreesWithCameras()
    {
        QFETCH(QString, folder);
        QFETCH(int, every);
        QFETCH(double, tolerance);
        REQUIRE_SHARED(folder);
        const Recording recording = changed(
            readHeelPair(sharedPath(folder + "heel_left.csv"), sharedPath(folder + "heel_right.csv")), thinning(every));
        const Detection detection = detect(recording, {.parameters = {{"exclude_turns", 0}}});
        QCOMPARE(detection.provenance.warnings, QStringList());
        const std::vector<Step> steps = analysed(recording, detection).steps;
        QFile truth(sharedPath(folder + "strides.csv"));
        QVERIFY(truth.open(QIODevice::ReadOnly));
        truth.readLine();
        double found_m = 0;
        double true_m = 0;
        while (!truth.atEnd()) {
            const QByteArrayList cells = truth.readLine().trimmed().split(',');
            const auto step = std::ranges::min_element(
                steps, {}, [&](const Step& other) { return std::abs(other.time_s - cells[0].toDouble()); });
            found_m += (*step)[StepQuantity::StrideLength].value_or(0);
            true_m += cells[3].toDouble();
        }
        COMPARE_NEAR(found_m / true_m, 1, tolerance);
    }
};

QTEST_GUILESS_MAIN(TestFootStrides)
#include "test_foot_strides.moc"
