#pragma once

#include "core/model/recording.h"

namespace gaitdesk {

/// For a long recording whose file shows no change of the clock: adds those of this computer's time zone, with a
/// warning, so that its days follow the wall clock. `in_utc` says that its start is no local time.
void followLocalTime(Source& source, double duration_s, bool in_utc);

} // namespace gaitdesk
