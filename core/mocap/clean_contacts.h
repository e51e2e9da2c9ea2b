#pragma once

#include "core/mocap/body.h"
#include "core/mocap/contacts.h"

namespace gaitdesk {

/// The customary load at which a foot counts as being on a plate.
inline constexpr double usual_threshold_n = 20;

/// One whole foot on one plate, with the other foot off it.
struct CleanContact : Contact {
    std::size_t plate = 0;
    Side side = Side::Unknown;
    /// The force swings below the idle level before the strike, as it does after a strong low-pass filter. Such a
    /// force passes the threshold too early.
    bool smoothed = false;
};

/// In order of time. The markers must show the heel on the plate after the strike and the toe before the toe-off, the
/// load under that foot throughout, the other foot off the plate, and no second plate under the first foot. Without
/// foot markers, only forces that the file assigns to a foot are taken.
std::vector<CleanContact> cleanContacts(const Capture& capture, const MarkerBody& body,
                                        double threshold_n = usual_threshold_n);

/// Not seen where the load is too small to place.
Point pressureCentreAt(const Plate& plate, double time_s);

/// Whether the marker is over the plate, or within `margin_m` of it. Nothing if the file does not say where that is.
std::optional<bool> isOnPlate(Point marker, const Plate& plate, double time_s, Point up, double margin_m);

/// A heel marker sticks out behind the sole by up to this much.
inline constexpr double heel_margin_m = 0.04;
/// This far inside a contact, the load is enough to place and the foot is still where it met or left the ground.
inline constexpr double settled_s = 0.08;

} // namespace gaitdesk
