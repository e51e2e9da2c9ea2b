#pragma once

#include "core/mocap/clean_contacts.h"

namespace gaitdesk {

/// Gives the events the plates' own times wherever a contact is clean, and adds those that are missing there.
/// Returns how many events come from the plates.
int takePlateTimes(Events& events, const std::vector<CleanContact>& contacts);

/// Adds those of `others` that lie within the span and that `events` do not have yet. Returns how many.
int fillIn(Events& events, const Events& others, Interval span);

/// Whether each foot has two heel strikes. A lab that marked that much has chosen the part of the trial that counts.
bool hasCycleOfEachFoot(const Events& events);

} // namespace gaitdesk
