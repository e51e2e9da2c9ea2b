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

BodySignal partOf(const BodySignal& signal, Interval span)
{
    const IndexRange range = samplesIn(span, signal.start_s, signal.size(), signal.rate_hz);
    const auto part = [range](const std::vector<float>& whole) {
        return std::vector<float>(whole.data() + range.first, whole.data() + range.last);
    };
    return {signal.time(range.first), signal.rate_hz, part(signal.v), part(signal.ml), part(signal.ap)};
}

} // namespace gaitdesk
