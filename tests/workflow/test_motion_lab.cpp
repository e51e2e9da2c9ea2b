#include "core/clinic/normal_curves.h"
#include "core/detect/methods.h"
#include "core/io/capture/c3d_file.h"
#include "core/measure/baker_2009.h"
#include "core/report/curve_charts.h"
#include "core/workflow/import.h"
#include "core/workflow/lab_curves.h"
#include "core/workflow/signing.h"
#include "core/workflow/trial_export.h"
#include "core/workflow/visit_results.h"
#include "tests/support/near.h"
#include "tests/support/shared_data.h"
#include "tests/workflow/stored_lab.h"
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace gaitdesk;

namespace {

QString filePath(const QString& name)
{
    return test::sharedPath("mocap/files/" + name);
}

QByteArray bytesOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QJsonArray listIn(const QString& name)
{
    return QJsonDocument::fromJson(bytesOf(test::sharedPath("mocap/" + name))).array();
}

QJsonValue expectedOf(const QString& file)
{
    const QJsonArray all = listIn("expected.json");
    return *std::find_if(all.begin(), all.end(), [&file](const QJsonValue& entry) { return entry["file"] == file; });
}

Events eventsOf(const QJsonValue& list)
{
    Events events;
    for (const QJsonValue entry : list.toArray()) {
        events.push_back({.time_s = entry[0].toDouble(),
                          .kind = entry[1] == "toe_off" ? EventKind::ToeOff : EventKind::HeelStrike,
                          .side = entry[2] == "left" ? Side::Left : Side::Right});
    }
    return events;
}

/// The largest time from one of `truth` to the nearest event of its kind and side.
double worstError(const Events& found, const Events& truth)
{
    double worst_s = 0;
    for (const Event& wanted : truth) {
        double nearest_s = HUGE_VAL;
        for (const Event& event : found) {
            if (event.kind == wanted.kind && event.side == wanted.side) {
                nearest_s = std::min(nearest_s, std::abs(event.time_s - wanted.time_s));
            }
        }
        worst_s = std::max(worst_s, nearest_s);
    }
    return worst_s;
}

/// The largest difference from the expected means, which are at every tenth per cent. Infinite if a curve is missing or
/// has another number of cycles.
double worstError(const Curves& curves, const QJsonValue& expected, const QString& suffix = {}, double scale = 1)
{
    double worst = 0;
    for (const Side side : both_sides) {
        const QJsonObject own = expected[key(side)].toObject();
        for (const QString& name : own.keys()) {
            const QJsonValue wanted = own[name];
            const MeanCurve curve = curves.mean(name + suffix, side).value_or(MeanCurve());
            for (qsizetype k = 0; k <= 10; ++k) {
                const double error = std::abs(scale * curve.mean.at(10 * k) - wanted["mean"][k].toDouble());
                worst = std::max(worst, curve.count == wanted["cycles"].toInt() ? error : HUGE_VAL);
            }
        }
    }
    return worst;
}

double worstScoreError(const Curves& curves, const QJsonValue& expected)
{
    const GaitProfile profile = gaitProfile(curves);
    double worst_deg = 0;
    const auto check = [&worst_deg](std::optional<double> own, const QJsonValue& wanted) {
        worst_deg = std::max(
            worst_deg, own.has_value() != wanted.isDouble() ? HUGE_VAL : std::abs(own.value_or(0) - wanted.toDouble()));
    };
    check(profile.overall.value.optional(), expected["overall"]);
    for (const Side side : both_sides) {
        check(profile.sides[footIndex(side)].value.optional(), expected[key(side)]);
        for (std::size_t k = 0; k < GaitProfile::curves.size(); ++k) {
            check(profile.variables_deg[footIndex(side)][k], expected["gvs"][key(side)][GaitProfile::curves[k]]);
        }
    }
    return worst_deg;
}

std::vector<NormalCurves> freeSpeedNorms()
{
    std::vector<NormalCurves> groups = readNormalCurves(test::sharedPath("mocap/norms.csv"));
    std::erase_if(groups, [](const NormalCurves& group) { return group.name != "schwartz2008_free"; });
    return groups;
}

qint64 stored(test::StoredLab& lab, const QString& file, ImportRequest request = {})
{
    request.path = filePath(file);
    request.patient_code = "P";
    request.date = request.date.isValid() ? request.date : QDate(2024, 3, 4);
    return importFile(lab.database, request).trial;
}

ReportSource sourceOf(test::StoredLab& lab)
{
    SummaryCache cache;
    return loadReportSource(lab.database, {.patient = findPatient(lab.database, "P").value_or(0)}, cache);
}

} // namespace

class TestMotionLab : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() { REQUIRE_SHARED("mocap/expected.json"); }

    void agreesWithTheIndependentScript_data()
    {
        QTest::addColumn<QString>("file");
        for (const QJsonValue entry : listIn("expected.json")) {
            QTest::newRow(qPrintable(entry["file"].toString())) << entry["file"].toString();
        }
    }

    void agreesWithTheIndependentScript()
    {
        QFETCH(QString, file);
        const QJsonValue expected = expectedOf(file);
        const Recording recording = readRecording(filePath(file));
        const Detection given = adoptEvents(recording, eventsOf(expected["events"]), {});
        Analysis analysis = Analyser(recording, given.provenance, {}).run(given.annotation);
        scoreAgainst(std::make_shared<NormalCurves>(freeSpeedNorms().at(0)), analysis.curves, analysis.results);
        QVERIFY(analysis.curves);
        const double angle_deg = worstError(*analysis.curves, expected["curves"]);
        const double score_deg = worstScoreError(*analysis.curves, expected["gps"]);
        const double moment_nmm_kg = worstError(*analysis.curves, expected["moments"], "_moment", 1000);
        const double plate_s = file.endsWith(".mot") ? 0
                                                     : worstError(detect(recording, {}).annotation.events,
                                                                  eventsOf(expected["plate_events"]));
        qInfo("angles %.3f deg, scores %.3f deg, moments %.2f N mm/kg, auto %.2f ms", angle_deg, score_deg,
              moment_nmm_kg, 1000 * plate_s);
        QVERIFY(angle_deg < 0.05 && score_deg < 0.01 && moment_nmm_kg < 5 && plate_s < 0.002);
        if (expected["events_source"] == "stored") {
            QVERIFY(worstError(recording.stored, eventsOf(expected["events"])) < 0.001);
        }
    }

    void poolsAVisit()
    {
        for (const QJsonValue person : listIn("pooled.json")) {
            test::StoredLab lab;
            saveNormalCurves(lab.database, freeSpeedNorms());
            for (const QJsonValue file : person["files"].toArray()) {
                stored(lab, file.toString(), {.given_events = eventsOf(expectedOf(file.toString())["events"])});
            }
            const TrialSummary group = sourceOf(lab).visit().groups.at(0);
            QVERIFY(worstError(*group.curves, person["curves"]) < 0.05);
            QVERIFY(worstScoreError(*group.curves, person["gps"]) < 0.01);
            COMPARE_NEAR(*resultOf(group.results, profile_score_key).value, person["gps"]["overall"].toDouble(), 0.01);
        }
    }

    void openSimAnglesTakeTheirEventsFromTheForcesBesideThem()
    {
        REQUIRE_SHARED("formats/lab/files/mot_treadmill_walk.mot");
        const QTemporaryDir folder;
        QVERIFY(QFile::copy(filePath("opensim_walk_ik.mot"), folder.filePath("walk_ik.mot")));
        QVERIFY(
            QFile::copy(test::sharedPath("formats/lab/files/mot_treadmill_walk.mot"), folder.filePath("walk_grf.mot")));
        const QJsonValue expected = expectedOf("opensim_walk_ik.mot");
        for (const char* name : {"walk_ik.mot", "walk_grf.mot"}) {
            const Recording recording = readRecording(folder.filePath(name));
            const Detection detection = detect(recording, {});
            QVERIFY(worstError(detection.annotation.events, eventsOf(expected["plate_events"])) < 0.002);
            const Analysis analysis = Analyser(recording, detection.provenance, {}).run(detection.annotation);
            QVERIFY(worstError(*analysis.curves, expected["curves"]) < 0.5);
        }
    }

    void aFootAcrossTwoPlatesGivesNoEvent()
    {
        const Events found = detect(readRecording(filePath("561xxa01_anonym.C3D")), {}).annotation.events;
        QVERIFY(worstError(eventsOf(expectedOf("561xxa01_anonym.C3D")["events"]), found) < 0.06);
    }

    void smoothedForcesDoNotReplaceStoredEvents()
    {
        const Recording recording = readRecording(filePath("QCMAS_dynamic.c3d"));
        const Detection detection = detect(recording, {});
        QCOMPARE(worstError(detection.annotation.events, recording.stored), 0.0);
        QVERIFY(detection.provenance.warnings.join(' ').contains("smoothed"));
    }

    void aLaterVisitIsLaidOverASignedOne()
    {
        test::StoredLab lab;
        stored(lab, "S4_gait03.c3d");
        signVisit(lab.database, sourceOf(lab), "Ann", [](const Report&) { return QByteArray("pdf"); });
        QVERIFY(sourceOf(lab).as_signed.value_or(Report()).files["curves.csv"].contains("\nknee_flexion,left,100,"));
        stored(lab, "S4_gait04.c3d", {.date = {2024, 9, 1}});
        const Report report = visitReport(sourceOf(lab));
        const auto angles = std::ranges::find(report.sections, displayName(CurveGrid::Angles), &ReportSection::title);
        QVERIFY(angles != report.sections.end());
        QCOMPARE(angles->charts.size(), 12U);
        QVERIFY(std::ranges::contains(angles->charts[6].chart.series, Ink::Group2, &Series::ink));
    }

    void namesAreMappedOnceAndRemembered()
    {
        test::StoredLab lab;
        const Trial first = loadTrial(lab.database, stored(lab, "walkNorm_NP1002a07.c3d"));
        QCOMPARE(first.recording.stored.size(), 2U);
        QVERIFY(first.recording.source.warnings.join(' ').contains("“eFS”, “eFO”"));

        const Names names{{"eFS", "ignore"}, {"eFO", "ignore"}, {"EMG1.v", "left_emg_Soleus"}};
        rememberNames(lab.database, names);
        for (const Recording& recording :
             {readAgain(first, names), loadRecording(lab.database, stored(lab, "walkNorm_NP1002a12.c3d"))}) {
            QVERIFY(!recording.source.warnings.join(' ').contains("eFS"));
            QVERIFY(std::ranges::contains(recording.capture->channels, QString("emg_Soleus"), &Channel::curve));
        }
    }

    void writesAVisitsCopiesWithTheirDescriptions()
    {
        test::StoredLab lab;
        stored(lab, "S4_gait03.c3d");
        const Trial trial = loadTrial(lab.database, stored(lab, "HC002D06.c3d"));
        const QDir out(lab.folder.filePath("copies"));
        QCOMPARE(exportVisitC3d(lab.database, trial.info.visit, out.path()), QStringList());
        QCOMPARE(out.entryList(QDir::Files), (QStringList{"HC002D06.c3d", "S4_gait03.c3d"}));
        QVERIFY(worstError(readRecording(out.filePath("HC002D06.c3d")).stored, trial.annotation.events) < 1e-5);
        const c3d::File copy(bytesOf(out.filePath("HC002D06.c3d")), {});
        QCOMPARE(copy.parameters.texts("EVENT:DESCRIPTIONS").filter("The instant the").size(), 12);
    }
};

QTEST_GUILESS_MAIN(TestMotionLab)
#include "test_motion_lab.moc"
