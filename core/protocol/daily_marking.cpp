#include "core/protocol/daily_marking.h"

#include "core/base/text.h"
#include "core/detect/activities.h"
#include "core/detect/method.h"
#include "core/detect/network/wearing.h"
#include "core/detect/wear.h"
#include "core/measure/clinical_tests.h"
#include "core/signal/spans.h"
#include <algorithm>

namespace gaitdesk {

namespace {

/// Around the walks, and wherever the sensor is shaken as in a run that the detector has passed over.
std::vector<Interval> worthJudging(const std::vector<Epoch>& epochs, const std::vector<Walk>& walks)
{
    constexpr float running_sd_ms2 = 3;
    constexpr double context_s = 3;
    constexpr double joined_s = 30; // A ride gives a few false steps now and then.
    std::vector<Interval> spans;
    spans.reserve(walks.size());
    for (const Walk& walk : walks) {
        spans.push_back(walk.span.widened(std::max(context_s, (joined_s - walk.span.duration()) / 2 + context_s)));
    }
    for (const Epoch& epoch : epochs) {
        if (std::ranges::max(epoch.sd) > running_sd_ms2) {
            spans.push_back(epoch.span().widened(context_s));
        }
    }
    return bridged(spans, joined_s);
}

} // namespace

QString activitiesWarning()
{
    return Text::tr("Some of this looks like stairs, running or another activity, and is left out of the measures. If "
                    "it was level walking, delete those phases.");
}

void markActivities(const SampleSource& trunk, const std::vector<Epoch>& epochs, bool daily, Detection& detection)
{
    Annotation& annotation = detection.annotation;
    Provenance& provenance = detection.provenance;
    const std::vector<Interval> freezes = spansOf(annotation, PhaseKind::Freeze);
    const bool own_events = provenance.method_id == "network" && provenance.given_walks.empty();
    int other_strikes = 0;
    for (Phase phase : findActivities(trunk, annotation.events,
                                      epochs.empty() ? trunk.runs() : worthJudging(epochs, annotation.walks))) {
        if (std::ranges::any_of(freezes, [&](Interval freeze) { return freeze.overlaps(phase.span); })) {
            continue;
        }
        if (phase.kind == PhaseKind::Running && own_events) {
            countLandings(trunk, phase.span, annotation);
        }
        const int strikes = strikesIn(annotation, phase.span);
        other_strikes += strikes;
        // Whoever marks a walk by hand has said what it is.
        phase.keeps_steps = !provenance.given_walks.empty();
        phase.doubtful = !daily && strikes > 0 && !phase.keeps_steps;
        annotation.phases.push_back(phase);
    }
    if (other_strikes == 0 || !provenance.given_walks.empty() || provenance.as_published ||
        provenance.method == "given") {
        return;
    }
    if (!daily) {
        provenance.warnings << activitiesWarning();
    }
    if (other_strikes > 0.75 * strikesIn(annotation, {-HUGE_VAL, HUGE_VAL})) {
        provenance.warnings.removeIf(
            [doubts = network::doubtsFromGait()](const QString& warning) { return doubts.contains(warning); });
        provenance.warnings.removeAll(noWalkingWarning());
    }
}

void markWear(const Source& source, const std::vector<Epoch>& epochs, bool daily, Detection& detection)
{
    Annotation& annotation = detection.annotation;
    const std::vector<Interval> not_worn = findNotWorn(epochs, source.temperatures_c, annotation.walks);
    for (const Interval& span : not_worn) {
        annotation.phases.push_back({.span = span, .kind = PhaseKind::NotWorn, .doubtful = true});
    }
    if (daily) {
        for (const Interval& span : findLying(epochs, annotation.walks, detection.provenance.mounting, not_worn)) {
            annotation.phases.push_back({.span = span, .kind = PhaseKind::Lying});
        }
    }
}

} // namespace gaitdesk
