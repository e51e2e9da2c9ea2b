#include "core/base/error.h"
#include "core/clinic/change.h"
#include "core/clinic/norm_csv.h"
#include "core/clinic/trends.h"
#include "core/io/export/whole_file.h"
#include "tests/support/near.h"

#include <QTemporaryDir>

using namespace gaitdesk;

namespace {

Result within(double value, double half)
{
    return {value, 40, std::array{value - half, value + half}};
}

Norms referencesIn(const QByteArray& text)
{
    const QTemporaryDir folder;
    writeWholeFile(folder.filePath("norms.csv"), text);
    return readNorms(folder.filePath("norms.csv"));
}

} // namespace

class TestClinic : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void claimsNoMoreThanItKnowsOfAChange()
    {
        const char* unknown = "step_velocity_sd_m_s";
        const MeasureChange spread = changeBetween(*findMeasure(unknown), {.results = {{unknown, within(0.3, 0.01)}}},
                                                   {.results = {{unknown, within(0.1, 0.01)}}});
        QCOMPARE(spread.verdict, Verdict::NotJudged);
        QCOMPARE(spread.text, QString("−0.200\u00a0m/s"));
        const MeasureChange none =
            changeBetween(*findMeasure(speed_key), {}, {.results = {{speed_key, within(1, 0.01)}}});
        QVERIFY(!none.difference && !none.sentence.isEmpty());
    }

    void chartsATrendForEachCondition()
    {
        const Chart chart =
            trendChart(*findMeasure(speed_key), {{QDate(2024, 6, 1), "Usual", {{speed_key, within(1.1, 0.1)}}},
                                                 {QDate(2024, 6, 1), "Fast", {{speed_key, within(1.5, 0.1)}}},
                                                 {QDate(2024, 3, 1), "Usual", {}},
                                                 {QDate(2024, 1, 1), "Usual", {{speed_key, within(0.9, 0.1)}}}});
        QCOMPARE(chart.categories, (QStringList{"2024-01-01", "2024-03-01", "2024-06-01"}));
        QCOMPARE(chart.series[1].x, (std::vector{0.0, 2.0}));
        QCOMPARE(chart.series[1].y, (std::vector{0.9, 1.1}));
        QCOMPARE(chart.series[3].name, "Fast");
        const Chart sides =
            sidesTrendChart(StepQuantity::StepTime, {{{}, {}, {{"step_time_right_s", within(0.5, 0.1)}}}});
        QCOMPARE(sides.series.at(1).ink, Ink::Right);
    }

    void givesValuesAtAStandardSpeed()
    {
        std::vector<VisitResults> visits;
        for (const double v : {0.6, 0.9, 1.2, 1.5}) {
            visits.push_back({{}, {}, {{speed_key, {v}}, {"cadence_steps_min", {40 + 80 * v - 15 * v * v}}}});
        }
        const Results results = resultsAtStandardSpeed(visits);
        COMPARE_NEAR(*results.at("cadence_steps_min").value, 105, 1e-9);
        QVERIFY(results.at("cadence_steps_min").caution.isEmpty() && !results.at("step_time_mean_s").value);
        visits[0].date = QDate(2024, 1, 1);
        QVERIFY(resultsAtStandardSpeed(visits).at("cadence_steps_min").caution.contains("days"));
    }

    void findsThePublishedMeanAndNoRange()
    {
        const auto find = [](std::optional<double> age, Sex sex) {
            return findNorm(publishedNorms(), speed_key, age, sex);
        };
        QCOMPARE(find(49.9, Sex::Male)->mean, 1.434);
        QCOMPARE(shortText(*find(85, Sex::Female)), "mean 0.94");
        QVERIFY(fullText(*find(85, Sex::Female)).contains("0.94 m/s (women, age 80 to 99). Source: Bohannon"));
        QCOMPARE(standingOf(0.2, *find(85, Sex::Female)), Standing::NoRange);
        QVERIFY(!find(12, Sex::Male) && !find(std::nullopt, Sex::Male) && !find(50, Sex::Unstated));
    }

    void drawsARangeFromAGroup()
    {
        std::vector<std::vector<Results>> group;
        for (int i = 0; i <= 40; ++i) {
            group.push_back({Results{{"cadence_steps_min", {80.0 + i}}}});
        }
        const Norm large = normsOfGroup(group, "Controls").at(0);
        QCOMPARE(shortText(large), "mean 100.0, 81.0 to 119.0");
        QCOMPARE(standingOf(80, large), Standing::Below);
        QVERIFY(!large.detectable_change);
        for (std::vector<Results>& person : group) { // Repeats 3 apart have an SEM of 3 / √2.
            person.push_back({{"cadence_steps_min", {*person[0].begin()->second.value + 3}}});
        }
        COMPARE_NEAR(normsOfGroup(group, {}).at(0).detectable_change.value_or(0), 1.96 * 3, 0.01);
        std::ranges::for_each(group, [](std::vector<Results>& person) { person.pop_back(); });
        group.resize(5);
        QCOMPARE(shortText(normsOfGroup(group, {}).at(0)), "mean 82.0, 80.0 to 84.0");
        group.resize(4);
        QVERIFY(normsOfGroup(group, {}).empty());
    }

    void readsALabsTable()
    {
        const Norms values =
            referencesIn("Measure;Sex;Age from;Age to;Low;High\nspeed;;;;1,0;1,6\nSpeed;F;60;69;0,9;1,5\n");
        QCOMPARE(findNorm(values, speed_key, 65, Sex::Female)->low, 0.9);
        QCOMPARE(findNorm(values, speed_key, 65, Sex::Male)->low, 1.0);
        QCOMPARE(values[0].source, "norms.csv");
        const Norm whole{"cadence_steps_min", Sex::Male, 20, 29, 110, 8, 95, 125, 12, "Ours", "Barefoot"};
        QVERIFY(referencesIn("measure,sex,age_from,age_to,mean,sd,low,high,n,source,note\n"
                             "cadence_steps_min,male,20,29,110,8,95,125,12,Ours,Barefoot\n")
                    .at(0) == whole);
    }

    void refusesATableItWouldMisread_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        QTest::newRow("unknown measure") << "measure,mean\nSpeed,1\npace,2\n"
                                         << "line 3";
        QTest::newRow("limits swapped") << "measure,low,high\nSpeed,2,1\n"
                                        << "contradict";
        QTest::newRow("no number") << "measure,mean,n\nSpeed,,4\n"
                                   << "no mean";
        QTest::newRow("word") << "measure,mean\nSpeed,1\nSpeed,fast\n"
                              << "fast";
        QTest::newRow("ages in one cell") << "measure,age,mean\nSpeed,60-69,1\n"
                                          << "age_from";
        QTest::newRow("another table") << "a,b\n1,2\n"
                                       << "measure";
    }

    void refusesATableItWouldMisread()
    {
        QFETCH(QString, text);
        QFETCH(QString, message);
        try {
            referencesIn(text.toUtf8());
            QFAIL("It was read.");
        } catch (const Error& error) {
            QVERIFY2(error.message().contains(message), error.what());
        }
    }
};

QTEST_GUILESS_MAIN(TestClinic)
#include "test_clinic.moc"
