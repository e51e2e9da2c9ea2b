#pragma once

#include "core/detect/network/networks.h"

namespace gaitdesk::network {

/// An event as the decoder finds it.
struct Mark {
    double time_s = 0;
    int kind = 0;         ///< Its place in the cycle: see StepOutput.
    float confidence = 0; ///< 0 to 1.
    float presence = 0;   ///< The same for such an event of either foot.
    float turning = 0;    ///< The probability that the person is turning.
    float rise_ms2 = 0;   ///< How much V rises into the event. The decoder leaves this and the next at 0.
    float rhythm = 0;     ///< How clearly the signal around it repeats, 0 to 1.
    bool follows = false; ///< It continues the walk of the mark before it.

    [[nodiscard]] bool isStrike() const { return kind % 2 == 0; }
};

using Marks = std::vector<Mark>;

/// The likeliest sequence of walks and rests, in which strike, opposite toe-off and opposite strike follow in turn.
///
/// Every peak of a heat map is a candidate. A path through them earns the log heat of its events and, between them,
/// the log odds of its phase against rest; dynamic programming finds the best. A second pass also charges for phases
/// much longer or shorter than their neighbours in the first. That settles which peaks are steps, but moves none,
/// so an irregular rhythm stays irregular. That pass also doubts short rests between walks, which are more often
/// a few odd steps than a stop.
Marks decode(std::vector<StepOutput> outputs, double start_s);

} // namespace gaitdesk::network
