#include "core/clinic/normal_curves.h"
#include "core/edit/edit_spans.h"
#include "core/io/export/whole_file.h"
#include "core/measure/analysis.h"
#include "core/measure/baker_2009.h"
#include "core/measure/cycles.h"
#include "core/store/capture_codec.h"
#include "tests/demo/synthetic_capture.h"
#include "tests/support/errors.h"
#include "tests/support/near.h"
#include <QTemporaryDir>

using namespace gaitdesk;

namespace {

/// Strikes every 0.55 s from 0.3 s on, left first, with plates under the third and the fourth. Each of the score's
/// angles is ten times the time in seconds, and the ankle's moment is 1.
Recording withAngles()
{
    Recording recording = syntheticCapture({.plates = 2});
    auto capture = std::make_shared<Capture>(*recording.capture);
    std::vector<float> ramp;
    ramp.reserve(capture->clock.frames);
    for (std::size_t i = 0; i < capture->clock.frames; ++i) {
        ramp.push_back(static_cast<float>(10 * capture->clock.time(static_cast<double>(i))));
    }
    for (const Side side : both_sides) {
        for (const char* curve : GaitProfile::curves) {
            capture->channels.push_back({curve, side, capture->clock, ramp});
        }
        capture->channels.push_back(
            {"ankle_sagittal_moment", side, capture->clock, std::vector<float>(ramp.size(), 1)});
    }
    recording.capture = capture;
    return recording;
}

Annotation annotationOf(const Events& events)
{
    Annotation annotation{.events = events, .walks = walksOf(events)};
    sortAndNumber(annotation);
    return annotation;
}

Curves curvesOf(const Recording& recording, const Parameters& settings = {})
{
    return *Analyser(recording, {}, settings).run(annotationOf(recording.stored)).curves;
}

MeanCurve meanOf(const Curves& curves, const char* curve, Side side)
{
    return curves.mean(curve, side).value_or(MeanCurve());
}

/// One cycle of each side, in which every angle of the score stays at that side's value.
std::shared_ptr<Curves> flat(float left_deg, float right_deg)
{
    auto curves = std::make_shared<Curves>();
    for (const Side side : both_sides) {
        Cycle& cycle = curves->cycles.emplace_back(Cycle{.side = side});
        for (const char* curve : GaitProfile::curves) {
            cycle.curves[curve].fill(side == Side::Left ? left_deg : right_deg);
        }
    }
    return curves;
}

/// The knee, rising by half a degree for each per cent.
QByteArray kneeRows(int every, const QByteArray& group = "a")
{
    QByteArray rows;
    for (int percent = 0; percent <= 100; percent += every) {
        rows += "knee_flexion," + QByteArray::number(percent) + ',' + QByteArray::number(percent / 2.0) + ",4," +
                group + '\n';
    }
    return rows;
}

std::vector<NormalCurves> normsFrom(const QByteArray& rows)
{
    const QTemporaryDir folder;
    writeWholeFile(folder.filePath("n.csv"), "curve,percent,mean,sd,group\n" + rows);
    return readNormalCurves(folder.filePath("n.csv"));
}

} // namespace

class TestCurves : public QObject {
    Q_OBJECT
private slots:
    void cutsCyclesFromStrikeToStrike()
    {
        const Curves curves = curvesOf(withAngles());
        const MeanCurve left = meanOf(curves, "knee_flexion", Side::Left);
        QCOMPARE(left.count, 3);
        COMPARE_NEAR(left.mean[0], 14, 1e-4);
        COMPARE_NEAR(left.mean[37], 14 + 0.37 * 11, 1e-4);
        COMPARE_NEAR(left.sd[100], 11, 1e-4);
        COMPARE_NEAR(meanOf(curves, "knee_flexion", Side::Right).mean[100], 30.5, 1e-4);
        COMPARE_NEAR(curves.meanToeOff(Side::Left).value_or(0), 62.5, 1e-4);
    }

    void aGapCostsOneCycleOfOneCurve()
    {
        Recording recording = withAngles();
        auto capture = std::make_shared<Capture>(*recording.capture);
        capture->channels[0].values[100] = std::nanf("");
        recording.capture = capture;
        QCOMPARE(meanOf(curvesOf(recording), "pelvis_tilt", Side::Left).count, 2);
        QCOMPARE(meanOf(curvesOf(recording), "knee_flexion", Side::Left).count, 3);
    }

    void aMissedStrikeMakesNoLongOrShortCycle()
    {
        Events events = withAngles().stored;
        events.erase(events.begin() + 4);
        const std::vector<Cycle> cycles = cyclesOf(annotationOf(events));
        QCOMPARE(cycles.size(), 3U);
        for (const Cycle& cycle : cycles) {
            COMPARE_NEAR(cycle.span.duration(), 1.1, 1e-9);
        }
    }

    void leavingACycleOutSparesTheOtherFoot()
    {
        for (const auto& [kind, left] :
             {std::pair(ExclusionKind::Artefact, 5U), std::pair(ExclusionKind::Stumble, 3U)}) {
            Annotation annotation = annotationOf(withAngles().stored);
            apply(annotation, exclude(annotation, cyclesOf(annotation).at(2).span, kind, {}));
            QCOMPARE(cyclesOf(annotation).size(), left);
        }
    }

    void kineticsNeedACleanContactAndForcesAMass()
    {
        Recording recording = withAngles();
        QCOMPARE(meanOf(curvesOf(recording), "ankle_sagittal_moment", Side::Left).count, 1);
        QCOMPARE(meanOf(curvesOf(recording), "vertical_force", Side::Left).count, 0);
        QVERIFY(curvesOf(recording).notes.join(' ').contains("mass"));
        const MeanCurve force = meanOf(curvesOf(recording, {{"mass_kg", 50}}), "vertical_force", Side::Left);
        COMPARE_NEAR(force.mean[30], 700 / (50 * 9.81), 0.002);
        QCOMPARE(force.mean[80], 0.0F);

        auto capture = std::make_shared<Capture>(*recording.capture);
        std::ranges::for_each(capture->plates[0].corners, [](Point& corner) { corner.x += 0.25F; });
        recording.capture = capture;
        QCOMPARE(meanOf(curvesOf(recording), "ankle_sagittal_moment", Side::Left).count, 0);
    }

    void scoresAsBakerDefinesIt()
    {
        Curves curves = *flat(13, 6);
        QVERIFY(gaitProfile(curves).overall.value.reason().contains("normal curves"));
        curves.normal = normalCurvesOf({5, flat(10, 10)}, "controls");
        const GaitProfile profile = gaitProfile(curves);
        COMPARE_NEAR(*profile.sides[0].value, 3, 1e-6);
        COMPARE_NEAR(*profile.sides[1].value, 4, 1e-6);
        COMPARE_NEAR(*profile.overall.value, std::sqrt((9 * 9 + 6 * 16) / 15.0), 1e-6);

        curves.cycles[1].curves.erase("foot_progression");
        QVERIFY(gaitProfile(curves).sides[0].value && !gaitProfile(curves).overall.value);
        curves.opensim_signs = true;
        QVERIFY(!gaitProfile(curves).sides[0].value);
    }

    void eachControlCountsOnce()
    {
        std::vector<std::shared_ptr<const Curves>> people{flat(0, 2), flat(2, 2), flat(3, 3), flat(4, 4)};
        QVERIFY(!normalCurvesOf(people, "few"));
        people.push_back(pooledCurves({flat(5, 5), nullptr, flat(5, 5), flat(5, 5)}));
        const MeanCurve knee = normalCurvesOf(people, "five")->curves.at("knee_flexion");
        COMPARE_NEAR(knee.mean[50], 3, 1e-6);
        COMPARE_NEAR(knee.sd[50], std::sqrt(2.5), 1e-6);
    }

    void aGroupMustFitTheAge()
    {
        const std::vector<NormalCurves> groups{
            {.name = "off", .in_use = false}, {.name = "children", .age_to = 17}, {.name = "adults", .age_from = 18}};
        QCOMPARE(normalCurvesFor(groups, 17, false)->name, "children");
        QCOMPARE(normalCurvesFor(groups, 18, false)->name, "adults");
        QVERIFY(!normalCurvesFor(groups, {}, false) && !normalCurvesFor(groups, 30, true));
    }

    void readsNormalCurves()
    {
        const std::vector<NormalCurves> groups = normsFrom(kneeRows(2, "slow") + kneeRows(5, "fast"));
        QCOMPARE(groups.size(), 2U);
        QCOMPARE(groups[1].name, "fast");
        COMPARE_NEAR(groups[1].curves.at("knee_flexion").mean[33], 16.5, 1e-6);
        COMPARE_NEAR(groups[0].curves.at("knee_flexion").sd[33], 4, 1e-6);
    }

    void refusesNormalCurves_data()
    {
        QTest::addColumn<QByteArray>("rows");
        QTest::addColumn<int>("line");
        QTest::newRow("unknown curve") << kneeRows(2) + "elbow,0,1,1,a\n" << 53;
        QTest::newRow("twice") << kneeRows(2) + kneeRows(2) << 53;
        QTest::newRow("too coarse") << kneeRows(10) << 2;
        QTest::newRow("ends early") << kneeRows(3) << 2;
        QTest::newRow("negative SD") << QByteArray("hip_flexion,0,30,-1,a\n") << 2;
        QTest::newRow("flexion is negative")
            << kneeRows(2).replace(",4,", ";").replace(",", ",-").replace("n,-", "n,").replace(";", ",4,") << 2;
    }

    void refusesNormalCurves()
    {
        QFETCH(QByteArray, rows);
        QFETCH(int, line);
        const Fault fault = test::faultOf([&] { normsFrom(rows); }).value_or(Fault());
        QCOMPARE(fault.line, line);
        QVERIFY(!fault.remedy.isEmpty());
    }

    void channelsSurviveStorageAndTheFirstLayoutStillReads()
    {
        Capture capture = *withAngles().capture;
        capture.mass_kg = 50;
        capture.names = {{NameKind::Analog, "EMG1", "left_emg_Soleus"}};
        const Capture back = decodeCapture(encode(capture));
        QVERIFY(back.channels.back().values == capture.channels.back().values &&
                back.channels.back().side == Side::Right);
        QVERIFY(back.mass_kg == 50 && back.names.at(0).meaning == "left_emg_Soleus");

        // The first layout ends before two counts of 8 bytes and two flags.
        const Capture plain = *syntheticCapture({}).capture;
        const QByteArray first = encode(plain).chopped(18).replace(3, 1, "\x01");
        QVERIFY(decodeCapture(first).markers.at(0).track == plain.markers[0].track);
    }
};

QTEST_GUILESS_MAIN(TestCurves)
#include "test_curves.moc"
