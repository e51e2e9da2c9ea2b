#include "core/base/file_errors.h"
#include "tests/support/errors.h"
#include "tests/support/file_faults.h"

#include <QTemporaryDir>
#include <QTest>
#include <QThread>

#include <thread>

using namespace gaitdesk;

class TestHeldFile : public QObject {
    Q_OBJECT
    std::optional<QTemporaryDir> folder_;
    QString old_;
    QString new_;

private slots:
    void init()
    {
        old_ = folder_.emplace().filePath("Bericht für Müller.pdf");
        new_ = folder_->filePath("new");
        test::overwrite(old_, 0, "old");
        test::overwrite(new_, 0, "new");
    }

    void waitsForAVirusScanner()
    {
        QFile scanned(old_);
        QVERIFY(scanned.open(QIODevice::ReadOnly));
        const std::jthread scanner([&] {
            QThread::msleep(200);
            scanned.close();
        });
        renameOver(new_, old_);
        QCOMPARE(test::contentsOf(old_), "new");
    }

    void saysThatAViewerHasTheFile()
    {
        QFile viewed(old_);
        QVERIFY(viewed.open(QIODevice::ReadOnly));
        const std::optional<Fault> fault = test::faultOf([&] { renameOver(new_, old_); });
#ifdef Q_OS_WIN
        QVERIFY(fault.value().cause.contains("another program has it open"));
        QCOMPARE(test::contentsOf(old_), "old");
#else
        QVERIFY(!fault);
        QCOMPARE(test::contentsOf(old_), "new");
#endif
    }
};

QTEST_GUILESS_MAIN(TestHeldFile)
#include "test_held_file.moc"
