#include "core/model/obstacles.h"

#include <algorithm>

namespace gaitdesk {

Obstacles::Obstacles(std::vector<Exclusion> exclusions, const std::vector<Interval>& runs)
    : exclusions_(std::move(exclusions)), runs_(runs)
{
    for (const Exclusion& exclusion : exclusions_) {
        reach_s_.push_back(std::max(exclusion.span.to_s, reach_s_.empty() ? exclusion.span.to_s : reach_s_.back()));
    }
}

const Exclusion* Obstacles::exclusionIn(Interval span) const
{
    const Exclusion* found = nullptr;
    std::size_t i = std::ranges::upper_bound(reach_s_, span.from_s) - reach_s_.begin();
    for (; i < exclusions_.size() && exclusions_[i].span.from_s < span.to_s; ++i) {
        if (exclusions_[i].span.overlaps(span) && (!found || exclusions_[i].kind == ExclusionKind::Turn)) {
            found = &exclusions_[i];
        }
    }
    return found;
}

bool Obstacles::gapIn(Interval span) const
{
    // The first gap that ends after the span begins is the only one to ask about.
    const auto next = std::ranges::upper_bound(runs_, span.from_s, {}, &Interval::from_s);
    if (next == runs_.begin()) {
        return runs_.size() > 1 && runs_.front().to_s < span.to_s;
    }
    return next != runs_.end() && std::prev(next)->to_s < span.to_s;
}

std::vector<std::span<const Event>> eventsByWalk(const Annotation& annotation)
{
    const auto place = [](const Event& event) { return std::pair(event.pass, event.time_s); };
    std::vector<std::span<const Event>> by_walk;
    by_walk.reserve(annotation.walks.size());
    auto from = annotation.events.begin();
    const auto end = annotation.events.end();
    for (const Walk& walk : annotation.walks) {
        from = std::ranges::lower_bound(from, end, std::pair(walk.pass, walk.span.from_s), {}, place);
        const auto to = std::ranges::upper_bound(from, end, std::pair(walk.pass, walk.span.to_s), {}, place);
        by_walk.emplace_back(from, to);
        from = to;
    }
    return by_walk;
}

Events eventsOutside(const Annotation& annotation, std::initializer_list<PhaseKind> kinds)
{
    Events events;
    events.reserve(annotation.events.size());
    auto next = annotation.events.begin();
    const auto end = annotation.events.end();
    for (const Phase& phase : annotation.phases) {
        if (!phase.keeps_steps && std::ranges::contains(kinds, phase.kind)) {
            const auto first = std::ranges::lower_bound(next, end, phase.span.from_s, {}, &Event::time_s);
            events.insert(events.end(), next, first);
            next = std::ranges::upper_bound(first, end, phase.span.to_s, {}, &Event::time_s);
        }
    }
    events.insert(events.end(), next, end);
    return events;
}

} // namespace gaitdesk
