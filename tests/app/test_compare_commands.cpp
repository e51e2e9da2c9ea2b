#include "core/report/result_csv.h"
#include "tests/app/program_runner.h"
#include "tests/demo/sensor_csv.h"
#include "tests/support/near.h"
#include "tests/support/shared_data.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace gaitdesk;

class TestCompareCommands : public QObject {
    Q_OBJECT

    [[nodiscard]] QJsonObject jsonIn(const QString& name) const
    {
        return QJsonDocument::fromJson(program_.contentOf(name)).object();
    }

    /// NAME.csv, and NAME_events.csv on a clock that started 2 s later.
    void writeWalk(const QString& name, const SyntheticGait& gait)
    {
        Recording recording = syntheticRecording(gait);
        program_.write(name + ".csv", sensorCsv(gait));
        program_.write(name + "_true.csv", eventsCsv(recording.stored));
        for (Event& event : recording.stored) {
            event.time_s -= 2;
        }
        program_.write(name + "_events.csv", eventsCsv(recording.stored));
    }

    test::ProgramRunner program_;

private slots:
    void initTestCase()
    {
        for (unsigned i = 1; i <= 4; ++i) {
            writeWalk(QString("w%1").arg(i), {.step_s = 0.48 + 0.04 * i, .step_sd_s = 0.02, .seed = i});
        }
        program_.write("sleep.csv", "A;B\n0,7;1,9\n-1,6;0,8\n-0,2;1,1\n-1,2;0,1\n-0,1;-0,1\n3,4;4,4\n"
                                    "3,7;5,5\nNA;7\n0,8;1,6\n0;4,6\n2;3,4\n");
    }

    void compareWritesItsFiles()
    {
        QCOMPARE(program_.runLine("compare w1.csv --events w1_true.csv --reference w1_events.csv --out a"), 0);
        const QJsonObject json = jsonIn("a/comparison.json");
        const QJsonObject pass = json["passes"].toArray().at(0).toObject();
        COMPARE_NEAR(pass["offset_s"].toDouble(), 2, 1e-3);
        QCOMPARE(pass["ambiguous"], false);
        QCOMPARE(json["heel_strike"]["matched"], 20);
        QCOMPARE(json["missed"].toInt(-1) + json["false"].toInt(-1), 0);
        COMPARE_NEAR(json["step_time_mae_ms"].toDouble(-1), 0, 0.2);
        QVERIFY(json["heel_strike"]["bias_ms"].isNull());
        QVERIFY(program_.contentOf("a/pairs.csv").startsWith("pass,event,side,reference_time_s,detected_time_s"));
        QCOMPARE(program_.contentOf("a/pairs.csv").count('\n'), 1 + json["matched"].toInt());
        QVERIFY(program_.contentOf("a/report.pdf").startsWith("%PDF"));
    }

    void aGivenOffsetMeasuresTheBias()
    {
        QCOMPARE(program_.runLine(
                     "compare w1.csv --events w1_true.csv --reference w1_events.csv --offset 1.95 --out b --no-pdf"),
                 0);
        COMPARE_NEAR(jsonIn("b/comparison.json")["heel_strike"].toObject()["bias_ms"].toDouble(), 50, 0.2);
        QVERIFY(program_.contentOf("b/report.pdf").isEmpty());
    }

    void refuses_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("message");
        QTest::newRow("no reference") << "compare w1.csv --out c" << 2 << "one reference";
        QTest::newRow("absent reference") << "compare w1.csv --reference gone.csv --out c" << 1 << "gone.csv";
        QTest::newRow("word for offset") << "compare w1.csv --reference w1_true.csv --offset soon --out c" << 2
                                         << "soon";
        QTest::newRow("one column") << "stats agreement sleep.csv --columns A" << 2 << "two";
        QTest::newRow("unknown column") << "stats agreement sleep.csv --columns A,Z" << 1 << "A, B";
        QTest::newRow("no subcommand") << "stats" << 2 << "agreement";
        QTest::newRow("a level a row") << "stats model sleep.csv --value A --factor B" << 1 << "Too few";
        QTest::newRow("no manifest") << "study sleep.csv --out c" << 1 << "line 2";
    }

    void refuses()
    {
        QFETCH(QString, line);
        QFETCH(int, code);
        QFETCH(QString, message);
        QCOMPARE(program_.runLine(line), code);
        QVERIFY2(program_.errors().contains(message), qPrintable(program_.errors()));
    }

    void statsAgreement()
    {
        QCOMPARE(program_.runLine("stats agreement sleep.csv --columns B,A --json"), 0);
        QCOMPARE(program_.printedJson()["n"].toInt(), 10);
        COMPARE_NEAR(program_.printedJson()["bias"].toDouble(), 1.58, 1e-9);
        COMPARE_NEAR(program_.printedJson()["paired_t_p"].toDouble(), 0.002833, 1e-6);
        COMPARE_NEAR(program_.printedJson()["wilcoxon_p"].toDouble(), 0.009091, 1e-6);
        QCOMPARE(program_.runLine("stats agreement sleep.csv --columns A,A --json"), 0);
        QVERIFY(program_.printedJson()["paired_t_p"].isNull() &&
                program_.printedJson()["reasons"].toObject().contains("paired_t_p"));
    }

    void statsModel()
    {
        QCOMPARE(program_.run({"stats", "model", test::sourcePath("tests/stats/data/study.csv"), "--value", "y",
                               "--factor", "group", "--factor", "system", "--person", "person", "--json"}),
                 0);
        const QJsonObject term = program_.printedJson()["terms"].toArray().last().toObject();
        QCOMPARE(term["name"].toString(), "group:system");
        COMPARE_NEAR(term["df_error"].toDouble(), 37.6787, 1e-3); // lmerTest's.
    }

    void aStudysTableIsMendedOrRefused()
    {
        const auto study = [this](const QByteArray& second_row) {
            program_.write("slips.csv",
                           "recording,reference,group,height\nw1.csv,w1_events.csv,control,\n" + second_row);
            return program_.runLine("study slips.csv --method deldin --no-pdf --out slips");
        };
        for (const char* row : {"./w1.csv,w1_events.csv,control,\n", "w2.csv,w2_events.csv,control,69\n"}) {
            QCOMPARE(study(row), 1);
            QVERIFY2(program_.errors().contains("line 3"), qPrintable(program_.errors()));
        }
        QCOMPARE(study("w2.csv,w2_events.csv,Control,\n"), 0);
        QFile values(program_.path("slips/values.csv"));
        QVERIFY(values.open(QIODevice::ReadOnly));
        QCOMPARE(values.readAll().count(",control,"), 4);
    }

    void aStudyNamesBothMethods()
    {
        program_.write("alone.csv", "recording\nw1.csv\nw2.csv\n");
        QCOMPARE(program_.runLine("study alone.csv --method deldin --no-pdf --out m"), 1);
        QCOMPARE(program_.runLine("study alone.csv --method deldin --reference-method nothing --no-pdf --out m"), 2);
        QCOMPARE(program_.runLine("study alone.csv --method deldin --reference-method sejdic --no-pdf --out m"), 0);
        QVERIFY(program_.contentOf("m/study.json").contains("sejdic") && !program_.errors().contains("with itself"));
        program_.write("itself.csv", "recording,reference\nw1.csv,w1.csv\n");
        QCOMPARE(program_.runLine("study itself.csv --method deldin --reference-method deldin --no-pdf --out m"), 0);
        QVERIFY(program_.errors().contains("with itself"));
    }

    void aRetestStudyNeedsNoReference()
    {
        program_.write("again.csv",
                       "recording,person,visit\nw1.csv,a,test\nw2.csv,a,retest\nw4.csv,b,Retest\nw3.csv,b,test\n");
        QCOMPARE(program_.runLine("study again.csv --retest --method deldin --out r"), 0);
        QVERIFY(program_.contentOf("r/report.pdf").startsWith("%PDF"));
        QVERIFY(program_.contentOf("r/retest.csv").contains(",walk,usual,step_time_mean_s,2,2,"));
        program_.write("again.csv", "recording,person\nw1.csv,a\nw2.csv,\n");
        QCOMPARE(program_.runLine("study again.csv --retest --out r"), 1);
        QVERIFY(program_.errors().contains("line 3"));
    }

    void aStudyGoesOnPastABadRecording()
    {
        program_.write("manifest.csv",
                       "recording,reference,person,group,condition,height\nw1.csv,w1_events.csv,1,a,,1.6\n"
                       "w2.csv,w2_events.csv,2,a,,171\ngone.csv,w2_events.csv,9,a,,\nw3.csv,w3_events.csv,3,b,,\n"
                       "w4.csv,w4_events.csv,4,b,,1.8\n");
        QCOMPARE(program_.runLine("study manifest.csv --method deldin --out s"), 1);
        QVERIFY(program_.errors().contains("gone.csv") && !program_.errors().contains("QCommandLineParser"));
        QVERIFY(program_.contentOf("s/report.pdf").startsWith("%PDF"));
        QVERIFY(program_.contentOf("s/agreement.csv").contains("(all),,step_time_mean_s,2,4,"));
        QVERIFY(program_.contentOf("s/values.csv").contains("2,a,,1.71,sensor"));
        QCOMPARE(
            program_.runLine(
                "stats model s/values.csv --value step_time_mean_s --factor group --factor system --person person"),
            0);
    }

    /// The markers and the sensor of this trial share a clock, which `compare` is not told.
    void realMarkersFindTheSensorsClock()
    {
        REQUIRE_SHARED("corpus/unsw/S02_walk");
        const QString recording = test::sharedPath("corpus/unsw/S02_walk/");
        QCOMPARE(program_.run({"compare", recording + "trunk.csv", "--reference", recording + "markers.csv", "--out",
                               "m", "--no-pdf"}),
                 0);
        const QJsonObject pass = jsonIn("m/comparison.json")["passes"].toArray().at(0).toObject();
        QCOMPARE(pass["placed_by"].toString(), "markers");
        COMPARE_NEAR(pass["offset_s"].toDouble(), 0, 0.04);
    }
};

QTEST_GUILESS_MAIN(TestCompareCommands)
#include "test_compare_commands.moc"
