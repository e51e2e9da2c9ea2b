#include "core/base/large_vector.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

#include <memory>

namespace gaitdesk {

void askForLargePages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes)
{
#ifdef __linux__
    constexpr std::size_t large_page_bytes = 2 << 20;
    if (std::align(large_page_bytes, large_page_bytes, start, bytes) != nullptr) {
        madvise(start, bytes / large_page_bytes * large_page_bytes, MADV_HUGEPAGE);
    }
#endif
}

} // namespace gaitdesk
