#pragma once

#include "core/detect/network/networks.h"

namespace gaitdesk::network {

/// For each coarse frame, how well the eight seconds around it match themselves one stride later, for the best
/// stride from 0.55 to 3.6 s. About 0.2 for movement with no rhythm, and 0.4 to 0.9 for walking.
///
/// The networks know the gaits they were trained on. Repetition is what all gaits share, so it speaks for walking
/// in a person who is unlike any of those.
std::vector<float> repetitionOf(const Features& features);

} // namespace gaitdesk::network
