#include "core/clinic/change.h"
#include "core/edit/edit_events.h"
#include "core/report/retest_report.h"
#include "core/workflow/lab_norms.h"
#include "core/workflow/retests.h"
#include "tests/support/errors.h"
#include "tests/support/near.h"
#include "tests/workflow/stored_lab.h"

using namespace gaitdesk;

namespace {

RetestTrial walkAt(int person, const QString& visit, double speed_m_s)
{
    return {QString::number(person),
            {},
            visit,
            {.results = {{speed_key, {.value = speed_m_s}}}, .steps = std::make_shared<const std::vector<Step>>()}};
}

/// Half of the people are 0.1 m/s faster the second time and half as much slower, and all are 0.05 faster besides.
std::vector<RetestTrial> twoVisits(int people)
{
    std::vector<RetestTrial> trials;
    for (int person = 0; person < people; ++person) {
        trials.push_back(walkAt(person, "2024-03-11", 0.85 + 0.1 * person + (person % 2 == 0 ? 0.1 : -0.1)));
        trials.push_back(walkAt(person, "2024-03-04", 0.8 + 0.1 * person));
    }
    return trials;
}

} // namespace

class TestRetest : public QObject {
    Q_OBJECT

private slots:
    /// Shrout & Fleiss 1979, tables 2 to 4. The interval is by their formula, with F = 11.24 / 1.02.
    void givesShroutAndFleissFigures()
    {
        const std::vector<std::array<double, 4>> ratings{{9, 2, 5, 8}, {6, 1, 3, 2},  {8, 4, 6, 8},
                                                         {7, 1, 2, 6}, {10, 5, 6, 9}, {6, 2, 4, 7}};
        std::vector<RetestTrial> trials;
        for (int person = 0; person < 6; ++person) {
            for (const double rating : ratings[person]) {
                trials.push_back(walkAt(person, {}, rating));
            }
        }
        const Reliability found = reliabilityOf(retestGroups(trials).groups.at(0), *findMeasure(speed_key));
        COMPARE_NEAR(found.retest->icc, 0.71, 0.005);
        COMPARE_NEAR(found.retest->sem, std::sqrt(1.02), 0.001);
        COMPARE_NEAR(found.retest->interval.low, 0.34, 0.005);
        COMPARE_NEAR(found.retest->interval.high, 0.95, 0.005);
        QVERIFY(!found.canBeAdopted());
    }

    void leavesOutWhatGetsNoVerdict()
    {
        std::vector<RetestTrial> trials = twoVisits(6);
        trials[0].summary.provenance.method_id = "another";
        trials[2].summary.in_doubt = true;
        trials[4].summary.info.details.conditions.pace = Pace::Fast;
        trials[6].summary.info.source_sha256 = trials[7].summary.info.source_sha256 = "a";
        trials[6].summary.results = trials[7].summary.results;
        const RetestGroups found = retestGroups(trials);
        QCOMPARE(found.groups.size(), 1U);
        QCOMPARE(found.groups[0].people.size(), 2U);
        for (const char* reason : {"other equipment", "in doubt", "a copy", "left out: 0, 1, 2, 3."}) {
            QVERIFY2(found.cautions.join(' ').contains(reason), reason);
        }
        QVERIFY(test::faultOf([] { retestReport({.trials = {walkAt(1, "a", 1), walkAt(1, "a", 1.1)}}); }));
    }

    void anAdoptedFigureDecidesVerdictsAndHidesNoBand()
    {
        QVERIFY(detectableChangesIn(retestReport({.trials = twoVisits(9)})).empty());
        const Measure& speed = *findMeasure(speed_key);
        COMPARE_NEAR(reliabilityOf(retestGroups(twoVisits(10)).groups.at(0), speed).shift->difference, 0.05, 1e-9);
        const Norms adopted = detectableChangesIn(retestReport({.trials = twoVisits(10)})).at(0);
        const double mdc = 1.96 * 0.1 * std::sqrt(10.0 / 9); // 1.96 SD of the differences.
        for (const bool band_first : {false, true}) {
            const Norms band{{.measure = speed_key, .low = 1.0, .high = 1.5, .source = "Ours"}};
            LabNorms lab;
            addNorms(lab, band_first ? band : adopted);
            addNorms(lab, band_first ? adopted : band);
            const TrialSummary before = walkAt(1, {}, 0.5).summary;
            const Norms norms = normsFor({}, before, lab);
            QCOMPARE(bandOf(norms, speed_key)->source, "Ours");
            QCOMPARE(changeBetween(speed, before, walkAt(1, {}, 0.499 + mdc).summary, norms).verdict,
                     Verdict::WithinVariation);
            QCOMPARE(changeBetween(speed, before, walkAt(1, {}, 0.501 + mdc).summary, norms).verdict, Verdict::Better);
        }
    }

    void aStoredStudyKnowsWhenItIsOutOfDate()
    {
        test::StoredLab lab;
        StudySetup setup{.title = "Repeats", .kind = StudyKind::Retest, .each_trial = true};
        for (const auto& [code, step_s] : {std::pair("A", 0.5), {"A", 0.52}, {"B", 0.6}, {"B", 0.59}}) {
            setup.entries.push_back({lab.add(code, step_s).info.id});
        }
        const qint64 id = storeReport(lab.database, draftStudy(lab.database, setup), "A");
        QCOMPARE(stalenessOf(lab.database, id), Staleness::Current);
        Trial trial = loadTrial(lab.database, setup.entries[0].trial);
        lab.perform(trial, removeEvents(trial.annotation, {trial.annotation.events.front().id}));
        QCOMPARE(stalenessOf(lab.database, id), Staleness::EventsEdited);
        QVERIFY(draftNewVersion(lab.database, loadReportInfo(lab.database, id))
                    .report.files.at("retest.csv")
                    .contains(",step_time_mean_s,2,2,"));
    }
};

QTEST_GUILESS_MAIN(TestRetest)
#include "test_retest.moc"
