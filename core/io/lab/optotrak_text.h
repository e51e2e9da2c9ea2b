#pragma once

#include "core/io/format.h"

/// The text export of NDI First Principles.
namespace gaitdesk::optotrak_text {

Match probe(const Input& input);
Trial read(Input& input);

} // namespace gaitdesk::optotrak_text
