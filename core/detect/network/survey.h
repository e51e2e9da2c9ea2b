#pragma once

#include "core/base/progress.h"
#include "core/detect/network/excerpt.h"
#include "core/detect/network/networks.h"
#include "core/signal/spans.h"

namespace gaitdesk::network {

/// What every stage of one detection works with.
struct Job {
    Job(const Networks& networks, const SampleSource& source, int threads);

    /// The samples of `span` and of up to `margin_s` around it, as far as they belong to the same run. The margin is
    /// in the time of the lens, whose speed is one of `speeds`.
    [[nodiscard]] Excerpt excerpt(Interval span, double margin_s, Lens lens = {}) const;
    /// Ends a run at this time and begins another, so that nothing is judged across it.
    void breakAt(double time_s);
    /// The networks need this much signal on either side of a span to judge all of it.
    static constexpr double context_s = 6;

    const Networks& networks;
    const SampleSource& source;
    int threads;
    std::vector<Interval> runs;
    bool is_long;
    std::vector<Interpolator> interpolators; ///< For each of `speeds`.
};

/// About a second of walking.
struct Glimpse {
    double time_s = 0;
    double walking_s = 0;
    Vector3 gravity_ms2{};
    Vector3 forward_s{}; ///< On the sensor's axes. As long as `walking_s` if the scout is sure.
};

/// A span within one run and one posture that may hold walking.
struct Sighting {
    Interval span;
    Vector3 gravity_ms2{};  ///< The mean acceleration, on the sensor's axes.
    double walking_s = 0;   ///< The time spent walking, by the scout's odds.
    double elsewhere_s = 0; ///< How much of that looked unlike a lower back.
    std::vector<Glimpse> glimpses;
    Lens lens;                ///< The one through which the scout saw it best,
    std::vector<Lens> lenses; ///< of these.

    /// The sum over the glimpses.
    [[nodiscard]] Vector3 forward() const;
    /// The scout sees a lower back, and knows which way it faces.
    [[nodiscard]] bool isClear() const;
};

/// Finds where a recording may hold walking, at little cost: stillness is passed over unfiltered, and the small
/// scout network looks at the rest. With `given` spans, these are the sightings, cut at gaps. All are in order.
std::vector<Sighting> survey(const Job& job, const std::vector<Interval>& given, const Progress& progress);

/// The spans in order, with those joined that lie in one run and no more than `gap_s` apart.
std::vector<Interval> joined(const Job& job, std::vector<Interval> spans, double gap_s);

/// The probability that a logit stands for.
float probability(float logit);

} // namespace gaitdesk::network
