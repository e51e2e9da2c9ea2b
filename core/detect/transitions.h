#pragma once

#include "core/model/annotation.h"
#include "core/signal/sample_source.h"

namespace gaitdesk {

/// Getting up from a seat, or sitting down: the trunk bows while it rises or sinks.
struct Transition {
    Interval span; ///< A rise lasts from the start of the bow until upright; sitting down, for as long as the descent.
    bool rises = true;
    double height_m = 0; ///< Too low by up to a half in quick movements.
    double lean_deg = 0;
    bool seated = false; ///< The trunk rests before the rise or after the descent, or the recording ends there.
    bool sure = false;   ///< It would be believed in any recording. The others are for tests that expect one.
};

/// Those within `spans`, in order of time. The rules are ours; docs/validation.md says what they were tried on.
std::vector<Transition> findTransitions(const SampleSource& trunk, const std::vector<Interval>& spans);

inline Phase phaseOf(const Transition& transition)
{
    return {transition.span, transition.rises ? PhaseKind::SitToStand : PhaseKind::StandToSit, !transition.sure};
}

} // namespace gaitdesk
