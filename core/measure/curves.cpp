#include "core/measure/curves.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/signal/samples.h"
#include <algorithm>
#include <cmath>
#include <ranges>
#include <set>

namespace gaitdesk {

std::optional<MeanCurve> Curves::mean(const QString& curve, Side side) const
{
    std::vector<const CycleValues*> all;
    for (const Cycle& cycle : cycles) {
        if (const auto found = cycle.curves.find(curve); cycle.side == side && found != cycle.curves.end()) {
            all.push_back(&found->second);
        }
    }
    return all.empty() ? std::nullopt : std::optional(meanOfCurves(all));
}

std::optional<double> Curves::meanToeOff(Side side) const
{
    Samples all_pct;
    for (const Cycle& cycle : cycles) {
        if (cycle.side == side && cycle.toe_off_pct) {
            all_pct.push_back(static_cast<float>(*cycle.toe_off_pct));
        }
    }
    return all_pct.empty() ? std::nullopt : std::optional(meanOf(all_pct));
}

std::vector<CurveType> Curves::types() const
{
    std::set<QString> keys;
    for (const Cycle& cycle : cycles) {
        keys.insert_range(cycle.curves | std::views::keys);
    }
    std::vector<CurveType> found;
    for (const CurveType& type : curveTypes()) {
        if (keys.erase(type.key) > 0) {
            found.push_back(type);
        }
    }
    for (const QString& key : keys) {
        if (const std::optional<CurveType> muscle = curveTypeOf(key)) {
            found.push_back(*muscle);
        }
    }
    return found;
}

MeanCurve meanOfCurves(const std::vector<const CycleValues*>& curves)
{
    MeanCurve result{.count = static_cast<int>(curves.size())};
    Samples values(curves.size());
    for (std::size_t point = 0; point < cycle_points; ++point) {
        std::ranges::transform(curves, values.begin(), [point](const CycleValues* curve) { return (*curve)[point]; });
        result.mean[point] = static_cast<float>(meanOf(values));
        result.sd[point] = static_cast<float>(curves.size() > 1 ? sdOf(values) : std::nan(""));
    }
    return result;
}

std::shared_ptr<const Curves> pooledCurves(const std::vector<std::shared_ptr<const Curves>>& trials)
{
    const InEnglish english;
    std::shared_ptr<Curves> all;
    for (const std::shared_ptr<const Curves>& trial : trials) {
        if (!trial) {
            continue;
        }
        if (!all) {
            all = std::make_shared<Curves>(*trial);
        } else if (all->opensim_signs != trial->opensim_signs) {
            all->notes << Text::tr("Trials from a model with other signs are left out of the curves.");
        } else {
            all->cycles.append_range(trial->cycles);
            all->notes += trial->notes;
            all->emg_notes += trial->emg_notes;
        }
        all->notes.removeDuplicates();
        all->emg_notes.removeDuplicates();
    }
    return all;
}

std::shared_ptr<const Curves> ofTrial(const std::shared_ptr<const Curves>& curves, qint64 trial)
{
    if (!curves) {
        return nullptr;
    }
    auto copy = std::make_shared<Curves>(*curves);
    std::ranges::for_each(copy->cycles, [trial](Cycle& cycle) { cycle.trial = trial; });
    return copy;
}

QString turningNote()
{
    return Text::tr("The person turns or walks across the lab's axis, which distorts pelvic rotation, foot progression "
                    "and the score.");
}

} // namespace gaitdesk
