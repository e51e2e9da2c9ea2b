#pragma once

#include "core/base/error.h"

namespace gaitdesk::test {

/// What `work` throws, if it throws an Error.
template <typename Work>
std::optional<Fault> faultOf(Work work)
{
    try {
        work();
    } catch (const Error& error) {
        return error.fault();
    }
    return std::nullopt;
}

} // namespace gaitdesk::test
