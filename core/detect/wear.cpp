#include "core/detect/wear.h"

#include "core/signal/samples.h"
#include "core/signal/spans.h"
#include <Eigen/Core>
#include <algorithm>
#include <cmath>
#include <numbers>

namespace gaitdesk {

namespace {

constexpr double still_sd_ms2 = 0.013 * gravity_ms2;
constexpr double still_range_ms2 = 0.05 * gravity_ms2;
constexpr double hour_s = 3600;
constexpr std::size_t cooling_minutes = 5;
constexpr float cold_c = 26;
constexpr float warm_c = 30;
constexpr float cooling_c_min = 0.2F;

void addStillStretches(const std::vector<Epoch>& epochs, std::size_t spared_axis, std::vector<Interval>& stretches)
{
    for (auto first = epochs.begin(); first != epochs.end();) {
        std::array<float, 3> lowest = first->mean;
        std::array<float, 3> highest = first->mean;
        const auto end = std::find_if(first, epochs.end(), [&](const Epoch& epoch) {
            return std::ranges::any_of(std::array{(spared_axis + 1) % 3, (spared_axis + 2) % 3}, [&](std::size_t axis) {
                lowest[axis] = std::min(lowest[axis], epoch.mean[axis]);
                highest[axis] = std::max(highest[axis], epoch.mean[axis]);
                return epoch.sd[axis] >= still_sd_ms2 || highest[axis] - lowest[axis] >= still_range_ms2;
            });
        });
        if ((end - first) * Epoch::duration_s >= 60.0 * cooling_minutes) {
            stretches.push_back({first->start_s, std::prev(end)->span().to_s});
        }
        first = std::max(end, first + 1);
    }
}

std::vector<double> temperaturesIn(Interval span, const std::vector<float>& temperatures_c)
{
    const IndexRange minutes = samplesIn(span, 30, temperatures_c.size(), 1.0 / 60);
    std::vector<double> known(temperatures_c.begin() + minutes.first, temperatures_c.begin() + minutes.last);
    std::erase_if(known, [](double degrees_c) { return std::isnan(degrees_c); });
    return known;
}

bool feelsTheBody(const std::vector<float>& temperatures_c, const std::vector<Walk>& walks)
{
    constexpr double least_range_c = 2;
    std::vector<double> walking_c;
    for (const Walk& walk : walks) {
        walking_c.append_range(temperaturesIn(walk.span.widened(30), temperatures_c));
    }
    const std::vector<double> all_c = temperaturesIn({0, HUGE_VAL}, temperatures_c);
    return !walking_c.empty() && medianOf(walking_c) >= cold_c &&
           std::ranges::max(all_c) - std::ranges::min(all_c) > least_range_c;
}

bool isOffTheBody(Interval still, const std::vector<double>& minutes_c)
{
    for (std::size_t first = 0; first + cooling_minutes <= minutes_c.size(); ++first) {
        const auto some_c = std::span(minutes_c).subspan(first, cooling_minutes);
        const bool cools = some_c.front() - some_c.back() > cooling_c_min * (cooling_minutes - 1);
        if (std::ranges::max(some_c) < (cools ? warm_c : cold_c)) {
            return true;
        }
    }
    return still.duration() >= hour_s && (minutes_c.empty() || std::ranges::min(minutes_c) < warm_c);
}

std::span<const Epoch> epochsIn(const std::vector<Epoch>& epochs, Interval span)
{
    const auto first = std::ranges::lower_bound(epochs, span.from_s, {}, &Epoch::start_s);
    return {first, std::ranges::lower_bound(first, epochs.end(), span.to_s, {}, &Epoch::start_s)};
}

Eigen::Vector3f meanIn(const Epoch& epoch)
{
    return {epoch.mean[0], epoch.mean[1], epoch.mean[2]};
}

} // namespace

std::vector<Interval> findNotWorn(const std::vector<Epoch>& epochs, const std::vector<float>& temperatures_c,
                                  const std::vector<Walk>& walks)
{
    constexpr double knock_s = 30; // On the table where it lies.
    std::vector<Interval> stretches;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        addStillStretches(epochs, axis, stretches);
    }
    const bool thermometer = feelsTheBody(temperatures_c, walks);
    std::erase_if(stretches, [&](Interval still) {
        return !isOffTheBody(still, thermometer ? temperaturesIn(still, temperatures_c) : std::vector<double>());
    });
    return bridged(stretches, knock_s);
}

std::vector<Interval> findLying(const std::vector<Epoch>& epochs, const std::vector<Walk>& walks,
                                const Mounting& mounting, const std::vector<Interval>& not_worn)
{
    constexpr double lying_deg = 65;
    constexpr double turning_over_s = 10;
    constexpr double shortest_s = 60;
    std::vector<Interval> lying;
    auto off = not_worn.begin();
    for (const Interval& stretch : mounting.stretchesIn({0, epochs.empty() ? 0 : epochs.back().span().to_s})) {
        Eigen::Vector3f up = Eigen::Vector3f::Zero();
        for (const Walk& walk : walks) {
            for (const Epoch& epoch :
                 stretch.contains(walk.span.middle()) ? epochsIn(epochs, walk.span) : std::span<const Epoch>()) {
                up += meanIn(epoch);
            }
        }
        const double upright_ms2 = gravity_ms2 * std::cos(lying_deg * std::numbers::pi / 180) * up.norm();
        for (const Epoch& epoch : epochsIn(epochs, stretch)) {
            off = std::find_if(off, not_worn.end(), [&](Interval span) { return span.to_s > epoch.start_s; });
            const bool worn = off == not_worn.end() || !off->overlaps(epoch.span());
            if (worn && meanIn(epoch).dot(up) < upright_ms2 && meanIn(epoch).norm() > gravity_ms2 / 2) {
                lying.push_back(epoch.span());
            }
        }
    }
    lying = bridged(std::move(lying), turning_over_s);
    std::erase_if(lying, [](Interval span) { return span.duration() < shortest_s; });
    return lying;
}

std::vector<Interval> findMovement(const std::vector<Epoch>& epochs)
{
    constexpr float least_ms2 = 0.25F; // A bow of 12° moves gravity by eight times this.
    constexpr double rest_s = 20;
    std::vector<Interval> movement;
    for (const Epoch& epoch : epochs) {
        if (std::ranges::max(epoch.sd) > least_ms2) {
            movement.push_back(epoch.span().widened(Epoch::duration_s));
        }
    }
    return bridged(std::move(movement), rest_s);
}

} // namespace gaitdesk
