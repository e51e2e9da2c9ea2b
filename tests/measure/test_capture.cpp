#include "core/measure/capture_steps.h"
#include "core/mocap/markers.h"
#include "core/mocap/traces.h"
#include "core/store/capture_codec.h"
#include "tests/demo/synthetic_capture.h"
#include "tests/support/errors.h"
#include "tests/support/near.h"

#include <span>

using namespace gaitdesk;
using test::faultOf;

Q_DECLARE_METATYPE(SyntheticCapture)

namespace {

std::vector<Step> measured(const Capture& capture, const Events& events)
{
    Annotation annotation{.events = events, .walks = walksOf(events)};
    sortAndNumber(annotation);
    std::vector<Step> steps = stepsOf(annotation);
    measureCaptureSteps(capture, annotation, steps);
    return steps;
}

/// Two passes of four footfalls 0.6 m apart, each from 1 s on its own clock. The second is crooked on the mat.
Recording walkway()
{
    Capture capture;
    for (int k = 0; k < 8; ++k) {
        const QPointF heel(0.6 * (k % 4), k % 2 == 0 ? 0.08 : 0);
        capture.footfalls.push_back(
            {.pass = 1 + k / 4,
             .side = k % 2 == 0 ? Side::Left : Side::Right,
             .first_contact_s = 1 + 0.5 * (k % 4),
             .last_contact_s = 1.6 + 0.5 * (k % 4),
             .heel_m = k < 4 ? heel : QPointF(0.96 * heel.x() - 0.28 * heel.y(), 0.28 * heel.x() + 0.96 * heel.y()),
             .stamp = QDateTime({2024, 3, 14}, {10, k / 4}, Qt::UTC)});
    }
    capture.footfalls[2].step_length_m = 0.61;
    return {.capture = std::make_shared<Capture>(capture), .stored = eventsOf(capture.footfalls)};
}

Capture labelled(const QStringList& labels)
{
    Capture capture{.marker_clock = {0, 100, 10}};
    for (const QString& label : labels) {
        capture.markers.push_back({label, Track(10, label.endsWith(' ') ? Point{} : Point{1, 1, 1})});
    }
    return capture;
}

} // namespace

class TestCapture : public QObject {
    Q_OBJECT
private slots:
    void findsMarkersByName_data()
    {
        QTest::addColumn<QString>("labels");
        QTest::addColumn<QString>("heel_toe_pelvis");
        QTest::newRow("Plug-in Gait") << "LTOO,LASI,RASI,LPSI,RPSI,LTOE,LHEE"
                                      << "LHEE,LTOE,LPSI+RPSI";
        QTest::newRow("Helen Hayes") << "L.MT5,L.Toe.Tip,L.Heel,L.ASIS,R.ASIS,V.Sacral"
                                     << "L.Heel,L.Toe.Tip,V.Sacral";
        QTest::newRow("IOR") << "L_FM5,L_FM1,L_FCC,L_IAS,R_IAS,L_IPS"
                             << "L_FCC,L_FM1,L_IAS+R_IAS";
        QTest::newRow("Davis") << "l mall,l met,sacrum"
                               << "l mall,l met,sacrum";
        QTest::newRow("animation") << "LeftHeel,LToeIn,WaistLBack,WaistRBack"
                                   << "LeftHeel,LToeIn,WaistLBack+WaistRBack";
        QTest::newRow("side last") << "heel_L,toe_left"
                                   << "heel_L,toe_left,";
        QTest::newRow("no side") << "heel,toe"
                                 << ",,";
        QTest::newRow("first is never seen") << "LHEE ,lhee"
                                             << "lhee,,";
        QTest::newRow("two subjects") << "A:SACR,B:LHEE,B:LTOE"
                                      << "B:LHEE,B:LTOE,";
    }

    void findsMarkersByName()
    {
        QFETCH(QString, labels);
        Capture capture = labelled(labels.split(','));
        chooseMarkers(capture);
        MarkerChoice found = choiceOf(capture, capture.roles);
        QTEST(QString(found["left_heel"] + ',' + found["left_toe"] + ',' + found["pelvis"]), "heel_toe_pelvis");
    }

    void takesTheUsersChoice()
    {
        Capture capture = labelled({"Doe:LHEE", "Doe:M2", "Doe:M3", "Doe:M3", "Doe:RHEE"});
        chooseMarkers(capture, {{"left_heel", "m2"}, {"pelvis", "M3+4"}});
        QVERIFY(capture.roles == (MarkerRoles{.heel = {1, 4}, .pelvis = {2, 3}}));
        QVERIFY(withMarkers(capture, choiceOf(capture, capture.roles))->roles == capture.roles);

        const Fault absent = faultOf([&] { chooseMarkers(capture, {{"left_toe", "M9"}}); }).value_or(Fault{});
        QCOMPARE(absent.problem, Problem::NeedsMarkers);
        QVERIFY(absent.remedy.contains("M2") && !absent.remedy.contains("Doe"));
        QCOMPARE(faultOf([&] {
                     chooseMarkers(capture, {{"nose", "M2"}});
                 })
                     .value_or(Fault{})
                     .problem,
                 Problem::BadArgument);
    }

    void findsUpWithAndWithoutAPelvis()
    {
        Capture capture = *syntheticCapture({.heading_deg = 30}).capture;
        for (Marker& marker : capture.markers) {
            std::ranges::transform(marker.track, marker.track.begin(), [](Point p) { return Point{p.x, -p.z, p.y}; });
        }
        QVERIFY(withMarkers(capture, {})->up == (Point{0, -1, 0}));
        QVERIFY(withMarkers(capture, {{"pelvis", ""}})->up == (Point{0, -1, 0}));
    }

    void stepsFromMarkers_data()
    {
        QTest::addColumn<SyntheticCapture>("gait");
        QTest::newRow("overground") << SyntheticCapture{};
        QTest::newRow("diagonal") << SyntheticCapture{.start_s = 7, .step_m = 0.4, .width_m = 0.2, .heading_deg = 125};
        QTest::newRow("treadmill") << SyntheticCapture{.heading_deg = 90, .treadmill = true};
        QTest::newRow("slow treadmill") << SyntheticCapture{.step_s = 1.2, .step_m = 0.2, .treadmill = true};
    }

    void stepsFromMarkers()
    {
        QFETCH(SyntheticCapture, gait);
        Recording recording = syntheticCapture(gait);
        for (const bool with_sides : {true, false}) {
            for (Event& event : recording.stored) {
                event.side = with_sides ? event.side : Side::Unknown;
            }
            const std::vector<Step> steps = measured(*recording.capture, recording.stored);
            QCOMPARE(steps.size(), 8U);
            QVERIFY(!steps[0][StepQuantity::StepLength]);
            for (const Step& step : std::span(steps).subspan(1)) {
                COMPARE_NEAR(step[StepQuantity::StepLength].value_or(0), gait.step_m, 0.002);
                COMPARE_NEAR(step[StepQuantity::StepWidth].value_or(0), gait.width_m, 0.002);
                COMPARE_NEAR(step[StepQuantity::StepVelocity].value_or(0), gait.step_m / gait.step_s, 0.005);
            }
        }
    }

    void aToeThatRollsForwardIsNoTreadmill()
    {
        const Recording recording = syntheticCapture({});
        Capture capture = *recording.capture;
        for (const std::size_t toe : {1, 3}) {
            for (std::size_t i = 0; i < capture.clock.frames; ++i) {
                capture.markers[toe].track[i].x +=
                    static_cast<float>(0.09 * std::fmod(0.01 * static_cast<double>(i) + (toe == 1 ? 0.8 : 0.25), 1.1));
            }
        }
        COMPARE_NEAR(measured(capture, recording.stored)[3][StepQuantity::StepLength].value_or(0), 0.65, 0.002);
    }

    void aCrossoverHasANegativeWidthOnAxesOfEitherHand()
    {
        const Recording recording = syntheticCapture({});
        for (const float hand : {1.0F, -1.0F}) {
            Capture capture = *recording.capture;
            // The left foot's third footfall, from 2.5 s, lands 5 cm beyond the right's line, and so do none of its
            // others.
            for (std::size_t i = 230; i < 330; ++i) {
                capture.markers[0].track[i].y -= 0.15F;
            }
            for (Marker& marker : capture.markers) {
                std::ranges::for_each(marker.track, [hand](Point& point) { point.y *= hand; });
            }
            const std::vector<Step> steps = measured(capture, recording.stored);
            COMPARE_NEAR(steps[2][StepQuantity::StepWidth].value_or(0), 0.1, 0.002);
            COMPARE_NEAR(steps[5][StepQuantity::StepWidth].value_or(0), -0.05, 0.002);
        }
    }

    void stepsFollowEditsAndGaps()
    {
        Recording recording = syntheticCapture({});
        Capture capture = *recording.capture;
        // The fourth strike, moved to the middle of its swing, where the heel passes the other.
        recording.stored[6].time_s -= 0.375 * 0.55;
        std::fill_n(capture.markers[0].track.begin() + 350, 20, Point{});
        const std::vector<Step> steps = measured(capture, recording.stored);
        COMPARE_NEAR(steps[3][StepQuantity::StepLength].value_or(1), 0, 0.01);
        QVERIFY(steps[5][StepQuantity::StepLength] && !steps[6][StepQuantity::StepLength] &&
                !steps[7][StepQuantity::StepVelocity]);
    }

    void stepsFromFootfalls()
    {
        for (Recording recording : {walkway(), onOneClock(walkway())}) {
            const std::vector<Step> steps = measured(*recording.capture, recording.stored);
            for (const int k : {1, 2, 3, 5, 6, 7}) {
                COMPARE_NEAR(steps[k][StepQuantity::StepLength].value_or(0), k == 2 ? 0.61 : 0.6, 1e-5);
                COMPARE_NEAR(steps[k][StepQuantity::StepWidth].value_or(0), 0.08, 1e-5);
            }
            QVERIFY(!steps[4][StepQuantity::StepLength]);

            recording.stored[1].time_s -= 0.25;
            const std::vector<Step> edited = measured(*recording.capture, recording.stored);
            QVERIFY(edited[1][StepQuantity::StepTime] && !edited[1][StepQuantity::StepLength] &&
                    !edited[2][StepQuantity::StepLength]);
        }
    }

    void passesOnOneClock()
    {
        const Recording recording = onOneClock(walkway());
        const std::vector<Footfall>& feet = recording.capture->footfalls;
        QCOMPARE(feet[0].first_contact_s, 1.0);
        QVERIFY(feet[4].first_contact_s > feet[3].last_contact_s.value_or(99) + max_step_s);
        QCOMPARE(feet[7].first_contact_s - feet[4].first_contact_s, 1.5);
        QVERIFY(recording.stored == eventsOf(feet));
        QVERIFY(onOneClock(recording).stored == recording.stored);
        QCOMPARE(captureCounts(*recording.capture).passes, 2U);
        QVERIFY(!captureCounts(*recording.capture).frames);
    }

    void survivesStorage()
    {
        Capture capture = *syntheticCapture({.plates = 1}).capture;
        capture.footfalls = walkway().capture->footfalls;
        capture.feet = {{Side::Right, {1, 10, 2}, {3, 4}, true}};
        capture.markers[1].track[5] = {};
        capture.c3d = "original";
        const QByteArray bytes = encode(capture);
        const Capture back = decodeCapture(bytes);
        QVERIFY(back.markers[0].track == capture.markers[0].track && !back.markers[1].track[5].seen());
        QVERIFY(back.roles == capture.roles && back.marker_clock == capture.marker_clock &&
                back.footfalls == capture.footfalls);
        QVERIFY(back.plates.at(0).vertical_n == capture.plates[0].vertical_n &&
                back.plates[0].corners == capture.plates[0].corners);
        QVERIFY(back.feet.at(0).load == capture.feet[0].load && back.feet[0].side == Side::Right &&
                back.c3d == "original");

        for (qsizetype size = 0; size < bytes.size(); size += 997) {
            QVERIFY(faultOf([&] { decodeCapture(bytes.left(size)); }));
        }
        QVERIFY(faultOf([&] { decodeCapture(QByteArray(bytes).replace(3, 1, "\x03")); }));
        capture.roles.pelvis = {5};
        QVERIFY(faultOf([&] { decodeCapture(encode(capture)); }));
    }

    void traces()
    {
        const auto capture = syntheticCapture({.start_s = 2, .heading_deg = 200, .plates = 2}).capture;
        const std::vector<Chart> rows = captureTraces(*capture);
        QCOMPARE(rows.size(), 4U);
        const Series& lead = rows[2].series.at(0);
        QCOMPARE(lead.ink, Ink::Left);
        COMPARE_NEAR(lead.x[30], 2.3, 1e-9);
        COMPARE_NEAR(lead.y[30], 0.6 * 0.65, 1e-4);
        COMPARE_NEAR(rows[0].series[0].y[30], 0.05, 1e-6);
        const Series& right_foot = rows[3].series.at(1);
        QCOMPARE(right_foot.ink, Ink::Right);
        COMPARE_NEAR(right_foot.x.at(0), 2.3 + 3 * 0.55 - 0.06, 0.01);
        COMPARE_NEAR(pelvisPath(*capture).value_or(PelvisPath{}).track.at(30).z, 0.93, 1e-6);

        for (const Chart& row : captureTraces(*onOneClock(walkway()).capture)) {
            QVERIFY(std::ranges::is_sorted(row.series.at(0).x));
        }
        QCOMPARE(captureTraces(labelled({"M1", "M2"})).at(0).series.size(), 2U);
    }
};

QTEST_GUILESS_MAIN(TestCapture)
#include "test_capture.moc"
