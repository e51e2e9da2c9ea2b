#pragma once

#include "core/detect/network/decoder.h"
#include "core/detect/network/excerpt.h"

namespace gaitdesk::network {

/// Moves each heel strike to where its landing best matches the mean landing of that foot in the excerpt.
///
/// The network is sure of what a heel strike is, but places each to about 5 ms. One person's landings are far more
/// alike than that. Each strike is moved by its own waveform alone, never toward a regular rhythm, and the mean time
/// of each foot's strikes stays the network's. A landing that matches badly is moved less, and loses confidence.
void refineStrikes(Marks& marks, const Excerpt& excerpt);

} // namespace gaitdesk::network
