#include "core/report/retest_report.h"

#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/base/translated.h"
#include "core/base/version.h"
#include "core/compare/comparison_files.h"
#include "core/io/export/csv_writer.h"
#include "core/report/table_builder.h"
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace gaitdesk {
namespace {

using Groups = std::vector<RetestGroup>;

/// The test's own measures first.
std::vector<MeasureGroup> shownMeasures(const RetestGroup& group)
{
    MeasureGroup main{Text::tr("Main results")};
    for (const HeadlineEntry& entry : group.first().test().headline) {
        main.measures.push_back(findMeasure(entry.key));
    }
    std::vector<MeasureGroup> shown = reportedMeasures();
    for (MeasureGroup& others : shown) {
        std::erase_if(others.measures, [&](const Measure* measure) {
            return measure->key == "steps" || std::ranges::contains(main.measures, measure);
        });
    }
    shown.insert(shown.begin(), main);
    return shown;
}

ReportSection reliabilitySection(const RetestGroup& group)
{
    TableBuilder table({{{}, 3.4},
                        {"n", 0.5},
                        {Text::tr("First test"), 1.9},
                        {Text::tr("Last test"), 1.9},
                        {"p", 0.95},
                        {Text::tr("ICC(3,1) (95 % CI)"), 2.5},
                        {"SEM", 0.95},
                        {"MDC", 0.95}});
    const std::vector<MeasureGroup> headings = shownMeasures(group);
    for (const MeasureGroup& heading : headings) {
        table.subheading(heading.heading);
        for (const Measure* measure : heading.measures) {
            const Reliability found = reliabilityOf(group, *measure);
            if (found.people() == 0) {
                continue;
            }
            const DisplayUnit shown(*measure);
            const auto amount = [&](double value) { return fixed(value * shown.factor, shown.decimals); };
            table.row(
                {&heading == &headings.front() ? withUnit(measure->name, shown.unit) : shown.label(),
                 QString::number(found.people()), meanAndSd(shown.scaled(found.tests.front()), shown.decimals),
                 meanAndSd(shown.scaled(found.tests.back()), shown.decimals),
                 table.cell(found.shift, [](const stats::TTest& shift) { return pValue(shift.p); }),
                 table.cell(found.retest, [](const stats::Retest& of) { return withLimits(of.icc, of.interval, 2); }),
                 table.cell(found.retest, [&](const stats::Retest& of) { return amount(of.sem); }),
                 table.cell(found.retest, [&](const stats::Retest& of) { return amount(of.mdc95()); })});
        }
    }
    return {.title = group.name(),
            .table = table.table(),
            .facts = {{Text::tr("People"), QString::number(group.people.size())},
                      {Text::tr("Tests of each"), QString::number(group.people.front().tests.size())}},
            .cautions =
                group.people.size() >= fewest_to_adopt
                    ? QStringList()
                    : QStringList{Text::tr("With fewer than ten people these figures are too unsure to adopt.")}};
}

QByteArray retestCsv(const Groups& groups)
{
    CsvWriter csv;
    csv.row({"group", "test", "condition", "measure", "n", "tests", "shift", "shift_p", "icc_3_1", "icc_3_1_low",
             "icc_3_1_high", "sem", "mdc95", "reason"});
    for (const RetestGroup& group : groups) {
        for (const Measure& measure : measures()) {
            const Reliability found = reliabilityOf(group, measure);
            if (found.people() == 0) {
                continue;
            }
            csv.text(group.group).text(group.first().protocol).text(group.first().conditionKey()).text(measure.key);
            csv.number(found.people()).number(found.tests.size());
            csv.number(stats::mean(found.tests.back()) - stats::mean(found.tests.front()));
            csv.number(partOf(found.shift, &stats::TTest::p).optional());
            const stats::Retest of = found.retest ? *found.retest : stats::Retest();
            for (const double figure : {of.icc, of.interval.low, of.interval.high, of.sem, of.mdc95()}) {
                found.retest ? csv.number(figure) : csv.empty();
            }
            csv.text(found.retest.reason()).endRow();
        }
    }
    return csv.bytes();
}

QByteArray valuesCsv(const Groups& groups)
{
    QStringList header{"person", "group", "test", "condition", "repeat", "trials"};
    for (const Measure& measure : measures()) {
        header << measure.key;
    }
    CsvWriter csv;
    csv.row(header);
    for (const RetestGroup& group : groups) {
        for (const RetestGroup::Person& person : group.people) {
            for (int repeat = 0; const TrialSummary& test : person.tests) {
                csv.text(person.name).text(group.group).text(test.protocol).text(test.conditionKey());
                csv.number(++repeat).number(test.trials);
                for (const Measure& measure : measures()) {
                    csv.number(resultOf(test.results, measure).value.optional());
                }
                csv.endRow();
            }
        }
    }
    return csv.bytes();
}

/// Adds a table of norms for each group that has any, and returns the same as JSON.
QJsonArray addDetectableChanges(Report& report, const Groups& groups)
{
    QJsonArray tables;
    for (const RetestGroup& group : groups) {
        const QString source = QString("%1 (%2)").arg(report.title, group.name());
        QJsonArray rows;
        CsvWriter csv;
        csv.row({"measure", "mdc", "n", "source"});
        for (const MeasureGroup& heading : shownMeasures(group)) {
            for (const Measure* measure : heading.measures) {
                if (const Reliability found = reliabilityOf(group, *measure); found.canBeAdopted()) {
                    const auto people = static_cast<double>(found.people());
                    rows << QJsonObject{{"measure", measure->key}, {"mdc", found.retest->mdc95()}, {"n", people}};
                    csv.text(measure->key).number(found.retest->mdc95()).number(people).text(source).endRow();
                }
            }
        }
        if (!rows.isEmpty()) {
            tables << QJsonObject{{"source", source}, {"measures", rows}};
            report.files[tables.size() == 1 ? "mdc.csv" : QString("mdc_%1.csv").arg(tables.size())] = csv.bytes();
        }
    }
    return tables;
}

void addFiles(Report& report, const RetestStudy& study, const Groups& groups)
{
    const QJsonArray detectable_changes = addDetectableChanges(report, groups);
    const InEnglish english;
    QJsonArray recordings;
    for (const auto& [person, group, visit, summary] : study.trials) {
        recordings << QJsonObject{{"person", person},
                                  {"group", group},
                                  {"visit", visit},
                                  {"condition", summary.conditionKey()},
                                  {"file", summary.info.source_name},
                                  {"sha256", summary.info.source_sha256},
                                  {"method", summary.provenance.method_id}};
    }
    report.files["retest.csv"] = retestCsv(groups);
    report.files["values.csv"] = valuesCsv(groups);
    report.files["study.json"] =
        QJsonDocument(
            QJsonObject{{"title", study.title},
                        {"version", version()},
                        {"recordings", recordings},
                        {"left_out", QJsonArray::fromStringList(study.left_out + retestGroups(study.trials).cautions)},
                        {"detectable_changes", detectable_changes}})
            .toJson();
}

} // namespace

Report retestReport(const RetestStudy& study)
{
    const InUsersLanguage for_reading;
    const auto [groups, cautions] = retestGroups(study.trials);
    if (groups.empty()) {
        throw Error({.problem = Problem::WrongContent,
                     .cause = Text::tr("Nobody in the study has two tests of the same kind and conditions."),
                     .remedy = (translated(study.left_out) + cautions).value(0)});
    }
    QStringList methods;
    for (const RetestTrial& trial : study.trials) {
        methods << trial.summary.provenance.method_id;
    }
    methods.removeDuplicates();
    Report report{.title = study.title.isEmpty() ? Text::tr("Test–retest study") : study.title,
                  .facts = {{Text::tr("Recordings"), QString::number(study.trials.size())},
                            {Text::tr("Method"), methods.join(", ")},
                            {Text::tr("Program"), "gaitdesk " + version()}}};
    for (const QString& reason : study.left_out) {
        report.cautions << Text::tr("Left out: %1").arg(translated(reason));
    }
    report.cautions += cautions;
    if (std::ranges::any_of(study.trials, &QString::isEmpty, &RetestTrial::visit)) {
        report.cautions << Text::tr("Each trial counts as a test by itself. Repeats within a day usually differ less "
                                    "than visits do, and their MDC is then too small to judge change between visits.");
    }
    std::ranges::transform(groups, std::back_inserter(report.sections), reliabilitySection);
    report.sections.push_back(
        {Text::tr("How to read the tables"),
         Text::tr("A person's like trials of one visit are pooled into one test, and n counts people. Values are mean "
                  "± SD. ICC(3,1) is the consistency of a single test (Shrout & Fleiss 1979). SEM is the root of the "
                  "residual mean square. MDC is 1.96 × √2 × SEM: a smaller change may be chance. None of the three "
                  "counts a shift that everyone shares, as from practice; p is the paired t test of that shift.")});
    addFiles(report, study, groups);
    return report;
}

std::vector<Norms> detectableChangesIn(const Report& report)
{
    std::vector<Norms> tables;
    const auto file = report.files.find("study.json");
    const QJsonObject study =
        QJsonDocument::fromJson(file != report.files.end() ? file->second : QByteArray()).object();
    for (const auto& table : study["detectable_changes"].toArray()) {
        Norms& norms = tables.emplace_back();
        for (const auto& value : table.toObject().value("measures").toArray()) {
            const QJsonObject row = value.toObject();
            norms.push_back({.measure = row["measure"].toString(),
                             .count = row["n"].toDouble(),
                             .source = table.toObject().value("source").toString(),
                             .detectable_change = row["mdc"].toDouble()});
        }
    }
    return tables;
}

} // namespace gaitdesk
