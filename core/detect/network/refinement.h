#pragma once

#include "core/detect/network/decoder.h"
#include "core/detect/network/excerpt.h"

namespace gaitdesk::network {

/// Moves each heel strike to where its landing best matches the mean landing of that foot in the excerpt.
///
/// One person's landings are more alike than the network's timing of them. Where a landing has two jolts, it may even
/// take now one and now the other for the strike, which looks like variability. So whole landings are compared first,
/// to bring back strikes that slipped from the majority, and then the shocks alone, to a fraction of a sample.
///
/// Each strike is moved by its own waveform, never toward a regular rhythm. One that matches badly is moved less, and
/// loses confidence.
void refineStrikes(Marks& marks, const Excerpt& excerpt);

} // namespace gaitdesk::network
