#include "core/measure/capture_steps.h"

#include "core/mocap/body.h"

#include <algorithm>

namespace gaitdesk {
namespace {

/// A standing foot that moves faster than this is on a belt.
constexpr double slowest_belt_m_s = 0.06;
/// How far an edited strike may lie from its footfall's first contact.
constexpr double same_contact_s = 0.2;
constexpr Point mat_up{0, 0, 1};

void fill(Step& step, std::optional<double> length_m, std::optional<double> width_m)
{
    const std::optional<double> time_s = step[StepQuantity::StepTime];
    step[StepQuantity::StepLength] = length_m;
    step[StepQuantity::StepWidth] = width_m;
    step[StepQuantity::StepVelocity] = length_m && time_s ? std::optional(*length_m / *time_s) : std::nullopt;
}

/// How fast the ground moves under the foot that stands during a step, taken while that foot is flat.
Point groundVelocity(const MarkerBody& body, std::size_t foot, Interval step)
{
    const auto velocity = [&](const Track& track, double from, double to) {
        const Point travel =
            body.at(track, step.from_s + to * step.duration()) - body.at(track, step.from_s + from * step.duration());
        return level(travel, body.up) * (1 / ((to - from) * step.duration()));
    };
    const Point of_toe = velocity(body.toe[foot], 0.35, 0.75);
    return of_toe.seen() ? of_toe : velocity(body.heel[foot], 0.3, 0.55);
}

/// The foot that ends this step: its side, or for an unknown side the one whose heel is lifted early in the step.
std::size_t strikingFoot(const MarkerBody& body, const Step& step, Interval span)
{
    if (step.side != Side::Unknown) {
        return footIndex(step.side);
    }
    const double early_s = span.from_s + 0.4 * span.duration();
    return dot(body.at(body.heel[1], early_s) - body.at(body.heel[0], early_s), body.up) > 0 ? 1 : 0;
}

struct MarkerStep {
    Step* step = nullptr;
    Interval span;
    std::size_t foot = 0;
    Point ground_m_s;
};

/// A belt carries the standing foot backward, and faster than the walker gets ahead in the lab. The toe marker of
/// someone who walks on the toes also moves in stance, but does neither.
bool onTreadmill(const std::vector<MarkerStep>& steps, const MarkerBody& body)
{
    const Track forward = body.forward();
    int seen = 0;
    int carried = 0;
    for (const MarkerStep& step : steps) {
        const auto frame = body.clock.frameAt(step.span.middle());
        if (!frame || !step.ground_m_s.seen() || !forward[*frame].seen()) {
            continue;
        }
        const Point reach =
            body.at(body.heel[step.foot], step.span.to_s) - body.at(body.heel[1 - step.foot], step.span.from_s);
        const double belt_m_s = -dot(step.ground_m_s, forward[*frame]);
        const double progress_m_s = dot(reach, forward[*frame]) / step.span.duration();
        ++seen;
        carried += belt_m_s > slowest_belt_m_s && !(progress_m_s > belt_m_s) ? 1 : 0;
    }
    return 2 * carried > seen;
}

/// The way to the walker's left is up × forward on right-handed axes, and then this is 1; on mirrored ones it is −1.
/// Even feet that cross pass each other on their own sides, so the whole walk tells which.
double handedness(const MarkerBody& body)
{
    const Track forward = body.forward();
    double sum_m = 0;
    for (std::size_t i = 0; i < forward.size(); ++i) {
        const double leftward_m = dot(body.heel[0][i] - body.heel[1][i], cross(body.up, forward[i]));
        sum_m += std::isfinite(leftward_m) ? leftward_m : 0;
    }
    return sum_m < 0 ? -1 : 1;
}

/// How far `reach` goes to the side of the foot that made it, on right-handed axes.
double outward(Point reach, Point direction, Point up, std::size_t foot)
{
    return dot(reach, cross(up, direction)) * (foot == 0 ? 1 : -1);
}

void measureFromMarkers(const Capture& capture, std::vector<Step>& steps)
{
    const MarkerBody body(capture);
    std::vector<MarkerStep> timed;
    for (Step& step : steps) {
        if (const auto time_s = step[StepQuantity::StepTime]) {
            const Interval span{step.time_s - *time_s, step.time_s};
            const std::size_t foot = strikingFoot(body, step, span);
            timed.push_back({&step, span, foot, groundVelocity(body, 1 - foot, span)});
        }
    }
    const bool treadmill = onTreadmill(timed, body);
    const double hand = handedness(body);
    for (const MarkerStep& at : timed) {
        const auto on_ground = [&](std::size_t foot, double time_s) {
            const Point carried = treadmill ? at.ground_m_s * (at.span.to_s - time_s) : zero_point;
            return level(body.at(body.heel[foot], time_s), body.up) + carried;
        };
        const Point heel = on_ground(at.foot, at.span.to_s);
        const Point flat = on_ground(at.foot, at.span.from_s - at.span.duration() / 2);
        const Point direction = unit(heel - (flat.seen() ? flat : on_ground(at.foot, at.span.from_s)));
        const Point reach = heel - on_ground(1 - at.foot, at.span.from_s);
        if (direction.seen() && reach.seen()) {
            fill(*at.step, dot(reach, direction), hand * outward(reach, direction, body.up, at.foot));
        }
    }
}

/// The footfall whose first contact this strike is. A strike without a pass needs the passes to be on one clock.
std::optional<std::size_t> footfallAt(const std::vector<Footfall>& footfalls, int pass, double time_s)
{
    if (pass == 0 && !std::ranges::is_sorted(footfalls, {}, &Footfall::first_contact_s)) {
        return std::nullopt;
    }
    const auto place = [pass](const Footfall& foot) {
        return std::pair(pass == 0 ? 0 : foot.pass, foot.first_contact_s);
    };
    const auto from = std::ranges::lower_bound(footfalls, std::pair(pass, time_s - same_contact_s), {}, place);
    const auto to =
        std::ranges::upper_bound(from, footfalls.end(), std::pair(pass, time_s + same_contact_s), {}, place);
    const auto nearest = std::ranges::min_element(
        from, to, {}, [time_s](const Footfall& foot) { return std::abs(foot.first_contact_s - time_s); });
    return nearest == to ? std::nullopt : std::optional<std::size_t>(nearest - footfalls.begin());
}

Point heelOf(const std::vector<Footfall>& footfalls, std::size_t index, int pass)
{
    if (index >= footfalls.size() || footfalls[index].pass != pass) {
        return {};
    }
    const std::optional<QPointF>& heel = footfalls[index].heel_m;
    return heel ? Point{static_cast<float>(heel->x()), static_cast<float>(heel->y()), 0} : Point{};
}

/// As `handedness` for markers: a walkway's y axis may point either way.
double handedness(const std::vector<Footfall>& footfalls)
{
    double sum_m = 0;
    for (std::size_t i = 2; i < footfalls.size(); ++i) {
        const auto heel = [&](std::size_t back) { return heelOf(footfalls, i - back, footfalls[i].pass); };
        const double width_m =
            outward(heel(0) - heel(1), unit(heel(0) - heel(2)), mat_up, footIndex(footfalls[i].side));
        sum_m += std::isfinite(width_m) ? width_m : 0;
    }
    return sum_m < 0 ? -1 : 1;
}

void measureFromFootfalls(const std::vector<Footfall>& footfalls, double hand, int pass, Step& step, double step_s)
{
    const auto index = footfallAt(footfalls, pass, step.time_s);
    if (!index || *index == 0 || footfallAt(footfalls, footfalls[*index].pass, step.time_s - step_s) != *index - 1) {
        return;
    }
    const Footfall& footfall = footfalls[*index];
    const auto heel = [&](int back) { return heelOf(footfalls, *index - back, footfall.pass); };
    // The first step of a pass has no stride behind it, so the other foot's stride ahead of it gives the direction.
    const Point direction = unit(heel(2).seen() ? heel(0) - heel(2) : heel(-1) - heel(1));
    const Point reach = heel(0) - heel(1);
    const auto either = [](std::optional<double> stated, double computed) {
        return stated || !std::isfinite(computed) ? stated : computed;
    };
    const double width_m = hand * outward(reach, direction, mat_up, footIndex(footfall.side));
    fill(step, either(footfall.step_length_m, dot(reach, direction)),
         either(footfall.step_width_m, footfall.side == Side::Unknown ? std::abs(width_m) : width_m));
}

} // namespace

void measureCaptureSteps(const Capture& capture, const Annotation& annotation, std::vector<Step>& steps)
{
    if (capture.roles.heel[0] && capture.roles.heel[1]) {
        measureFromMarkers(capture, steps);
        return;
    }
    const double hand = handedness(capture.footfalls);
    for (Step& step : steps) {
        const auto walk = static_cast<std::size_t>(step.walk);
        if (const auto time_s = step[StepQuantity::StepTime]; time_s && walk < annotation.walks.size()) {
            measureFromFootfalls(capture.footfalls, hand, annotation.walks[walk].pass, step, *time_s);
        }
    }
}

} // namespace gaitdesk
