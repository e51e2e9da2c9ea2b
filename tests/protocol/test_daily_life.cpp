#include "core/demo/synthetic_walk.h"
#include "core/detect/activities.h"
#include "core/detect/wear.h"
#include "core/edit/doubts.h"
#include "core/io/read.h"
#include "core/measure/days.h"
#include "core/signal/spans.h"
#include "core/store/codec.h"
#include "tests/protocol/marked_trials.h"
#include "tests/support/locations.h"
#include "tests/support/near.h"

#include <QFile>

#include <numbers>
#include <random>
#include <ranges>

using namespace gaitdesk;
using namespace gaitdesk::test;

namespace {

constexpr double hour_s = 3600;
constexpr double pi = std::numbers::pi;

/// `acceleration` gives x, y and z at a time.
std::shared_ptr<SampleBuffer> sampled(double rate_hz, double duration_s, auto acceleration)
{
    auto buffer = std::make_shared<SampleBuffer>();
    buffer->rate_hz = rate_hz;
    Triaxial& axes = buffer->segments.emplace_back().acc_ms2;
    for (int i = 0; i < duration_s * rate_hz; ++i) {
        const std::array<double, 3> values = acceleration(i / rate_hz);
        for (std::size_t axis = 0; axis < 3; ++axis) {
            axes[axis].push_back(static_cast<float>(values[axis]));
        }
    }
    return buffer;
}

/// Hour by hour: 's' fidgets while sitting, 'z' sleeps on the back with a twitch every 20 minutes, and '-' is off.
std::vector<Epoch> hoursOf(const QString& hours)
{
    std::minstd_rand random(1);
    const auto noise = [&random](double size) { return size * (static_cast<double>(random() % 2001) / 1000 - 1); };
    return epochsOf(*sampled(25, hours.size() * hour_s, [&](double t) {
        const QChar state = hours[static_cast<int>(t / hour_s)];
        const bool moves = state != '-' && std::fmod(t, state == 's' ? 120 : 1200) < 2;
        const double size = moves ? 0.4 : 0.1;
        return std::array{(state == 's' ? 9.8 : 0) + noise(size), noise(size), (state == 's' ? 0 : 9.8) + noise(size)};
    }));
}

/// Samples at 1 Hz, for the days' sake alone.
Recording lasting(double hours, const QDateTime& started)
{
    return {.source = {.started = started}, .sensors = {{Site::LowerBack, sampled(1, hours * hour_s, [](double) {
                                                             return std::array{9.8, 0.0, 0.0};
                                                         })}}};
}

/// Each bout is its start, its number of steps, their time and their length.
std::vector<Step> stepsOfBouts(const std::vector<std::tuple<double, int, double, double>>& bouts)
{
    std::vector<Step> all;
    for (const auto& [start_s, count, step_s, step_m] : bouts) {
        Events events;
        for (int i = 0; i <= count; ++i) {
            events.push_back({.time_s = start_s + i * step_s});
        }
        for (Step step : stepsOf({events, walksOf(events)})) {
            step[StepQuantity::StepLength] = step_m;
            all.push_back(step);
        }
    }
    return all;
}

double perMinute(const Trial& trial, Interval span, bool measured)
{
    const auto counts = [&](const Step& step) {
        return span.contains(step.time_s) && (!measured || step[StepQuantity::StepTime]);
    };
    return 60.0 * static_cast<double>(std::ranges::count_if(analyse(trial).steps, counts)) / span.duration();
}

} // namespace

class TestDailyLife : public QObject {
    Q_OBJECT
private slots:
    void theModelsGiveWhatTheirTrainingScriptDoes()
    {
        // As made_frames() in tools/phases/train_activities.py.
        const auto frames = sampled(25, 30, [](double t) {
            const double angle = 2 * pi * (1.2 * t + 0.025 * t * t);
            return std::array{9.81 + (0.3 + t * t / 100) * (std::sin(angle) - 0.3 * std::cos(2 * angle)),
                              0.8 * std::sin(angle / 2), std::cos(angle)};
        });
        QFile file(sourcePath("resources/phases/activity_outputs.csv"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QByteArrayList expected = file.readAll().trimmed().split(',');
        const Samples logits =
            activityLogits(frames->segments[0].acc_ms2) | std::views::join | std::ranges::to<Samples>();
        QCOMPARE(std::ssize(logits), expected.size());
        for (qsizetype i = 0; i < expected.size(); ++i) {
            COMPARE_NEAR(logits[i], expected[i].toDouble(), 0.02);
        }
    }

    void aRunIsCountedAndNotMeasured()
    {
        // 168 bounces a minute, each with a flight.
        const Recording run{.sensors = {{Site::LowerBack, sampled(100, 30, [](double t) {
                                             const double angle = 2 * pi * 2.8 * t;
                                             return std::array{std::max(0.0, 7 + 16 * std::sin(angle)),
                                                               std::sin(angle / 2), 2 * std::cos(angle)};
                                         })}}};
        const Trial trial = trialOf(run, walk_key);
        COMPARE_NEAR(totalDuration(spansOf(trial.annotation, PhaseKind::Running)), 30, 0.5);
        COMPARE_NEAR(perMinute(trial, {0, 30}, false), 168, 4);
        QCOMPARE(perMinute(trial, {0, 30}, true), 0.0);
        QVERIFY(!trial.detection.provenance.warnings.join(' ').contains("forward"));
        QCOMPARE(analyse(trial).steps.back().left_out, "Running");
    }

    void aRideHasNoStepsUntilItsPhaseIsDeleted()
    {
        Trial trial = trialOf(syntheticRecording({.steps = 60}), walk_key);
        const std::size_t all = analyse(trial).steps.size();
        QVERIFY(all >= 59);
        for (const PhaseKind kind : {PhaseKind::OtherActivity, PhaseKind::NotWorn, PhaseKind::Stairs}) {
            trial.annotation.phases = {{.span = {10, 21}, .kind = kind}};
            QCOMPARE(analyse(trial).steps.size() == all, kind == PhaseKind::Stairs);
            QCOMPARE(perMinute(trial, {10, 21}, true), 0.0);
        }
        trial.annotation.phases.clear();
        QCOMPARE(analyse(trial).steps.size(), all);
    }

    void tellsRecordedActivitiesApart()
    {
        if (!QFile::exists(sharedPath("activities"))) {
            QSKIP("The public recordings are not here.");
        }
        const auto trial = [](const QString& name) {
            return trialOf(readRecording(sharedPath(name + "/trunk.csv")), walk_key);
        };
        // None of the belt's people was trained on. The spans are their authors' labels.
        const Trial belt = trial("activities/hapt/U01");
        QVERIFY(perMinute(belt, {167.1, 185}, true) > 85);
        QVERIFY(perMinute(belt, {297.4, 309.8}, true) <= 15);
        QVERIFY(perMinute(belt, {297.4, 309.8}, false) > 70);
        QVERIFY(perMinute(trial("activities/sisfall/SA01_jog_slow"), {0, 25}, true) <= 15);
        QVERIFY(perMinute(trial("activities/dsads/P4_cycling_upright"), {0, 60}, false) <= 5);
        QVERIFY(perMinute(trial("speed/felius/P096"), {0, 60}, false) > 85); // A shuffle that is much like cycling.
    }

    void findsTheSensorOnTheTableAndNotTheSleeper()
    {
        const std::vector<Epoch> epochs = hoursOf("ss--zzs");
        const std::vector<Interval> off = findNotWorn(epochs, {}, {});
        QCOMPARE(off.size(), 1U);
        COMPARE_NEAR(off[0].from_s, 2 * hour_s, 120);
        COMPARE_NEAR(off[0].to_s, 4 * hour_s, 10);

        const std::vector<Interval> lying = findLying(epochs, {{.span = {100, 200}}}, {}, off);
        QCOMPARE(lying.size(), 1U);
        COMPARE_NEAR(lying[0].from_s, 4 * hour_s, 10);
        COMPARE_NEAR(lying[0].to_s, 6 * hour_s, 10);
        QVERIFY(findLying(epochs, {}, {}, off).empty());
    }

    void aThermometerSettlesWhatStillnessCannot()
    {
        const std::vector<Epoch> epochs = hoursOf("s--sz");
        const std::vector<Walk> walks{{.span = {100, 400}}};
        // Warm through two still hours, and cold between two twitches.
        std::vector<float> temperatures_c(300, 33);
        std::fill_n(temperatures_c.begin() + 262, 17, 22);
        const std::vector<Interval> off = findNotWorn(epochs, temperatures_c, walks);
        QCOMPARE(off.size(), 1U);
        COMPARE_NEAR(off[0].from_s, 260 * 60, 5);
        COMPARE_NEAR(off[0].duration(), 20 * 60, 5);
        // One that never changes says nothing.
        for (const float degrees_c : {23.0F, 33.0F}) {
            QVERIFY(findNotWorn(epochs, std::vector(300, degrees_c), walks) == findNotWorn(epochs, {}, walks));
        }
        const Source stored =
            sourceFromJson(toJson(Source{.clock_changes = {{5, -hour_s}}, .temperatures_c = {31.5, NAN}}));
        QCOMPARE(stored.clock_changes, (std::vector<ClockChange>{{5, -hour_s}}));
        QVERIFY(stored.temperatures_c.at(0) == 31.5F && std::isnan(stored.temperatures_c.at(1)));
    }

    void givesADaysOutcomes()
    {
        // Bouts of 5, 20, 40, 60 and 80 s at 1, 1, 1.2, 1.4 and 1.6 m/s; the last two walks are too short to be bouts.
        const auto steps = stepsOfBouts({{100, 10, 0.5, 0.5},
                                         {200, 40, 0.5, 0.5},
                                         {300, 80, 0.5, 0.6},
                                         {400, 120, 0.5, 0.7},
                                         {500, 200, 0.4, 0.64},
                                         {700, 4, 0.5, 0.5},
                                         {800, 1, 0.5, 0.5}});
        const Annotation marked{.phases = {{{210, 212}, PhaseKind::Turn},
                                           {{900, 902}, PhaseKind::Turn},
                                           {{950, 952}, PhaseKind::SitToStand},
                                           {{2 * hour_s, 5 * hour_s}, PhaseKind::Lying},
                                           {{6 * hour_s, 8 * hour_s}, PhaseKind::NotWorn}}};
        const std::vector<Day> days = daysOf(lasting(24, {}), marked, steps, true);
        QCOMPARE(days.size(), 1U);
        // Percentiles and SDs by NumPy.
        for (const auto& [key, expected] : std::map<QString, double>{{"steps", 455},
                                                                     {"walking_min", 205.0 / 60},
                                                                     {"bouts", 5},
                                                                     {"bouts_10", 4},
                                                                     {"bouts_30", 3},
                                                                     {"bouts_60", 1},
                                                                     {"bout_median_s", 40},
                                                                     {"bout_p90_s", 72},
                                                                     {"speed_10_30_m_s", 1},
                                                                     {"speed_30_m_s", 1.4},
                                                                     {"speed_10_p90_m_s", 1.54},
                                                                     {"speed_30_p90_m_s", 1.56},
                                                                     {"speed_30_cv_pct", 14.286},
                                                                     {"cadence_steps_min", 126},
                                                                     {"cadence_30_steps_min", 130},
                                                                     {"stride_time_s", 0.96},
                                                                     {"bout_cv_pct", 73.374},
                                                                     {"turns", 1},
                                                                     {"rises", 1},
                                                                     {"lying_h", 3},
                                                                     {"upright_h", 19}}) {
            QVERIFY2(std::abs(days[0].outcomes.at(key) - expected) < 1e-3, qPrintable(key));
        }
        COMPARE_NEAR(days[0].worn_h, 22, 1e-3);
        QVERIFY(!daysOf(lasting(24, {}), marked, steps, false).at(0).outcomes.contains("turns"));
    }

    void daysFollowTheWallClock()
    {
        // From Saturday noon. On Sunday at 3:00 the clocks go back, so Monday begins after 37 hours.
        Recording recording = lasting(50, QDateTime(QDate(2024, 10, 26), QTime(12, 0), Qt::UTC));
        recording.source.clock_changes = {{15 * hour_s, -hour_s}};
        const auto steps = stepsOfBouts({{36.5 * hour_s, 19, 0.5, 0.5}, {37.5 * hour_s, 29, 0.5, 0.5}});
        std::vector<Day> days = daysOf(recording, {}, steps, true);
        QCOMPARE(days.size(), 3U);
        QCOMPARE(days[1].date, QDate(2024, 10, 27));
        QCOMPARE(days[1].worn_h, 25.0);
        QCOMPARE(days[1].steps_by_hour[23], 20);
        QCOMPARE(days[2].steps_by_hour[0], 30);
        QVERIFY(!days[0].valid && days[1].valid && !days[2].valid);

        // It is wear from 7:00 to 22:00 that counts: Sunday's begins after 20 hours.
        const auto valid = [&](Interval off_h) {
            const Annotation marked{.phases = {{{off_h.from_s * hour_s, off_h.to_s * hour_s}, PhaseKind::NotWorn}}};
            return daysOf(recording, marked, steps, true).at(1).valid;
        };
        QVERIFY(valid({12, 22.9}));
        QVERIFY(!valid({20, 23.1}));

        recording.source.clock_changes = {{14 * hour_s, hour_s}};
        days = daysOf(recording, {}, steps, true);
        QCOMPARE(days[1].worn_h, 23.0);
        QCOMPARE(days[2].outcomes.at("steps"), 50.0);
    }

    void aWeekIsTheMeanOfItsValidDays()
    {
        Trial trial{.recording = lasting(80, QDateTime(QDate(2024, 3, 4), QTime(0, 0), Qt::UTC))};
        trial.detection.provenance.test = daily_key;
        for (const auto& [day, strikes] : std::views::enumerate(std::array{100, 200, 600, 50})) {
            for (int i = 0; i < strikes; ++i) {
                trial.annotation.events.push_back({.time_s = (24 * day + 7.5) * hour_s + 0.5 * i});
            }
        }
        trial.annotation.walks = walksOf(trial.annotation.events);
        sortAndNumber(trial.annotation);
        Analysis week = analyse(trial);
        QCOMPARE(valueOf(week, "valid_days"), 3.0);
        QCOMPARE(valueOf(week, "daily_steps"), 300.0);
        QVERIFY(!week.results.at("daily_steps").caution.contains("three valid days"));
        QCOMPARE(doubtsOf(trial).size(), 4U);
        QCOMPARE(doubtsOf(trial).front().doubt, Doubt::SampledBout);

        trial.annotation.phases = {{.span = {56 * hour_s, 66 * hour_s}, .kind = PhaseKind::NotWorn, .doubtful = true}};
        week = analyse(trial);
        QCOMPARE(valueOf(week, "daily_steps"), 150.0);
        QVERIFY(week.results.at("daily_steps").caution.contains("three valid days"));
        QCOMPARE(doubtsOf(trial).size(), 5U);
    }

    void whatWasMeasuredSparesReadingTheSamples()
    {
        Trial trial = trialOf(syntheticRecording({.steps = 40, .walks = 3}), daily_key);
        Analyser analyser(trial.recording, trial.detection.provenance, {});
        const Analysis first = analyser.run(trial.annotation);
        QVERIFY(first.results.at(speed_key).value);

        // In place of the samples, a flat line that gives no speed.
        const double duration_s = trial.recording.trunkRuns().at(0).to_s + 0.005;
        trial.recording.sensors[Site::LowerBack] = sampled(100, duration_s, [](double) {
            return std::array{9.8, 0.0, 0.0};
        });
        trial.measured = analyser.measured();
        const Analysis again = analyse(trial);
        for (const auto& [key, result] : first.results) {
            QVERIFY2(again.results.at(key).value.optional() == result.value.optional(), qPrintable(key));
        }
        trial.measured.chop(trial.measured.size() - 80);
        QVERIFY(!analyse(trial).results.at(speed_key).value);
        trial.measured = analyser.measured();
        trial.detection.provenance.mounting.heading_deg += 10;
        QVERIFY(!analyse(trial).results.at(speed_key).value);
    }
};

QTEST_GUILESS_MAIN(TestDailyLife)
#include "test_daily_life.moc"
