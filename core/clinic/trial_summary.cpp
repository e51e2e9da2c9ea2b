#include "core/clinic/trial_summary.h"

#include "core/base/text.h"
#include "core/clinic/warnings.h"
#include "core/edit/doubts.h"
#include "core/measure/clinical_tests.h"
#include "core/measure/curves.h"

namespace gaitdesk {
namespace {

/// The settings that choose steps or say how lengths are found. A body size, a belt's speed and a stopwatch's time
/// belong to the walk itself.
Parameters conventionsOf(const TrialSummary& trial)
{
    Parameters conventions = resolve(unaskedParameters(), trial.settings);
    for (const char* key : {"belt_speed_m_s", "timed_distance_m", "timed_duration_s"}) {
        if (conventions.contains(key)) {
            conventions[key] = 0;
        }
    }
    for (const char* key : {"first_foot", "height_m", "leg_length_m", "mass_kg", "sensor_height_m"}) {
        conventions.erase(key);
    }
    return conventions;
}

} // namespace

const Protocol& TrialSummary::test() const
{
    const Protocol* found = findProtocol(protocol);
    return found != nullptr ? *found : protocols().front();
}

int TrialSummary::measuredSteps() const
{
    return resultOf(results, measureOf(StepQuantity::StepTime, Statistic::Mean)).steps;
}

bool TrialSummary::hasResults() const
{
    return std::ranges::any_of(test().headline, [this](const HeadlineEntry& entry) {
        return static_cast<bool>(resultOf(results, entry.key).value);
    });
}

bool TrialSummary::isLike(const TrialSummary& that) const
{
    return protocol == that.protocol && conditions().isLike(that.conditions()) && choices() == that.choices();
}

QString TrialSummary::conditionKey() const
{
    QStringList parts = conditions().isPlain() ? QStringList() : QStringList{key(conditions())};
    const Parameters chosen = choices();
    for (const ParameterSpec& spec : askedBy(test())) {
        if (chosen.contains(spec.key) && chosen.at(spec.key) != spec.standard) {
            parts << spec.key + '=' + spec.choice_keys.at(qRound(chosen.at(spec.key)));
        }
    }
    return parts.isEmpty() ? "usual" : parts.join('+');
}

QString TrialSummary::conditionText() const
{
    QStringList parts;
    const Parameters chosen = choices();
    for (const ParameterSpec& spec : askedBy(test())) {
        if (chosen.contains(spec.key)) {
            parts << spec.choices.at(qRound(chosen.at(spec.key)));
        }
    }
    if (!conditions().isPlain()) {
        parts << displayName(conditions());
    }
    return parts.join(", ");
}

QString TrialSummary::title() const
{
    const QString stated = conditionText();
    return stated.isEmpty() ? test().name : Text::tr("%1: %2").arg(test().name, stated);
}

TrialSummary summaryOf(const Trial& trial, const Analysis& analysis)
{
    const Source& source = trial.recording.source;
    return {.info = trial.info,
            .results = analysis.results,
            .protocol = protocolOf(trial).key,
            .kind = source.kind,
            .provenance = trial.detection.provenance,
            .settings = trial.analysisSettings(),
            .in_doubt = (protocolOf(trial).has_steps && trial.detection.provenance.low_confidence) ||
                        !analysis.warnings.isEmpty(),
            .warnings = trialWarnings(trial, analysis),
            .doubts = static_cast<int>(doubtsOf(trial).size()),
            .manual_edits = manualEdits(trial),
            .person = source.person,
            .file_date = source.started.date(),
            .steps = isDailyLife(trial) ? nullptr : std::make_shared<const std::vector<Step>>(analysis.steps),
            .curves = ofTrial(analysis.curves, trial.info.id)};
}

bool measuredAlike(const TrialSummary& first, const TrialSummary& second)
{
    return first.kind == second.kind && first.provenance.hasSameMethod(second.provenance) &&
           conventionsOf(first) == conventionsOf(second);
}

bool measuredAlike(const TrialSummary& first, const TrialSummary& second, const QString& measure)
{
    const bool by_hand = isNoted(resultOf(first.results, measure));
    return by_hand == isNoted(resultOf(second.results, measure)) && (by_hand || measuredAlike(first, second));
}

bool onOneSpeedCurve(const TrialSummary& first, const TrialSummary& second)
{
    Conditions at_first_pace = second.info.details.conditions;
    at_first_pace.pace = first.info.details.conditions.pace;
    return first.date() == second.date() && first.protocol == second.protocol &&
           at_first_pace.isLike(first.info.details.conditions);
}

} // namespace gaitdesk
