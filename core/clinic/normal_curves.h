#pragma once

#include "core/measure/curves.h"

namespace gaitdesk {

/// Reads a table with the columns curve, percent, mean, and optionally sd and group. Gives each group in the order of
/// the file, interpolated to whole per cents; rows without one are named after the file. Throws Error.
std::vector<NormalCurves> readNormalCurves(const QString& path);

inline constexpr std::size_t fewest_controls = 5;

/// From each person's pooled cycles. A person counts once, with the mean of both sides, so the SD is between people.
/// It has each curve but EMG that `fewest_controls` people have, and is null if there is none.
std::shared_ptr<const NormalCurves> normalCurvesOf(const std::vector<std::shared_ptr<const Curves>>& people,
                                                   const QString& name);

/// The first group in use that has these signs and fits the age, or null. An unknown age fits only a group for all.
std::shared_ptr<const NormalCurves> normalCurvesFor(const std::vector<NormalCurves>& groups,
                                                    std::optional<int> age_years, bool opensim_signs);

} // namespace gaitdesk
