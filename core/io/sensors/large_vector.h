#pragma once

#include <cstddef>
#include <vector>

namespace gaitdesk {

/// As `reserve`. Where the system has large pages it asks for them: first touching small ones takes longer than
/// decoding the samples that fill them.
void reserveLarge(std::vector<float>& values, std::size_t count);

} // namespace gaitdesk
