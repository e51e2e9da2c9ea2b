#include "core/base/parallel.h"
#include "core/signal/butterworth.h"
#include "core/signal/fourier.h"
#include "core/signal/peaks.h"
#include "core/signal/resample.h"
#include "core/signal/smoothing.h"
#include "core/signal/tilt.h"
#include "core/signal/time_warping.h"
#include "tests/support/near.h"

#include <atomic>
#include <numbers>
#include <thread>

using namespace gaitdesk;
using std::numbers::pi;
using Numbers = std::vector<double>;

namespace {

Samples sine(double frequency_hz, double rate_hz, double duration_s, double amplitude = 1, double offset = 0)
{
    Samples x(std::lround(duration_s * rate_hz));
    for (std::size_t i = 0; i < x.size(); ++i) {
        x[i] = static_cast<float>(offset + amplitude * std::sin(2 * pi * frequency_hz * i / rate_hz));
    }
    return x;
}

/// Over the middle half, away from the ends.
double largestDifference(const Samples& x, const Samples& y)
{
    double largest = 0;
    for (std::size_t i = x.size() / 4; i < 3 * x.size() / 4; ++i) {
        largest = std::max<double>(largest, std::abs(x[i] - y.at(i)));
    }
    return largest;
}

Numbers product(const Numbers& p, const Numbers& q)
{
    Numbers result(p.size() + q.size() - 1);
    for (std::size_t i = 0; i < p.size(); ++i) {
        for (std::size_t k = 0; k < q.size(); ++k) {
            result[i + k] += p[i] * q[k];
        }
    }
    return result;
}

void compareCoefficients(const Filter& filter, const Numbers& b, const Numbers& a)
{
    Numbers numerator{1};
    Numbers denominator{1};
    for (const Biquad& section : filter) {
        numerator = product(numerator, {section.b0, section.b1, section.b2});
        denominator = product(denominator, {1, section.a1, section.a2});
    }
    for (std::size_t i = 0; i < b.size(); ++i) {
        COMPARE_NEAR(numerator.at(i), b[i], 1e-11);
        COMPARE_NEAR(denominator.at(i), a[i], 1e-11);
    }
}

} // namespace

class TestPrimitives : public QObject {
    Q_OBJECT
private slots:
    /// From scipy.signal.butter.
    void butterworthHasSciPysCoefficients()
    {
        compareCoefficients(butterworthLowPass(2, 30, 100), {0.391335772502, 0.782671545004, 0.391335772502},
                            {1, 0.369527377351, 0.195815712656});
        compareCoefficients(butterworthLowPass(4, 15, 100),
                            {0.018563010627, 0.074252042508, 0.111378063761, 0.074252042508, 0.018563010627},
                            {1, -1.570398851228, 1.275613324983, -0.484403368335, 0.07619706461});
    }

    void zeroPhaseHalvesTheCutOffAndShiftsNothing()
    {
        for (const double rate_hz : {25, 100, 1000}) {
            const Samples x = sine(1, rate_hz, 30, 1, 9.8);
            QVERIFY(largestDifference(lowPass(x, 4, 1, rate_hz), sine(1, rate_hz, 30, 0.5, 9.8)) < 1e-3);
        }
    }

    void filtersKeepTheirEnds()
    {
        const Samples ramp = valuesAt(Samples{0, 3}, 0, 1.0 / 300, 300);
        COMPARE_NEAR(lowPass(ramp, 4, 5, 100).back(), 2.99, 1e-3);
        QCOMPARE(lowPass(ramp, 2, 30, 50), ramp);
        QVERIFY(lowPass({}, 2, 5, 100).empty());
        COMPARE_NEAR(lowPass(Samples{3}, 2, 5, 100).at(0), 3, 1e-6);
    }

    void gaussianHasItsClosedFormGain()
    {
        const double gain = std::exp(-2 * pi * pi * 0.1 * 0.1 * 2 * 2);
        for (const double rate_hz : {25, 200}) {
            const Samples smooth = gaussianSmooth(sine(2, rate_hz, 5), 0.1, rate_hz);
            QVERIFY(largestDifference(smooth, sine(2, rate_hz, 5, gain)) < 1e-3);
        }
        QCOMPARE(gaussianSmooth(Samples{2, 2, 2}, 1, 100), (Samples{2, 2, 2}));
    }

    void medianRemovesASpike() { QCOMPARE(medianSmooth(Samples{1, 2, 90, 4, 5}, 1), (Samples{1, 2, 4, 5, 5})); }

    void resamplingKeepsSlowWavesAndRemovesFastOnes()
    {
        QVERIFY(largestDifference(resampled(sine(3, 128, 4), 128, 50), sine(3, 50, 4)) < 5e-3);
        QVERIFY(largestDifference(resampled(sine(3, 25, 4), 25, 100), sine(3, 100, 4)) < 5e-3);
        QVERIFY(largestDifference(resampled(sine(47, 200, 4), 200, 50), Samples(200)) < 5e-3);
        QCOMPARE(resampled(Samples(101), 100, 50).size(), 51U);
    }

    void calculusAndSummaries()
    {
        const Samples x = sine(1, 200, 2);
        COMPARE_NEAR(derivative(x, 200)[200], 2 * pi, 2e-3);
        COMPARE_NEAR(valueAt(x, 33.3), std::sin(2 * pi * 33.3 / 200), 1e-5);
        COMPARE_NEAR(sdOf(withoutTrend(Samples{1, 3, 5, 7})), 0, 1e-6);
        COMPARE_NEAR(sdOf(Samples{1, 2, 3}), 1, 1e-12);
        COMPARE_NEAR(correlationOf(x, negated(x)), -1, 1e-12);
        COMPARE_NEAR(quantileOf({4, 1, 3, 2}, 0.25), 1.75, 1e-12);
    }

    void tiltCorrectionUndoesAKnownLeanAndHeading()
    {
        const BodySignal level{0, 100, sine(2, 100, 4, 2), sine(1, 100, 4, 0.7), sine(4, 100, 4, 1.3)};
        const double pitch = -35 * pi / 180;
        const double roll = 12 * pi / 180;
        const double heading = 20 * pi / 180;
        BodySignal leaning = level;
        for (std::size_t i = 0; i < level.size(); ++i) {
            const double ap = level.ap[i] * std::cos(heading) - level.ml[i] * std::sin(heading);
            const double ml = level.ap[i] * std::sin(heading) + level.ml[i] * std::cos(heading);
            const double up = level.v[i] + gravity_ms2;
            const double v = up * std::cos(roll) - ml * std::sin(roll);
            leaning.ml[i] = static_cast<float>(up * std::sin(roll) + ml * std::cos(roll));
            leaning.ap[i] = static_cast<float>(v * std::sin(pitch) + ap * std::cos(pitch));
            leaning.v[i] = static_cast<float>(v * std::cos(pitch) - ap * std::sin(pitch));
        }
        const BodySignal corrected = tiltCorrected(leaning, 20);
        QVERIFY(largestDifference(corrected.v, level.v) < 1e-4);
        QVERIFY(largestDifference(corrected.ml, level.ml) < 1e-4);
        QVERIFY(largestDifference(corrected.ap, level.ap) < 1e-4);
        QVERIFY(largestDifference(tiltCorrected(level).v, level.v) < 1e-4); // No gravity, so no tilt.
    }

    void peaksLieBetweenSamples()
    {
        const std::vector<Peak> peaks = findPeaks(sine(1.7, 25, 2));
        QCOMPARE(peaks.size(), 4U);
        COMPARE_NEAR(peaks[1].position / 25, 1.25 / 1.7, 5e-4);
        COMPARE_NEAR(peaks[1].height, 1, 2e-3);
    }

    void peaksObeyTheirRule()
    {
        const Samples x{9, 0, 3, 0, 5, 0, 0, 0, 1, 1, 1, 0, 2, 2};
        QCOMPARE(findPeaks(x).size(), 3U);
        QCOMPARE(findPeaks(x).back().position, 9.0);
        QCOMPARE(findPeaks(x, {.min_height = 2}).size(), 2U);
        QCOMPARE(findPeaks(x, {.min_distance = 3}).front().index, 4U);
        QCOMPARE(highestIn(x, 0.5, 99).index, 4U);
    }

    void warpingPairsLikeWithLike()
    {
        const Samples early{0, 5, 0, 0, 0};
        const Samples late{0, 0, 0, 5, 0};
        const WarpingPath path = warpingPath(early, late, 2);
        QCOMPARE(path, (WarpingPath{{0, 0}, {0, 1}, {0, 2}, {1, 3}, {2, 4}, {3, 4}, {4, 4}}));
        QCOMPARE(warpingPath(early, late, 0).size(), 5U);
    }

    void warpedAverageKeepsAPeakThatThePlainMeanBlurs()
    {
        std::vector<Samples> sections;
        for (const double centre : {40, 46, 64}) {
            Samples& section = sections.emplace_back(100);
            for (std::size_t i = 0; i < section.size(); ++i) {
                section[i] = static_cast<float>(std::exp(-std::pow((i - centre) / 4, 2) / 2));
            }
        }
        const Peak peak = highestIn(warpedAverage(sections, 30), 0, 99);
        COMPARE_NEAR(peak.position, 50, 0.1);
        COMPARE_NEAR(peak.height, 1, 0.02);
        COMPARE_NEAR(warpedAverage(sections, 0)[43], (sections[0][43] + sections[1][43] + sections[2][43]) / 3, 1e-6);
    }

    void fourierFindsASineOnManyThreadsAtOnce()
    {
        Numbers amplitudes(300);
        parallelFor(amplitudes.size(), 4, [&](std::size_t i) {
            const double length = 20.0 + i;
            amplitudes[i] = std::abs(fourier(sine(3, length, 1, 1.5))[3]) * 2 / length;
        });
        for (const double amplitude : amplitudes) {
            COMPARE_NEAR(amplitude, 1.5, 1e-5);
        }
    }

    void aLoopInsideALoopTakesNoFurtherThreads()
    {
        std::atomic<int> elsewhere = 0;
        parallelFor(2, 2, [&](std::size_t) {
            const std::thread::id outer = std::this_thread::get_id();
            parallelFor(20, 0, [&](std::size_t) {
                QTest::qSleep(1);
                elsewhere += std::this_thread::get_id() == outer ? 0 : 1;
            });
        });
        QCOMPARE(elsewhere.load(), 0);
    }

    void valuesBetweenSamplesFollowAParabola()
    {
        // The spline is exact for a parabola, but in the first and last step. Past the ends it holds the end's value.
        const Samples found = valuesAt(Samples{0, 1, 4, 9, 16, 25, 36, 49}, 1.25, 0.75, 11);
        for (int i = 0; i < 7; ++i) {
            COMPARE_NEAR(found[i], std::pow(1.25 + 0.75 * i, 2), 1e-5);
        }
        QCOMPARE(found[9], 49.0F);
        QCOMPARE(found[10], 49.0F);
    }

    void autocorrelationEqualsItsDefinition()
    {
        // Without the mean of 3: −2, 0, −1, 3. A = 14/4, −3/3, 2/2, −6/1.
        const Samples found = autocorrelation(Samples{1, 3, 2, 6}, 10);
        const Numbers expected{1, -1 / 3.5, 1 / 3.5, -6 / 3.5};
        QCOMPARE(found.size(), expected.size());
        for (std::size_t lag = 0; lag < found.size(); ++lag) {
            COMPARE_NEAR(found[lag], expected[lag], 1e-6);
        }
        QVERIFY(autocorrelation(Samples(50, 9.81F), 10).empty());
    }
};

QTEST_GUILESS_MAIN(TestPrimitives)
#include "test_primitives.moc"
