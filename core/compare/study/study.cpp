#include "core/compare/study/study.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/compare/comparison_files.h"
#include "core/measure/summary.h"
#include "core/stats/model.h"

#include <unordered_map>

namespace gaitdesk {
namespace {

/// The measures that every system has, each with its values in the order of the systems.
std::map<QString, stats::Sample> sharedValues(const std::vector<Results>& systems)
{
    std::map<QString, stats::Sample> shared;
    for (const auto& entry : systems.front()) {
        stats::Sample values;
        for (const Results& system : systems) {
            if (const OrReason<double>& value = resultOf(system, entry.first).value) {
                values.push_back(*value);
            }
        }
        if (values.size() == systems.size()) {
            shared[entry.first] = values;
        }
    }
    return shared;
}

std::map<QString, stats::Sample> threeWays(const Comparison& first, const Comparison& second)
{
    std::unordered_map<Id, const Step*> others;
    for (const StepPair& pair : second.same_steps) {
        others.emplace(pair.sensor.strike, &pair.reference);
    }
    std::array<std::vector<Step>, 3> rows;
    for (StepPair pair : first.same_steps) {
        if (const auto other = others.find(pair.sensor.strike); other != others.end()) {
            Step third = pair.reference;
            third.values = other->second->values;
            third.initial_double_support_s = other->second->initial_double_support_s;
            third.toe_off_stride_s = other->second->toe_off_stride_s;
            third.harmonic_ratio = other->second->harmonic_ratio;
            keepShared(pair.reference, third);
            keepShared(pair.reference, pair.sensor);
            rows[0].push_back(std::move(pair.sensor));
            rows[1].push_back(std::move(pair.reference));
            rows[2].push_back(std::move(third));
        }
    }
    std::map<QString, stats::Sample> values =
        sharedValues({summarise(rows[0]), summarise(rows[1]), summarise(rows[2])});
    values.erase("steps"); // Equal by construction.
    return values;
}

QString methodOf(const Reference& reference)
{
    const QString kind = displayName(reference.kind);
    return reference.method.isEmpty() ? kind : Text::tr("%1: %2").arg(kind, reference.method);
}

std::vector<double> strikeTimes(const Events& events)
{
    std::vector<double> times_s;
    for (const Event& event : events) {
        if (event.kind == EventKind::HeelStrike) {
            times_s.push_back(event.time_s);
        }
    }
    return times_s;
}

} // namespace

StudyCase studyCase(StudyLabels labels, const SensorSide& sensor, const std::vector<PlacedReference>& references,
                    const ComparisonSettings& settings, const Progress& progress)
{
    const InEnglish english;
    const auto& [reference, placements] = references.at(0);
    const Comparison comparison = compare(sensor, reference, placements, settings, progress);
    StudyCase result{.labels = std::move(labels),
                     .buffer = sensor.file,
                     .reference = reference.name,
                     .method = sensor.provenance.method,
                     .reference_method = methodOf(reference),
                     .against_itself = reference.kind == ReferenceKind::Detector &&
                                       strikeTimes(reference.events) == strikeTimes(sensor.annotation.events),
                     .record = comparisonJson(sensor, reference, settings, comparison),
                     .warnings = sensor.provenance.warnings + reference.warnings,
                     .rough_toe_offs = sensor.provenance.rough_toe_offs,
                     .passes = static_cast<int>(placements.size()),
                     .ambiguous = static_cast<int>(std::ranges::count_if(placements, &Placement::ambiguous)),
                     .strikes = comparison.strikes,
                     .step_time = comparison.step_time,
                     .timed_steps = comparison.timed_steps,
                     .values = sharedValues({comparison.sensor, comparison.reference})};
    for (const auto& [key, measured] : comparison.sensor) {
        if (!result.values.contains(key)) {
            result.reasons[key] =
                measured.value ? comparison.reference.at(key).value.reason() : measured.value.reason();
        }
    }
    for (const auto& [key, measured] : comparison.whole_recording) {
        if (key.startsWith("signal_") && measured.value) {
            result.features[key] = *measured.value;
        }
    }
    if (references.size() > 1) {
        const Comparison second = compare(sensor, references[1].reference, references[1].placements, settings);
        result.three_ways = threeWays(comparison, second);
        result.record["second_comparison"] = comparisonJson(sensor, references[1].reference, settings, second);
        result.passes += static_cast<int>(second.placements.size());
        result.ambiguous += static_cast<int>(std::ranges::count_if(second.placements, &Placement::ambiguous));
    }
    return result;
}

std::vector<PersonValues> byPerson(const std::vector<const StudyCase*>& cases,
                                   const std::function<stats::Sample(const StudyCase&)>& pick)
{
    std::map<QStringList, std::size_t> index;
    std::vector<PersonValues> people;
    std::vector<double> counts;
    for (const StudyCase* one : cases) {
        const stats::Sample values = pick(*one);
        if (values.empty()) {
            continue;
        }
        const StudyLabels& labels = one->labels;
        const auto [entry, added] = index.try_emplace({labels.person, labels.group, labels.condition}, people.size());
        if (added) {
            people.push_back({labels, stats::Sample(values.size())});
            counts.push_back(0);
        }
        PersonValues& person = people[entry->second];
        const double count = ++counts[entry->second];
        for (std::size_t i = 0; i < values.size(); ++i) {
            person.values[i] += (values[i] - person.values[i]) / count;
        }
        if (!person.labels.height_m) {
            person.labels.height_m = labels.height_m;
        }
    }
    return people;
}

std::vector<PersonValues> byPerson(const std::vector<const StudyCase*>& cases, const QString& measure)
{
    return byPerson(cases, [&](const StudyCase& one) {
        const auto found = one.values.find(measure);
        return found == one.values.end() ? stats::Sample() : found->second;
    });
}

stats::Sample column(const std::vector<PersonValues>& people, std::size_t index)
{
    stats::Sample values;
    for (const PersonValues& person : people) {
        values.push_back(person.values.at(index));
    }
    return values;
}

QString Stratum::name() const
{
    QStringList parts{all_groups ? Text::tr("All groups") : group, condition};
    parts.removeAll(QString());
    return parts.isEmpty() ? Text::tr("Everyone") : parts.join(", ");
}

std::vector<Stratum> strataOf(const Study& study)
{
    std::vector<const StudyCase*> all;
    all.reserve(study.cases.size());
    for (const StudyCase& one : study.cases) {
        all.push_back(&one);
    }
    const auto those = [](std::vector<const StudyCase*> cases, QString StudyLabels::*label, const QString& level) {
        std::erase_if(cases, [&](const StudyCase* one) { return one->labels.*label != level; });
        return cases;
    };
    std::vector<Stratum> strata;
    for (const QString& condition : levelsOf(all, &StudyLabels::condition)) {
        const std::vector<const StudyCase*> cases = those(all, &StudyLabels::condition, condition);
        const QStringList groups = levelsOf(cases, &StudyLabels::group);
        for (const QString& group : groups) {
            strata.push_back({group, condition, false, those(cases, &StudyLabels::group, group)});
        }
        if (groups.size() > 1) {
            strata.push_back({{}, condition, true, cases});
        }
    }
    return strata;
}

QStringList levelsOf(const std::vector<const StudyCase*>& cases, QString StudyLabels::*label)
{
    QStringList labels;
    for (const StudyCase* one : cases) {
        labels << one->labels.*label;
    }
    return stats::levelsOf(labels);
}

} // namespace gaitdesk
