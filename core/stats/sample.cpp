#include "core/stats/sample.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gaitdesk::stats {
namespace {

template <typename Key>
std::vector<std::size_t> orderBy(const Sample& values, Key key)
{
    std::vector<std::size_t> order(values.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(),
              [&](std::size_t a, std::size_t b) { return key(values[a]) < key(values[b]); });
    return order;
}

} // namespace

double mean(const Sample& values)
{
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double standardDeviation(const Sample& values)
{
    const double centre = mean(values);
    double squares = 0;
    for (const double value : values) {
        squares += (value - centre) * (value - centre);
    }
    return std::sqrt(squares / static_cast<double>(values.size() - 1));
}

double roundingError(const Sample& values)
{
    double largest = 0;
    for (const double value : values) {
        largest = std::max(largest, std::abs(value));
    }
    return 1e-13 * largest;
}

bool varies(const Sample& values)
{
    const auto [low, high] = std::minmax_element(values.begin(), values.end());
    return !values.empty() && *high - *low > roundingError(values);
}

Sample differences(const Sample& first, const Sample& second)
{
    Sample result(first.size());
    std::transform(first.begin(), first.end(), second.begin(), result.begin(), std::minus());
    const double tolerance = std::max(roundingError(first), roundingError(second));
    double size = 0;
    for (const std::size_t i : orderBy(result, [](double value) { return std::abs(value); })) {
        if (std::abs(result[i]) - size > tolerance) {
            size = std::abs(result[i]);
        }
        result[i] = size == 0 ? 0 : std::copysign(size, result[i]);
    }
    return result;
}

Sample ranks(const Sample& values)
{
    const std::vector<std::size_t> order = orderBy(values, [](double value) { return value; });
    const double tolerance = roundingError(values);
    Sample result(values.size());
    for (std::size_t first = 0, last = 0; first < order.size(); first = last) {
        while (last < order.size() && values[order[last]] - values[order[first]] <= tolerance) {
            ++last;
        }
        for (std::size_t i = first; i < last; ++i) {
            result[order[i]] = static_cast<double>(first + last + 1) / 2;
        }
    }
    return result;
}

Absent tooFew(std::size_t needed, std::size_t present)
{
    return {Text::tr("Too few cases: %1, where at least %2 are needed.").arg(present).arg(needed)};
}

} // namespace gaitdesk::stats
