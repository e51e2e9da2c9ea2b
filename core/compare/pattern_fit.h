#pragma once

#include "core/compare/placement.h"

#include <span>

namespace gaitdesk {

/// Heel strikes and toe-offs apart, each in order of time.
struct Footsteps {
    Events strikes;
    Events toe_offs;

    explicit Footsteps(std::span<const Event> events);
};

/// One place where a pass could lie.
struct Candidate {
    ClockMap clock;
    double evidence = 0; ///< Log odds that the pass is here, against its being some other walk at the sensor's pace.
    bool poor = false;   ///< Too many strikes are unmatched or far off for this to be trusted, even as the best.
    bool from_markers = false;
};

/// Finds where a pass's events could lie among the sensor's.
///
/// At the right place, sensor time − reference time is a constant, plus a small bias by side, plus heavy-tailed noise.
/// At a wrong one the two walks' own irregularities add to that. How noisy the detector is, how often it misses a
/// strike and whether its sides can be trusted are not known, so each is averaged over its plausible values.
class PatternFitter {
public:
    PatternFitter(const SensorSide& sensor, const std::vector<Footsteps>& passes);

    /// The likeliest first.
    [[nodiscard]] std::vector<Candidate> candidates(const Footsteps& pass) const;

private:
    struct Pattern;

    [[nodiscard]] std::vector<Candidate> search(const Pattern& pattern, std::vector<ClockMap> seeds) const;
    [[nodiscard]] std::vector<ClockMap> anchored(const Pattern& pattern) const;
    [[nodiscard]] std::vector<ClockMap> probed(const Pattern& pattern) const;
    [[nodiscard]] Candidate weigh(const Pattern& pattern, ClockMap clock) const;

    Footsteps sensor_;
    std::vector<Interval> runs_;
    double step_s_ = 0;
    double least_noise_s_ = 0;
};

} // namespace gaitdesk
