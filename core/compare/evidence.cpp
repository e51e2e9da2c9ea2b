#include "core/compare/evidence.h"

#include "core/signal/samples.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace gaitdesk {
namespace {

constexpr double side_bias_s = 0.015; // Ours: the SD of half the difference between a detector's left and right delay.

/// The detector's noise is tried from 2 ms to 115 ms. Below 5 ms only a copy of the reference is that good.
constexpr double first_noise_s = 0.002;
constexpr double noise_ratio = 1.5;
constexpr int noise_count = 11;

} // namespace

double tameOutliers(std::vector<Residual>& residuals)
{
    std::vector<double> values(residuals.size());
    std::ranges::transform(residuals, values.begin(), &Residual::error_s);
    const double centre_s = medianOf(values);
    for (double& value : values) {
        value = std::abs(value - centre_s);
    }
    const double reach_s = 3 * 1.4826 * medianOf(std::move(values)) + 0.01;
    double sum_s = 0;
    for (Residual& residual : residuals) {
        residual.error_s = std::clamp(residual.error_s, centre_s - reach_s, centre_s + reach_s);
        sum_s += residual.error_s;
    }
    return sum_s / static_cast<double>(residuals.size());
}

Timing timingEvidence(const std::vector<Residual>& residuals, double step_s, double least_noise_s)
{
    std::vector<Residual> left;
    std::vector<Residual> right;
    std::ranges::partition_copy(residuals, std::back_inserter(left), std::back_inserter(right), &Residual::left);
    const double left_s = tameOutliers(left.empty() ? right : left);
    const double right_s = right.empty() ? left_s : tameOutliers(right);
    const double centre_s = (left_s + right_s) / 2;
    const auto n = static_cast<double>(residuals.size());

    Timing timing{.evidence = -HUGE_VAL};
    for (const Residual& residual : left) {
        timing.spread_s += std::pow(residual.error_s - left_s, 2) / n;
    }
    for (const Residual& residual : right) {
        timing.spread_s += std::pow(residual.error_s - right_s, 2) / n;
    }
    timing.spread_s = std::sqrt(timing.spread_s);

    double weights = 0;
    double noise_s = first_noise_s;
    for (int i = 0; i < noise_count; ++i, noise_s *= noise_ratio) {
        const double weight = (noise_s < 0.005 ? 0.2 : 1) * (noise_s < 0.7 * least_noise_s ? 0.03 : 1);
        weights += weight;
        // The constant and the bias by side are fitted, and each pays for its freedom (Laplace's approximation).
        const double sharpness = n * std::pow(side_bias_s / noise_s, 2);
        const double bias_s = (left_s - right_s) / 2 * sharpness / (1 + sharpness);
        double evidence = std::log(weight * std::sqrt(2 * std::numbers::pi / n / (1 + sharpness)) * noise_s / step_s) +
                          std::log(heavyTailed(bias_s, side_bias_s) / heavyTailed(0, side_bias_s));
        double product = 1;
        for (const Residual& residual : residuals) {
            product *= step_s * heavyTailed(residual.error_s - centre_s - (residual.left ? bias_s : -bias_s), noise_s);
            if (product < 1e-100 || product > 1e100) {
                evidence += std::log(product);
                product = 1;
            }
        }
        timing.evidence = logSum(timing.evidence, evidence + std::log(product));
    }
    timing.evidence -= std::log(weights);
    return timing;
}

double otherWalkEvidence(double step_s, double usual_s)
{
    return std::log(usual_s * heavyTailed(step_s - usual_s, 0.06 * usual_s));
}

double faultEvidence(std::size_t matched, std::size_t faults)
{
    // A beta prior on the rate of faults, with a mean of 4 %.
    constexpr double a = 0.5;
    constexpr double b = 12;
    const auto n = static_cast<double>(matched);
    double evidence = a * std::log(b / (b + n));
    for (std::size_t i = 0; i < faults; ++i) {
        evidence += std::log((a + static_cast<double>(i)) / (a + b + n + static_cast<double>(i)));
    }
    return evidence;
}

double sideEvidence(std::size_t sided, std::size_t same)
{
    struct Case {
        double prior;
        double right;
    };
    double evidence = -HUGE_VAL;
    for (const Case& detector : {Case{0.85, 0.99}, Case{0.09, 0.85}, Case{0.03, 0.5}, Case{0.03, 0.02}}) {
        evidence = logSum(evidence, std::log(detector.prior) + static_cast<double>(same) * std::log(detector.right) +
                                        static_cast<double>(sided - same) * std::log1p(-detector.right));
    }
    // A guess about sides is no reason to doubt the place, so the evidence is bounded below by the swapped case.
    return std::max(evidence, std::log(0.02));
}

double heavyTailed(double value, double scale)
{
    const double base = 1 + value * value / (4 * scale * scale);
    return 0.375 / (scale * base * base * std::sqrt(base));
}

double logSum(double a, double b)
{
    const double larger = std::max(a, b);
    return std::isinf(larger) ? larger : larger + std::log1p(std::exp(std::min(a, b) - larger));
}

} // namespace gaitdesk
