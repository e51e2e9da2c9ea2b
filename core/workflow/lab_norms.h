#pragma once

#include "core/clinic/norms.h"
#include "core/store/trials.h"

namespace gaitdesk {

LabNorms loadLabNorms(Database& database);
void saveLabNorms(Database& database, const LabNorms& norms);

/// Puts them before the lab's others, in place of those from the same source.
void addNorms(LabNorms& norms, const Norms& added);

} // namespace gaitdesk
