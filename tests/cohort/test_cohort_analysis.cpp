#include "core/base/error.h"
#include "core/cohort/cohort_folder.h"
#include "core/cohort/file_list.h"
#include "core/io/formats.h"
#include "tests/cohort/scratch_cohort.h"
#include "tests/support/folder_content.h"

#include <QStringEncoder>
#include <QTest>

using namespace gaitdesk;
using test::run;
using test::ScratchCohort;

namespace {

using Change = std::function<void(const ScratchCohort&, CohortRequest&)>;

void changeKeepingSizeAndDate(const QString& path)
{
    const QDateTime date = QFileInfo(path).lastModified();
    QFile file(path);
    QVERIFY(file.open(QIODevice::ReadWrite));
    QByteArray bytes = file.readAll();
    bytes[bytes.lastIndexOf('1')] = '2';
    QVERIFY(file.seek(0) && file.write(bytes) == file.size() && file.flush());
    QVERIFY(file.setFileTime(date, QFile::FileModificationTime));
}

} // namespace

class TestCohortAnalysis : public QObject {
    Q_OBJECT

private slots:
    void doesAgainOnlyWhatChanged_data()
    {
        QTest::addColumn<Change>("change");
        QTest::addColumn<QString>("done");
        const auto onDisk = [](const char* name, const char* done, const std::function<void(const ScratchCohort&)>& f) {
            QTest::newRow(name) << Change([f](const ScratchCohort& cohort, CohortRequest&) { f(cohort); }) << done;
        };
        onDisk("nothing", "SSS", [](auto&) {});
        onDisk("saved again, the same", "SSS", [](auto& c) { c.writeWalk("P1/walk.csv", 10); });
        onDisk("one digit", "SDS", [](auto& c) { changeKeepingSizeAndDate(c.path("P2/walk.csv")); });
        onDisk("report gone", "DSS", [](auto& c) { QFile::remove(c.path("out/walk/report.pdf")); });
        onDisk("steps cut", "SSD", [](auto& c) { QFile::resize(c.path("out/other/steps.csv"), 100); });
        onDisk("record cut", "SDS", [](auto& c) { QFile::resize(c.path("out/walk-2/result.json"), 100); });
        onDisk("summary cut", "SSS", [](auto& c) { QFile::resize(c.path("out/summary.csv"), 100); });
        onDisk("half a file left", "SSS", [](auto& c) { c.write("out/walk/.steps.csv.part", "time"); });
        onDisk("now broken", "FSS", [](auto& c) { c.write("P1/walk.csv", "x,y,z\n0,low"); });
        onDisk("now gone", "SSF", [](auto& c) { QFile::remove(c.path("P3/other.csv")); });

        const auto setting = [](const char* name, const std::function<void(CohortSettings&)>& f) {
            QTest::newRow(name) << Change([f](const ScratchCohort&, CohortRequest& r) { f(r.settings); }) << "DDD";
        };
        setting("rate", [](auto& s) { s.reading.rate_hz = 90; });
        setting("units", [](auto& s) { s.reading.units = Units::Ms2; });
        setting("method", [](auto& s) { s.detection.method = "deldin"; });
        setting("as published", [](auto& s) { s.detection.as_published = true; });
        setting("walk", [](auto& s) { s.detection.walks = {{2, 8}}; });
        setting("axes", [](auto& s) { s.detection.axes = Axes(); });
        setting("height", [](auto& s) { s.measures["height_m"] = 1.7; });
        setting("decimal comma", [](auto& s) { s.style.decimal_comma = true; });
        setting("no report", [](auto& s) { s.report_paper.clear(); });
        setting("language", [](auto& s) { s.language = "nl"; });
        QTest::newRow("program") << Change([](auto&, auto& r) { r.build = "newer"; }) << "DDD";
        QTest::newRow("jobs") << Change([](auto&, auto& r) { r.jobs = 3; }) << "SSS";
    }

    void doesAgainOnlyWhatChanged()
    {
        QFETCH(Change, change);
        QFETCH(QString, done);
        const ScratchCohort cohort;
        CohortRequest request = cohort.request("out");
        QCOMPARE(run(request), "DDD");
        change(cohort, request);
        QCOMPARE(run(request), done);

        request.out = cohort.path("fresh");
        run(request);
        QCOMPARE(test::differences(cohort.path("out"), cohort.path("fresh")), QStringList());
    }

    void aFailureIsListedUntilItIsMended()
    {
        const ScratchCohort cohort;
        cohort.write("P2/walk.csv", "time_s,x,y,z\n0,0,0,1\n0.01,0,low,1\n");
        QCOMPARE(run(cohort.request("out")), "DFD");
        QCOMPARE(cohort.column("out/summary.csv", "steps"), QStringList({"10", "14"}));
        QVERIFY(test::bytesOf(cohort.path("out/failures.csv")).contains("P2/walk.csv, line 3"));
        cohort.writeWalk("P2/walk.csv", 12);
        QCOMPARE(run(cohort.request("out")), "SDS");
        QVERIFY(!QFile::exists(cohort.path("out/failures.csv")));
    }

    void aFileThatCannotBeWrittenFailsWhole()
    {
        const ScratchCohort cohort;
        cohort.write("out/walk/steps.csv/in the way", "");
        QCOMPARE(run(cohort.request("out")), "FDD");
        QVERIFY(!QFile::exists(cohort.path("out/walk/events.csv")));
        QVERIFY(test::bytesOf(cohort.path("out/failures.csv")).contains("steps.csv: The file cannot be written"));
    }

    void aChangedEventsFileCountsAndIsNeverRemoved()
    {
        const ScratchCohort cohort;
        CohortRequest request = cohort.request("out");
        request.files.resize(1);
        request.settings.events_path = cohort.path("given.csv");
        const QByteArray events = "time_s,event,side\n4,heel_strike,left\n4.5,heel_strike,right\n";
        for (const QByteArray& given : {events, QByteArray(events + "5,heel_strike,left\n")}) {
            cohort.write("given.csv", given);
            QCOMPARE(run(request), "D");
            QCOMPARE(run(request), "S");
        }
        QCOMPARE(cohort.column("out/summary.csv", "steps"), QStringList("3"));

        request.settings.events_path = cohort.path("out/walk/events.csv");
        cohort.write("out/walk/events.csv", events + "soon,heel_strike,left\n6,heel_strike,right\n");
        QCOMPARE(run(request), "F");
        QCOMPARE(test::folderContent(cohort.path("out/walk")).keys(), QStringList("events.csv"));
    }

    void aChangedSidecarCounts()
    {
        const ScratchCohort cohort;
        cohort.write("s_motion.tsv", QByteArray("0\t0\t9.8\n").repeated(500));
        cohort.write("s_channels.tsv", "name\tcomponent\ttype\ttracked_point\tunits\nx\tx\tACCEL\tback\tm/s^2\n"
                                       "y\ty\tACCEL\tback\tm/s^2\nz\tz\tACCEL\tback\tm/s^2\n");
        CohortRequest request = cohort.request("out");
        request.files = cohort.paths({"s_motion.tsv"});
        for (const char* json : {R"({"SamplingFrequency": 100})", R"({"SamplingFrequency": 50})"}) {
            cohort.write("s_motion.json", json);
            QCOMPARE(run(request), "D");
            QCOMPARE(run(request), "S");
        }
        for (const char* name : {"walk1_grf.mot", "walk2_grf.mot", "Gravity.csv"}) {
            cohort.write(name, "");
        }
        QCOMPARE(companionFiles(cohort.path("walk1.trc")), cohort.paths({"walk1_grf.mot"}));
        QCOMPARE(companionFiles(cohort.path("Accelerometer.csv")), cohort.paths({"Gravity.csv"}));
    }

    void aFolderStaysWithItsFile()
    {
        const ScratchCohort cohort;
        CohortRequest request = cohort.request("out");
        run(request);
        cohort.writeWalk("P0/WALK.csv", 16);
        request.files = cohort.paths({"P0/WALK.csv", "P2/walk.csv", "P1/walk.csv"});
        QCOMPARE(run(request), "DSS");
        QCOMPARE(cohort.column("out/summary.csv", "folder"), QStringList({"WALK-3", "walk-2", "walk"}));
        QCOMPARE(cohort.column("out/summary.csv", "steps"), QStringList({"16", "12", "10"}));

        request.files = cohort.paths({"P1/../P2/walk.csv"});
        const CohortResult result = analyseCohort(request, [](const FileOutcome&) {});
        QCOMPARE(result.entries.at(0).folder, "walk-2");
        QCOMPARE(result.other_folders, 3);
    }

    void aStoppedRunLeavesNoSummary()
    {
        const ScratchCohort cohort;
        run(cohort.request("out"));
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 analyseCohort(cohort.request("out"), [](const FileOutcome&) { throw Cancelled(); }));
        QVERIFY(!QFile::exists(cohort.path("out/summary.csv")));
    }

    void twoRunsDoNotShareAFolder()
    {
        const ScratchCohort cohort;
        const CohortFolder first(cohort.path("out"), {}, {});
        QVERIFY_THROWS_EXCEPTION(Error, run(cohort.request("out")));
    }

    void settingsComeBackFromJson()
    {
        const CohortSettings settings{
            .reading = {128, Units::G, "2", {"a", "b", "c"}, {{"left_heel", "LCAL"}}, {}, {{"IC", "heel_strike"}}},
            .detection = {"deldin", true, {{"sigma_s", 0.1}}, {{1, 2.5}}, parseAxes("-y,x,z")},
            .measures = {{"height_m", 1.7}},
            .events_path = "given.csv",
            .right_heel_path = "right.csv",
            .demo = true,
            .style = {.decimal_comma = true},
            .report_paper = "letter",
            .language = "de",
            .protocol = "tug",
            .write_c3d = true};
        const QJsonObject json = toJson(settings);
        QCOMPARE(toJson(cohortSettingsFromJson(json)), json);
        QCOMPARE(differingKeys(json, toJson(CohortSettings())).size(), json.size() - 2); // Version and columns.
    }

    void lists_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("plain") << QByteArray("a b.csv\nü.csv\n");
        QTest::newRow("Notepad") << QByteArray("\xEF\xBB\xBF\"a b.csv\"\r\n\r\n\"ü.csv\"");
        QTest::newRow("Windows-1252") << QByteArray("a b.csv\r\n\xFC.csv\r\n");
        QTest::newRow("find -print0") << QByteArray("a b.csv|ü.csv|").replace('|', '\0');
        QStringEncoder wide(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom);
        QTest::newRow("PowerShell") << QByteArray(wide(QString("a b.csv\r\nü.csv\r\n")));
    }

    void lists()
    {
        QFETCH(QByteArray, bytes);
        QCOMPARE(parseFileList(bytes), QStringList({"a b.csv", "ü.csv"}));
    }

    void aFolderStandsForItsRecordingsButNotForResults()
    {
        const ScratchCohort cohort;
        cohort.write("P1/notes.docx", "");
        run(cohort.request("earlier"));
        cohort.write("out/walk/events.csv", "");
        const FoundFiles found = recordingsIn({cohort.path("")}, cohort.path("out"));
        QCOMPARE(found.files, cohort.request("out").files);
        QCOMPARE(found.left_out, cohort.paths({"P1/notes.docx"}));
        QVERIFY_THROWS_EXCEPTION(Error, recordingsIn({cohort.path("P1")}, cohort.path("P1/")));
    }

    void shardsCoverTheListOnce()
    {
        const QStringList all = QString("a b c d e f g").split(' ');
        for (int count = 1; count < 10; ++count) {
            QStringList joined;
            for (int number = 1; number <= count; ++number) {
                QStringList part = all;
                takeShard(part, number, count);
                QVERIFY(part.size() <= all.size() / count + 1);
                joined += part;
            }
            QCOMPARE(joined, all);
        }
    }
};

QTEST_GUILESS_MAIN(TestCohortAnalysis)
#include "test_cohort_analysis.moc"
