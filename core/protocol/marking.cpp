#include "core/protocol/marking.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/detect/band_network.h"
#include "core/detect/method.h"
#include "core/detect/standstills.h"
#include "core/detect/transitions.h"
#include "core/detect/turns.h"
#include "core/measure/clinical_tests.h"
#include "core/signal/spans.h"

#include "core/detect/wear.h"
#include "core/protocol/daily_marking.h"
#include <algorithm>

namespace gaitdesk {
namespace {

constexpr double least_rate_hz = 24; ///< The networks' bands reach 12 Hz and more.
constexpr double near_walk_s = 60;   ///< Hesitating at the start can last this long.
constexpr double near_step_s = 10;
constexpr double long_recording_s = 1800; ///< In a longer one, stillness is passed over.
constexpr double most_walking_s = 1200; ///< In more, turns without a gyroscope are left to the step network, for speed.

std::vector<Interval> walksWidened(const Annotation& annotation, double margin_s)
{
    std::vector<Interval> spans;
    spans.reserve(annotation.walks.size());
    for (const Walk& walk : annotation.walks) {
        spans.push_back(walk.span.widened(margin_s));
    }
    return spans;
}

bool meets(const std::vector<Interval>& spans, Interval span)
{
    return std::ranges::any_of(spans, [span](Interval other) { return other.overlaps(span); });
}

/// The method's own turns, or the gyroscope's if it was not asked for any; without a gyroscope, the network's too.
void markTurnPhases(const SampleSource& trunk, Detection& detection)
{
    Annotation& annotation = detection.annotation;
    const Provenance& provenance = detection.provenance;
    if (annotation.walks.empty()) {
        return;
    }
    const auto option = provenance.parameters.find("exclude_turns");
    const bool excluded = option != provenance.parameters.end() && option->second != 0 &&
                          (provenance.given_walks.empty() || !provenance.plain_pendulum);
    Annotation found{.events = excluded ? Events() : annotation.events, .walks = annotation.walks};
    markTurns(found, trunk, provenance.mounting);
    std::vector<Interval> turns;
    for (const Exclusion& exclusion : excluded ? annotation.exclusions : found.exclusions) {
        if (exclusion.kind == ExclusionKind::Turn) {
            turns.push_back(exclusion.span);
        }
    }
    const std::vector<Interval> walks = walksWidened(annotation, 0);
    const std::vector<Segment> sample = trunk.read({walks.front().from_s, walks.front().from_s + 5});
    if (std::ranges::none_of(sample, hasWorkingGyro) && trunk.rate() >= least_rate_hz &&
        totalDuration(walks) < most_walking_s) {
        for (const Episode& turn :
             findEpisodes(Sought::Turning, trunk, provenance.mounting, walksWidened(annotation, 5))) {
            if (turn.sure && meets(walks, turn.span)) {
                turns.push_back(turn.span);
            }
        }
        turns = bridged(turns, 0);
    }
    for (const Interval& turn : turns) {
        annotation.phases.push_back({.span = turn, .kind = PhaseKind::Turn, .keeps_steps = !excluded});
    }
}

void markFreezes(const SampleSource& trunk, Detection& detection)
{
    Annotation& annotation = detection.annotation;
    const bool brief = totalDuration(trunk.runs()) < most_walking_s; // A whole test may hold no step but frozen ones.
    for (const Episode& freeze : findEpisodes(Sought::Freezing, trunk, detection.provenance.mounting,
                                              brief ? trunk.runs() : walksWidened(annotation, near_walk_s))) {
        const bool on_the_way =
            strikesIn(annotation, freeze.span.widened(near_step_s)) > 0 || freeze.span.duration() > near_step_s;
        if (freeze.sure && on_the_way) {
            annotation.phases.push_back({.span = freeze.span, .kind = PhaseKind::Freeze, .doubtful = true});
        }
    }
}

/// A freeze or a sit-down explains a wait better.
void markPauses(const SampleSource& trunk, Annotation& annotation)
{
    std::vector<Interval> explained = spansOf(annotation, PhaseKind::Freeze);
    std::ranges::copy(spansOf(annotation, PhaseKind::StandToSit), std::back_inserter(explained));
    for (const Interval& standstill : findStandstills(trunk, annotation.events)) {
        if (!meets(explained, standstill)) {
            annotation.phases.push_back({.span = standstill, .kind = PhaseKind::Pause});
        }
    }
}

/// Brisk walking and turning can swell like sitting down and rising at once, but nobody steps while on a seat.
bool isWalkedThrough(const Transition& transition, const Annotation& annotation)
{
    const double seat_s = transition.rises ? transition.span.from_s : transition.span.to_s;
    return !transition.seated && strikesIn(annotation, Interval{seat_s, seat_s}.widened(0.75)) >= 2;
}

bool hasGravity(const SampleSource& trunk)
{
    const std::vector<Interval> runs = trunk.runs();
    const auto holds = [](const Segment& segment) {
        const auto& [x, y, z] = segment.acc_ms2;
        return std::hypot(meanOf(x), meanOf(y), meanOf(z)) > gravity_ms2 / 2;
    };
    return !runs.empty() && std::ranges::any_of(trunk.read({runs.front().from_s, runs.front().from_s + 5}), holds);
}

void sortPhases(Annotation& annotation)
{
    std::ranges::stable_sort(annotation.phases, {}, [](const Phase& phase) { return phase.span.from_s; });
}

/// The phases, and whatever has come with them.
void numberPhases(Annotation& annotation)
{
    Id last = 0;
    const auto scan = [&last](const auto& items) {
        for (const auto& item : items) {
            last = std::max(last, item.id);
        }
    };
    scan(annotation.events);
    scan(annotation.walks);
    scan(annotation.exclusions);
    const auto number = [&last](auto& items) {
        for (auto& item : items) {
            item.id = item.id != 0 ? item.id : ++last;
        }
    };
    number(annotation.events);
    number(annotation.walks);
    number(annotation.phases);
}

} // namespace

const ParameterSpecs& markingParameters()
{
    return oncePerVoice([] {
        return ParameterSpecs{switchSpec(
            freezing_key, Text::tr("Look for freezing"),
            Text::tr("For people with Parkinson's disease. Steps in a freeze are left out of the measures."))};
    });
}

Detection marked(Detection detection, const Recording& recording, const QString& test, const Parameters& parameters,
                 const Progress& progress)
{
    const InEnglish english;
    const Trial unmarked{.info = {.details = {.protocol = test}}, .recording = recording};
    const Protocol& protocol = protocolOf(unmarked);
    Annotation& annotation = detection.annotation;
    Provenance& provenance = detection.provenance;
    const bool freezing = resolve(markingParameters(), parameters).at(freezing_key) != 0;
    const QString cannot =
        Text::tr("Freezing can be found only by a sensor on the lower back that takes 25 samples a second or more.");
    annotation.phases.clear();
    provenance.test = protocol.key;
    provenance.parameters.erase(freezing_key);
    provenance.warnings.removeAll(cannot);
    provenance.warnings.removeAll(activitiesWarning());
    if (!protocol.has_steps) {
        provenance.warnings.removeAll(noWalkingWarning());
    }
    // A capture's passes need not lie on its accelerometer's clock.
    const auto trunk = recording.capture ? nullptr : recording.trunk();
    if (freezing && protocol.has_steps && trunk && trunk->rate() >= least_rate_hz) {
        provenance.parameters[freezing_key] = 1;
        markFreezes(*trunk, detection);
    } else if (freezing && protocol.has_steps && !annotation.events.empty()) {
        provenance.warnings << cannot;
    }
    if (!trunk) {
        return detection;
    }
    progress.report(0.2);
    const std::vector<Epoch> epochs =
        totalDuration(trunk->runs()) > long_recording_s ? epochsOf(*trunk) : std::vector<Epoch>();
    // The other tests are on the level by their nature.
    if (const bool daily = protocol.key == daily_key; daily || protocol.key == walk_key) {
        if (trunk->rate() >= least_rate_hz && hasGravity(*trunk)) {
            markActivities(*trunk, epochs, daily, detection);
        }
        markWear(recording.source, daily && epochs.empty() ? epochsOf(*trunk) : epochs, daily, detection);
    }
    progress.report(0.4);
    const std::vector<Interval> riding = spansOf(annotation, PhaseKind::OtherActivity);
    std::vector<Transition> transitions =
        findTransitions(*trunk, epochs.empty() ? trunk->runs() : findMovement(epochs));
    for (Transition& transition : transitions) {
        transition.sure = transition.sure && !meets(riding, transition.span) &&
                          !(protocol.has_steps && isWalkedThrough(transition, annotation));
        if (transition.sure) {
            annotation.phases.push_back(phaseOf(transition));
        }
    }
    progress.report(0.7);
    markTurnPhases(*trunk, detection);
    markPauses(*trunk, annotation);
    sortPhases(annotation);
    if (protocol.mark != nullptr) {
        protocol.mark(*trunk, transitions, annotation);
        sortPhases(annotation);
    }
    for (Phase& phase : annotation.phases) {
        phase.keeps_steps = phase.keeps_steps || provenance.as_published || provenance.method == "given";
    }
    numberPhases(annotation);
    return detection;
}

bool canFreeze(const Trial& trial)
{
    const Recording& recording = trial.recording;
    return protocolOf(trial).has_steps && !recording.capture && recording.trunk() &&
           recording.trunk()->rate() >= least_rate_hz;
}

Detection markedFor(const Trial& trial, const Progress& progress)
{
    return marked(trial.detection, trial.recording, protocolOf(trial).key, trial.detection.provenance.parameters,
                  progress);
}

} // namespace gaitdesk
