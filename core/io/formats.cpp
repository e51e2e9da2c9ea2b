#include "core/io/formats.h"

#include "core/io/events_csv.h"

#include <array>

namespace gaitdesk {

std::span<const Format> formats()
{
    static constexpr std::array all{
        // Sensors

        // Motion capture, force plates, walkways and footswitches

        // Events
        Format{.key = "events_csv", .glob = "*.csv", .probe = events_csv::probe, .read = events_csv::read},
    };
    return all;
}

} // namespace gaitdesk
