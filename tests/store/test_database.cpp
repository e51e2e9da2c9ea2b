#include "core/store/patients.h"
#include "core/store/schema.h"
#include "tests/support/errors.h"

#include <QTemporaryDir>
#include <QTest>

using namespace gaitdesk;
using test::faultOf;

namespace {

QByteArray contents(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

class TestDatabase : public QObject {
    Q_OBJECT
    std::optional<QTemporaryDir> folder_;
    QString path_;

private slots:
    void init() { path_ = folder_.emplace().filePath("läb.gaitdb"); }

    void keepsTextAsText()
    {
        Patient patient{.code = "'); DROP TABLE patients;--",
                        .name = "<b>שלום</b> 🙂",
                        .birth_date = {1950, 2, 28},
                        .height_m = 1.7};
        patient.id = savePatient(*std::make_unique<Database>(path_, Database::Open::OrCreate), patient);
        Database database(path_);
        QCOMPARE(listPatients(database), std::vector{patient});
        QCOMPARE(faultOf([&] { savePatient(database, {.code = patient.code}); }).value().problem, Problem::Conflict);
    }

    void countsAgeInWholeYears()
    {
        const Patient patient{.birth_date = {1950, 6, 15}};
        QCOMPARE(patient.ageOn({2020, 6, 14}), 69);
        QCOMPARE(patient.ageOn({2020, 6, 15}), 70);
        QVERIFY(!Patient().ageOn({2020, 6, 15}));
    }

    void storesNothingOfAFailedTransaction()
    {
        Database database(path_, Database::Open::OrCreate);
        QVERIFY(faultOf([&] {
            database.transaction([&] {
                savePatient(database, {.code = "A"});
                savePatient(database, {.code = "A"});
            });
        }));
        QVERIFY(listPatients(database).empty());
    }

    void leavesWhatItRefusesUntouched_data()
    {
        QTest::addColumn<QByteArray>("sql");
        QTest::addColumn<QString>("cause");
        QTest::newRow("newer version") << QByteArray("PRAGMA user_version = 999") << "newer version";
        QTest::newRow("another program's") << QByteArray("PRAGMA application_id = 7") << "not a gaitdesk database";
        QTest::newRow("no database") << QByteArray() << "not a gaitdesk database";
    }

    void leavesWhatItRefusesUntouched()
    {
        QFETCH(QByteArray, sql);
        QFETCH(QString, cause);
        if (QFile file(path_); sql.isEmpty() && file.open(QIODevice::WriteOnly)) {
            file.write(QByteArray("time,x,y,z\n").repeated(200));
        } else {
            Database(path_, Database::Open::OrCreate).runScript(sql.constData());
        }
        const QByteArray before = contents(path_);
        const Fault fault = faultOf([&] { Database(path_, Database::Open::OrCreate).requireSound(); }).value();
        QVERIFY2(fault.cause.contains(cause), qPrintable(fault.cause));
        QVERIFY(fault.file.endsWith("läb.gaitdb"));
        QCOMPARE(contents(path_), before);
    }

    void makesNoFileUnlessAsked()
    {
        QVERIFY(faultOf([&] { Database(path_).requireSound(); }));
        QVERIFY(!QFile::exists(path_));
    }

    void migratesAfterABackup()
    {
        Database database(path_, Database::Open::OrCreate);
        savePatient(database, {.code = "A"});
        std::vector<const char*> scripts = migrations();
        scripts.push_back("ALTER TABLE patients ADD shoe_size REAL DEFAULT 42");
        scripts.push_back("not SQL");
        QVERIFY(faultOf([&] { migrate(database, scripts, false); }));
        QVERIFY2(faultOf([&] { database.run("SELECT shoe_size FROM patients"); }),
                 "A failed migration changes nothing.");

        scripts.pop_back();
        migrate(database, scripts, false);
        Statement row = database.query("SELECT code, shoe_size FROM patients");
        QVERIFY(row.next());
        QCOMPARE(row.real(1), 42.0);
        Database backup(path_ + ".before-v" + QString::number(scripts.size()));
        QCOMPARE(listPatients(backup).at(0).code, "A");
    }
};

QTEST_GUILESS_MAIN(TestDatabase)
#include "test_database.moc"
