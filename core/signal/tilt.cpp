#include "core/signal/tilt.h"

#include "core/signal/samples.h"

#include <cmath>
#include <numbers>

namespace gaitdesk {
namespace {

constexpr double degree = std::numbers::pi / 180;

/// Turns each pair so that what lay at this angle from `along` toward `across` lies along `along`.
void turn(Samples& along, Samples& across, double angle_deg)
{
    const double cos = std::cos(angle_deg * degree);
    const double sin = std::sin(angle_deg * degree);
    for (std::size_t i = 0; i < along.size(); ++i) {
        const double turned = along[i] * cos + across[i] * sin;
        across[i] = static_cast<float>(across[i] * cos - along[i] * sin);
        along[i] = static_cast<float>(turned);
    }
}

} // namespace

Tilt tiltOf(const BodySignal& leaning)
{
    const double v = meanOf(leaning.v);
    const double ml = meanOf(leaning.ml);
    const double ap = meanOf(leaning.ap);
    if (std::hypot(v, ml, ap) < gravity_ms2 / 2) {
        return {};
    }
    return {.ap_deg = std::atan2(ap, v) / degree, .ml_deg = std::atan2(ml, std::hypot(v, ap)) / degree};
}

BodySignal tiltCorrected(BodySignal leaning, double heading_deg)
{
    const Tilt tilt = tiltOf(leaning);
    for (Samples* channel : {&leaning.v, &leaning.ml, &leaning.ap}) {
        *channel = withoutMean(*channel);
    }
    turn(leaning.v, leaning.ap, tilt.ap_deg);
    turn(leaning.v, leaning.ml, tilt.ml_deg);
    turn(leaning.ap, leaning.ml, heading_deg);
    return leaning;
}

BodySignal tiltCorrected(const Segment& segment, double rate_hz, const Mounting& mounting)
{
    return tiltCorrected(onBodyAxes(segment, rate_hz, mounting.axes), mounting.heading_deg);
}

} // namespace gaitdesk
