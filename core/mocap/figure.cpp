#include "core/mocap/figure.h"

#include "core/mocap/markers.h"
#include "core/signal/samples.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <numbers>
#include <ranges>

namespace gaitdesk {
namespace {

using Indices = std::vector<std::size_t>;

constexpr double usual_foot_m = 0.25;

Indices listOf(std::optional<std::size_t> marker)
{
    return marker ? Indices{*marker} : Indices{};
}

/// A way to look at markers whose body has no known front: along the first lab axis that is level.
Point anyLevelDirection(Point up)
{
    return unit(level(std::abs(up.x) < 0.7 ? Point{1, 0, 0} : Point{0, 1, 0}, up));
}

/// Plug-in Gait stores each segment's origin and axes as four points, such as PELO, PELA, PELL and PELP.
bool isSegmentAxis(const QString& label)
{
    static const QRegularExpression pattern("^(PEL|HED|TRX|[LR](FE|TI|FO|TO|CL|HU|RA|HN))[OALP]$");
    return pattern.match(markerName(label)).hasMatch();
}

/// The height that the highest (`sign` 1) or the lowest (−1) of these markers usually reaches. 0 if none is seen.
double usualExtreme(const Capture& capture, const Indices& markers, double sign)
{
    constexpr std::size_t frames_looked_at = 300;
    const std::size_t frames = capture.marker_clock.frames;
    std::vector<double> extremes_m;
    for (std::size_t frame = 0; frame < frames; frame += 1 + frames / frames_looked_at) {
        double extreme_m = std::numeric_limits<double>::quiet_NaN();
        for (const std::size_t marker : markers) {
            extreme_m = std::fmax(extreme_m, sign * dot(capture.markers[marker].track[frame], capture.up));
        }
        if (std::isfinite(extreme_m)) {
            extremes_m.push_back(extreme_m);
        }
    }
    return extremes_m.empty() ? 0 : sign * quantileOf(extremes_m, 0.8);
}

/// 1 if forward × up points to the side on which the right heel mostly is, else −1.
double handednessOf(const Capture& capture, const Track& forward)
{
    const auto [left, right] = capture.roles.heel;
    double sum_m = 0;
    for (std::size_t frame = 0; left && right && frame < capture.marker_clock.frames; ++frame) {
        const double apart_m = dot(capture.markers[*right].track[frame] - capture.markers[*left].track[frame],
                                   cross(forward[frame], capture.up));
        sum_m += std::isfinite(apart_m) ? apart_m : 0;
    }
    return sum_m < 0 ? -1 : 1;
}

/// Takes places in the lab to the picture.
struct Eye {
    Eye(Point floor, Point forward, Point right, Point up, Viewpoint from) : origin(floor)
    {
        const double turn = from.turn_deg * std::numbers::pi / 180;
        const double tilt = from.tilt_deg * std::numbers::pi / 180;
        const Point outward = right * std::cos(turn) + forward * std::sin(turn);
        across = forward * std::cos(turn) - right * std::sin(turn);
        upward = up * std::cos(tilt) - outward * std::sin(tilt);
        toward = outward * std::cos(tilt) + up * std::sin(tilt);
    }

    QPointF operator()(Point place) const { return {dot(place - origin, across), dot(place - origin, upward)}; }

    Point origin;
    Point across;
    Point upward;
    Point toward;
};

/// The lines across `along`, on a square of floor beneath the body.
void addFloorLines(Figure& figure, const Eye& eye, Point along, Point across)
{
    constexpr double apart_m = 0.25;
    constexpr int lines = 6;
    constexpr double reach_m = apart_m * lines / 2;
    const double passed_m = dot(eye.origin, along);
    const double first_m = std::ceil((passed_m - reach_m) / apart_m) * apart_m - passed_m;
    for (int line = 0; line < lines; ++line) {
        const Point middle = eye.origin + along * (first_m + line * apart_m);
        figure.floor.emplace_back(eye(middle - across * reach_m), eye(middle + across * reach_m));
    }
}

std::vector<Footprint> byStepLengths(const Capture& capture, int pass)
{
    constexpr double usual_width_m = 0.1;
    std::vector<Footprint> prints;
    for (std::size_t i = 0; i < capture.footfalls.size(); ++i) {
        const Footfall& foot = capture.footfalls[i];
        if (foot.pass != pass) {
            continue;
        }
        if (!prints.empty() && !foot.step_length_m) {
            break;
        }
        const QPointF heel(foot.step_width_m.value_or(usual_width_m) * (foot.side == Side::Left ? -0.5 : 0.5),
                           prints.empty() ? 0 : prints.back().heel.y() + foot.step_length_m.value_or(0));
        prints.push_back({i, heel, heel + QPointF(0, usual_foot_m)});
    }
    return prints.size() > 1 ? prints : std::vector<Footprint>();
}

} // namespace

FigureMaker::FigureMaker(std::shared_ptr<const Capture> capture)
    : capture_(std::move(capture)), forward_(MarkerBody(*capture_).forward()),
      handedness_(handednessOf(*capture_, forward_))
{
    addLimbs();
    for (std::size_t i = 0; i < capture_->markers.size(); ++i) {
        if (!capture_->markers[i].track.empty() && !isSegmentAxis(capture_->markers[i].label)) {
            drawn_.push_back(i);
        }
    }
    Indices feet;
    for (const auto& role :
         {capture_->roles.heel[0], capture_->roles.heel[1], capture_->roles.toe[0], capture_->roles.toe[1]}) {
        std::ranges::copy(listOf(role), std::back_inserter(feet));
    }
    // Most labs put the origin on the floor, and markers lie a little above it.
    constexpr double near_floor_m = 0.15;
    const double lowest_m = usualExtreme(*capture_, feet.empty() ? drawn_ : feet, -1);
    floor_m_ = std::abs(lowest_m) < near_floor_m ? 0 : lowest_m;
    top_m_ = usualExtreme(*capture_, drawn_, 1);
}

void FigureMaker::addLimbs()
{
    const MarkerRoles& roles = capture_->roles;
    const auto named = [this](const char* names, Side side) { return listOf(findBodyMarker(*capture_, names, side)); };
    const Indices neck = named("c7 cv7 neck", Side::Unknown);
    Indices shoulders;
    for (const Side side : both_sides) {
        const Indices front = named("asi asis ias fwt", side);
        const Indices hip = named("hjc hip gtr gtro ftc troch", side);
        const Indices ankle = named("ank ankle fal lm mall anklelat ankleout", side);
        const Indices heel = listOf(roles.heel[footIndex(side)]);
        const Indices toe = listOf(roles.toe[footIndex(side)]);
        const Indices knee = named("kne knee fle lek kne1 knee1 kneelat kneeout", side);
        const Indices shoulder = named("sho shoulder acromium acromion sae acr", side);
        limbs_.push_back({{roles.pelvis, front, hip, knee, ankle, heel, toe}, side});
        limbs_.push_back({{ankle, toe}, side});
        limbs_.push_back(
            {{shoulder, named("elb elbow hle elbowout", side), named("wra wri wrist rsp wristlat wristout", side)},
             side});
        limbs_.push_back({{shoulders, shoulder}}); // From the other one, once that is known.
        shoulders.insert(shoulders.end(), shoulder.begin(), shoulder.end());
    }
    limbs_.push_back({{roles.pelvis, neck.empty() ? shoulders : neck}});
    limbs_.push_back({{neck, shoulders}});
}

Point FigureMaker::joint(const std::vector<std::size_t>& markers, std::size_t frame) const
{
    Point sum = markers.empty() ? Point{} : zero_point;
    for (const std::size_t marker : markers) {
        sum = sum + capture_->markers[marker].track[frame] * (1.0 / static_cast<double>(markers.size()));
    }
    return sum;
}

Figure FigureMaker::at(double time_s, Viewpoint from) const
{
    const Capture& capture = *capture_;
    const std::optional<std::size_t> frame = capture.marker_clock.frameAt(time_s);
    Figure figure;
    if (!frame) {
        return figure;
    }
    Indices seen;
    for (const std::size_t i : drawn_) {
        const bool has_role = std::ranges::count(capture.roles.heel, i) + std::ranges::count(capture.roles.toe, i) +
                                  std::ranges::count(capture.roles.pelvis, i) >
                              0;
        if (capture.markers[i].track[*frame].seen()) {
            seen.push_back(i);
        } else if (has_role) {
            figure.hidden << markerName(capture.markers[i].label);
        }
    }
    if (seen.empty()) {
        return figure;
    }
    const Point forward = forward_[*frame].seen() ? forward_[*frame] : anyLevelDirection(capture.up);
    const Point right = cross(forward, capture.up) * handedness_;
    const Point pelvis = joint(capture.roles.pelvis, *frame);
    const Point beneath = level(pelvis.seen() ? pelvis : joint(seen, *frame), capture.up) + capture.up * floor_m_;
    const Eye flat(beneath, forward, right, capture.up, from);
    addFloorLines(figure, flat, forward, right);
    addFloorLines(figure, flat, right, forward);

    for (const std::size_t i : seen) {
        const auto is_on = [&](std::size_t foot) {
            return capture.roles.heel[foot] == i || capture.roles.toe[foot] == i;
        };
        figure.dots.push_back({flat(capture.markers[i].track[*frame]), is_on(0)   ? Side::Left
                                                                       : is_on(1) ? Side::Right
                                                                                  : Side::Unknown});
    }
    std::multimap<double, Figure::Stick> by_nearness;
    for (const Limb& limb : limbs_) {
        Point last;
        for (const Indices& markers : limb.joints) {
            const Point next = joint(markers, *frame);
            if (next.seen() && last.seen()) {
                by_nearness.emplace(dot(last + next, flat.toward), Figure::Stick{{flat(last), flat(next)}, limb.side});
            }
            last = next.seen() ? next : last;
        }
    }
    figure.sticks.append_range(by_nearness | std::views::values);
    for (const Plate& plate : capture.plates) {
        constexpr double least_load_n = 50;
        constexpr double newtons_a_metre = 1000;
        const auto sample = plate.pressure_centre.empty() ? std::nullopt : plate.clock.frameAt(time_s);
        if (sample && plate.vertical_n[*sample] > least_load_n && plate.pressure_centre[*sample].seen()) {
            const Point foot = plate.pressure_centre[*sample];
            figure.forces.emplace_back(flat(foot),
                                       flat(foot + capture.up * (plate.vertical_n[*sample] / newtons_a_metre)));
        }
    }
    return figure;
}

int passAt(const Capture& capture, double time_s)
{
    const auto nearest = std::ranges::min_element(
        capture.footfalls, {}, [time_s](const Footfall& foot) { return std::abs(foot.first_contact_s - time_s); });
    return nearest == capture.footfalls.end() ? 0 : nearest->pass;
}

std::vector<Footprint> footprintsOf(const Capture& capture, int pass)
{
    std::vector<Footprint> prints;
    std::array<std::vector<double>, 2> across_m;
    for (std::size_t i = 0; i < capture.footfalls.size(); ++i) {
        if (const Footfall& foot = capture.footfalls[i]; foot.pass == pass && foot.heel_m) {
            prints.push_back({i, *foot.heel_m, foot.toe_m.value_or(*foot.heel_m)});
            across_m[footIndex(foot.side)].push_back(foot.heel_m->y());
        }
    }
    if (prints.empty()) {
        return byStepLengths(capture, pass);
    }
    // Mats differ in which way they count across, so the feet decide where the right is.
    const double ahead = prints.back().toe.x() < prints.front().heel.x() ? -1 : 1;
    const double right = medianOf(across_m[1]) < medianOf(across_m[0]) ? -1 : 1;
    const auto turned = [&](QPointF place) { return QPointF(right * place.y(), ahead * place.x()); };
    for (Footprint& print : prints) {
        const bool has_toe = print.toe != print.heel;
        print.heel = turned(print.heel);
        print.toe = has_toe ? turned(print.toe) : print.heel + QPointF(0, usual_foot_m);
    }
    return prints;
}

} // namespace gaitdesk
