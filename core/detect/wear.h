#pragma once

#include "core/model/annotation.h"
#include "core/signal/epochs.h"
#include "core/signal/mounting.h"

namespace gaitdesk {

/// When the sensor was not worn, by the rule of van Hees et al. 2013, doi:10.1371/journal.pone.0061691, with the
/// limits that GGIR gives it: for an hour, two axes have an SD under 13 mg and a range under 50 mg.
///
/// Departures from it:
/// 1. It moves its hour by 15 minutes. Ours begins and ends with the stillness.
/// 2. It takes both figures over the hour's samples. We hold every two seconds to the SD, and their means to the
///    range, so that a sleeper's small movement counts and a noisy sensor does not.
///
/// A thermometer adds the rules by which DETACH begins (Vert et al. 2022, doi:10.1186/s12874-022-01633-6): five still
/// minutes are enough under 26 °C, or under 30 °C and falling by 0.2 °C a minute; and none counts at 30 °C or more.
/// It is used only if it varies, and shows 26 °C or more during the walks.
std::vector<Interval> findNotWorn(const std::vector<Epoch>& epochs, const std::vector<float>& temperatures_c,
                                  const std::vector<Walk>& walks);

/// When the sensor was more than 65° from where it is in walking, for a minute or more: Acti4's limit for lying with
/// a sensor on the hip. Sitting and standing cannot be told apart. Nothing where there is no walk to go by.
std::vector<Interval> findLying(const std::vector<Epoch>& epochs, const std::vector<Walk>& walks,
                                const Mounting& mounting, const std::vector<Interval>& not_worn);

/// When the sensor moved or tilted at all.
std::vector<Interval> findMovement(const std::vector<Epoch>& epochs);

} // namespace gaitdesk
