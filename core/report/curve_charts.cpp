#include "core/report/curve_charts.h"

#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/base/translated.h"
#include "core/measure/baker_2009.h"
#include "core/model/capture.h"
#include "core/report/evenly_spread.h"
#include <algorithm>
#include <numeric>
#include <ranges>

namespace gaitdesk {
namespace {

constexpr double none = std::numeric_limits<double>::quiet_NaN();
constexpr std::size_t most_cycles = 150;
constexpr std::array other_inks{Ink::Group2, Ink::Group1};

CurveGrid gridOf(CurveKind kind)
{
    return kind == CurveKind::Angle ? CurveGrid::Angles
           : kind == CurveKind::Emg ? CurveGrid::Muscles
                                    : CurveGrid::Kinetics;
}

Series lineOf(const CycleValues& values, Ink ink)
{
    Series line{.ink = ink, .x = std::vector<double>(values.size()), .y = {values.begin(), values.end()}};
    std::iota(line.x.begin(), line.x.end(), 0.0);
    return line;
}

/// The mean in a band of one SD to either side.
Series bandOf(const MeanCurve& curve, Ink ink, double lowest = -HUGE_VAL)
{
    Series line = lineOf(curve.mean, ink);
    for (const auto [mean, sd] : std::views::zip(curve.mean, curve.sd)) {
        line.low.push_back(std::max<double>(mean - sd, lowest));
        line.high.push_back(mean + sd);
    }
    return line;
}

/// Curves of other signs would look like another gait.
const Curves* overlayOf(const CurveView& view)
{
    return view.other != nullptr && view.other->opensim_signs == view.curves.opensim_signs ? view.other : nullptr;
}

const MeanCurve* normalOf(const Curves& curves, const QString& key)
{
    const auto& normal = curves.normal;
    return normal && normal->opensim_signs == curves.opensim_signs && normal->curves.contains(key)
               ? &normal->curves.at(key)
               : nullptr;
}

/// From the lowest value to the highest, but never so close that a small wobble fills the plot.
std::pair<double, double> rangeOf(const Chart& chart, CurveKind kind)
{
    double low = kind == CurveKind::Angle ? HUGE_VAL : 0;
    double high = -low;
    for (const Series& series : chart.series) {
        for (const double value : std::array{series.y, series.low, series.high} | std::views::join) {
            low = std::fmin(low, value);
            high = std::fmax(high, value);
        }
    }
    const double least = std::array{24.0, 0.5, 1.0, 0.2, 0.0}.at(std::to_underlying(kind));
    const double margin = std::max(0.0, least - (high - low)) / 2;
    return {low - margin, high + margin};
}

CurveChart chartOf(const CurveView& view, const CurveType& type)
{
    CurveChart plot{{.title = type.name, .y_label = unitText(type.kind)}};
    const auto add = [&plot](Series series, const Cycle* cycle = nullptr) {
        plot.chart.series.push_back(std::move(series));
        plot.cycles.push_back(cycle);
    };
    if (const MeanCurve* normal = normalOf(view.curves, type.key)) {
        add(bandOf(*normal, Ink::Faint));
    }
    for (const Side side : both_sides) {
        if (const auto mean = overlayOf(view) != nullptr ? view.other->mean(type.key, side) : std::nullopt) {
            add(lineOf(mean->mean, other_inks[footIndex(side)]));
        }
    }
    std::vector<Side> sides;
    for (const Side side : both_sides) {
        const std::optional<MeanCurve> mean = view.curves.mean(type.key, side);
        if (!mean) {
            continue;
        }
        sides.push_back(side);
        if (!view.every_cycle) {
            add(bandOf(*mean, inkOf(side), type.kind == CurveKind::Emg ? 0 : -HUGE_VAL));
            continue;
        }
        std::vector<const Cycle*> cycles;
        for (const Cycle& cycle : view.curves.cycles) {
            if (cycle.side == side && cycle.curves.contains(type.key)) {
                cycles.push_back(&cycle);
            }
        }
        for (const Cycle* cycle : evenlySpread(cycles, most_cycles)) {
            add(lineOf(cycle->curves.at(type.key), inkOf(side)), cycle);
        }
    }
    if (view.every_cycle && view.chosen != nullptr && view.chosen->curves.contains(type.key)) {
        add(bandOf({.mean = view.chosen->curves.at(type.key)}, Ink::Plain), view.chosen);
    }
    const auto [low, high] = rangeOf(plot.chart, type.kind);
    for (const Side side : sides) {
        if (const std::optional<double> at_pct = view.curves.meanToeOff(side)) {
            add({.ink = inkOf(side), .x = {*at_pct, *at_pct}, .y = {low, high}});
        }
    }
    add({.x = {0, 100}, .y = {none, none}, .low = {low}, .high = {high}}); // It draws nothing, and spans the axes.
    if (low < 0 && high > 0) {
        plot.chart.guides.push_back({.value = 0, .dashed = false});
    }
    return plot;
}

/// One legend serves the grid. It is spread over the first charts, where each part fits beside a title.
void addLegend(std::vector<CurveChart>& charts, const CurveView& view)
{
    const auto uses = [&charts](Ink ink) {
        return std::ranges::any_of(charts, [ink](const CurveChart& plot) {
            return std::ranges::contains(plot.chart.series, ink, &Series::ink);
        });
    };
    std::vector<std::vector<Series>> parts{
        {{.name = displayName(Side::Left), .ink = Ink::Left}, {.name = displayName(Side::Right), .ink = Ink::Right}}};
    if (overlayOf(view) != nullptr) {
        parts.push_back({{.name = Text::tr("Other, left"), .ink = other_inks[0]}});
        parts.push_back({{.name = Text::tr("Other, right"), .ink = other_inks[1]}});
    }
    if (uses(Ink::Faint)) {
        parts.push_back(
            {{.name = Text::tr("Normal", "the band of healthy people"), .look = Look::Box, .ink = Ink::Faint}});
    }
    auto drawn = charts | std::views::filter([](const CurveChart& plot) { return !plot.chart.series.empty(); });
    auto plot = drawn.begin();
    for (const std::vector<Series>& part : parts) {
        plot->chart.series.append_range(part);
        plot->cycles.resize(plot->chart.series.size());
        plot = std::next(plot) == drawn.end() ? plot : std::next(plot);
    }
}

QString cycleCounts(const Curves& curves, CurveGrid grid)
{
    std::array<int, 2> counts{};
    const auto in_grid = [grid](const auto& curve) {
        return gridOf(curveTypeOf(curve.first).value_or(CurveType()).kind) == grid;
    };
    for (const Cycle& cycle : curves.cycles) {
        counts[footIndex(cycle.side)] += std::ranges::any_of(cycle.curves, in_grid) ? 1 : 0;
    }
    return Text::tr("Cycles: %1 left, %2 right.").arg(counts[0]).arg(counts[1]);
}

QString signsOf(CurveGrid grid, bool opensim_signs)
{
    if (grid == CurveGrid::Muscles) {
        return Text::tr("These are envelopes of the voltage as recorded. Their height depends on the electrodes, so "
                        "compare only their timing.");
    }
    if (opensim_signs) {
        return Text::tr("The signs are the OpenSim model's own: knee flexion and forward pelvic tilt may be negative.");
    }
    return grid == CurveGrid::Angles
               ? Text::tr("Positive is forward tilt, that side up, flexion, adduction, inversion and inward rotation.")
               : Text::tr("Only cycles that begin on a clean plate contact count. With Plug-in Gait, positive moments "
                          "are those of the extensors, plantar flexors and hip abductors.");
}

QString scoreText(std::optional<double> score_deg)
{
    return score_deg ? numberText(*score_deg, 1) + "°" : "–";
}

/// Short enough for a column, in the order of GaitProfile::curves, and then the score's.
QStringList profileHeadings()
{
    return {Text::tr("Pelv. tilt"),  Text::tr("Pelv. obl."), Text::tr("Pelv. rot."), Text::tr("Hip flex."),
            Text::tr("Hip add."),    Text::tr("Hip rot."),   Text::tr("Knee flex."), Text::tr("Dorsiflex."),
            Text::tr("Foot progr."), Text::tr("Score")};
}

/// One side's values under those headings.
std::vector<std::optional<double>> profileValues(const GaitProfile& profile, Side side)
{
    std::vector<std::optional<double>> values(std::from_range, profile.variables_deg[footIndex(side)]);
    values.push_back(profile.sides[footIndex(side)].value.optional());
    return values;
}

Chart profileChart(const GaitProfile& profile)
{
    constexpr double beside = 0.15;
    Chart chart{.title = Text::tr("Movement Analysis Profile"), .y_label = "°", .categories = profileHeadings()};
    for (const Side side : both_sides) {
        Series& bars = chart.series.emplace_back(Series{displayName(side), Look::Bars, inkOf(side)});
        for (const auto [index, value] : std::views::enumerate(profileValues(profile, side))) {
            // Bars are as wide as their spacing allows, so each side leaves the other's place empty.
            for (const Side place : both_sides) {
                bars.x.push_back(static_cast<double>(index) + (place == Side::Left ? -beside : beside));
                bars.y.push_back(place == side ? value.value_or(none) : none);
            }
        }
    }
    return chart;
}

} // namespace

QString displayName(CurveGrid grid)
{
    return std::array{Text::tr("Joint angles"), Text::tr("Moments, powers and forces"), Text::tr("Muscle activity")}.at(
        std::to_underlying(grid));
}

std::vector<CurveGrid> gridsOf(const Curves& curves)
{
    std::vector<CurveGrid> grids;
    for (const CurveType& type : curves.types()) {
        if (!std::ranges::contains(grids, gridOf(type.kind))) {
            grids.push_back(gridOf(type.kind));
        }
    }
    return grids;
}

std::vector<CurveChart> curveCharts(const CurveView& view, CurveGrid grid)
{
    const std::vector<CurveType> present = view.curves.types();
    const auto in_grid = [grid](const CurveType& type) { return gridOf(type.kind) == grid; };
    const auto has = [&present](const CurveType& type) {
        return std::ranges::contains(present, type.key, &CurveType::key);
    };
    std::vector<CurveType> places;
    std::ranges::copy_if(grid == CurveGrid::Muscles ? present : curveTypes(), std::back_inserter(places), in_grid);
    // With half of its curves missing, a grid would be mostly holes.
    if (2 * std::ranges::count_if(places, has) <= std::ssize(places)) {
        std::erase_if(places, std::not_fn(has));
    }
    std::vector<CurveChart> charts;
    for (const auto row : places | std::views::chunk(curve_columns)) {
        if (std::ranges::any_of(row, has)) {
            for (const CurveType& type : row) {
                charts.push_back(has(type) ? chartOf(view, type) : CurveChart());
            }
        }
    }
    for (CurveChart& plot : charts | std::views::reverse | std::views::take(curve_columns)) {
        plot.chart.x_label = Text::tr("% of the gait cycle");
    }
    if (!charts.empty()) {
        addLegend(charts, view);
    }
    return charts;
}

QString curveCaption(const CurveView& view, CurveGrid grid, const QString& other)
{
    QStringList sentences{cycleCounts(view.curves, grid),
                          view.every_cycle ? Text::tr("Upright lines mark toe-off.")
                                           : Text::tr("Each side is its mean ± 1 SD, and upright lines mark toe-off."),
                          signsOf(grid, view.curves.opensim_signs)};
    if (std::ranges::any_of(view.curves.types(), [&](const CurveType& type) {
            return gridOf(type.kind) == grid && normalOf(view.curves, type.key) != nullptr;
        })) {
        sentences << Text::tr("The grey band is the mean ± 1 SD of “%1”.").arg(view.curves.normal->name);
    }
    if (view.other != nullptr) {
        sentences << (overlayOf(view) != nullptr ? Text::tr("“Other” is the mean of %1.")
                                                 : Text::tr("%1 is not drawn, as its model has other signs."))
                         .arg(other);
    }
    return sentences.join(' ');
}

ReportSection profileSection(const CurveView& view, const QString& other)
{
    const GaitProfile profile = gaitProfile(view.curves);
    ReportSection section{
        .title = Text::tr("Gait Profile Score"), .chart_columns = 1, .chart_height_mm = 36, .on_one_page = true};
    if (!profile.sides[0].value && !profile.sides[1].value) {
        section.table.notes << Text::tr("There is no score. %1").arg(translated(profile.overall.value.reason()));
        return section;
    }
    ReportTable& table =
        section.table = {.header = QStringList{QString()} + profileHeadings(), .widths = {1.7}, .size_pt = 7};
    table.widths.resize(table.header.size(), 1);
    const auto add = [&](const QString& name, const GaitProfile& of, const QStringList& sides) {
        section.facts.emplace_back(name, scoreText(of.overall.value.optional()));
        for (const Side side : both_sides) {
            QStringList& row = table.rows.emplace_back(sides.mid(static_cast<qsizetype>(footIndex(side)), 1));
            std::ranges::transform(profileValues(of, side), std::back_inserter(row), scoreText);
        }
    };
    add(Text::tr("Overall"), profile, {displayName(Side::Left), displayName(Side::Right)});
    if (overlayOf(view) != nullptr) {
        Curves on_same_scale = *view.other;
        on_same_scale.normal = view.curves.normal;
        add(other, gaitProfile(on_same_scale), {Text::tr("Other, left"), Text::tr("Other, right")});
        table.notes << Text::tr("“Other” is the mean of %1.").arg(other);
    }
    table.notes << Text::tr("Each bar is the RMS distance of a mean curve from that of “%1”, and the score is the RMS "
                            "of the bars (Baker 2009). "
                            "Lower is nearer to normal, and healthy people do not score 0.")
                       .arg(view.curves.normal->name);
    if (!profile.overall.value) {
        table.notes << translated(profile.overall.value.reason());
    }
    table.notes = {table.notes.join(' ')};
    section.charts.push_back({profileChart(profile)});
    return section;
}

} // namespace gaitdesk
