#pragma once

#include <QStringList>

#include <array>
#include <optional>
#include <vector>

namespace gaitdesk {

enum class ColumnKind {
    Other,
    Acceleration,
    FreeAcceleration, ///< With gravity removed.
    Unnamed,          ///< Just an axis: "x", "vertical".
    AngularRate,
    Time,
    Counter,
};

/// What a column's name and unit say: "Lumbar/Acceleration/X (m/s^2)", "acc_ml", "Zeit [ms]".
struct ColumnName {
    ColumnKind kind = ColumnKind::Other;
    int axis = -1;               ///< 0, 1, 2 for x, y, z and for V, ML, AP.
    bool body_axis = false;      ///< V, ML or AP.
    QString sensor;              ///< What is left of the name: "Lumbar".
    std::optional<double> scale; ///< To m/s², deg/s or s.
};

ColumnName parseColumnName(const QString& name, const QString& unit = {});

/// Three columns that belong together.
struct Triad {
    ColumnKind kind = ColumnKind::Other;
    QString sensor;
    bool body_axes = false;
    std::array<int, 3> columns{-1, -1, -1};
};

/// The accelerometers among the columns, in their order. One without gravity only if there is no other.
std::vector<Triad> accelerometersIn(const std::vector<ColumnName>& columns);

/// The gyroscope that goes with an accelerometer.
std::optional<Triad> gyroscopeFor(const Triad& accelerometer, const std::vector<ColumnName>& columns);

/// A name for each, to choose by.
QStringList labelsOf(const std::vector<Triad>& triads);

} // namespace gaitdesk
