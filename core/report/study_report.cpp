#include "core/report/study_report.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/base/translated.h"
#include "core/base/version.h"
#include "core/compare/comparison_files.h"
#include "core/compare/study/study_files.h"
#include "core/report/agreement_charts.h"
#include "core/report/study_sections.h"

namespace gaitdesk {
namespace {

constexpr std::size_t most_steps_plotted = 4000;

Ink groupInk(std::size_t index)
{
    constexpr std::array inks{Ink::Group1, Ink::Group2, Ink::Group3, Ink::Group4};
    return index < inks.size() ? inks[index] : Ink::Faint;
}

QStringList cautionsOf(const Study& study, const std::vector<Stratum>& strata)
{
    QStringList cautions;
    for (const QString& reason : study.left_out) {
        cautions << Text::tr("Left out: %1").arg(translated(reason));
    }
    int ambiguous = 0;
    std::map<QString, QStringList> groups; // By person.
    for (const StudyCase& one : study.cases) {
        ambiguous += one.ambiguous;
        groups[one.labels.person] << one.labels.group;
    }
    if (ambiguous > 0) {
        cautions << (study.cases.front().record.value("leave_out_ambiguous").toBool()
                         ? Text::tr("Ambiguous passes, which are left out: %1.")
                         : Text::tr("Ambiguous passes: %1. Each is compared at its likeliest place, which may be the "
                                    "wrong steps. The list of recordings shows where they are."))
                        .arg(ambiguous);
    }
    for (auto& [person, names] : groups) {
        if (names.removeDuplicates(); names.size() > 1) {
            cautions << Text::tr(
                            "“%1” is in more than one group, but the tests take groups to be different people. Use "
                            "conditions for repeated walks.")
                            .arg(person);
        }
    }
    if (const auto same = std::ranges::count(study.cases, true, &StudyCase::against_itself); same > 0) {
        cautions << Text::tr("Recordings in which a detector is compared with itself: %1. Their perfect agreement says "
                             "nothing about its accuracy.")
                        .arg(same);
    }
    if (std::ranges::any_of(study.cases, &StudyCase::rough_toe_offs)) {
        cautions << Text::tr("This method's toe-offs are rough, and so are its stance, swing and support times.");
    }
    QStringList small;
    for (const Stratum& stratum : strata) {
        if (levelsOf(stratum.cases, &StudyLabels::person).size() < 6) {
            small << stratum.name();
        }
    }
    if (!small.isEmpty()) {
        cautions << Text::tr("Fewer than six people say little about agreement; read the intervals, not the ratings: "
                             "%1.")
                        .arg(small.join("; "));
    }
    return cautions;
}

ReportSection readingSection(const Study& study)
{
    ReportSection section{
        Text::tr("How to read the tables"),
        Text::tr("Each characteristic is computed from the steps that both systems have. A person's recordings under "
                 "one condition are averaged, so n counts people. Values are mean ± SD, and differences are sensor − "
                 "reference. Percentages are of the mean of both systems, and LoA % is 1.96 SD. The p of a bias is "
                 "from the paired t test (t), or from Wilcoxon's signed-rank test (W) where Shapiro-Wilk rejects "
                 "normality at 0.05; W is exact below 50 pairs with no tie or zero, else normal with continuity "
                 "correction. No p is corrected for the number of tests. Ratings are Godfrey's: excellent, good and "
                 "moderate from an ICC of 0.9, 0.75 and 0.5, or below an LoA of 5, 10 and 50 %.")};
    std::map<QString, QStringList> missing;
    for (const MeasureGroup& group : reportedMeasures()) {
        for (const Measure* measure : group.measures) {
            const auto had = [&](const QString& key) {
                return std::ranges::any_of(study.cases, [&](const StudyCase& one) { return one.values.contains(key); });
            };
            const auto explains = std::ranges::find_if(
                study.cases, [&](const StudyCase& one) { return one.reasons.contains(measure->key); });
            if (!had(measure->key) && explains != study.cases.end()) {
                const bool whole = measure->quantity && !had(measureOf(*measure->quantity, Statistic::Mean).key);
                missing[explains->reasons.at(measure->key)] << (whole ? DisplayUnit(*measure).name : measure->name);
            }
        }
    }
    for (auto& [reason, names] : missing) {
        names.removeDuplicates();
        section.table.notes << Text::tr("Not compared: %1. %2").arg(names.join("; "), translated(reason));
    }
    return section;
}

ReportSection eventsSection(const std::vector<Stratum>& strata)
{
    TableBuilder table({{{}, 2},
                        {Text::tr("People"), 0.9},
                        {Text::tr("Height (m)"), 1.5},
                        {Text::tr("Matched"), 1.1},
                        {Text::tr("Missed"), 0.95},
                        {Text::tr("False", "events that the sensor found and the reference did not"), 0.8},
                        {Text::tr("Sensitivity (%)"), 1.35},
                        {Text::tr("Precision (%)"), 1.2},
                        {Text::tr("Step-time error (ms)"), 1.5},
                        {Text::tr("Step-time error (%)"), 1.4}});
    for (const Stratum& stratum : strata) {
        std::array<int, 3> counts{};
        for (const StudyCase* one : stratum.cases) {
            counts = {counts[0] + one->strikes.matched, counts[1] + one->strikes.missed,
                      counts[2] + one->strikes.spurious};
        }
        const QString none = Text::tr("No heel strikes were compared.");
        const auto share = [&](int wrong) {
            return counts[0] + wrong > 0 ? fixed(100.0 * counts[0] / (counts[0] + wrong), 1) : table.note(none);
        };
        const auto heights = byPerson(stratum.cases, [](const StudyCase& one) {
            return one.labels.height_m ? stats::Sample{*one.labels.height_m} : stats::Sample();
        });
        const auto errors = byPerson(stratum.cases, [](const StudyCase& one) {
            return one.step_time ? stats::Sample{1000 * one.step_time->absolute_s, one.step_time->percent}
                                 : stats::Sample();
        });
        const auto error = [&](int i) { return errors.empty() ? table.note(none) : meanAndSd(column(errors, i), 1); };
        table.row({stratum.name(), QString::number(levelsOf(stratum.cases, &StudyLabels::person).size()),
                   heights.empty() ? table.note(Text::tr("No heights were given.")) : meanAndSd(column(heights, 0), 2),
                   QString::number(counts[0]), QString::number(counts[1]), QString::number(counts[2]), share(counts[1]),
                   share(counts[2]), error(0), error(1)});
    }
    return {Text::tr("People and heel strikes"), {}, table.table()};
}

/// `groups` are the strata of one condition.
ReportSection plotsSection(const std::vector<const Stratum*>& groups)
{
    const QString& condition = groups.front()->condition;
    ReportSection section{.title = condition.isEmpty() ? Text::tr("Plots") : Text::tr("Plots: %1").arg(condition),
                          .text = Text::tr("A point is a person, except in the first row, where it is a step."),
                          .chart_columns = 3};
    const auto addRow = [&](const QString& title, const QString& unit, const auto& fill) {
        std::vector<PairedPoints> points;
        for (const Stratum* group : groups) {
            points.push_back({group->group, groupInk(points.size())});
            fill(*group, points.back());
        }
        if (std::ranges::any_of(points, [](const PairedPoints& one) { return !one.sensor.empty(); })) {
            ReportChart differences = blandAltmanChart(title, unit, points);
            for (Series& series : differences.chart.series) {
                series.name.clear(); // The scatter plot beside it has the legend.
            }
            section.charts.insert(section.charts.end(),
                                  {differences, scatterChart(" ", unit, points), boxChart(" ", unit, points)});
        }
    };
    std::size_t steps = 0;
    for (const Stratum* group : groups) {
        for (const StudyCase* one : group->cases) {
            steps += one->timed_steps.size();
        }
    }
    const std::size_t every = (1 + steps / most_steps_plotted) | 1U; // Odd, so that both feet are drawn.
    if (every > 1) {
        section.text += ' ' + Text::tr("One step in %1 is drawn.").arg(every);
    }
    addRow(Text::tr("Step time, step by step"), Text::tr("ms"), [&](const Stratum& group, PairedPoints& points) {
        for (const StudyCase* one : group.cases) {
            for (std::size_t i = 0; i < one->timed_steps.size(); i += every) {
                if (const TimedStep& step = one->timed_steps[i]; !step.stride) {
                    points.reference.push_back(1000 * step.reference_s);
                    points.sensor.push_back(1000 * step.sensor_s);
                }
            }
        }
    });
    for (const MeasureGroup& heading : reportedMeasures()) {
        for (const Measure* measure : heading.measures) {
            const bool plotted = measure->statistic == Statistic::Mean || measure->statistic == Statistic::Sd ||
                                 measure->statistic == Statistic::Asymmetry || measure->key == "steps";
            if (!plotted) {
                continue;
            }
            const DisplayUnit shown(*measure);
            const QString title =
                measure->statistic == Statistic::Sd ? Text::tr("%1 variability").arg(shown.name) : measure->name;
            addRow(title, shown.unit, [&](const Stratum& group, PairedPoints& points) {
                const std::vector<PersonValues> people = byPerson(group.cases, measure->key);
                points.sensor = shown.scaled(column(people, 0));
                points.reference = shown.scaled(column(people, 1));
            });
        }
    }
    return section;
}

ReportSection recordingsSection(const Study& study)
{
    TableBuilder table({{Text::tr("Person"), 2.3},
                        {Text::tr("Group, condition"), 1.5},
                        {Text::tr("Recording"), 2},
                        {Text::tr("Reference"), 1.8},
                        {Text::tr("Passes"), 0.9},
                        {Text::tr("Ambiguous"), 1.4},
                        {Text::tr("Matched"), 1.1},
                        {Text::tr("Missed"), 0.95},
                        {Text::tr("False", "events that the sensor found and the reference did not"), 0.8},
                        {Text::tr("Error (ms)"), 0.8}},
                       4);
    for (const StudyCase& one : study.cases) {
        QStringList labels{one.labels.group, one.labels.condition};
        labels.removeAll(QString());
        QString buffer = one.buffer;
        for (const QString& warning : one.warnings) {
            buffer += ' ' + table.note(warning);
        }
        table.row({one.labels.person, labels.join(", "), buffer, translated(one.reference), QString::number(one.passes),
                   QString::number(one.ambiguous), QString::number(one.strikes.matched),
                   QString::number(one.strikes.missed), QString::number(one.strikes.spurious),
                   table.number(partOf(one.step_time, &StepTimeError::absolute_s), 1, 1000)});
    }
    return {Text::tr("Recordings"), Text::tr("Counts are of heel strikes; the error is that of step time."),
            table.table()};
}

} // namespace

Report studyReport(const Study& study)
{
    const InUsersLanguage for_reading;
    const std::vector<Stratum> strata = strataOf(study);
    QStringList methods;
    QStringList reference_methods;
    QStringList people;
    for (const StudyCase& one : study.cases) {
        methods << one.method;
        reference_methods << translated(one.reference_method);
        people << one.labels.person;
    }
    methods.removeDuplicates();
    reference_methods.removeDuplicates();
    people.removeDuplicates();
    Report report{.title = study.title.isEmpty() ? Text::tr("Validation study") : study.title,
                  .facts = {{Text::tr("People"), QString::number(people.size())},
                            {Text::tr("Recordings"), QString::number(study.cases.size())},
                            {Text::tr("Sensor's method"), methods.join(", ")},
                            {Text::tr("Reference's method"), reference_methods.join("; ")},
                            {Text::tr("Program"), "gaitdesk " + version()}},
                  .cautions = cautionsOf(study, strata),
                  .sections = {eventsSection(strata), readingSection(study)},
                  .files = studyFiles(study)};
    const auto add = [&report](Sections sections) { std::ranges::move(sections, std::back_inserter(report.sections)); };
    std::map<QString, std::vector<const Stratum*>> by_condition;
    for (const Stratum& stratum : strata) {
        add(agreementSections(stratum));
        if (!stratum.all_groups) {
            by_condition[stratum.condition].push_back(&stratum);
        }
    }
    add(groupSections(strata));
    if (ReportSection features = featureSection(strata); !features.table.rows.empty()) {
        add({features});
    }
    for (const auto& [condition, groups] : by_condition) {
        add({plotsSection(groups)});
    }
    add({recordingsSection(study)});
    return report;
}

} // namespace gaitdesk
