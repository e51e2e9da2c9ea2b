#include "core/measure/analysis.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/measure/measure_set.h"

#include "core/measure/trunk_measures.h"
#include "core/model/obstacles.h"
#include <algorithm>

namespace gaitdesk {
namespace {

/// The mean confidence of events below which the results that rest on them are flagged.
constexpr double low_confidence = 0.5;
/// The share of steps with a missed or wrong strike above which every result is flagged.
constexpr double many_broken = 0.1;

/// What the events themselves say of all results.
struct EventCheck {
    bool low_confidence = false;
    bool unsure_toe_offs = false;
    bool often_broken = false;
};

EventCheck checkEvents(const Annotation& annotation, const std::vector<Step>& steps)
{
    EventCheck check;
    double strike_excess = 0;
    std::array<double, 3> toe_off_excess{}; // By side, since it is often one foot that drags.
    for (const Event& event :
         eventsOutside(annotation, {PhaseKind::Stairs, PhaseKind::Running, PhaseKind::OtherActivity})) {
        const bool strike = event.kind == EventKind::HeelStrike;
        if (event.confidence) {
            (strike ? strike_excess : toe_off_excess[static_cast<std::size_t>(event.side)]) +=
                (event.edited || event.accepted ? 1.0 : *event.confidence) - low_confidence;
        }
    }
    check.low_confidence = strike_excess < 0;
    check.unsure_toe_offs = std::ranges::min(toe_off_excess) < 0;
    int broken = 0;
    for (std::size_t i = 1; i < steps.size(); ++i) {
        broken += static_cast<int>(steps[i].chain != steps[i - 1].chain && steps[i].pass == steps[i - 1].pass);
    }
    check.often_broken = broken > many_broken * steps.size();
    return check;
}

void addCautions(Results& results, const Provenance& provenance, const EventCheck& events)
{
    const QString rough = Text::tr("This method's toe-offs are rough.");
    const QString unsure = Text::tr("The events were found with low confidence.");
    const QString broken = Text::tr("Many steps are left out because a strike is missing or on the wrong side.");
    for (const Measure& measure : measures()) {
        Result& result = results[measure.key];
        if (!measure.from_steps) {
            continue;
        }
        if (measure.needs_toe_offs && provenance.rough_toe_offs) {
            result.warn(rough);
        }
        if (provenance.low_confidence || events.low_confidence) {
            result.warn(unsure);
        } else if (measure.needs_toe_offs && events.unsure_toe_offs && !provenance.rough_toe_offs) {
            result.warn(Text::tr("The toe-offs of one or both feet were found with low confidence."));
        }
        if (events.often_broken) {
            result.warn(broken);
        }
    }
}

/// An interval covers chance only, so it would make a detector's own bias look like a finding.
void doubtSmallAsymmetries(Results& results)
{
    for (const Measure& measure : measures()) {
        if (Result& result = results[measure.key];
            isTimingAsymmetry(measure) && result.value && *result.value < lower_back_timing_bias_s) {
            result.warn(Text::tr("From a lower-back sensor, an asymmetry under %1 s may be the detector's own.")
                            .arg(lower_back_timing_bias_s));
        }
    }
}

} // namespace

struct Analyser::State {
    Recording recording;
    Provenance provenance;
    AnalysisSettings settings;
    StrideModel model;
    std::map<std::type_index, std::any> kept;
};

Analyser::Analyser(Recording recording, Provenance provenance, const Parameters& settings, const StrideModel& model)
    : state_(std::make_unique<State>(
          State{std::move(recording), std::move(provenance), AnalysisSettings(settings), model}))
{
}

Analyser::~Analyser() = default;

QByteArray Analyser::measured() const
{
    const auto kept = state_->kept.find(typeid(std::optional<TrunkMeasurer>));
    return kept == state_->kept.end()
               ? QByteArray()
               : std::any_cast<const std::optional<TrunkMeasurer>&>(kept->second).value().saved();
}

void Analyser::recall(const QByteArray& measured)
{
    state_->kept[typeid(SavedFindings)] = SavedFindings{measured};
}

Analysis Analyser::run(const Annotation& annotation, const Progress& progress)
{
    const InEnglish english;
    auto& [recording, provenance, settings, model, kept] = *state_;
    Measuring trial{
        recording,  provenance, settings, model,
        annotation, progress,   kept,     {.steps = stepsOf(annotation, recording.trunkRuns(), settings.rules)}};
    QStringList reasons;
    for (const MeasureSet& set : measureSets()) {
        reasons << (set.unsuited != nullptr ? set.unsuited(trial) : QString());
        if (reasons.back().isEmpty() && set.fill != nullptr) {
            set.fill(trial);
        }
    }
    Results& results = trial.analysis.results;
    for (const MeasureSet& set : measureSets()) {
        if (const QString reason = reasons.takeFirst(); !reason.isEmpty() && set.measures != nullptr) {
            MeasureTable own;
            set.measures(own);
            for (const Measure& measure : own) {
                results[measure.key] = {.value = Absent{reason}};
            }
        } else if (reason.isEmpty() && set.summarise != nullptr) {
            set.summarise(trial);
        }
    }
    addCautions(results, provenance, checkEvents(annotation, trial.analysis.steps));
    if (recording.trunk() && provenance.lower_back) {
        doubtSmallAsymmetries(results);
    }
    keepInRange(results);
    progress.report(1);
    return std::move(trial.analysis);
}

} // namespace gaitdesk
