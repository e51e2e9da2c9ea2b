#include "core/report/headline.h"
#include "core/report/visit_report.h"
#include "core/workflow/lab_norms.h"
#include "core/workflow/trial_export.h"
#include "core/workflow/visit_results.h"
#include "tests/demo/synthetic_capture.h"
#include "tests/ui/clinic_lab.h"
#include "ui/print/report_pdf.h"

#include <QTemporaryDir>
#include <QTest>

using namespace gaitdesk;

namespace {

ReportSource reportOf(const Trial& trial)
{
    const Analysis analysis = analyse(trial);
    return {.record = recordOf(trial, analysis), .trials = {{trial, analysis}}};
}

QStringList pagesOf(const ReportSource& report)
{
    return test::pdfPages(pdfBytes(visitReport(report, Appendix::With)));
}

} // namespace

class TestTrialReport : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
        if (!test::hasPdfToText()) {
            QSKIP("pdftotext is not installed.");
        }
    }

    void givesTheMarkersValues()
    {
        // Steps of 0.6 m in 0.5 s.
        const QStringList pages = pagesOf(reportOf(test::trialOf(syntheticCapture({.step_s = 0.5, .step_m = 0.6}))));
        VERIFY_HAS(pages.first(), "Speed: 1.20 m/s (cameras)");
        VERIFY_HAS(pages.first(), "120.0 steps/min");
        VERIFY_HAS(pages.first(), "(a) Too few steps");
        VERIFY_HAS(pages[1], "Left heel strike");
        VERIFY_HAS(pages.last(), QString("Page %1 of %1").arg(pages.size()));
    }

    void saysWhyAValueIsAbsent()
    {
        Trial trial = test::trialOf(syntheticRecording({}));
        trial.detection.provenance.plain_pendulum = true;
        const QString first = pagesOf(reportOf(trial)).first();
        VERIFY_HAS(first, "Speed –");
        QVERIFY2(first.contains(QRegularExpression(R"(\(a\) [^(]*height)")), qPrintable(first));
    }

    void suitsARecordingWithoutSteps()
    {
        Trial trial = test::trialOf(syntheticRecording({}));
        trial.annotation = trial.detection.annotation = {};
        const QStringList pages = pagesOf(reportOf(trial));
        QCOMPARE(pages.size(), 2);
        VERIFY_HAS(pages.first(), "No steps were found");
        VERIFY_HAS(pages.first(), "Nothing was measured");
    }

    void warnsOfDoubtfulSteps()
    {
        Trial trial = test::trialOf(syntheticRecording({}));
        QVERIFY(!pagesOf(reportOf(trial)).first().contains("Doubtful"));
        int strikes = 0;
        std::erase_if(trial.annotation.events,
                      [&](const Event& event) { return event.kind == EventKind::HeelStrike && ++strikes == 10; });
        VERIFY_HAS(pagesOf(reportOf(trial)).first(), "The events have not been reviewed. Doubtful steps: 1.");
    }

    void countsManualEdits()
    {
        Trial trial = test::trialOf(syntheticRecording({}));
        trial.annotation.events[4].time_s += 0.01;
        trial.annotation.events[4].edited = true;
        trial.annotation.events.pop_back();
        VERIFY_HAS(pagesOf(reportOf(trial)).last(), "Manual edits 2");
    }

    void keepsAFullFirstPageToOnePage()
    {
        Trial trial = test::trialOf(syntheticRecording({}));
        trial.patient = {.id = 1,
                         .code = "2024-0117",
                         .name = "Иванова-Преображенская Γεωργία 山田花子 김영희 فاطمة שרה",
                         .birth_date = {1950, 1, 1},
                         .sex = Sex::Female,
                         .height_m = 1.6,
                         .diagnosis = "Stroke of the right middle cerebral artery",
                         .affected_side = Affected::Left};
        trial.info = {.details = {.recorded_at = QDateTime({2024, 3, 4}, {9, 0}, Qt::UTC),
                                  .conditions = conditionsOf("usual"),
                                  .comment = QString("Walks more evenly than before. ").repeated(8) + "Review in May."},
                      .source_name = QString(150, 'x') + ".cwa"};
        trial.recording.source.warnings = {"The signal is clipped.", "The recording has a gap."};
        ReportSource report = reportOf(trial);
        report.letterhead = {"Gait laboratory", {}, true};
        VisitSummary earlier = report.visit();
        earlier.groups.front().info.details.recorded_at.setDate({2023, 3, 4});
        report.record.visits.insert(report.record.visits.begin(), earlier);
        report.visit_index = 1;
        const QString first = pagesOf(report).first();
        for (const char* part :
             {"Иванова-Преображенская", "Γεωργία", "花子", "김영희", "(age 74)", "Affected side Left", "Trend",
              "Within normal variation", "The signal is clipped.", "Review in May."}) {
            VERIFY_HAS(first, part);
        }
    }

    void boundsAWeek()
    {
        const QByteArray pdf = pdfBytes(visitReport(reportOf(test::daysOfWalking(7, 500)), Appendix::With));
        const QStringList pages = test::pdfPages(pdf);
        QVERIFY(pages.size() <= 9);
        QVERIFY(pdf.size() < 2'000'000);
        VERIFY_HAS(pages.first(), "Valid days: 7.");
        VERIFY_HAS(pages.join(' '), "83832"); // Measured: all but the first of each walk.
        // 24 walks of 499 steps at 0.5 s are 100 minutes.
        VERIFY_HAS(pages.join(' '), "Sun 10/03/2024 24 h 0 min 15 h 0 min yes 12000 100 min");
        VERIFY_HAS(pages.first(), "Steps a day: 12000.");
    }

    void lettersEachSentenceOnce()
    {
        Footnotes notes;
        QCOMPARE(notes.mark("It is 0.5 m. Too few."), "a, b");
        QCOMPARE(notes.mark("Too few."), "b");
        QCOMPARE(notes.mark(QString()), "");
        QCOMPARE(notes.takeLines().size(), 2);
        QCOMPARE(notes.mark("Too few."), "b"); // On a later page too.
        QCOMPARE(notes.takeLines(), QStringList{"(b)\u00a0Too few."});
    }
};

QTEST_MAIN(TestTrialReport)
#include "test_trial_report.moc"
