#include "core/store/blob.h"
#include "core/store/lab_settings.h"
#include "core/store/purge.h"
#include "tests/support/errors.h"

#include <QTemporaryDir>
#include <QTest>
#include <QThread>

#include <sqlite3.h>

using namespace gaitdesk;

/// How much may be stored, and where.
class TestStorageLimits : public QObject {
    Q_OBJECT
    QTemporaryDir lab_;
    QTemporaryDir systems_;

    /// SQLite's temporary files lose their names at once, but change their folder's time.
    [[nodiscard]] bool usesTheSystemsFolder(const std::function<void()>& work) const
    {
        const QDateTime before = QFileInfo(systems_.path()).lastModified();
        QThread::msleep(50);
        work();
        return QFileInfo(systems_.path()).lastModified() != before;
    }

private slots:
    void initTestCase()
    {
        for (const char* name : {"SQLITE_TMPDIR", "TMP"}) {
            qputenv(name, systems_.path().toUtf8());
        }
    }

    void whatIsStoredCanBeRead()
    {
        constexpr qsizetype most_bytes = 1'000'000'000;
        QByteArray bytes(most_bytes + 1, 'x');
        QCOMPARE(test::faultOf([&] { compress(bytes); }).value().problem, Problem::PastLimit);
        bytes.chop(1);
        const QByteArray packed = compress(std::exchange(bytes, {}));
        QCOMPARE(decompress(packed).count('x'), most_bytes);
    }

    void purgingKeepsTheDataBesideTheDatabase()
    {
        const QByteArray more_than_the_cache(8 << 20, 'x');
        Database database(lab_.filePath("läb.gaitdb"), Database::Open::OrCreate);
        setLabSetting(database, LabSetting::Logo, more_than_the_cache);
        setLabSetting(database, LabSetting::Norms, more_than_the_cache);
        QVERIFY(!usesTheSystemsFolder([&] {
            database.transaction([&] {
                setLabSetting(database, LabSetting::ScrubOwed, "now");
                database.transaction([&] { setLabSetting(database, LabSetting::Norms, {}); }); // Kept for an undo.
            });
            scrubIfOwed(database);
        }));
        QVERIFY(labSetting(database, LabSetting::ScrubOwed).isEmpty());
        QCOMPARE(labSetting(database, LabSetting::Logo), more_than_the_cache);
        QCOMPARE(QDir(lab_.path()).entryList(QDir::Files | QDir::Hidden), QStringList("läb.gaitdb"));

        // SQLite by itself does use it, so the above would have noticed.
        sqlite3* plain = nullptr;
        sqlite3_open(database.path().toUtf8().constData(), &plain);
        const auto close = qScopeGuard([&] { sqlite3_close(plain); });
        QVERIFY(usesTheSystemsFolder([&] { sqlite3_exec(plain, "VACUUM", nullptr, nullptr, nullptr); }));
    }
};

QTEST_GUILESS_MAIN(TestStorageLimits)
#include "test_storage_limits.moc"
