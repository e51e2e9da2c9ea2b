#include "core/detect/methods.h"
#include "core/io/read.h"
#include "core/measure/step.h"
#include "tests/demo/synthetic_capture.h"
#include "tests/support/errors.h"
#include "tests/support/near.h"
#include "tests/support/shared_data.h"

#include "core/detect/capture/foot_speed.h"
#include <numbers>
#include <random>

using namespace gaitdesk;

Q_DECLARE_METATYPE(SyntheticCapture)

namespace {

/// The trial without its stored events, and with its lab data changed.
Recording changed(Recording recording, const std::function<void(Capture&)>& change = {})
{
    auto capture = std::make_shared<Capture>(*recording.capture);
    if (change) {
        change(*capture);
    }
    recording.capture = capture;
    recording.stored.clear();
    return recording;
}

Events eventsBy(const QString& method, const Recording& recording)
{
    return detect(recording, {.method = method}).annotation.events;
}

void hide(Capture& capture, std::size_t marker, Interval span)
{
    const IndexRange range = samplesIn(span, capture.clock.start_s, capture.clock.frames, capture.clock.rate_hz);
    std::fill_n(capture.markers[marker].track.begin() + static_cast<std::ptrdiff_t>(range.first), range.size(),
                Point{});
}

void addNoise(Capture& capture)
{
    std::mt19937 random(1);
    const auto jitter = [&random] { return 0.001F * (static_cast<float>(random() % 1000) / 1000 - 0.5F); };
    for (Marker& marker : capture.markers) {
        for (Point& point : marker.track) {
            point = point + Point{jitter(), jitter(), jitter()};
        }
    }
}

/// The time from each true event to the found one of its kind and side, for those found within 0.1 s.
std::vector<double> errorsOf(const Events& found, const Events& truth)
{
    std::vector<double> errors_s;
    for (const Event& wanted : truth) {
        const auto match = std::ranges::find_if(found, [&](const Event& event) {
            return event.kind == wanted.kind && event.side == wanted.side &&
                   std::abs(event.time_s - wanted.time_s) < 0.1;
        });
        if (match != found.end()) {
            errors_s.push_back(match->time_s - wanted.time_s);
        }
    }
    return errors_s;
}

/// The made-up foot swings at a speed of sin(π s) times its peak, so it has this share of the peak this long before
/// the strike and after the toe-off.
double timeAtShare(double share, const SyntheticCapture& gait)
{
    return 0.75 * gait.step_s * std::asin(share) / std::numbers::pi;
}

/// The pelvis's speed as a share of the foot's peak, which is where Zeni's extremes lie.
constexpr double pelvis_share = 0.75 / std::numbers::pi;

Recording footLoads(double idle, double down, bool in_newtons)
{
    Capture capture{.clock = {0, 100, 500}};
    for (const Side side : both_sides) {
        FootLoad foot{side, capture.clock, {}, in_newtons};
        for (std::size_t i = 0; i < 500; ++i) {
            const std::size_t phase = (i + 55 * footIndex(side)) % 110;
            const bool bounce = phase == 33 || phase == 10;
            const double drift = in_newtons ? 0.1 * static_cast<double>(i) : 0;
            foot.load.push_back(static_cast<float>(((phase >= 30 && phase <= 95) != bounce ? down : idle) + drift));
        }
        capture.feet.push_back(foot);
    }
    return {.source = {.kind = FileKind::Footswitch}, .capture = std::make_shared<Capture>(capture)};
}

} // namespace

class TestCaptureMethods : public QObject {
    Q_OBJECT
private slots:
    void markers_data()
    {
        QTest::addColumn<SyntheticCapture>("gait");
        QTest::newRow("along x") << SyntheticCapture{};
        QTest::newRow("diagonally back, late start") << SyntheticCapture{.start_s = 7.24, .heading_deg = 215};
        QTest::newRow("treadmill at 60 Hz") << SyntheticCapture{.rate_hz = 60, .heading_deg = 90, .treadmill = true};
        QTest::newRow("shuffling at 250 Hz") << SyntheticCapture{.rate_hz = 250, .step_m = 0.15};
        QTest::newRow("slow") << SyntheticCapture{.step_s = 1.1, .step_m = 0.35};
    }

    void markers()
    {
        QFETCH(SyntheticCapture, gait);
        const Recording recording = syntheticCapture(gait);
        const Events zeni = eventsBy("zeni", changed(recording, addNoise));
        const Events feet =
            eventsBy("feet", changed(recording, [](Capture& capture) { capture.roles.pelvis.clear(); }));
        QCOMPARE(zeni.size(), recording.stored.size());
        QCOMPARE(feet.size(), recording.stored.size());
        for (std::size_t k = 0; k < zeni.size(); ++k) {
            const Event& truth = recording.stored[k];
            const bool strike = truth.kind == EventKind::HeelStrike;
            QVERIFY(zeni[k].kind == truth.kind && zeni[k].side == truth.side);
            QVERIFY(feet[k].kind == truth.kind && feet[k].side == truth.side);
            COMPARE_NEAR(zeni[k].time_s - truth.time_s, (strike ? -1 : 1) * timeAtShare(pelvis_share, gait), 0.012);
            COMPARE_NEAR(feet[k].time_s - truth.time_s,
                         strike ? heel_lead_s - timeAtShare(0.12, gait) : timeAtShare(0.25, gait), 0.01);
        }
    }

    void eventsCloseToTheEndsAreFound()
    {
        const Recording recording = syntheticCapture({});
        const Events found = eventsBy("zeni", changed(recording, [](Capture& capture) {
                                          hide(capture, 4, {0, 0.245});
                                          hide(capture, 4, {4.345, 9});
                                      }));
        QCOMPARE(errorsOf(found, recording.stored).size(), recording.stored.size());
    }

    void standingAndSwayingMakeNoSteps()
    {
        const Recording recording = changed(syntheticCapture({}), [](Capture& capture) {
            for (Marker& marker : capture.markers) {
                marker.track.assign(marker.track.size(), Point(marker.track[35]));
            }
            for (std::size_t i = 0; i < capture.clock.frames; ++i) {
                capture.markers[4].track[i].x += 0.08F * std::cos(0.03F * static_cast<float>(i));
            }
            addNoise(capture);
        });
        for (const char* method : {"zeni", "feet", "auto"}) {
            const Detection detection = detect(recording, {.method = method});
            QVERIFY(detection.annotation.events.empty() && !detection.provenance.warnings.isEmpty());
        }
    }

    void hiddenMarkersGiveNoEventsAndNoLongSteps()
    {
        const Recording whole = syntheticCapture({.steps = 12});
        const Recording recording = changed(whole, [](Capture& capture) {
            for (std::size_t marker = 0; marker < 4; ++marker) {
                hide(capture, marker, {2.3, 3.35});
            }
            hide(capture, 0, {0.26, 0.27});
        });
        for (const char* method : {"zeni", "feet", "auto"}) {
            const Annotation annotation = detect(recording, {.method = method}).annotation;
            QCOMPARE(annotation.events.size(), whole.stored.size() - 4);
            QCOMPARE(errorsOf(annotation.events, whole.stored).size(), annotation.events.size());
            for (const Step& step : stepsOf(annotation)) {
                COMPARE_NEAR(step[StepQuantity::StepTime].value_or(0.55), 0.55, 0.02);
            }
        }
    }

    void aTurnIsFollowedAndExcluded()
    {
        const Recording whole = syntheticCapture({.steps = 16, .treadmill = true});
        const Recording recording = changed(whole, [](Capture& capture) {
            for (Marker& marker : capture.markers) {
                for (std::size_t i = 0; i < marker.track.size(); ++i) {
                    const auto angle =
                        static_cast<float>(std::numbers::pi * std::clamp((capture.clock.time(i) - 3) / 3, 0.0, 1.0));
                    const Point p = marker.track[i];
                    marker.track[i] = {p.x * std::cos(angle) - p.y * std::sin(angle),
                                       p.x * std::sin(angle) + p.y * std::cos(angle), p.z};
                }
            }
        });
        const Annotation annotation = detect(recording, {.method = "zeni"}).annotation;
        QCOMPARE(errorsOf(annotation.events, whole.stored).size(), whole.stored.size());
        QCOMPARE(annotation.exclusions.size(), 1U);
        COMPARE_NEAR(annotation.exclusions[0].span.from_s, 3, 0.2);
        COMPARE_NEAR(annotation.exclusions[0].span.to_s, 6, 0.2);
    }

    void aStopInViewIsExcluded()
    {
        const Recording walking = changed(syntheticCapture({}));
        QVERIFY(detect(walking, {}).annotation.exclusions.empty());
        const Recording stopping = changed(walking, [](Capture& capture) {
            capture.clock.frames = capture.marker_clock.frames = 700;
            for (Marker& marker : capture.markers) {
                marker.track.resize(420);
                marker.track.resize(700, Point(marker.track.back()));
            }
        });
        const std::vector<Step> steps = stepsOf(detect(stopping, {}).annotation);
        QCOMPARE(steps.size(), 8U);
        QVERIFY(steps[5][StepQuantity::StepTime] && steps[6].left_out == "Stop" && steps[7].left_out == "Stop");
    }

    void warnsOfSwappedHeelsAndToes()
    {
        const Recording recording = syntheticCapture({.treadmill = true});
        QCOMPARE(detect(changed(recording), {}).provenance.warnings, QStringList());
        const Recording swapped =
            changed(recording, [](Capture& capture) { std::swap(capture.roles.heel, capture.roles.toe); });
        QVERIFY(detect(swapped, {.method = "zeni"}).provenance.warnings.join(' ').contains("swapped"));
    }

    void platesGiveSidesDespiteAnOffset()
    {
        const Recording whole = syntheticCapture({.heading_deg = 40, .plates = 2});
        const Events found = eventsBy("forceplate", changed(whole, [](Capture& capture) {
                                          for (float& force_n : capture.plates[0].vertical_n) {
                                              force_n += 70;
                                          }
                                          capture.plates[0].vertical_n[300] = 400;
                                      }));
        QCOMPARE(found.size(), 4U);
        const std::vector<double> errors_s = errorsOf(found, whole.stored);
        QCOMPARE(errors_s.size(), 4U);
        for (const double error_s : errors_s) {
            COMPARE_NEAR(std::abs(error_s), 0.05 * 20 / 700, 1e-4);
        }
    }

    void aHeelBesideThePlateGivesNoStrike()
    {
        const Recording recording = changed(syntheticCapture({.plates = 1}), [](Capture& capture) {
            std::ranges::for_each(capture.plates[0].corners, [](Point& corner) { corner.x += 0.25F; });
        });
        const Detection detection = detect(recording, {.method = "forceplate"});
        QCOMPARE(detection.annotation.events.size(), 1U);
        QCOMPARE(detection.annotation.events[0].kind, EventKind::ToeOff);
        QVERIFY(detection.provenance.warnings.join(' ').contains("not cleanly"));
    }

    void platesThatMissFootfallsMakeNoStep()
    {
        const Recording recording = changed(syntheticCapture({.plates = 4}), [](Capture& capture) {
            capture = {.clock = capture.clock, .plates = {capture.plates[0], capture.plates[3]}};
        });
        const Detection detection = detect(recording, {});
        QCOMPARE(detection.provenance.variant, "force plates");
        QCOMPARE(std::ranges::count(detection.annotation.events, Side::Unknown, &Event::side), 4);
        QCOMPARE(detection.annotation.walks.size(), 2U);
    }

    void autoPrefersStoredEventsAndElseRemovesTheLead()
    {
        const Recording whole = syntheticCapture({.step_s = 0.9, .plates = 2});
        QVERIFY(detect(whole, {}).provenance.variant.contains("stored"));
        QCOMPARE(std::ranges::count(errorsOf(eventsBy("auto", whole), whole.stored), 0), 12);

        const Detection detection = detect(changed(whole), {});
        QVERIFY(detection.provenance.variant.contains("clean plate contacts"));
        const std::vector<double> errors_s = errorsOf(detection.annotation.events, whole.stored);
        QCOMPARE(errors_s.size(), 16U);
        COMPARE_NEAR(std::ranges::max(errors_s), 0, 0.003);
        COMPARE_NEAR(std::ranges::min(errors_s), 0, 0.003);

        QVERIFY(detect(changed(syntheticCapture({})), {}).provenance.variant.contains("usual"));
    }

    void autoTakesThePlatesTimeOverAStoredEvent()
    {
        const Recording truth = syntheticCapture({.plates = 1});
        Recording late = truth;
        std::ranges::for_each(late.stored, [](Event& event) { event.time_s += 0.04; });
        const std::vector<double> errors_s = errorsOf(eventsBy("auto", late), truth.stored);
        QCOMPARE(eventsBy("auto", late).size(), truth.stored.size());
        COMPARE_NEAR(errors_s.at(2), 0.04, 1e-9);
        COMPARE_NEAR(errors_s.at(4), 0.05 * 20 / 700, 1e-4);
        COMPARE_NEAR(errors_s.at(7), -0.05 * 20 / 700, 1e-4);
        COMPARE_NEAR(errorsOf(eventsBy("stored", late), truth.stored).at(4), 0.04, 1e-9);
    }

    void autoCompletesStoredEventsButKeepsTheLabsChoiceOfCycles()
    {
        Recording recording = syntheticCapture({});
        const Events all = recording.stored;
        recording.stored = {all[4], all[7]};
        QCOMPARE(eventsBy("auto", recording).size(), all.size());
        recording.stored = {all[4], all[6], all[8], all[10]};
        QCOMPARE(eventsBy("auto", recording).size(), 7U);
    }

    void switchesCanBeChosenBesideMarkers()
    {
        const Recording switches = footLoads(0, 5, false);
        const Recording both =
            changed(syntheticCapture({}), [&](Capture& capture) { capture.feet = switches.capture->feet; });
        QVERIFY(eventsBy("footswitch", both) == eventsBy("auto", switches));
    }

    void givenWalksLimitTheEvents()
    {
        const Annotation annotation =
            detect(syntheticCapture({}), {.method = "stored", .walks = {{0, 1.2}, {1.8, 2.8}}}).annotation;
        QCOMPARE(annotation.events.size(), 8U);
        QCOMPARE(annotation.walks.size(), 2U);
    }

    void asksForMarkersThatItCannotName()
    {
        const Recording recording = changed(syntheticCapture({}), [](Capture& capture) { capture.roles = {}; });
        for (const char* method : {"zeni", "feet", "auto"}) {
            const Fault fault = test::faultOf([&] { eventsBy(method, recording); }).value_or(Fault{});
            QCOMPARE(fault.problem, Problem::NeedsMarkers);
            QVERIFY(fault.remedy.contains("--marker"));
        }
    }

    void insolesAndSwitches_data()
    {
        QTest::addColumn<double>("idle");
        QTest::addColumn<double>("down");
        QTest::addColumn<bool>("in_newtons");
        QTest::newRow("insole that drifts and never reads 0") << 45.0 << 700.0 << true;
        QTest::newRow("switch") << 0.0 << 5.0 << false;
        QTest::newRow("inverted switch") << 3.3 << 0.0 << false;
    }

    void insolesAndSwitches()
    {
        QFETCH(double, idle);
        QFETCH(double, down);
        QFETCH(bool, in_newtons);
        const Recording recording = footLoads(idle, down, in_newtons);
        QCOMPARE(detect(recording, {}).provenance.warnings.join(' ').contains("inverted"), idle > down);
        const Events found = detect(recording, {.parameters = {{"inverted_switches", idle > down}}}).annotation.events;
        QCOMPARE(found.size(), 18U);
        for (int k = 0; k < 18; ++k) {
            const int step = k / 2;
            QCOMPARE(found[k].kind, k % 2 == 0 ? EventKind::HeelStrike : EventKind::ToeOff);
            QCOMPARE(found[k].side, (step + k) % 2 == 0 ? Side::Left : Side::Right);
            COMPARE_NEAR(found[k].time_s, 0.55 * step + (k % 2 == 0 ? 0.295 : 0.405), 0.0051);
        }
    }

    void agreesWithStoredEvents_data()
    {
        QTest::addColumn<QString>("method");
        QTest::addColumn<double>("most_error_s");
        QTest::newRow("zeni") << "zeni" << 0.030;
        QTest::newRow("feet") << "feet" << 0.015;
        QTest::newRow("auto") << "auto" << 0.015;
    }

    void agreesWithStoredEvents()
    {
        REQUIRE_SHARED("formats/lab/files");
        QFETCH(QString, method);
        QFETCH(double, most_error_s);
        double stored = 0;
        double found = 0;
        double sum_s = 0;
        for (const char* name :
             {"vicon_walk", "vicon_dec_int_walk", "vicon_291_points_walk", "vicon_treadmill", "qualisys_walk"}) {
            const Recording recording =
                readRecording(test::sharedPath(QString("formats/lab/files/c3d_%1_events.c3d").arg(name)));
            stored += static_cast<double>(recording.stored.size());
            for (const double error_s : errorsOf(eventsBy(method, changed(recording)), recording.stored)) {
                ++found;
                sum_s += std::abs(error_s);
            }
        }
        qInfo("%.0f of %.0f events, mean absolute error %.1f ms", found, stored, 1000 * sum_s / found);
        QVERIFY(found >= 0.95 * stored);
        QVERIFY(sum_s / found <= most_error_s);
    }
};

QTEST_GUILESS_MAIN(TestCaptureMethods)
#include "test_capture_methods.moc"
