#include "core/gait/analysis.h"

#include "core/base/text.h"

#include <algorithm>

namespace gaitdesk {

struct Analyser::State {
    Signals measured;
    Provenance provenance;
    AnalysisSettings settings;
    std::vector<Interval> runs;
};

Analyser::Analyser(Signals measured, Provenance provenance, const Parameters& settings)
    : state_(new State{std::move(measured), std::move(provenance), AnalysisSettings(settings)})
{
    if (state_->measured.trunk) {
        state_->runs = state_->measured.trunk->runs();
    }
}

Analyser::~Analyser() = default;

Analysis Analyser::run(const Annotation& annotation, const Progress& progress)
{
    Analysis analysis{.steps = stepsOf(annotation, state_->runs, state_->settings.rules)};
    analysis.results = summarise(analysis.steps);
    const auto strikes = std::ranges::count(annotation.events, EventKind::HeelStrike, &Event::kind);
    analysis.results["steps"] = {.value = static_cast<double>(strikes), .steps = static_cast<int>(strikes)};
    for (const Measure& measure : measures()) {
        analysis.results.try_emplace(measure.key, Result{.value = Absent{Text::tr("This was not measured.")}});
    }
    progress.report(1);
    return analysis;
}

} // namespace gaitdesk
