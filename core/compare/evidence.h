#pragma once

#include <cstddef>
#include <vector>

/// The probabilities behind the placing of passes. Each "evidence" is a natural logarithm, so they add.
namespace gaitdesk {

/// How much later the sensor has an event than the reference.
struct Residual {
    double time_s = 0; ///< On the reference's clock.
    double error_s = 0;
    bool left = false;
};

/// Pulls outliers in to three robust SDs from the median, and returns the mean error of the result.
double tameOutliers(std::vector<Residual>& residuals);

struct Timing {
    double evidence = 0; ///< Against events that fall anywhere in the step.
    double spread_s = 0; ///< The robust SD about each side's centre.
};

/// That the errors are a constant, a small bias by side and noise, of a size that is seldom below `least_noise_s`.
Timing timingEvidence(const std::vector<Residual>& residuals, double step_s, double least_noise_s);

/// On the scale of Timing::evidence: that a step of this length is merely a step at the usual pace.
double otherWalkEvidence(double step_s, double usual_s);

/// That a detector gets this many strikes and misses or invents that many.
double faultEvidence(std::size_t matched, std::size_t faults);

/// That this many of the sides agree, for a detector that is mostly right about sides, but may be guessing, or may
/// have them all swapped by the way the sensor was worn.
double sideEvidence(std::size_t sided, std::size_t same);

/// The density of Student's t on 4 degrees of freedom: a bell with room for outliers.
double heavyTailed(double value, double scale);

/// log(exp(a) + exp(b))
double logSum(double a, double b);

} // namespace gaitdesk
