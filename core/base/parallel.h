#pragma once

#include <cstddef>
#include <functional>

namespace gaitdesk {

/// Calls `work` with 0 … count − 1 on up to `threads` threads (0: one for each core), the caller's among them.
/// The first exception stops the rest and is thrown again here.
void parallelFor(std::size_t count, int threads, const std::function<void(std::size_t)>& work);

} // namespace gaitdesk
