#include "core/signal/body_signal.h"

namespace gaitdesk {

BodySignal onBodyAxes(const Segment& segment, double rate_hz, const Axes& axes)
{
    const auto along = [&](SignedAxis axis) {
        std::vector<float> values = segment.acc_ms2[axis.index];
        for (float& value : values) {
            value *= static_cast<float>(axis.sign);
        }
        return values;
    };
    return {segment.start_s, rate_hz, along(axes.v), along(axes.ml), along(axes.ap)};
}

} // namespace gaitdesk
