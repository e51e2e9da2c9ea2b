#pragma once

#include <cstddef>
#include <iterator>
#include <vector>

namespace gaitdesk {

/// A hint for memory that has not been touched yet. It does nothing where the system has no large pages.
void askForLargePages(void* start, std::size_t bytes);

/// As `reserve`. Where the system has large pages it asks for them: first touching small ones takes longer than
/// computing the values that fill them.
template <typename Value>
void reserveLarge(std::vector<Value>& values, std::size_t count)
{
    if (count <= values.capacity()) {
        return;
    }
    std::vector<Value> larger;
    larger.reserve(count);
    askForLargePages(larger.data(), count * sizeof(Value));
    larger.assign(std::make_move_iterator(values.begin()), std::make_move_iterator(values.end()));
    values.swap(larger);
}

} // namespace gaitdesk
