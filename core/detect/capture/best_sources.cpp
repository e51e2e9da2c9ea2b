#include "core/detect/capture/best_sources.h"

#include <algorithm>

namespace gaitdesk {
namespace {

/// One foot does not strike, or leave the ground, twice within this time.
constexpr double same_foot_s = 0.3;
/// Nor do the two feet within this time, so events that are closer disagree only on the side.
constexpr double either_foot_s = 0.12;

/// Whether one of the sorted events marks the same moment as `wanted`.
bool hasTwin(const Event& wanted, const Events& events)
{
    const auto from = std::ranges::lower_bound(events, wanted.time_s - same_foot_s, {}, &Event::time_s);
    const auto to = std::ranges::upper_bound(events, wanted.time_s + same_foot_s, {}, &Event::time_s);
    return std::any_of(from, to, [&wanted](const Event& event) {
        return event.kind == wanted.kind &&
               (event.side == wanted.side || std::abs(event.time_s - wanted.time_s) < either_foot_s);
    });
}

} // namespace

int takePlateTimes(Events& events, const std::vector<CleanContact>& contacts)
{
    Events plates;
    for (const CleanContact& contact : contacts) {
        if (contact.starts) {
            plates.push_back({.time_s = contact.span.from_s, .side = contact.side});
        }
        if (contact.ends) {
            plates.push_back({.time_s = contact.span.to_s, .kind = EventKind::ToeOff, .side = contact.side});
        }
    }
    sortEvents(plates);
    const auto count = static_cast<int>(plates.size());
    fillIn(plates, events, {-HUGE_VAL, HUGE_VAL});
    events = std::move(plates);
    return count;
}

int fillIn(Events& events, const Events& others, Interval span)
{
    Events added;
    std::ranges::copy_if(others, std::back_inserter(added),
                         [&](const Event& other) { return span.contains(other.time_s) && !hasTwin(other, events); });
    events.append_range(added);
    sortEvents(events);
    return static_cast<int>(added.size());
}

bool hasCycleOfEachFoot(const Events& events)
{
    return std::ranges::all_of(both_sides, [&events](Side side) {
        return std::ranges::count_if(events, [side](const Event& event) {
                   return event.kind == EventKind::HeelStrike && event.side != opposite(side);
               }) >= 2;
    });
}

} // namespace gaitdesk
