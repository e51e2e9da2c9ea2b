#include "tests/fuzz/read_anything.h"
#include "tests/fuzz/seeds.h"

#include <QTest>

using namespace gaitdesk::test;

class TestFuzzSeeds : public QObject {
    Q_OBJECT
private slots:
    void readsOrRefusesEverySeedCutAnywhere()
    {
        for (const QByteArray& seed : fuzzSeeds()) {
            QVERIFY(formatKeyOf(seed) != "unknown");
            for (qsizetype size = seed.size(); size > 0; size -= 1 + seed.size() / 7) {
                QCOMPARE(flawInReading(seed.left(size)), QString());
            }
        }
    }
};

QTEST_GUILESS_MAIN(TestFuzzSeeds)
#include "test_fuzz_seeds.moc"
