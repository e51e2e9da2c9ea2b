#include "core/compare/comparison.h"
#include "core/compare/reference_file.h"
#include "core/io/export/whole_file.h"
#include "tests/compare/two_systems.h"
#include "tests/support/near.h"

#include <QTemporaryDir>

using namespace gaitdesk;
using namespace gaitdesk::test;

namespace {

constexpr double offset_s = 2;
constexpr int samples = 16000; ///< Of a millisecond each.

/// Whether the foot is on the ground in one of these contacts, which are numbered by their heel strikes.
bool isDown(const Events& walk, const QList<int>& contacts, Side side, int sample)
{
    return std::ranges::any_of(contacts, [&](int contact) {
        const Event& strike = walk.at(2 * contact);
        const Interval stance{strike.time_s, walk.at(2 * contact + 3).time_s};
        return strike.side == side && stance.contains(offset_s + sample / 1000.0);
    });
}

QByteArray footswitchFile(const Events& walk, const QList<int>& contacts)
{
    QByteArray text = "time,left,right\n";
    for (int sample = 0; sample < samples; ++sample) {
        text += QByteArray::number(sample / 1000.0);
        for (const Side side : {Side::Left, Side::Right}) {
            text += isDown(walk, contacts, side, sample) ? ",1" : ",0";
        }
        text += '\n';
    }
    return text;
}

/// `plates` begin the names of the columns that the left and the right foot load.
QByteArray forceFile(const Events& walk, const QList<int>& contacts, const QByteArrayList& plates)
{
    QByteArray text = "forces\nnRows=" + QByteArray::number(samples) + "\nnColumns=7\nendheader\ntime";
    for (const QByteArray& plate : plates) {
        for (const char axis : {'x', 'y', 'z'}) {
            text += '\t' + plate + "ground_force_v" + axis;
        }
    }
    for (int sample = 0; sample < samples; ++sample) {
        text += '\n' + QByteArray::number(sample / 1000.0);
        for (const Side side : {Side::Left, Side::Right}) {
            text += isDown(walk, contacts, side, sample) ? "\t0\t700\t0" : "\t0\t0\t0";
        }
    }
    return text + '\n';
}

} // namespace

/// Footswitches and force plates as references. The sensor has the true events, so nothing is missed or false.
class TestLoadReferences : public QObject {
    Q_OBJECT

    [[nodiscard]] Reference referenceIn(const QString& name, const QByteArray& bytes) const
    {
        writeWholeFile(folder_.filePath(name), bytes);
        return readReference(folder_.filePath(name), sensor_);
    }

    QTemporaryDir folder_;
    Events walk_ = walkEvents(20, 0.02);
    SensorSide sensor_ = sensorWith(walk_);

private slots:
    void aWholeWalkIsPlacedAndAgrees_data()
    {
        QTest::addColumn<bool>("plates");
        QTest::newRow("footswitches") << false;
        QTest::newRow("a plate under each belt") << true;
    }

    void aWholeWalkIsPlacedAndAgrees()
    {
        QFETCH(bool, plates);
        QList<int> contacts(19);
        std::iota(contacts.begin(), contacts.end(), 0);
        const Reference reference = plates ? referenceIn("forces.mot", forceFile(walk_, contacts, {"l_", "r_"}))
                                           : referenceIn("switches.csv", footswitchFile(walk_, contacts));
        QCOMPARE(reference.kind, plates ? ReferenceKind::Force : ReferenceKind::Footswitch);
        const Comparison result = compare(sensor_, reference, placePasses(reference, sensor_));
        QVERIFY(!result.placements.at(0).ambiguous);
        COMPARE_NEAR(result.placements.at(0).clock.offset_s, offset_s, 0.002);
        for (const EventAgreement& events : {result.strikes, result.toe_offs}) {
            QCOMPARE((std::array{events.matched, events.missed, events.spurious}), (std::array{19, 0, 0}));
            QCOMPARE(*events.side_agreement, 1.0);
        }
        QCOMPARE(result.timed_steps.size(), 18U);
        COMPARE_NEAR(result.step_time->absolute_s, 0, 0.001);
        COMPARE_NEAR(*result.reference.at("stance_time_mean_s").value, *result.sensor.at("stance_time_mean_s").value,
                     0.002);
    }

    void stepsBetweenPlatesAreNotJudged_data()
    {
        QTest::addColumn<QList<int>>("contacts");
        QTest::addColumn<QByteArrayList>("plates");
        QTest::addColumn<int>("steps");
        QTest::addColumn<int>("strides");
        const QByteArrayList sided{"l_", "r_"};
        QTest::newRow("side by side") << QList{4, 5} << sided << 1 << 0;
        QTest::newRow("a stride apart") << QList{4, 6} << sided << 0 << 1;
        QTest::newRow("three steps apart") << QList{4, 7} << sided << 0 << 0;
        QTest::newRow("two, then a third further on") << QList{4, 5, 8} << sided << 1 << 0;
        QTest::newRow("apart, with numbered plates") << QList{4, 7} << QByteArrayList{"1_", "2_"} << 0 << 0;
    }

    void stepsBetweenPlatesAreNotJudged()
    {
        QFETCH(QList<int>, contacts);
        QFETCH(QByteArrayList, plates);
        QFETCH(int, steps);
        QFETCH(int, strides);
        const Reference reference = referenceIn("forces.mot", forceFile(walk_, contacts, plates));
        const Comparison result = compare(sensor_, reference, placeAt(reference, offset_s));
        for (const EventAgreement& events : {result.strikes, result.toe_offs}) {
            QCOMPARE(events.matched, contacts.size());
            QCOMPARE(events.spurious, 0);
        }
        QCOMPARE(std::ranges::count(result.timed_steps, false, &TimedStep::stride), steps);
        QCOMPARE(std::ranges::count(result.timed_steps, true, &TimedStep::stride), strides);
    }
};

QTEST_GUILESS_MAIN(TestLoadReferences)
#include "test_load_references.moc"
