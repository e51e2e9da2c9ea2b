#pragma once

#include <QString>

#include <numbers>
#include <optional>

namespace gaitdesk {

inline constexpr double radian_deg = 180 / std::numbers::pi;

/// What one unit is worth, however it is spelt: "m/s^2", "m/(s^2)", "[g]", "mg". Nothing if it is no such unit.
std::optional<double> accelerationScale(const QString& unit); ///< In m/s².
std::optional<double> angularRateScale(const QString& unit);  ///< In deg/s.
std::optional<double> lengthScale(const QString& unit);       ///< In m.
std::optional<double> timeScale(const QString& unit);         ///< In s.

} // namespace gaitdesk
