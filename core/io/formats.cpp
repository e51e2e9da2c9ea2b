#include "core/io/formats.h"

#include "core/io/events_csv.h"
#include "core/io/sensors/axivity_cwa.h"
#include "core/io/sensors/sensor_table.h"

#include <array>

namespace gaitdesk {

std::span<const Format> formats()
{
    static constexpr std::array all{
        // Sensors
        Format{.key = "axivity_cwa", .glob = "*.cwa", .probe = axivity_cwa::probe, .read = axivity_cwa::read},

        // Motion capture, force plates, walkways and footswitches

        // Events
        Format{.key = "events_csv", .glob = "*.csv", .probe = events_csv::probe, .read = events_csv::read},

        // Last, so that any other format that is as sure comes first
        Format{.key = "sensor_table",
               .glob = "*.csv *.tsv *.txt",
               .probe = sensor_table::probe,
               .read = sensor_table::read},
    };
    return all;
}

} // namespace gaitdesk
