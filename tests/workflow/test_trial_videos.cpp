#include "core/io/export/whole_file.h"
#include "core/store/patient_file.h"
#include "core/store/purge.h"
#include "core/workflow/cutting.h"
#include "core/workflow/import.h"
#include "core/workflow/trial_export.h"
#include "core/workflow/trial_videos.h"
#include "tests/demo/sensor_csv.h"
#include "tests/support/errors.h"
#include "tests/support/file_faults.h"
#include "tests/workflow/stored_lab.h"

#include <QDirIterator>
#include <QTest>

using namespace gaitdesk;

namespace {

/// A trial that was imported with a video beside it, which was then lined up. Links never look inside a video.
struct Filmed : test::StoredLab {
    QString video = folder.filePath("walk_Smith.mp4");
    qint64 trial = 0;

    Filmed()
    {
        writeWholeFile(folder.filePath("walk.csv"), sensorCsv({}));
        writeWholeFile(video, "A film.");
        trial =
            importFile(database,
                       {.path = folder.filePath("walk.csv"), .detection = {.method = "deldin"}, .patient_code = "P1"})
                .trial;
        lineUpVideo(database, trial, link(), -1.25, "A");
    }

    VideoLink link() { return videosOf(database, trial).at(0); }
};

} // namespace

class TestTrialVideos : public QObject {
    Q_OBJECT

private slots:
    void aMovedVideoIsFoundAgain()
    {
        Filmed lab;
        QCOMPARE(locateVideo(lab.link(), {}), lab.video);
        const QTemporaryDir archive;
        const QString moved = archive.filePath("walk_Smith.mp4");
        QVERIFY(QFile::rename(lab.video, moved));
        writeWholeFile(lab.video, "Another film, under the same name.");
        QCOMPARE(locateVideo(lab.link(), {}), QString());
        QCOMPARE(locateVideo(lab.link(), {archive.path()}), moved);
        QVERIFY(test::faultOf([&] { relocateVideo(lab.database, lab.trial, lab.link(), lab.video); }));
        relocateVideo(lab.database, lab.trial, lab.link(), moved);
        QCOMPARE(lab.link().path, moved);
        QCOMPARE(lab.link().offset_s, -1.25);
    }

    void purgingNamesItAndLeavesIt()
    {
        Filmed lab;
        deleteRecord(lab.database, RecordKind::Trial, lab.trial);
        const DeletedRecord record = listDeleted(lab.database).at(0);
        const QString shown = QDir::toNativeSeparators(lab.video);
        QVERIFY(purgeWarning(lab.database, record).contains(shown));
        QVERIFY(purge(lab.database, record).text().contains(shown));
        QVERIFY(QFile::exists(lab.video) && !test::holdsText(lab.path, "Smith"));
    }

    void aPseudonymisedExportKnowsNothingOfIt()
    {
        Filmed lab;
        QCOMPARE(exportTrials(lab.database, {lab.trial}, lab.folder.filePath("out"), {.pseudonymise = true}),
                 QStringList());
        for (QDirIterator file(lab.folder.filePath("out"), QDir::Files, QDirIterator::Subdirectories);
             file.hasNext();) {
            const QString path = file.next();
            QVERIFY2(path.endsWith(".csv") && !test::contentsOf(path).contains("Smith"), qPrintable(path));
        }
    }

    void aPatientFileCarriesTheLinkWithoutItsFolder()
    {
        Filmed lab;
        test::StoredLab other;
        const QString file = other.folder.filePath("P1.gaitpatient");
        exportPatient(lab.database, loadTrialInfo(lab.database, lab.trial).details.patient, file);
        QVERIFY(!test::holdsText(file, lab.video));
        QCOMPARE(mergePatient(other.database, file, {}).added, 1);
        QCOMPARE(mergePatient(other.database, file, {}).unchanged, 1);
        const VideoLink link = videosOf(other.database, listTrials(other.database).at(0).id).at(0);
        QCOMPARE(link.path, "walk_Smith.mp4");
        QCOMPARE(link.offset_s, -1.25);
        QCOMPARE(locateVideo(link, {lab.folder.path()}), lab.video);
    }

    void eachPartOfACutTrialKeepsIt()
    {
        Filmed lab;
        const std::vector<qint64> parts = cutTrial(lab.database, loadTrial(lab.database, lab.trial), {6}, "A");
        QCOMPARE(parts.size(), 2U);
        for (const qint64 part : parts) {
            QCOMPARE(videosOf(lab.database, part).at(0).offset_s, -1.25);
        }
    }
};

QTEST_GUILESS_MAIN(TestTrialVideos)
#include "test_trial_videos.moc"
