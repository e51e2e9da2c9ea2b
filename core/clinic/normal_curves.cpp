#include "core/clinic/normal_curves.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/text/names.h"
#include "core/io/text/table.h"
#include "core/model/capture.h"
#include <QFileInfo>
#include <algorithm>
#include <ranges>

namespace gaitdesk {
namespace {

/// Between points that lie further apart, a straight line is no gait curve.
constexpr double widest_gap_pct = 5;

struct TabledCurve {
    qint64 line = 0;                                    ///< Of its first row.
    std::map<double, std::pair<double, double>> points; ///< The mean and the SD at each per cent.
};

using TabledGroup = std::pair<QString, std::map<QString, TabledCurve>>;

[[noreturn]] void refuse(const Table& table, std::optional<qint64> line, const QString& cause, const QString& remedy)
{
    throw Error({.file = table.path, .line = line, .problem = Problem::WrongContent, .cause = cause, .remedy = remedy});
}

QString curveKey(const Table& table, const Table::Row& row, int column)
{
    QStringList keys;
    std::ranges::transform(curveTypes(), std::back_inserter(keys), &CurveType::key);
    const std::optional<int> place = placeOfName(keys, row.cells[column].trimmed());
    if (!place) {
        refuse(table, row.line, Text::tr("“%1” is not a curve.").arg(row.cells[column]),
               Text::tr("Choose among %1.").arg(keys.join(", ")));
    }
    return keys[*place];
}

std::vector<TabledGroup> groupsIn(const Table& table)
{
    const auto curve = table.column("curve");
    const auto percent = table.column("percent");
    const auto mean = table.column("mean");
    const auto sd = table.column("sd");
    const auto group = table.column("group");
    if (!curve || !percent || !mean || table.rows.empty()) {
        refuse(table, {}, Text::tr("The file holds no table of normal curves."),
               Text::tr("It needs the columns curve, percent, mean and sd, and for several groups the column group."));
    }
    std::vector<TabledGroup> groups;
    for (const Table::Row& row : table.rows) {
        const QString key = curveKey(table, row, *curve);
        const std::optional<double> at_pct = table.number(row, *percent);
        const std::optional<double> value = table.number(row, *mean);
        const double spread = (sd ? table.number(row, *sd) : std::nullopt).value_or(std::nan(""));
        constexpr double largest = 360;
        if (!at_pct || !value || *at_pct < 0 || *at_pct > 100 || std::abs(*value) > largest || spread < 0 ||
            spread > largest) {
            refuse(table, row.line, Text::tr("This row has no possible per cent, mean and SD."),
                   Text::tr("Give 0 to 100 per cent, and values in degrees, N·m/kg, W/kg or body weights."));
        }
        QString name = group ? row.cells[*group].simplified() : QString();
        name = name.isEmpty() ? QFileInfo(table.path).completeBaseName() : name;
        const auto known = std::ranges::find_if(
            groups, [&name](const TabledGroup& other) { return other.first.compare(name, Qt::CaseInsensitive) == 0; });
        TabledGroup& own = known != groups.end() ? *known : groups.emplace_back(name, TabledGroup::second_type());
        if (!own.second.try_emplace(key, row.line).first->second.points.try_emplace(*at_pct, *value, spread).second) {
            refuse(table, row.line, Text::tr("%1 is given twice at %2 per cent.").arg(key).arg(*at_pct),
                   Text::tr("Give one curve for both sides, and tell groups apart in the column group."));
        }
    }
    return groups;
}

MeanCurve atWholePercents(const Table& table, const QString& key, const TabledCurve& tabled)
{
    const auto& points = tabled.points;
    const auto far_apart = [](const auto& first, const auto& second) {
        return second.first - first.first > widest_gap_pct;
    };
    if (points.begin()->first != 0 || points.rbegin()->first != 100 ||
        std::ranges::adjacent_find(points, far_apart) != points.end()) {
        refuse(table, tabled.line, Text::tr("%1 does not cover the whole cycle.").arg(key),
               Text::tr("Give it from 0 to 100 per cent, at least every %1 per cent.").arg(widest_gap_pct));
    }
    MeanCurve curve;
    for (std::size_t point = 0; point < cycle_points; ++point) {
        const auto at_pct = static_cast<double>(point);
        const auto after = points.lower_bound(at_pct);
        const auto before = after->first == at_pct ? after : std::prev(after);
        const double share = before == after ? 0 : (at_pct - before->first) / (after->first - before->first);
        curve.mean[point] = static_cast<float>(std::lerp(before->second.first, after->second.first, share));
        curve.sd[point] = static_cast<float>(std::lerp(before->second.second, after->second.second, share));
    }
    constexpr float least_knee_flexion_deg = 20;
    if (key == "knee_flexion" && std::ranges::max(curve.mean) < least_knee_flexion_deg) {
        refuse(table, tabled.line,
               Text::tr("The knee never bends by %1°, as it does in any healthy walk.").arg(least_knee_flexion_deg),
               Text::tr("Give angles in degrees and with the signs of Plug-in Gait, where flexion is positive."));
    }
    return curve;
}

std::optional<CycleValues> meanOfBothSides(const Curves& person, const QString& key)
{
    const std::optional<MeanCurve> left = person.mean(key, Side::Left);
    const std::optional<MeanCurve> right = person.mean(key, Side::Right);
    if (left && right) {
        return meanOfCurves({&left->mean, &right->mean}).mean;
    }
    return (left ? left : right).transform([](const MeanCurve& one) { return one.mean; });
}

} // namespace

std::vector<NormalCurves> readNormalCurves(const QString& path)
{
    const Table table = readTable(path);
    std::vector<NormalCurves> groups;
    for (const auto& [name, curves] : groupsIn(table)) {
        NormalCurves& group = groups.emplace_back(NormalCurves{.name = name});
        for (const auto& [key, tabled] : curves) {
            group.curves[key] = atWholePercents(table, key, tabled);
        }
    }
    return groups;
}

std::shared_ptr<const NormalCurves> normalCurvesOf(const std::vector<std::shared_ptr<const Curves>>& people,
                                                   const QString& name)
{
    auto group = std::make_shared<NormalCurves>(NormalCurves{.name = name});
    const auto count = [&people](bool opensim_signs) {
        return std::ranges::count_if(
            people, [=](const auto& person) { return person && person->opensim_signs == opensim_signs; });
    };
    group->opensim_signs = count(true) > count(false);
    for (const CurveType& type : curveTypes()) {
        std::vector<CycleValues> means;
        for (const std::shared_ptr<const Curves>& person : people) {
            // OpenSim gives the pelvis one sign for both sides, so that its list and rotation would cancel out.
            const bool cancels = group->opensim_signs && type.output == "pelvis_angles" && type.axis > 0;
            if (!person || person->opensim_signs != group->opensim_signs || cancels) {
                continue;
            }
            if (const std::optional<CycleValues> mean = meanOfBothSides(*person, type.key)) {
                means.push_back(*mean);
            }
        }
        if (means.size() >= fewest_controls) {
            group->curves[type.key] = meanOfCurves(std::ranges::to<std::vector>(
                means | std::views::transform([](const CycleValues& mean) { return &mean; })));
        }
    }
    return group->curves.empty() ? nullptr : group;
}

std::shared_ptr<const NormalCurves> normalCurvesFor(const std::vector<NormalCurves>& groups,
                                                    std::optional<int> age_years, bool opensim_signs)
{
    const auto found = std::ranges::find_if(groups, [&](const NormalCurves& group) {
        return group.in_use && group.opensim_signs == opensim_signs &&
               (!group.age_from || (age_years && *age_years >= *group.age_from)) &&
               (!group.age_to || (age_years && *age_years <= *group.age_to));
    });
    return found == groups.end() ? nullptr : std::make_shared<NormalCurves>(*found);
}

} // namespace gaitdesk
