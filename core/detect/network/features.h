#pragma once

#include "core/detect/network/excerpt.h"
#include "core/detect/network/networks.h"
#include "core/signal/mounting.h"

namespace gaitdesk::network {

/// What the networks see, exactly as in tools/detector/features.py. Gravity is the mean over about five
/// seconds, so the signal stays level when the person leans. The frames are a multiple of `pool`.
Features featuresOf(std::span<const Vector3> frames_ms2, const Axes& axes);

/// With what lay `heading_deg` from AP toward ML now along AP.
Features turned(Features features, double heading_deg);

/// From the sensor's axes to V, ML and AP.
Vector3 onAxes(const Vector3& vector, const Axes& axes);

/// Right-handed axes whose V is the sensor axis nearest to `up`. Which way they face is arbitrary.
Axes uprightAxes(const Vector3& up);

} // namespace gaitdesk::network
