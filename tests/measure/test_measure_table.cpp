#include "core/io/export/whole_file.h"
#include "core/measure/analysis.h"
#include "tests/support/locations.h"

#include <QFile>
#include <QHash>
#include <QRegularExpression>
#include <QSet>
#include <QTest>

using namespace gaitdesk;

namespace {

/// The key without its side and its axis, where it has any: "harmonic_ratio_AXIS".
QString familyOf(QString key)
{
    static const QRegularExpression side("_(left|right|mean)(?=_|$)");
    static const QRegularExpression axis("_(v|ap|ml)$");
    return key.remove(side).replace(axis, "_AXIS");
}

/// The tables of docs/measures.md: the quantities, their statistics, and one row for each meaning of the others.
QString measuresManual()
{
    QString quantities = "\n| quantity | column | meaning | source |\n|---|---|---|---|\n";
    QString statistics = "\n| `STAT` | meaning | source |\n|---|---|---|\n";
    QStringList rows;
    QHash<QString, QStringList> columns;
    QStringList families;
    for (const Measure& measure : measures()) {
        if (measure.key.startsWith("daily_")) { // They have a page of their own.
            continue;
        }
        const QString first = measure.explanation.section(". ", 0, 0) + '.';
        if (measure.quantity == StepQuantity::StepTime) {
            const QString meaning = measure.explanation.mid(first.size()).remove(" This is ");
            statistics += QString("| `%1` | %2 | %3 |\n")
                              .arg(measure.key.chopped(2).remove("step_time_"), meaning, measure.source);
        }
        if (measure.statistic == Statistic::Mean) {
            quantities += QString("| %1 | `%2` | %3 | %4 |\n")
                              .arg(measure.name, QString(measure.key).replace("mean", "STAT"), first, measure.source);
        } else if (const QString family = familyOf(measure.key); !measure.quantity && !families.contains(family)) {
            families << family;
            QStringList keys;
            for (const Measure& member : measures()) {
                if (!member.quantity && familyOf(member.key) == family) {
                    keys << QString(member.key)
                                .replace(QRegularExpression("_(left|right)(?=_|$)"), "_SIDE")
                                .replace(QRegularExpression("_(v|ap|ml)(?=_|$)"), "_AXIS");
                }
            }
            const QString meaning = measure.explanation.mid(quantities.contains(first) ? first.size() + 1 : 0);
            const QString cells = meaning + " | " + measure.source;
            if (!columns.contains(cells)) {
                rows << cells;
            }
            columns[cells] << keys;
            columns[cells].removeDuplicates();
        }
    }
    QString others = "\n| columns | meaning | source |\n|---|---|---|\n";
    for (const QString& cells : rows) {
        others += QString("| `%1` | %2 |\n").arg(columns[cells].join("`, `"), cells);
    }
    others += "| `daily_…` | See [a week at home](daily-life.md#outcomes). | Mobilise-D |\n";
    return QString(quantities + statistics + others).remove(" Common definition");
}

} // namespace

class TestMeasureTable : public QObject {
    Q_OBJECT
private slots:
    void describesEveryMeasureOnce()
    {
        QSet<QString> keys;
        QSet<QString> names;
        for (const Measure& measure : measures()) {
            QVERIFY2(measure.explanation.endsWith('.') && !measure.source.isEmpty(), qPrintable(measure.key));
            QCOMPARE(findMeasure(measure.key), &measure);
            if (measure.quantity && measure.statistic) {
                QCOMPARE(&measureOf(*measure.quantity, *measure.statistic), &measure);
            }
            keys << measure.key;
            names << measure.name;
        }
        QCOMPARE(keys.size(), std::ssize(measures()));
        QCOMPARE(names.size(), std::ssize(measures()));
    }

    void keepsTheColumnsThatScriptsRelyOn()
    {
        QStringList columns{"steps", "cadence_steps_min", "stride_time_cv_pct"};
        for (const QString pattern :
             {"step_time_%1_s", "stride_time_%1_s", "stance_time_%1_s", "swing_time_%1_s", "single_support_%1_s",
              "double_support_%1_s", "step_length_%1_m", "step_velocity_%1_m_s"}) {
            for (const char* statistic : {"mean", "sd", "pooled_sd", "asym", "pass_asym", "left", "right"}) {
                columns << pattern.arg(statistic);
            }
        }
        for (const QString stem : {"harmonic_ratio_", "step_regularity_", "stride_regularity_", "step_symmetry_"}) {
            columns << stem + "v" << stem + "ap" << stem + "ml";
        }
        for (const QString& column : columns) {
            QVERIFY2(findMeasure(column), qPrintable(column));
        }
    }

    void matchesTheManual()
    {
        QFile file(test::sourcePath("docs/measures.md"));
        QVERIFY(file.open(QIODevice::ReadOnly | QIODevice::Text));
        const QString page = QString::fromUtf8(file.readAll());
        file.close();
        const QString written = page.left(page.indexOf("-->\n") + 4);
        for (const ParameterSpec& spec : analysisParameters()) {
            QVERIFY2(written.contains('`' + spec.key + '`'), qPrintable(spec.key));
        }
        if (qEnvironmentVariableIsSet("GAITDESK_UPDATE_DOCS")) {
            writeWholeFile(file.fileName(), (written + measuresManual()).toUtf8());
            QSKIP("The page was written anew.");
        }
        QVERIFY2(page == written + measuresManual(), "Run this test with GAITDESK_UPDATE_DOCS=1.");
    }
};

QTEST_GUILESS_MAIN(TestMeasureTable)
#include "test_measure_table.moc"
