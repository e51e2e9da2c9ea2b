#pragma once

#include "core/base/interval.h"
#include "core/mocap/curve_types.h"
#include "core/model/event.h"
#include <QStringList>
#include <array>
#include <map>
#include <memory>

namespace gaitdesk {

/// 0, 1, … 100 % of a gait cycle.
inline constexpr std::size_t cycle_points = 101;
using CycleValues = std::array<float, cycle_points>;

/// From a heel strike to the same foot's next.
struct Cycle {
    qint64 trial = 0; ///< Set where cycles of several trials may meet.
    Side side = Side::Unknown;
    Interval span;
    std::optional<double> toe_off_pct;
    std::map<QString, CycleValues> curves; ///< By CurveType::key. One that has a gap in this cycle is absent.
};

struct MeanCurve {
    CycleValues mean{};
    CycleValues sd{}; ///< NaN for a single curve, or where it is not known.
    int count = 0;    ///< Of cycles, or of people; 0 if not known.
};

/// The curves of a healthy group.
struct NormalCurves {
    QString name;
    std::map<QString, MeanCurve> curves;
    bool opensim_signs = false;
    bool in_use = true;
    std::optional<int> age_from; ///< In whole years, both ends included.
    std::optional<int> age_to;
};

/// The cycles of a trial, or of several that are pooled.
struct Curves {
    std::vector<Cycle> cycles;
    bool opensim_signs = false;                 ///< As in Capture.
    QStringList notes;                          ///< What is missing and why, in English.
    QStringList emg_notes;                      ///< The same for the muscles.
    std::shared_ptr<const NormalCurves> normal; ///< What they are judged against. May be null.

    /// Each cycle has equal weight. Nothing if none has the curve.
    [[nodiscard]] std::optional<MeanCurve> mean(const QString& curve, Side side) const;
    [[nodiscard]] std::optional<double> meanToeOff(Side side) const;
    /// Those that any cycle has, in the order of curveTypes(), and then the muscles.
    [[nodiscard]] std::vector<CurveType> types() const;
};

/// Point by point. There must be at least one.
MeanCurve meanOfCurves(const std::vector<const CycleValues*>& curves);

/// All cycles of those that have the signs of the first. Null if all are.
std::shared_ptr<const Curves> pooledCurves(const std::vector<std::shared_ptr<const Curves>>& trials);

/// A copy whose cycles say that they are of this trial. Null stays null.
std::shared_ptr<const Curves> ofTrial(const std::shared_ptr<const Curves>& curves, qint64 trial);

/// Among Curves::notes where a cycle is not along the lab's axis.
QString turningNote();

} // namespace gaitdesk
