#include "core/detect/network/decoder.h"
#include "core/detect/network/features.h"
#include "core/detect/network/refinement.h"
#include "tests/detect/network/made_signals.h"
#include "tests/support/locations.h"
#include "tests/support/near.h"

#include <QFile>

#include <numbers>
#include <ranges>

using namespace gaitdesk;
using namespace gaitdesk::network;

Q_DECLARE_METATYPE(Instructions)

namespace {

/// What PyTorch made of a fixed input, a row for each frame: 3 accelerations, 10 step outputs, 4 scout outputs.
std::vector<std::vector<float>> trainedOutputs()
{
    QFile file(test::sourcePath("resources/detector/weights/everyone/expected_outputs.csv"));
    std::vector<std::vector<float>> rows;
    if (file.open(QIODevice::ReadOnly)) {
        file.readLine();
        while (!file.atEnd()) {
            rows.emplace_back();
            for (const QByteArray& cell : file.readLine().trimmed().split(',')) {
                rows.back().push_back(cell.toFloat());
            }
        }
    }
    return rows;
}

/// The outputs of a sure network for events at these times, which start with a left heel strike.
std::vector<StepOutput> outputsFor(const std::vector<double>& times_s)
{
    std::vector<StepOutput> outputs(static_cast<std::size_t>((times_s.back() + 2) * frame_hz));
    for (std::size_t frame = 0; frame < outputs.size(); ++frame) {
        StepOutput& output = outputs[frame];
        output.event.fill(-12);
        std::size_t passed = 0;
        for (std::size_t n = 0; n < times_s.size(); ++n) {
            const double distance = (frame / frame_hz - times_s[n]) / 0.025;
            output.event[n % 4] = std::max<float>(output.event[n % 4], 2 - distance * distance);
            passed += distance >= 0 ? 1 : 0;
        }
        (passed == 0 || passed == times_s.size() ? output.rest : output.phase[(passed - 1) % 4]) = 8;
    }
    return outputs;
}

std::vector<double> unevenWalk()
{
    std::vector<double> times_s{2.003};
    for (const double step_s : {0.52, 0.71, 0.48, 0.66, 1.35, 0.58, 0.41, 0.77, 0.55, 0.63, 0.5, 0.69}) {
        const double strike_s = times_s.back();
        times_s.insert(times_s.end(), {strike_s + 0.147, strike_s + step_s});
    }
    return times_s;
}

} // namespace

class TestNetworks : public QObject {
    Q_OBJECT

private slots:
    void wholeNumbersGiveNearlyTheSame()
    {
        const auto rows = trainedOutputs();
        // Lengths that leave each kind of remainder.
        for (const std::size_t size : {std::size_t{4}, std::size_t{100}, rows.size() - 4, rows.size()}) {
            std::vector<Vector3> frames(size);
            std::ranges::transform(std::span(rows).first(size), frames.begin(), [](const auto& row) {
                return Vector3{row[0], row[1], row[2]};
            });
            const Features features = featuresOf(frames, {});
            const Networks& networks = shippedNetworks();
            for (const auto& [exact, quick] :
                 std::views::zip(networks.steps(features), networks.quickSteps(features))) {
                for (std::size_t kind = 0; kind < 4; ++kind) {
                    COMPARE_NEAR(quick.event[kind], exact.event[kind], 0.08);
                    COMPARE_NEAR(quick.phase[kind], exact.phase[kind], 0.08);
                }
            }
            for (const auto& [exact, quick] :
                 std::views::zip(networks.scout(features), networks.quickScout(features))) {
                COMPARE_NEAR(quick.walking, exact.walking, 0.08);
            }
        }
    }

    void equalsTheTrainedNetworks_data()
    {
        QTest::addColumn<Instructions>("instructions");
        QTest::newRow("portable") << Instructions::Portable;
        QTest::newRow("AVX2") << Instructions::Avx2;
        QTest::newRow("AVX-512") << Instructions::Avx512;
    }

    void equalsTheTrainedNetworks()
    {
        QFETCH(Instructions, instructions);
        if (instructions > fastestInstructions()) {
            QSKIP("This processor lacks the instructions.");
        }
        const auto rows = trainedOutputs();
        QVERIFY(rows.size() > 300);
        std::vector<Vector3> frames(rows.size());
        std::ranges::transform(rows, frames.begin(), [](const auto& row) { return Vector3{row[0], row[1], row[2]}; });
        const Networks networks(shippedCommittee(), shippedScout(), instructions);
        const Features features = featuresOf(frames, {});
        const std::vector<StepOutput> steps = networks.steps(features);
        const std::vector<ScoutOutput> scout = networks.scout(features);
        for (std::size_t frame = 0; frame < rows.size(); ++frame) {
            const auto& [event, turning, phase, rest] = steps[frame];
            const auto& [walking, elsewhere, ml, ap] = scout[frame / pool];
            const std::array found{event[0], event[1], event[2], event[3], turning,   phase[0], phase[1],
                                   phase[2], phase[3], rest,     walking,  elsewhere, ml,       ap};
            for (std::size_t column = 0; column < found.size(); ++column) {
                COMPARE_NEAR(found[column], rows[frame].at(3 + column), 2e-3);
            }
        }
    }

    void refusesWeightsOfAnotherSize()
    {
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Networks({shippedScout()}, shippedScout()));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Networks(shippedCommittee(), shippedCommittee()[0]));
    }

    void readsBetweenSamplesWithoutDelay_data()
    {
        QTest::addColumn<double>("rate_hz");
        for (const double rate_hz : {25.0, 50.0, 85.7, 100.0, 128.0, 1600.0}) {
            QTest::addRow("%g Hz", rate_hz) << rate_hz;
        }
    }

    void readsBetweenSamplesWithoutDelay()
    {
        QFETCH(double, rate_hz);
        const auto wave = [](double hz, double time_s) { return std::sin(2 * std::numbers::pi * hz * time_s); };
        SampleBuffer buffer;
        buffer.rate_hz = rate_hz;
        Triaxial& samples = buffer.segments.emplace_back().acc_ms2;
        for (int i = 0; i < 3 * rate_hz; ++i) {
            samples[0].push_back(gravity_ms2);
            samples[1].push_back(wave(5, i / rate_hz));
            samples[2].push_back(rate_hz > 80 ? wave(37, i / rate_hz) : 0); // It would fold down to 13 Hz.
        }
        const Interpolator interpolator(rate_hz);
        const Excerpt excerpt(buffer, interpolator, {0.5, 2.5});
        for (int n = 0; n < 73; ++n) {
            const double time_s = 1 + n / 73.0;
            COMPARE_NEAR(excerpt.at(time_s)[0], gravity_ms2, 1e-4);
            COMPARE_NEAR(excerpt.at(time_s)[1], wave(5, time_s), 0.02);
            COMPARE_NEAR(excerpt.at(time_s)[2], 0, 0.02);
        }
    }

    void decodesThroughFaults_data()
    {
        QTest::addColumn<QString>("fault");
        for (const char* fault : {"none", "faint strike", "stray peak", "other foot", "false rest"}) {
            QTest::newRow(fault) << fault;
        }
    }

    /// Whatever the fault, the uneven rhythm comes back as it was.
    void decodesThroughFaults()
    {
        QFETCH(QString, fault);
        const std::vector<double> times_s = unevenWalk();
        std::vector<StepOutput> outputs = outputsFor(times_s);
        const auto frame = static_cast<std::size_t>(times_s[12] * frame_hz);
        for (StepOutput& output : std::span(outputs).subspan(frame - 10, 24)) {
            if (fault == "faint strike") {
                output.event[0] -= 7;
            } else if (fault == "other foot") {
                std::rotate(output.phase.begin(), output.phase.begin() + 2, output.phase.end());
                output.event[2] = std::max(output.event[2], output.event[0]);
                output.event[0] -= 5;
            } else if (fault == "false rest") {
                output.rest = 10;
            }
        }
        outputs[frame + 3].event[2] += fault == "stray peak" ? 16 : 0;

        const Marks marks = decode(outputs, 100);
        QCOMPARE(marks.size(), times_s.size());
        for (std::size_t n = 0; n < marks.size(); ++n) {
            COMPARE_NEAR(marks[n].time_s, 100 + times_s[n], 1e-4);
            QCOMPARE(marks[n].kind, static_cast<int>(n % 4));
            QCOMPARE(marks[n].follows, n > 0);
        }
        QCOMPARE(marks[12].confidence < 0.5F,
                 fault == "faint strike" || fault == "other foot" || fault == "false rest");
    }

    /// Every fourth strike is put on a later jolt, and all are a few milliseconds off.
    void bringsBackSlippedStrikes()
    {
        const Recording recording = syntheticRecording({.step_s = 0.7, .step_sd_s = 0.03, .steps = 60});
        const Events strikes = test::strikesAmong(recording.stored);
        Marks marks;
        for (int n = 0; n < std::ssize(strikes); ++n) {
            const double error_s = (n % 8 > 5 ? 0.1 : 0) + 0.004 * (n % 5 - 2);
            marks.push_back({.time_s = strikes[n].time_s + error_s, .kind = n % 2 * 2, .confidence = 1});
        }
        const Interpolator interpolator(100);
        refineStrikes(marks, Excerpt(*recording.trunk(), interpolator, {0, 60}));
        for (std::size_t n = 2; n + 1 < marks.size(); ++n) {
            COMPARE_NEAR(marks[n].time_s - marks[n - 2].time_s, strikes[n].time_s - strikes[n - 2].time_s, 0.004);
        }
    }
};

QTEST_GUILESS_MAIN(TestNetworks)
#include "test_networks.moc"
