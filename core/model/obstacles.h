#pragma once

#include "core/model/annotation.h"

#include <span>

namespace gaitdesk {

/// Finds what interrupts a span of time: an exclusion, or a gap between two runs of the recording.
class Obstacles {
public:
    /// The runs must outlive it.
    Obstacles(std::vector<Exclusion> exclusions, const std::vector<Interval>& runs);

    /// Null if there is none. A turn outranks the other kinds, since it also ends a pass.
    [[nodiscard]] const Exclusion* exclusionIn(Interval span) const;
    [[nodiscard]] bool gapIn(Interval span) const;
    [[nodiscard]] bool clear(Interval span) const { return !gapIn(span) && exclusionIn(span) == nullptr; }

private:
    std::vector<Exclusion> exclusions_;
    const std::vector<Interval>& runs_;
    std::vector<double> reach_s_; ///< The latest end among the exclusions so far, which may overlap each other.
};

/// The events inside each walk. Where two walks overlap, the earlier has them.
std::vector<std::span<const Event>> eventsByWalk(const Annotation& annotation);

/// The events but for those in a phase of one of these kinds that does not keep its steps.
Events eventsOutside(const Annotation& annotation, std::initializer_list<PhaseKind> kinds);

/// Those that are steps. What the detector saw on a bicycle stays in the annotation, in case the phase is wrong.
inline Events steppedEvents(const Annotation& annotation)
{
    return eventsOutside(annotation, {PhaseKind::OtherActivity, PhaseKind::NotWorn});
}

} // namespace gaitdesk
