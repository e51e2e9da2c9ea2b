#pragma once

#include "core/io/format.h"

/// OptiTrack Motive's text export.
namespace gaitdesk::motive_csv {

Match probe(const Input& input);
Trial read(Input& input);

} // namespace gaitdesk::motive_csv
