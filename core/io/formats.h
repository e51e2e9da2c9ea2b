#pragma once

#include "core/io/format.h"

#include <span>

namespace gaitdesk {

/// Every format that can be read.
std::span<const Format> formats();

/// The format that is surest of the file, or null.
const Format* formatOf(const Input& input);

/// As readTrial, for a file that is already open.
Trial readTrial(Input& input);

} // namespace gaitdesk
