#pragma once

#include "core/io/capture/capture_draft.h"

/// OpenSim's MOT and STO tables of ground reaction forces, joint angles and moments.
/// The markers of a TRC file of the same trial tell the sides.
namespace gaitdesk::mot {

Match probe(const OpenFile& input);
Recording read(OpenFile& input);

/// The file alone.
CaptureDraft readAlone(const OpenFile& input);

} // namespace gaitdesk::mot
