#include "core/io/sensors/large_vector.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

#include <memory>

namespace gaitdesk {

void reserveLarge(std::vector<float>& values, std::size_t count)
{
    if (count <= values.capacity()) {
        return;
    }
    values.reserve(count);
#ifdef __linux__
    constexpr std::size_t large_page_bytes = 2 << 20;
    void* first = values.data();
    std::size_t bytes = count * sizeof(float);
    if (std::align(large_page_bytes, large_page_bytes, first, bytes) != nullptr) {
        madvise(first, bytes / large_page_bytes * large_page_bytes, MADV_HUGEPAGE); // Only a hint.
    }
#endif
}

} // namespace gaitdesk
