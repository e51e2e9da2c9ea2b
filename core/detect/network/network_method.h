#pragma once

#include "core/detect/method.h"

namespace gaitdesk {

/// `auto` for a lower-back accelerometer.
Method networkMethod();

} // namespace gaitdesk
