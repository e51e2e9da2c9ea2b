#pragma once

#include <QString>
#include <optional>
#include <vector>

namespace gaitdesk {

enum class CurveKind { Angle, Moment, Power, Force, Emg };

/// What a gait curve is of.
struct CurveType {
    QString key; ///< As in curves.csv: "knee_flexion". Never changes.
    CurveKind kind = CurveKind::Angle;
    QString name;   ///< It names the positive direction, with the signs of Plug-in Gait.
    QString output; ///< The model's output that holds it: "knee_angles". Empty if none does.
    int axis = 0;   ///< Which of that output's three values. A power is the sum of them.
};

/// All but EMG, row by row of the standard grids: the sagittal, the frontal and the transverse plane.
const std::vector<CurveType>& curveTypes();

/// Nothing for an unknown key.
std::optional<CurveType> curveTypeOf(const QString& key);

/// The key of a muscle's EMG is this and then its name.
inline constexpr QLatin1String emg_prefix("emg_");

/// As in curves.csv: "deg", "N m/kg", "W/kg", "BW" (body weights), "mV".
QString unitKey(CurveKind kind);
QString unitText(CurveKind kind);

} // namespace gaitdesk
