#pragma once

#include "core/detect/network/survey.h"
#include "core/signal/mounting.h"

#include <QStringList>

namespace gaitdesk::network {

/// The walking that was done with the sensor one way up.
struct Wearing {
    Mounting mounting;
    /// The axes to compute with. They are the mounting's, unless a trusted V points down and so cannot be levelled.
    Axes working_axes;
    std::vector<Sighting> sightings;
};

struct Wearings {
    /// Never empty. The first has the most walking; there are more if the sensor was put back on another way up.
    std::vector<Wearing> all;
    QStringList warnings;
    bool unlike_lower_back = false; ///< Most of the walking looks as if from a wrist, a foot or a loose belt.
};

/// Up is where gravity points during walking, and forward is where the scout network sees it, on average over up to
/// three minutes of walking. A `trusted` mounting is kept, with a warning if the data disagree.
/// A little movement in another posture, such as lying, is no walking and is dropped.
Wearings findWearings(const Job& job, const std::vector<Sighting>& sightings, const std::optional<Mounting>& trusted);

} // namespace gaitdesk::network
