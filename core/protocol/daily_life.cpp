#include "core/model/daily_life.h"
#include "core/base/text.h"
#include "core/protocol/protocol.h"

namespace gaitdesk {

Protocol dailyLifeProtocol()
{
    return {.key = daily_key,
            .name = Text::tr("Daily life"),
            .suits = lastsHours,
            .headline = {{"daily_steps"},
                         {.key = "daily_speed_30_m_s", .name = Text::tr("Usual speed")},
                         {.key = "daily_speed_30_p90_m_s", .name = Text::tr("Best speed")},
                         {.key = "daily_speed_10_30_m_s", .name = Text::tr("Speed in short walks")},
                         {"daily_walking_min"}}};
}

} // namespace gaitdesk
