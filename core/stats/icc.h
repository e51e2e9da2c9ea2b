#pragma once

#include "core/stats/sample.h"
#include <numbers>

namespace gaitdesk::stats {

struct Icc {
    double value = 0;
    OrReason<Limits> interval;
};

/// Absolute agreement, with cases and methods both random: Shrout & Fleiss 1979, Psychol Bull 86:420–428.
/// Intervals are McGraw & Wong's (1996, Psychol Methods 1:30–46), with the degrees of freedom of ICC(2,1) for both.
struct Intraclass {
    OrReason<Icc> single;  ///< ICC(2,1)
    OrReason<Icc> average; ///< ICC(2,k)
};

/// Of repeated tests, allowing for a shift between them.
struct Retest {
    double icc = 0;  ///< ICC(3,1)
    double sem = 0;  ///< The root of the residual mean square.
    Limits interval; ///< Of the ICC.

    /// The minimal detectable change.
    [[nodiscard]] double mdc95() const { return 1.96 * std::numbers::sqrt2 * sem; }
};

OrReason<Retest> retest(const std::vector<Sample>& tests);

/// Takes two or more methods, each with a value for every case.
Intraclass intraclass(const std::vector<Sample>& methods);

} // namespace gaitdesk::stats
