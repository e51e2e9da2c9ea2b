#include "core/io/text/table.h"
#include "tests/app/program_runner.h"
#include "tests/demo/sensor_csv.h"
#include "tests/support/folder_content.h"
#include "tests/support/locations.h"

#include <QJsonArray>
#include <QProcess>
#include <QStandardPaths>
#include <QTest>

using namespace gaitdesk;

class TestCohortCommands : public QObject {
    Q_OBJECT
    test::ProgramRunner program_;
    const QStringList awkward_{"in/a/walk.csv",     "in/b/walk.csv",      "in/it's \"{}\" $(x) {#};&.csv",
                               "-dash.csv",         "in/line\nbreak.csv", "in/=1+1 <b>.csv",
                               "in/步态 😀 مشي.csv", "in/summary.csv.csv"};

    [[nodiscard]] QStringList differences(const QString& folder) const
    {
        return test::differences(program_.path("one"), program_.path(folder));
    }

private slots:
    void initTestCase()
    {
        for (int i = 0; i < awkward_.size(); ++i) {
            program_.write(awkward_[i], sensorCsv({.steps = 10 + i}));
        }
        program_.write("in/broken.csv", "time_s,x,y,z\n0,0,0,1\n0.01,0,low,1\n");
        program_.write("list", (awkward_ + QStringList("in/broken.csv")).join(QChar::Null).toUtf8());
        QCOMPARE(program_.runLine("analyze --files-from list --out one --height 1.7 --jobs 1"), 1);
        QVERIFY2(program_.errors().contains("Progress: 4 of 9 files\n"), qPrintable(program_.errors()));
        QVERIFY(program_.errors().contains("Files analysed: 8 of 9."));
        QCOMPARE(program_.printed(), "one/summary.csv\n");
    }

    void wrongUsage_data()
    {
        QTest::addColumn<QString>("line");
        QTest::newRow("shard 0") << "analyze in --out o --shard 0/4";
        QTest::newRow("shard past the last") << "analyze in --out o --shard 5/4";
        QTest::newRow("no jobs") << "analyze in --out o --jobs 0";
        QTest::newRow("into the input") << "analyze in --out in";
        QTest::newRow("merge to nowhere") << "merge one";
        QTest::newRow("no rule for patients") << "merge one --db lab.db";
        QTest::newRow("bad pattern") << "merge one --db lab.db --patient-pattern (";
    }

    void wrongUsage()
    {
        QFETCH(QString, line);
        QCOMPARE(program_.runLine(line), 2);
        QVERIFY(!QFile::exists(program_.path("o")) && !QFile::exists(program_.path("lab.db")));
    }

    void anyNumberOfJobsGivesTheSameBytes()
    {
        QTest::qSleep(1000); // A date in a report would now differ.
        QCOMPARE(program_.runLine("analyze --files-from list --out four --height 1.7 --jobs 4"), 1);
        QVERIFY(program_.contentOf("four/walk-2/report.pdf").startsWith("%PDF"));
        QCOMPARE(differences("four"), QStringList());
    }

    void aKilledRunGoesOnToTheSameBytes()
    {
        const QString line = "analyze --files-from list --out killed --height 1.7 --jobs 2";
        QProcess process;
        program_.start(process, test::programPath(), line.split(' '));
        while (process.state() != QProcess::NotRunning && !QFile::exists(program_.path("killed/walk/result.json"))) {
            process.waitForFinished(1);
        }
        process.kill();
        process.waitForFinished(-1);
        QCOMPARE(program_.runLine(line), 1);
        QVERIFY(program_.errors().contains("already done before"));
        QCOMPARE(differences("killed"), QStringList());
    }

    void theGnuParallelRecipeGivesTheBytesOfOneCall()
    {
        if (QStandardPaths::findExecutable("parallel").isEmpty()) {
            QSKIP("GNU parallel is not installed.");
        }
        const QString out = "by {} 'parallel' $HOME";
        QVERIFY(QFile::copy(program_.path("list"), program_.path("the {.} list's copy")));
        QProcess recipe;
        program_.start(recipe, "env",
                       {"SHARDS=3", "GAITDESK=" + test::programPath(), "PARALLEL_HOME=" + program_.path(""),
                        test::sourcePath("cluster/analyze-parallel"), "the {.} list's copy", out, "--height", "1.7"});
        QVERIFY(recipe.waitForFinished(-1));
        const QByteArray said = recipe.readAllStandardError();
        QVERIFY2(said.contains("Files merged: 8 of 9."), said);
        QCOMPARE(recipe.exitCode(), 1);
        QCOMPARE(differences(out), QStringList());
    }

    void theSlurmRecipeGivesTheBytesOfOneCall()
    {
        if (QStandardPaths::findExecutable("bash").isEmpty()) {
            QSKIP("bash is not installed.");
        }
        const QString out = "Müller's \"$HOME\"\t100%";
        program_.setLocale("C"); // Here bash's own quoting of “ü” is one that sh lacks.
        QProcess recipe;
        program_.start(recipe, "env",
                       {"SHARDS=3", "GAITDESK=" + test::programPath(),
                        "PATH=" + test::sourcePath("tests/app/slurm") + ':' + qEnvironmentVariable("PATH"),
                        test::sourcePath("cluster/analyze-slurm"), "list", out, "--height", "1.7"});
        program_.setLocale("C.UTF-8");
        QVERIFY(recipe.waitForFinished(-1));
        const QByteArray said = recipe.readAllStandardError();
        QVERIFY2(said.contains("Files merged: 8 of 9."), said);
        QCOMPARE(recipe.exitCode(), 0);
        QCOMPARE(differences(out), QStringList());
    }

    void mergeFillsADatabaseOnce()
    {
        for (int again = 0; again < 2; ++again) {
            QCOMPARE(program_.runLine("merge one --db cohort.db --patient-from name"), 1);
            QVERIFY2(program_.errors().contains("Files in the database: 8 of 9."), qPrintable(program_.errors()));
        }
        QCOMPARE(program_.runLine("db list --db cohort.db --json"), 0);
        QCOMPARE(program_.printedJson().array().size(), 8);
    }

    void aThousandRecordingsWithOneBroken()
    {
        const auto steps = [](int number) { return 8 + number % 3; };
        const auto name = [](int number) { return QString("many/P%1.csv").arg(number, 4, 10, QChar('0')); };
        for (int number = 0; number < 1000; ++number) {
            const SyntheticGait gait{.rate_hz = 50, .steps = steps(number), .standing_s = 2};
            program_.write(name(number), number == 617 ? QByteArray("time_s,x,y,z\n0,low") : sensorCsv(gait));
        }
        QCOMPARE(program_.runLine("analyze many --out thousand --no-pdf"), 1);
        QVERIFY(program_.errors().contains("many/P0617.csv"));
        QVERIFY(program_.errors().count("Progress") >= 19);

        const Table summary = readTable(program_.path("thousand/summary.csv"));
        QCOMPARE(summary.rows.size(), 999);
        for (int row = 0; row < 999; ++row) {
            const int number = row < 617 ? row : row + 1;
            QCOMPARE(summary.rows[row].cells.at(0), name(number));
            QCOMPARE(summary.rows[row].cells.at(summary.names.indexOf("steps")).toInt(), steps(number));
        }
        const QByteArrayList failures = program_.contentOf("thousand/failures.csv").trimmed().split('\n');
        QCOMPARE(failures.size(), 2);
        QVERIFY(failures[1].startsWith("many/P0617.csv,"));
        QCOMPARE(QDir(program_.path("thousand")).entryList(QDir::Dirs | QDir::NoDotAndDotDot).size(), 999);
    }
};

QTEST_GUILESS_MAIN(TestCohortCommands)
#include "test_cohort_commands.moc"
