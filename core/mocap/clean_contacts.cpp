#include "core/mocap/clean_contacts.h"

#include "core/signal/samples.h"
#include <algorithm>

namespace gaitdesk {
namespace {

constexpr double least_load_n = 50;

/// From a place on the floor to the line from heel to toe. NaN if neither marker is seen.
double distanceToFoot(Point place, const MarkerBody& body, Side side, double time_s)
{
    const Point heel = body.at(body.heel[footIndex(side)], time_s);
    const Point toe = body.at(body.toe[footIndex(side)], time_s);
    const Point foot = toe - heel;
    if (!unit(foot).seen()) {
        return std::fmin(length(place - heel), length(place - toe));
    }
    return length(place - (heel + foot * std::clamp(dot(place - heel, foot) / dot(foot, foot), 0.0, 1.0)));
}

/// For how long within the span the plate's load is under this foot rather than the other.
double timeUnder(Side side, const Plate& plate, Interval span, const MarkerBody& body)
{
    constexpr double step_s = 0.005;
    constexpr double near_m = 0.15;
    constexpr double clearly_m = 0.02;
    double total_s = 0;
    for (int k = 0; k * step_s < span.duration(); ++k) {
        const double time_s = span.from_s + k * step_s;
        if (const Point centre = pressureCentreAt(plate, time_s); centre.seen()) {
            const double own_m = distanceToFoot(centre, body, side, time_s);
            const double other_m = distanceToFoot(centre, body, opposite(side), time_s);
            total_s += own_m < near_m && !(other_m < own_m + clearly_m) ? step_s : 0;
        }
    }
    return total_s;
}

bool isClean(const Contact& contact, const Plate& plate, Side side, const Capture& capture, const MarkerBody& body)
{
    constexpr double noise_s = 0.02;
    constexpr double whole_heel_m = 0.015; // With its marker further out, some of the heel may be on the floor.
    const Interval span = contact.span;
    const double inside_s = std::min(settled_s, span.duration() / 2);
    const double early_s = span.from_s + inside_s;
    const double late_s = span.to_s - inside_s;
    const auto is_on = [&](const Track& track, double time_s, double margin_m) {
        return isOnPlate(body.at(track, time_s), plate, time_s, body.up, margin_m).value_or(false);
    };
    const std::size_t own = footIndex(side);
    if (!is_on(body.heel[own], early_s, whole_heel_m) || !is_on(body.toe[own], late_s, 0)) {
        return false;
    }
    // The other foot is on the ground at both ends of the contact: first its toe, and last its heel.
    if (!plate.corners.empty() &&
        (is_on(body.toe[1 - own], span.from_s, 0) || is_on(body.heel[1 - own], span.to_s, -whole_heel_m))) {
        return false;
    }
    if (plate.corners.empty() && timeUnder(side, plate, span, body) == 0) {
        return false;
    }
    return timeUnder(opposite(side), plate, span, body) <= noise_s &&
           std::ranges::all_of(capture.plates, [&](const Plate& other) {
               return &other == &plate || timeUnder(side, other, span, body) <= noise_s;
           });
}

Side footOf(const Contact& contact, const Plate& plate, const Capture& capture, const MarkerBody& body)
{
    const bool has_feet = capture.roles.heel[0] && capture.roles.heel[1];
    if (!has_feet || (plate.corners.empty() && plate.pressure_centre.empty())) {
        return plate.side != Side::Unknown ? plate.side : plate.usual_side;
    }
    const bool left = isClean(contact, plate, Side::Left, capture, body);
    const bool right = isClean(contact, plate, Side::Right, capture, body);
    return left == right ? Side::Unknown : left ? Side::Left : Side::Right;
}

/// Judged over all of the plate's strikes, since they went through one filter.
bool isSmoothed(const Plate& plate, const std::vector<Contact>& contacts)
{
    constexpr double least_dip_n = 5;
    std::vector<double> idle_n;
    std::ranges::copy_if(plate.vertical_n, std::back_inserter(idle_n), [](float load) { return load < least_load_n; });
    std::vector<double> before_n;
    for (const Contact& contact : contacts) {
        const IndexRange range = samplesIn({contact.span.from_s - 0.06, contact.span.from_s - 0.02},
                                           plate.clock.start_s, plate.clock.frames, plate.clock.rate_hz);
        if (contact.starts && range.size() > 0) {
            before_n.push_back(meanOf(SampleView(plate.vertical_n).subspan(range.first, range.size())));
        }
    }
    std::erase_if(before_n, [](double load) { return std::isnan(load); });
    return medianOf(before_n) < medianOf(idle_n) - least_dip_n;
}

} // namespace

std::vector<CleanContact> cleanContacts(const Capture& capture, const MarkerBody& body, double threshold_n)
{
    std::vector<CleanContact> clean;
    for (std::size_t index = 0; index < capture.plates.size(); ++index) {
        const Plate& plate = capture.plates[index];
        const std::vector<Contact> contacts = contactsOf(plate, threshold_n);
        const bool smoothed = isSmoothed(plate, contacts);
        for (const Contact& contact : contacts) {
            if (const Side side = footOf(contact, plate, capture, body); side != Side::Unknown) {
                clean.push_back({contact, index, side, smoothed});
            }
        }
    }
    std::ranges::sort(clean, {}, [](const CleanContact& contact) { return contact.span.from_s; });
    return clean;
}

Point pressureCentreAt(const Plate& plate, double time_s)
{
    const auto frame = plate.clock.frameAt(time_s);
    return frame && !plate.pressure_centre.empty() && plate.vertical_n[*frame] > least_load_n
               ? plate.pressure_centre[*frame]
               : Point{};
}

std::optional<bool> isOnPlate(Point marker, const Plate& plate, double time_s, Point up, double margin_m)
{
    constexpr double foot_length_m = 0.3;
    if (!marker.seen()) {
        return std::nullopt;
    }
    if (plate.corners.empty()) {
        const Point centre = pressureCentreAt(plate, time_s);
        return centre.seen() ? std::optional(length(level(marker - centre, up)) < foot_length_m) : std::nullopt;
    }
    const auto within = [&](Point edge) {
        const double along_m = dot(marker - plate.corners[1], unit(edge));
        return along_m > -margin_m && along_m < length(edge) + margin_m;
    };
    return within(plate.corners[0] - plate.corners[1]) && within(plate.corners[2] - plate.corners[1]);
}

} // namespace gaitdesk
