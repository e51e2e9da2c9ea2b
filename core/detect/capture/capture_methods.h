#pragma once

#include "core/detect/method.h"

namespace gaitdesk {

/// `stored`: the events that the file itself holds.
Method storedMethod();

/// `zeni`: from heel, toe and pelvis markers. Like the next, it throws Error (NeedsMarkers) if they have no roles.
Method zeniMethod();

/// `feet`: from heel and toe markers alone.
Method feetMethod();

/// `forceplate`: from the load on force plates.
Method forcePlateMethod();

/// `footswitch`: from the load on switches or insoles.
Method footswitchMethod();

/// `auto` for lab and events files: the plates' times on clean contacts; elsewhere stored events, else the markers'
/// with their lead removed, else the plates', else the footswitches'. Provenance::variant says which.
Method captureAutoMethod();

/// The same for files with markers or plates. It has a version of its own, so that a change to these leaves a
/// walkway's visits comparable.
Method motionLabAutoMethod();

} // namespace gaitdesk
