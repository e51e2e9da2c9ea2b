#pragma once

#include "core/io/capture/c3d_file.h"
#include "core/io/capture/capture_draft.h"

namespace gaitdesk::c3d {

/// Adds the angles, moments and powers that the lab's model stored as points, and their names. They are known under
/// the names of Plug-in Gait and CGM2, with any one ending ("LHipAngles_M"), or as the user has named them; either way
/// they are taken to have the axes of those models. Of several people, they are those of the one who is measured.
void readModelOutputs(const File& file, const OpenFile& input, CaptureDraft& draft);

} // namespace gaitdesk::c3d
