#pragma once

#include "core/base/report.h"
#include "core/measure/curves.h"

namespace gaitdesk {

enum class CurveGrid { Angles, Kinetics, Muscles };

QString displayName(CurveGrid grid);

/// Those for which the curves have something.
std::vector<CurveGrid> gridsOf(const Curves& curves);

/// What a grid of curves shows.
struct CurveView {
    const Curves& curves;
    const Curves* other = nullptr; ///< Of another visit or condition, whose means are laid over them.
    bool every_cycle = false;      ///< Else the mean and SD of each side.
    const Cycle* chosen = nullptr; ///< One of the cycles, to stand out.
};

struct CurveChart {
    Chart chart;                      ///< Without series if it only keeps a place in the grid.
    std::vector<const Cycle*> cycles; ///< For each series, the cycle that it draws, or null.
};

inline constexpr int curve_columns = 3;

/// Row by row, over 0 to 100 % of the cycle. None if the curves have nothing for this grid.
std::vector<CurveChart> curveCharts(const CurveView& view, CurveGrid grid);

/// How to read them: the cycles, the signs, the band. `other` names CurveView::other.
QString curveCaption(const CurveView& view, CurveGrid grid, const QString& other = {});

/// The Gait Profile Score with its Movement Analysis Profile, or why there is none.
ReportSection profileSection(const CurveView& view, const QString& other = {});

} // namespace gaitdesk
