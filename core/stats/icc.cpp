#include "core/stats/icc.h"

#include "core/base/text.h"
#include "core/stats/distributions.h"

#include <algorithm>
#include <cmath>

namespace gaitdesk::stats {
namespace {

struct MeanSquares {
    double cases = 0;
    double methods = 0;
    double error = 0;
};

MeanSquares meanSquares(const std::vector<Sample>& methods)
{
    const auto n = static_cast<double>(methods.front().size());
    const auto k = static_cast<double>(methods.size());
    Sample case_means(methods.front().size());
    Sample method_means;
    for (const Sample& method : methods) {
        method_means.push_back(mean(method));
        for (std::size_t i = 0; i < method.size(); ++i) {
            case_means[i] += method[i] / k;
        }
    }
    const double grand = mean(method_means);
    double residual = 0;
    for (std::size_t j = 0; j < methods.size(); ++j) {
        for (std::size_t i = 0; i < case_means.size(); ++i) {
            residual += std::pow(methods[j][i] - case_means[i] - method_means[j] + grand, 2);
        }
    }
    return {k * std::pow(standardDeviation(case_means), 2), n * std::pow(standardDeviation(method_means), 2),
            residual / ((n - 1) * (k - 1))};
}

} // namespace

OrReason<Retest> retest(const std::vector<Sample>& tests)
{
    if (tests.front().size() < 2 || std::ranges::none_of(tests, varies)) {
        return Absent{intraclass(tests).single.reason()};
    }
    const MeanSquares squares = meanSquares(tests);
    const auto n = static_cast<double>(tests.front().size());
    const auto k = static_cast<double>(tests.size());
    // The limits are the same ratio, with the error multiplied or divided by a quantile of F.
    const auto at = [&](double f) {
        return (squares.cases - f * squares.error) / (squares.cases + (k - 1) * f * squares.error);
    };
    return Retest{
        at(1),
        std::sqrt(squares.error),
        {at(fisherQuantile(0.975, n - 1, (n - 1) * (k - 1))), at(1 / fisherQuantile(0.975, (n - 1) * (k - 1), n - 1))}};
}

Intraclass intraclass(const std::vector<Sample>& methods)
{
    if (methods.front().size() < 2) {
        const Absent reason = tooFew(2, methods.front().size());
        return {reason, reason};
    }
    if (std::none_of(methods.begin(), methods.end(), varies)) {
        const Absent reason{Text::tr("The values do not vary from case to case.")};
        return {reason, reason};
    }
    const auto n = static_cast<double>(methods.front().size());
    const auto k = static_cast<double>(methods.size());
    const MeanSquares squares = meanSquares(methods);
    const double total = squares.cases + squares.methods + squares.error;
    const double rows = squares.cases / total;
    const double columns = squares.methods / total;
    const double error = squares.error / total;

    // Both forms, and their limits, are (R − fE) / (R + f · rest), with f = 1 for the estimate itself.
    const double single_rest = (k * columns + (k * n - k - n) * error) / n;
    const double r = (rows - error) / (rows + single_rest);
    const double a = k * r / (n * (1 - r));
    const double b = 1 + (n - 1) * a;
    const double v = std::pow(a * columns + b * error, 2) /
                     (std::pow(a * columns, 2) / (k - 1) + std::pow(b * error, 2) / ((n - 1) * (k - 1)));
    const bool defined = std::isfinite(v) && v > 1e-3;
    const double f_low = defined ? fisherQuantile(0.975, n - 1, v) : NAN;
    const double f_high = defined ? 1 / fisherQuantile(0.975, v, n - 1) : NAN;

    const auto form = [&](double rest) -> OrReason<Icc> {
        const auto at = [&](double f) {
            return rows + f * rest > 1e-12 ? (rows - f * error) / (rows + f * rest) : NAN;
        };
        if (std::isnan(at(1))) {
            return Absent{Text::tr("The methods disagree so much more than the cases differ that this ICC is not "
                                   "defined.")};
        }
        if (r > 1 - 1e-14) {
            return Icc{1, Absent{Text::tr("The methods agree exactly, so there is no interval.")}};
        }
        const Limits limits{at(f_low), at(f_high)};
        if (!std::isfinite(limits.low) || !std::isfinite(limits.high)) {
            return Icc{at(1), Absent{Text::tr("The cases are too few or too alike to bound the ICC's interval.")}};
        }
        return Icc{at(1), limits};
    };
    return {form(single_rest), form((columns - error) / n)};
}

} // namespace gaitdesk::stats
