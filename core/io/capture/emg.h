#pragma once

#include "core/model/capture.h"

namespace gaitdesk {

/// The side and the muscle that a label such as "Voltage.L Tib Ant" names, as a meaning. Empty if it names no side, or
/// if neither it nor the channel's description speaks of a muscle or of EMG.
QString muscleMeaning(const QString& label, const QString& description);

/// The linear envelope, at about 200 Hz: high-passed at 20 Hz, rectified and low-passed at 10 Hz, all without delay.
/// The cut-offs are ours. A signal that is rectified already is only low-passed.
Channel emgEnvelope(std::vector<float> values_mv, const FrameClock& clock);

} // namespace gaitdesk
