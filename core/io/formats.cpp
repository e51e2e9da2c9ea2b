#include "core/io/formats.h"

#include "core/io/archive/container.h"
#include "core/io/events_csv.h"
#include "core/io/sensors/actigraph_gt3x.h"
#include "core/io/sensors/apdm_h5.h"
#include "core/io/sensors/axivity_cwa.h"
#include "core/io/sensors/bids_motion.h"
#include "core/io/sensors/edf.h"
#include "core/io/sensors/geneactiv_bin.h"
#include "core/io/sensors/mobilised_mat.h"
#include "core/io/sensors/sensor_table.h"

#include <array>

namespace gaitdesk {

std::span<const Format> formats()
{
    static constexpr std::array all{
        // Sensors
        Format{.key = "axivity_cwa", .glob = "*.cwa", .probe = axivity_cwa::probe, .read = axivity_cwa::read},
        Format{.key = "actigraph_gt3x", .glob = "*.gt3x", .probe = actigraph_gt3x::probe, .read = actigraph_gt3x::read},
        Format{.key = "geneactiv_bin", .glob = "*.bin", .probe = geneactiv_bin::probe, .read = geneactiv_bin::read},
        Format{.key = "edf", .glob = "*.edf", .probe = edf::probe, .read = edf::read},
        Format{.key = "apdm_h5", .glob = "*.h5", .probe = apdm_h5::probe, .read = apdm_h5::read},
        Format{.key = "mobilised_mat", .glob = "*.mat", .probe = mobilised_mat::probe, .read = mobilised_mat::read},
        Format{.key = "bids_motion", .glob = "*.tsv", .probe = bids_motion::probe, .read = bids_motion::read},

        // Files that hold other files
        Format{.key = "container", .glob = "*.xlsx *.zip *.gz", .probe = container::probe, .read = container::read},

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
