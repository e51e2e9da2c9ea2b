#include "core/detect/capture/capture_events.h"

#include "core/base/text.h"
#include "core/detect/turns.h"
#include "core/mocap/contacts.h"
#include "core/mocap/seen_runs.h"

#include <algorithm>
#include <numbers>

namespace gaitdesk {
namespace {

/// Whether a marker that is seen at other times is hidden within the span.
bool hiddenIn(const Track& track, const FrameClock& clock, Interval span)
{
    const IndexRange range = samplesIn(span, clock.start_s, clock.frames, clock.rate_hz);
    const std::span<const Point> part = std::span(track).subspan(range.first, range.size());
    return !std::ranges::all_of(part, &Point::seen) && std::ranges::any_of(track, &Point::seen);
}

/// One lost strike shows as the same side twice. Two make one long step, which only the gap gives away.
std::vector<double> cutsAtGaps(const Events& events, const MarkerBody& body)
{
    std::vector<Interval> steps;
    std::vector<double> steps_s;
    std::optional<double> last_s;
    for (const Event& event : events) {
        if (event.kind != EventKind::HeelStrike) {
            continue;
        }
        if (last_s) {
            steps.push_back({*last_s, event.time_s});
            steps_s.push_back(steps.back().duration());
        }
        last_s = event.time_s;
    }
    // With few steps to compare, any that is as long as three quick ones is suspect.
    constexpr double three_quick_steps_s = 1.1;
    const double suspect_s = steps.size() < 4 ? three_quick_steps_s : 2.4 * quantileOf(steps_s, 0.25);
    std::vector<double> cuts_s;
    for (const Interval& step : steps) {
        const auto hidden = [&](const Track& track) { return hiddenIn(track, body.clock, step); };
        if (step.duration() > suspect_s && (hidden(body.heel[0]) || hidden(body.heel[1]) || hidden(body.pelvis))) {
            cuts_s.push_back(step.middle());
        }
    }
    return cuts_s;
}

std::vector<Exclusion> turnsOf(const MarkerBody& body, const Track& forward)
{
    constexpr double turning_deg_s = 25;
    constexpr double least_turn_deg = 45;
    Samples rate_deg_s(forward.size(), std::numeric_limits<float>::quiet_NaN());
    for (std::size_t i = 1; i < forward.size(); ++i) {
        const double radians =
            std::atan2(dot(cross(forward[i - 1], forward[i]), body.up), dot(forward[i - 1], forward[i]));
        if (const double deg_s = radians * 180 / std::numbers::pi * body.clock.rate_hz;
            std::abs(deg_s) > turning_deg_s) {
            rate_deg_s[i] = static_cast<float>(deg_s);
        }
    }
    std::vector<Exclusion> turns;
    for (const IndexRange& run : seenRuns(rate_deg_s)) {
        const Interval span{body.clock.time(static_cast<double>(run.first - 1)),
                            body.clock.time(static_cast<double>(run.last - 1))};
        if (std::abs(meanOf(SampleView(rate_deg_s).subspan(run.first, run.size()))) * span.duration() >
            least_turn_deg) {
            turns.push_back({.span = span, .kind = ExclusionKind::Turn, .note = Text::tr("Found from the markers.")});
        }
    }
    return turns;
}

/// The stretches in which the heels and the pelvis are seen, as far as they have markers.
std::vector<Interval> watchedSpans(const MarkerBody& body)
{
    Samples watched(body.clock.frames, 0);
    for (const Track* track : {&body.heel[0], &body.heel[1], &body.pelvis}) {
        if (std::ranges::any_of(*track, &Point::seen)) {
            std::ranges::transform(watched, *track, watched.begin(),
                                   [](float sum, Point point) { return sum + point.x; });
        }
    }
    std::vector<Interval> spans;
    for (const IndexRange& run : seenRuns(watched)) {
        spans.push_back(
            {body.clock.time(static_cast<double>(run.first)), body.clock.time(static_cast<double>(run.last - 1))});
    }
    return spans;
}

/// By the same rule as for a sensor. A walk that comes into the cameras' view, or leaves it, has no start or stop.
std::vector<Exclusion> startsAndStops(const Events& events, const MarkerBody& body)
{
    constexpr int unsteady_steps = 2;
    const std::vector<Interval> watched = watchedSpans(body);
    const auto watched_around = [&watched](double time_s) {
        const auto span = std::ranges::lower_bound(watched, time_s, {}, &Interval::to_s);
        return span != watched.end() && span->contains(time_s) ? *span : Interval{time_s, time_s};
    };
    std::vector<Exclusion> exclusions;
    for (const Walk& walk : walksOf(events)) {
        const WalkedSteps steps = stepsIn(events, walk.span);
        const Interval run{watched_around(steps.span.from_s).from_s, watched_around(steps.span.to_s).to_s};
        std::ranges::copy(startAndStop(steps, run, unsteady_steps), std::back_inserter(exclusions));
    }
    return exclusions;
}

/// A swing is faster than a stance, so it outweighs it in the cube of the speed, on a treadmill too.
bool swingsBackward(const MarkerBody& body, const Track& forward)
{
    constexpr double fastest_foot_m_s = 10;
    double sum = 0;
    for (const Track& heel : body.heel) {
        for (std::size_t i = 1; i < heel.size(); ++i) {
            const double speed = dot(heel[i] - heel[i - 1], forward[i]) * body.clock.rate_hz;
            sum += std::abs(speed) < fastest_foot_m_s ? speed * speed * speed : 0;
        }
    }
    return sum < 0;
}

/// In walking, most strikes come while the other foot is still down.
bool lacksDoubleSupport(const std::vector<Contact>& one, const std::vector<Contact>& other)
{
    const auto supported = std::ranges::count_if(one, [&other](const Contact& contact) {
        const auto next = std::ranges::upper_bound(other, contact.span.from_s, {},
                                                   [](const Contact& later) { return later.span.to_s; });
        return next != other.end() && next->span.from_s < contact.span.from_s;
    });
    return !other.empty() && 2 * supported < std::ssize(one) - 1;
}

} // namespace

CaptureEvents withGapsAndExclusions(Events events, const MarkerBody& body)
{
    const Track forward = body.forward();
    CaptureEvents found{.cuts_s = cutsAtGaps(events, body), .exclusions = turnsOf(body, forward)};
    std::ranges::copy(startsAndStops(events, body), std::back_inserter(found.exclusions));
    if (swingsBackward(body, forward)) {
        found.warnings << Text::tr("The feet swing toward their heels. If the person walks backward, these events are "
                                   "wrong; if not, the heel and toe markers are swapped.");
    }
    found.events = std::move(events);
    if (!found.cuts_s.empty()) {
        found.warnings << Text::tr(
                              "Markers are hidden for a stride or more, first near %1 s. No step is measured there.")
                              .arg(found.cuts_s.front(), 0, 'f', 1);
    }
    return found;
}

CaptureEvents footLoadEvents(const std::vector<FootLoad>& feet, double threshold_n, bool inverted)
{
    CaptureEvents found;
    std::vector<std::vector<Contact>> contacts;
    for (const FootLoad& foot : feet) {
        for (const Contact& contact : contacts.emplace_back(contactsOf(foot, threshold_n, inverted))) {
            if (contact.starts) {
                found.events.push_back({.time_s = contact.span.from_s, .side = foot.side});
            }
            if (contact.ends) {
                found.events.push_back({.time_s = contact.span.to_s, .kind = EventKind::ToeOff, .side = foot.side});
            }
        }
        const std::vector<IndexRange> runs = seenRuns(foot.load);
        for (std::size_t k = 1; k < runs.size(); ++k) {
            found.cuts_s.push_back(foot.clock.time(static_cast<double>(runs[k - 1].last + runs[k].first - 1) / 2));
        }
    }
    sortEvents(found.events);
    if (contacts.size() == 2 && lacksDoubleSupport(contacts[0], contacts[1])) {
        found.warnings << Text::tr("The two feet are hardly ever down together. Unless this is running, the switches "
                                   "are under the heels only and the toe-offs are wrong, or they read low when pressed "
                                   "and must be set to inverted.");
    }
    if (feet.size() == 1 && feet.front().side == Side::Unknown) {
        found.warnings << Text::tr("There is one footswitch and it has no side, so its steps are really strides.");
    }
    return found;
}

} // namespace gaitdesk
