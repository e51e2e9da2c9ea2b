#include "core/compare/matching.h"

#include "core/signal/samples.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace gaitdesk {
namespace {

Events ofKind(const Events& events, EventKind kind)
{
    Events chosen;
    std::ranges::copy_if(events, std::back_inserter(chosen), [kind](const Event& event) { return event.kind == kind; });
    std::ranges::stable_sort(chosen, {}, &Event::time_s);
    return chosen;
}

/// For each reference event, its partner or null.
std::vector<const Event*> nearestFirst(const Events& reference, const Events& detected, double tolerance_s)
{
    std::vector<std::tuple<double, std::size_t, std::size_t>> options;
    for (std::size_t r = 0; r < reference.size(); ++r) {
        const double time_s = reference[r].time_s;
        std::size_t d = std::ranges::lower_bound(detected, time_s - tolerance_s, {}, &Event::time_s) - detected.begin();
        for (; d < detected.size() && detected[d].time_s <= time_s + tolerance_s; ++d) {
            options.emplace_back(std::abs(detected[d].time_s - time_s), r, d);
        }
    }
    std::ranges::sort(options);
    std::vector<const Event*> partners(reference.size());
    std::vector<bool> taken(detected.size());
    for (const auto& [distance_s, r, d] : options) {
        if (!partners[r] && !taken[d]) {
            partners[r] = &detected[d];
            taken[d] = true;
        }
    }
    return partners;
}

bool resumesIn(Interval span, const MatchRules& rules)
{
    const auto next = std::ranges::upper_bound(rules.resumes_s, span.from_s);
    return next != rules.resumes_s.end() && *next <= span.to_s;
}

} // namespace

int lostBefore(const Events& reference, std::size_t after)
{
    const Event& first = reference[after - 1];
    const Event& second = reference[after];
    const std::size_t from = after - std::min<std::size_t>(after, 8);
    const auto around = std::span(reference).subspan(from, std::min<std::size_t>(16, reference.size() - from));
    const double gap_s = second.time_s - first.time_s;
    const double steps = gap_s / typicalStep(around).value_or(gap_s);
    if (first.side == Side::Unknown || second.side == Side::Unknown) {
        return static_cast<int>(std::max(0.0, steps - 0.65));
    }
    return first.side == second.side ? 1 + 2 * static_cast<int>(std::max(0.0, steps - 1.4) / 2)
                                     : 2 * static_cast<int>(std::max(0.0, steps - 0.4) / 2);
}

Matching matchEvents(const Events& reference, const Events& detected, EventKind kind, const MatchRules& rules)
{
    const Events theirs = ofKind(reference, kind);
    const Events ours = ofKind(detected, kind);
    const std::vector<const Event*> partners = nearestFirst(theirs, ours, rules.tolerance_s);
    Matching matching;
    std::vector<bool> taken(ours.size());
    for (std::size_t r = 0; r < theirs.size(); ++r) {
        if (partners[r]) {
            matching.pairs.push_back({theirs[r].pass, theirs[r], *partners[r]});
            taken[partners[r] - ours.data()] = true;
        } else if (inRuns(rules.runs, theirs[r].time_s)) {
            matching.pairs.push_back({theirs[r].pass, theirs[r], {}});
        } else {
            ++matching.unrecorded;
        }
    }

    std::map<std::size_t, int> excused; // By the reference event that ends the gap.
    for (std::size_t d = 0; d < ours.size(); ++d) {
        if (taken[d]) {
            continue;
        }
        const double time_s = ours[d].time_s;
        const std::size_t next = std::ranges::upper_bound(theirs, time_s, {}, &Event::time_s) - theirs.begin();
        const Event* before = next > 0 ? &theirs[next - 1] : nullptr;
        const Event* after = next < theirs.size() ? &theirs[next] : nullptr;
        const Event* nearest = before && (!after || time_s - before->time_s <= after->time_s - time_s) ? before : after;
        const bool beside = nearest && std::abs(nearest->time_s - time_s) <= rules.tolerance_s;
        const bool between = before && after && before->pass == after->pass &&
                             after->time_s - before->time_s <= max_step_s &&
                             !resumesIn({before->time_s, after->time_s}, rules);
        if (rules.complete || beside || (between && ++excused[next] > lostBefore(theirs, next))) {
            matching.pairs.push_back({nearest ? nearest->pass : 0, {}, ours[d]});
        } else {
            ++matching.unwatched;
        }
    }
    std::ranges::stable_sort(matching.pairs, {}, [](const EventPair& pair) { return pair.event().time_s; });
    return matching;
}

std::optional<double> typicalStep(std::span<const Event> events)
{
    for (const std::size_t apart : {2, 1}) {
        std::vector<double> steps_s;
        for (std::size_t i = apart; i < events.size(); ++i) {
            const double step_s = (events[i].time_s - events[i - apart].time_s) / static_cast<double>(apart);
            if (step_s > 0.05 && step_s <= max_step_s) {
                steps_s.push_back(step_s);
            }
        }
        if (!steps_s.empty()) {
            return medianOf(std::move(steps_s));
        }
    }
    return {};
}

bool inRuns(const std::vector<Interval>& runs, double time_s)
{
    const auto run = std::ranges::lower_bound(runs, time_s, {}, &Interval::to_s);
    return run != runs.end() && run->contains(time_s);
}

} // namespace gaitdesk
