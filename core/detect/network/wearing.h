#pragma once

#include "core/detect/network/survey.h"
#include "core/signal/mounting.h"

#include <QStringList>

namespace gaitdesk::network {

/// The walking that was done between two changes in how the sensor sat.
struct Wearing {
    Mounting mounting;
    /// The axes to compute with. They are the mounting's, unless a trusted V points down and so cannot be levelled.
    Axes working_axes;
    std::vector<Sighting> sightings;
    double from_s = 0; ///< Of all but the first.
};

struct Wearings {
    /// Never empty. In order of time; there are more than one if the sensor was put back on another way.
    std::vector<Wearing> all;
    QStringList warnings;
    bool unlike_lower_back = false; ///< Most of the walking looks as if from a wrist, a foot or a loose belt.

    /// The first one's, with the others as its later ones.
    [[nodiscard]] Mounting mounting() const;
};

/// Up is where gravity points during walking, and forward is where the scout network sees it, on average over up to
/// three minutes of walking. A `trusted` mounting is kept, with a warning if the data disagree.
/// If the sensor was put back on, names of columns hold only where the data agree, and `job` is broken at each change.
Wearings findWearings(Job& job, const std::vector<Sighting>& sightings, const std::optional<Mounting>& trusted);

/// The warnings about the sensor that take its signal for level walking.
QStringList doubtsFromGait();

} // namespace gaitdesk::network
