#include "core/detect/methods.h"
#include "core/io/read.h"
#include "tests/detect/event_scores.h"
#include "tests/support/shared_data.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace gaitdesk;
using namespace gaitdesk::test;

namespace {

/// The stretches in which a trial's reference is complete.
std::vector<Interval> scoredSpans(const QDir& trial)
{
    QFile file(trial.filePath("meta.json"));
    std::vector<Interval> spans;
    if (file.open(QIODevice::ReadOnly)) {
        for (const QJsonValueRef span : QJsonDocument::fromJson(file.readAll()).object().value("scored").toArray()) {
            spans.push_back({span.toArray().at(0).toDouble(), span.toArray().at(1).toDouble()});
        }
    }
    return spans;
}

Events within(Events events, Interval span)
{
    std::erase_if(events, [span](const Event& event) { return !span.contains(event.time_s); });
    return events;
}

Trial sensorsOf(const QDir& folder, bool heels)
{
    if (!heels) {
        return readTrial(folder.filePath("trunk.csv"));
    }
    return {.measured = {.left_heel = readTrial(folder.filePath("heel_left.csv")).measured.trunk,
                         .right_heel = readTrial(folder.filePath("heel_right.csv")).measured.trunk}};
}

} // namespace

/// The papers' methods on real walks, with no walks given. The limits of 22.4 and 20.7 ms are Micó-Amigo's own errors.
class TestPaperAccuracy : public QObject {
    Q_OBJECT
private slots:
    void matchesTheReference_data()
    {
        QTest::addColumn<QString>("method");
        QTest::addColumn<bool>("heels");
        QTest::addColumn<QString>("set");
        QTest::addColumn<double>("min_f1");
        QTest::addColumn<double>("max_error_ms");
        for (const char* set : {"ipol_healthy", "maartens"}) {
            QTest::addRow("deldin, %s", set) << "deldin" << false << set << 0.95 << 22.0;
            QTest::addRow("sejdic, %s", set) << "sejdic" << false << set << 0.95 << 30.0;
            QTest::addRow("micoamigo, %s", set) << "micoamigo" << false << set << 0.95 << 22.4;
        }
        QTest::newRow("side of the shoe") << "micoamigo" << true << "feet_gaitmap" << 0.97 << 20.7;
        QTest::newRow("instep") << "micoamigo" << true << "ipol_healthy" << 0.93 << 30.0;
    }

    void matchesTheReference()
    {
        QFETCH(QString, method);
        QFETCH(bool, heels);
        QFETCH(QString, set);
        QFETCH(double, min_f1);
        QFETCH(double, max_error_ms);
        REQUIRE_SHARED("corpus/" + set);
        StrikeScore score;
        for (const QFileInfo& entry :
             QDir(sharedPath("corpus/" + set)).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
            const QDir folder(entry.filePath());
            const Events truth = readTrial(folder.filePath("reference.csv")).stored;
            const Events found = detect(sensorsOf(folder, heels), {.method = method}).annotation.events;
            for (const Interval& span : scoredSpans(folder)) {
                score.add(within(truth, span), within(found, span.widened(0.25)));
            }
        }
        QVERIFY2(score.f1() >= min_f1, qPrintable(QString::number(score.f1())));
        QVERIFY2(1000 * score.meanStepError() <= max_error_ms, qPrintable(QString::number(score.meanStepError())));
        QVERIFY(score.right_side >= 0.85 * score.matched);
    }
};

QTEST_GUILESS_MAIN(TestPaperAccuracy)
#include "test_paper_accuracy.moc"
