#include "core/report/visit_report.h"

#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/clinic/trends.h"
#include "core/clinic/warnings.h"
#include "core/report/cycle_diagram.h"
#include "core/report/daily_walking.h"
#include "core/report/result_text.h"
#include "core/report/visit_curves.h"
#include <ranges>

namespace gaitdesk {

namespace {

using Identity = ReportSource::Identity;

/// More than these are left for the list of trials, so that the first page stays one page.
constexpr qsizetype first_page_warnings = 3;

Facts factsOf(const ReportSource& source)
{
    const Patient& patient = source.record.patient;
    const VisitSummary& visit = source.visit();
    const std::optional<int> age = patient.ageOn(visit.visit.date);
    const QString born = dateText(patient.birth_date);
    Facts facts;
    if (source.identity != Identity::None) {
        facts = {{Text::tr("Patient"), patient.code.isEmpty() ? Text::tr("Not filed under a patient") : patient.name},
                 {Text::tr("Patient ID"), patient.code},
                 {Text::tr("Born"), age ? Text::tr("%1 (age %2)").arg(born).arg(*age) : born},
                 {Text::tr("Sex"), displayName(patient.sex)},
                 {Text::tr("Diagnosis"), patient.diagnosis},
                 {Text::tr("Affected side"), displayName(patient.affected_side)}};
    }
    // A trial's own settings outrank the visit's.
    const Parameters settings = visit.groups.empty() ? Parameters() : visit.groups.front().settings;
    const auto metres = [&](const char* key) {
        return settings.contains(key) ? Text::tr("%1 m").arg(numberText(settings.at(key), 2)) : QString();
    };
    const std::optional<double>& mass_kg = visit.visit.body.mass_kg;
    facts.append_range(
        Facts{{Text::tr("Date"), dateText(visit.visit.date)},
              {Text::tr("Height"), metres("height_m")},
              {Text::tr("Leg length"), metres("leg_length_m")},
              {Text::tr("Mass"), mass_kg ? Text::tr("%1 kg").arg(numberText(*mass_kg)) : QString()},
              {Text::tr("Signature"), source.identity != Identity::None ? signatureStatus(visit.visit) : QString()}});
    return facts;
}

/// Each once, with the trials that it is about unless that is all of them.
QStringList warningsOf(const VisitSummary& visit)
{
    QStringList sentences;
    std::map<QString, QStringList> files;
    qsizetype counted = 0;
    for (const TrialSummary& trial : visit.trials) {
        if (!trial.info.details.left_out) {
            ++counted;
            for (const QString& sentence : trial.warnings) {
                sentences << sentence;
                files[sentence] << trial.info.source_name;
            }
        }
    }
    sentences.removeDuplicates();
    for (QString& sentence : sentences) {
        const QStringList about = files[sentence];
        const QString which =
            about.size() > 3 ? Text::tr("%1 of %2 trials").arg(about.size()).arg(counted) : about.join(", ");
        sentence = about.size() >= counted ? sentence : Text::tr("%1: %2").arg(which, sentence);
    }
    for (const bool reviewed : {false, true}) {
        std::size_t doubts = 0;
        for (const TrialSummary& trial : visit.trials) {
            if (trial.info.details.left_out || trial.info.reviewed_at.isValid() != reviewed) {
                continue;
            }
            if (trial.protocol != daily_key) {
                doubts += trial.doubts;
            } else if (!reviewed && trial.doubts > 0) {
                sentences << Text::tr("The wear and the sampled walks of daily life have not been reviewed.");
            }
        }
        sentences += doubtWarnings(reviewed, doubts);
    }
    return sentences + visit.warnings;
}

void addGroup(const PatientRecord& record, const TrialSummary& group, Footnotes& notes, Report& report)
{
    const TrialSummary* earlier = record.earlier(group);
    QStringList about{Text::tr("Trials: %1.").arg(group.trials)};
    if (const Result& days = resultOf(group.results, *findMeasure("valid_days")); days.value) {
        about = {Text::tr("%1: %2.").arg(findMeasure("valid_days")->name, numberText(*days.value, 0))};
    } else if (group.measuredSteps() > 0) {
        about << Text::tr("Steps measured: %1.").arg(group.measuredSteps());
    }
    if (earlier != nullptr) {
        about << Text::tr("The ring and the change are against %1.").arg(dateText(earlier->date()));
    }
    std::vector<Gauge> gauges = gaugesOf(record, group, notes);
    const Tested tested = testedIn(record.patient, group.info.details, group.settings);
    about += notes.takeLines();
    report.sections.push_back({.title = group.title(),
                               .text = thresholdFindings(group.test(), group.results, tested).join(' '),
                               .table = {.notes = {about.join(' ')}},
                               .on_one_page = true});
    // With no band and no change there is nothing to draw, and a list takes a third of the room.
    const auto bare = [](const Gauge& gauge) { return gauge.band.empty() && gauge.remark.isEmpty(); };
    if (group.test().comfortable_walk || group.protocol == daily_key || !std::ranges::all_of(gauges, bare)) {
        report.sections.back().gauges = std::move(gauges);
        return;
    }
    for (const Gauge& gauge : gauges) {
        report.sections.back().facts.emplace_back(gauge.name, gauge.detail.isEmpty() || gauge.detail.startsWith('(')
                                                                  ? (gauge.value_text + ' ' + gauge.detail).trimmed()
                                                                  : gauge.value_text + "; " + gauge.detail);
    }
}

void addTrend(const PatientRecord& record, const TrialSummary& group, Report& report)
{
    ReportSection section{.title = Text::tr("Trend"), .chart_columns = 3, .chart_height_mm = 36};
    const std::vector<HeadlineEntry> entries = headlineOf(group);
    for (const HeadlineEntry& entry : entries | std::views::stride(entries.size() > 4 ? 2 : 1) | std::views::take(3)) {
        if (Chart chart = trendOf(record, group, entry); !chart.series.empty()) {
            section.charts.push_back({std::move(chart)});
        }
    }
    if (!section.charts.empty()) {
        report.sections.push_back(std::move(section));
    }
}

/// A column for each group of the test, then one for each effect.
void addConditions(const VisitSummary& visit, const Protocol& test, Footnotes& notes, Report& report)
{
    const auto shown = [&](const TrialSummary& group) { return group.protocol == test.key && group.hasResults(); };
    if (std::ranges::count_if(visit.groups, shown) < 2) {
        return;
    }
    std::vector<QStringList> columns;
    const auto add = [&](const QString& title, const auto& cell) {
        QStringList& column = columns.emplace_back(QStringList{title});
        std::ranges::transform(test.headline, std::back_inserter(column), cell);
    };
    const auto name = [](const TrialSummary& group) {
        return group.conditionText().isEmpty() ? displayName(Conditions{.pace = Pace::Usual}) : group.conditionText();
    };
    for (const TrialSummary& group : visit.groups) {
        if (shown(group)) {
            add(name(group), [&](const HeadlineEntry& entry) {
                const Result& result = resultOf(group.results, *findMeasure(entry.key));
                return withMarks(valueText(*findMeasure(entry.key), result),
                                 result.value || entry.only_if_measured ? QString() : notes.mark(result));
            });
        }
    }
    const bool one_effect = columns.size() == 2;
    QStringList remarks;
    for (const Effect& effect : effectsIn(visit.groups)) {
        if (effect.with->protocol != test.key) {
            continue;
        }
        if (effect.of == Effect::Of::ClosedEyes) {
            add(withMarks(Text::tr("Ratio of closed to open eyes"), one_effect ? QString() : name(*effect.with)),
                [&](const HeadlineEntry& entry) {
                    const std::optional<double> ratio = effect.ratio(entry.key);
                    return ratio ? numberText(*ratio, 2) : "–";
                });
            continue;
        }
        const QString title =
            std::array{Text::tr("Dual-task cost"), Text::tr("Effect of the aid"), Text::tr("Effect of footwear"),
                       Text::tr("Effect of medication")}[std::to_underlying(effect.of)];
        const bool plain = one_effect || effect.without->conditions().isPlain();
        add(withMarks(title, plain ? QString() : name(*effect.with)), [&](const HeadlineEntry& entry) {
            const std::optional<double> percent = effect.reported(entry.key);
            return percent ? Text::tr("%1 %").arg(signedText(*percent, 0)) : "–";
        });
        remarks << (effect.of == Effect::Of::DualTask
                        ? Text::tr(
                              "A cost is how much worse the value is with the second task, as a share of that without.")
                        : Text::tr("An effect is the difference as a share of the value without."));
    }
    remarks.removeDuplicates();
    QString title = Text::tr("Conditions side by side");
    for (const auto& some : columns | std::views::chunk(6)) {
        ReportTable table{.header = {test.name}, .widths = {1.7}, .size_pt = 7.5};
        for (const HeadlineEntry& entry : test.headline) {
            table.rows.push_back({nameOf(entry)});
        }
        for (const QStringList& column : some) {
            table.header << column.front();
            table.widths.push_back(1);
            for (auto [row, cell] : std::views::zip(table.rows, column | std::views::drop(1))) {
                row << cell;
            }
        }
        std::erase_if(table.rows, [](const QStringList& row) {
            return std::ranges::all_of(row.mid(1), [](const QString& cell) { return cell.startsWith("–"); });
        });
        report.sections.push_back({.title = std::exchange(title, {}), .table = table, .on_one_page = true});
    }
    if (remarks += notes.takeLines(); !remarks.isEmpty()) {
        report.sections.back().table.notes << remarks.join(' ');
    }
}

ReportSection trialList(const VisitSummary& visit)
{
    ReportTable table{.header = {Text::tr("Source file"), Text::tr("Test"), Text::tr("Steps"), Text::tr("Result"),
                                 Text::tr("Manual edits"), Text::tr("Review", "noun")},
                      .widths = {45, 42, 12, 18, 20, 45},
                      .alignment = "llrrrl",
                      .size_pt = 7.5};
    for (const TrialSummary& trial : visit.trials) {
        const Measure& first = *findMeasure(trial.test().headline.front().key);
        table.rows.push_back(
            {trial.info.source_name, trial.title(), numberText(trial.measuredSteps(), 0),
             valueText(first, resultOf(trial.results, first)), numberText(trial.manual_edits, 0),
             trial.info.details.left_out ? Text::tr("Left out of the results") : reviewStatus(trial.info)});
    }
    return {.title = Text::tr("Trials"), .table = table};
}

/// What the drawings mean, and where the bands and the verdicts come from.
ReportSection basisOf(const ReportSource& source)
{
    QStringList sentences;
    for (const TrialSummary& group : source.visit().groups) {
        sentences << (group.protocol == daily_key ? weekNote() : intervalNote(group.results))
                  << normSources(source.record, group);
        const TrialSummary* earlier = source.record.earlier(group);
        for (const HeadlineEntry& entry : earlier != nullptr ? headlineOf(group) : std::vector<HeadlineEntry>()) {
            const MeasureChange change =
                changeBetween(*findMeasure(entry.key), *earlier, group, source.record.normsFor(group));
            if (change.detectable &&
                (&group == &source.visit().groups.front() || !findMeasure(entry.key)->tests.isEmpty())) {
                sentences << Text::tr("%1: %2").arg(nameOf(entry), change.sentence);
            }
            if (change.meaningful) {
                sentences << Text::tr("A change in speed of 0.10 m/s or more is meaningful in older adults and after "
                                      "stroke (Perera 2006).");
            }
        }
    }
    sentences.removeDuplicates();
    sentences.prepend(Text::tr(
        "The dot is the value, the line its 95 % interval, and the shaded band holds 95 % of healthy people."));
    return {.title = Text::tr("How to read this"), .table = {.notes = {sentences.join(' ')}}};
}

} // namespace

Chart trendOf(const PatientRecord& record, const TrialSummary& group, const HeadlineEntry& entry)
{
    constexpr std::size_t most_visits = 8;
    std::vector<VisitResults> points;
    for (const TrialSummary* at = &group; at != nullptr && points.size() < most_visits; at = record.earlier(*at)) {
        if (measuredAlike(*at, group, entry.key) && resultOf(at->results, entry.key).value) {
            points.push_back({.date = at->date(), .results = at->results});
        }
    }
    const Measure& measure = *findMeasure(entry.key);
    Chart chart = trendChart(measure, points.size() > 1 ? points : std::vector<VisitResults>());
    chart.title = nameOf(entry);
    chart.y_label = measure.unit;
    const Norms norms = record.normsFor(group);
    if (const Norm* band = bandOf(norms, entry.key); band != nullptr && band->high) {
        chart.guides.push_back({.value = band->low.value_or(measure.lowest), .to = band->high});
    }
    return chart;
}

void addVisitPages(const ReportSource& source, Footnotes& notes, Report& report)
{
    const PatientRecord& record = source.record;
    const VisitSummary& visit = source.visit();
    const QStringList warnings = warningsOf(visit);
    report.facts = factsOf(source);
    report.sections.push_back({.title = Text::tr("Conclusion"), .text = conclusionOf(record, visit).join('\n')});
    ReportSection& cautions =
        report.sections.emplace_back(ReportSection{.cautions = warnings.mid(0, first_page_warnings)});
    if (warnings.size() > first_page_warnings) {
        cautions.cautions
            << Text::tr("Further warnings, after the list of trials: %1.").arg(warnings.size() - first_page_warnings);
    }
    if (source.identity == Identity::Pseudonym) {
        cautions.table.notes << Text::tr(
            "Pseudonymised: the ID and the file name are made up, the dates are moved, and free text is left out.");
    }
    const auto add = [&](const TrialSummary& group) {
        addGroup(record, group, notes, report);
        if (group.protocol == daily_key) {
            addWeek(source, group, notes, report);
        }
    };
    if (!visit.groups.empty()) {
        add(visit.groups.front());
        addTrend(record, visit.groups.front(), report);
        addConditions(visit, visit.groups.front().test(), notes, report);
    }
    if (const QString comment = visit.comments(); !comment.isEmpty()) {
        report.sections.push_back({.title = Text::tr("Clinician's comment"), .text = comment});
    }
    for (const auto& [before, group] : visit.groups | std::views::pairwise) {
        add(group);
        if (group.protocol != before.protocol) {
            addTrend(record, group, report);
            addConditions(visit, group.test(), notes, report);
        }
    }
    if (!visit.groups.empty() && visit.groups.front().measuredSteps() > 0) {
        ReportSection cycle = cycleDiagram(visit.groups.front().results, record.patient);
        if (!cycle.strips.empty()) {
            cycle.title = withMarks(cycle.title, visit.groups.size() > 1 ? visit.groups.front().title() : QString());
            cycle.table.notes = std::exchange(cycle.cautions, {});
            report.sections.push_back(cycle);
        }
    }
    addCurvePages(record, visit, report);
    report.sections.push_back(trialList(visit));
    report.sections.push_back({.cautions = warnings.mid(first_page_warnings)});
    report.sections.push_back(basisOf(source));
}

} // namespace gaitdesk
