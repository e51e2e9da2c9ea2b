#pragma once

#include <QString>

#include <optional>

namespace gaitdesk {

/// What one unit is worth, however it is spelt: "m/s^2", "m/(s^2)", "[g]", "mg". Nothing if it is no such unit.
std::optional<double> accelerationScale(const QString& unit); ///< In m/s².
std::optional<double> angularRateScale(const QString& unit);  ///< In deg/s.
std::optional<double> timeScale(const QString& unit);         ///< In s.

} // namespace gaitdesk
