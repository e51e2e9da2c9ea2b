#include "core/detect/network/wearing.h"

#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/detect/network/evidence.h"
#include "core/detect/network/features.h"
#include "core/detect/network/remounting.h"
#include "core/signal/spans.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

namespace gaitdesk::network {
namespace {

QString unclearFacing()
{
    return Text::tr("It is unclear which way the sensor faced, so left and right may be swapped. "
                    "State the axes if you know them.");
}

QString notForward()
{
    return Text::tr("The axis given as forward does not seem to point forward. The axes were used as given, "
                    "so timing and sides may be wrong. Check how the sensor was worn.");
}

QString unlikeLowerBack()
{
    return Text::tr("The signal is unlike walking recorded at the lower back. The sensor may have "
                    "been loose or worn elsewhere, so events and measures may be wrong.");
}

constexpr double degree = std::numbers::pi / 180;
constexpr float same_posture = 0.5F; ///< The cosine of 60°.
constexpr double sample_s = 20;
constexpr std::size_t most_samples = 9;
/// Sensors are usually strapped on square, and a limp skews the estimate by about this much.
constexpr double square_deg = 20;
constexpr double least_certainty = 0.35;
constexpr double most_elsewhere = 0.3; ///< Low, since the scout was trained with few such sensors and expects few.

using Group = std::vector<Sighting>;
using Sample = std::vector<Vector3>;

/// Pieces spread over the group's longest walks.
std::vector<Sample> samplesOf(const Job& job, Group group)
{
    std::ranges::stable_sort(group, std::greater(), &Sighting::walking_s);
    std::vector<std::pair<Interval, Lens>> pieces;
    for (std::size_t i = 0; i < std::min(group.size(), most_samples); ++i) {
        for (const Interval& piece : piecesOfEach({group[i].span}, sample_s * group[i].lens.speed)) {
            pieces.emplace_back(piece, group[i].lens);
        }
    }
    const std::size_t count = std::min(pieces.size(), most_samples);
    std::vector<Sample> samples;
    samples.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        const auto& [piece, lens] = pieces[i * pieces.size() / count];
        samples.push_back(job.excerpt(piece, 2, lens).frames());
    }
    return samples;
}

/// The forward direction as AP + i ML, whose length is its certainty. The scout looks from four sides.
std::complex<double> forwardOf(const Job& job, const std::vector<Sample>& samples, const Axes& axes)
{
    std::complex<double> sum;
    double weight = 1e-9;
    for (const Sample& sample : samples) {
        const Features features = featuresOf(sample, axes);
        for (const double heading_deg : {0, 90, 180, 270}) {
            const std::complex<double> back = std::polar(1.0, heading_deg * degree);
            for (const ScoutOutput& output : job.networks.scout(turned(features, heading_deg))) {
                const double walking = probability(output.walking);
                sum += walking * back * std::complex<double>(output.forward_ap, output.forward_ml);
                weight += walking;
            }
        }
    }
    return sum / weight;
}

/// The same mounting with AP as the axis nearest to forward, which leaves a heading within ±45°.
Mounting facing(Axes axes, double heading_deg)
{
    const auto quarters = static_cast<int>(std::lround(heading_deg / 90));
    for (int quarter = 0; quarter < (quarters + 4) % 4; ++quarter) {
        axes = {.v = axes.v, .ml = {axes.ap.index, -axes.ap.sign}, .ap = axes.ml};
    }
    return {axes, heading_deg - 90 * quarters};
}

struct Estimate {
    Mounting mounting;
    double certainty = 0;
};

Estimate estimateFor(const Job& job, const std::vector<Sample>& samples, const Vector3& up)
{
    const Axes upright = uprightAxes(up);
    const std::complex<double> forward = forwardOf(job, samples, upright);
    Estimate estimate{facing(upright, std::isfinite(std::abs(forward)) ? std::arg(forward) / degree : 0),
                      std::abs(forward)};
    double& heading_deg = estimate.mounting.heading_deg;
    heading_deg = std::abs(heading_deg) < square_deg ? 0 : std::round(heading_deg);
    return estimate;
}

/// Without gravity, up is the axis with which the steps stand out best.
Estimate estimateWithoutGravity(const Job& job, const std::vector<Sample>& samples)
{
    Estimate best;
    double best_fit = 0;
    for (int way = 0; way < 6; ++way) {
        Vector3 up{};
        up[way / 2] = way % 2 == 0 ? 1 : -1;
        const Estimate estimate = estimateFor(job, samples, up);
        double fit = 0;
        for (const Sample& sample : samples) {
            const Features features = turned(featuresOf(sample, estimate.mounting.axes), estimate.mounting.heading_deg);
            fit += estimate.certainty * sharpnessOf(evidenceOf(job.networks, features));
        }
        if (fit > best_fit) {
            best = estimate;
            best_fit = fit;
        }
    }
    return best;
}

Wearing found(const Job& job, const Group& group, QStringList& warnings)
{
    const Vector3 gravity = gravityIn(group);
    const std::vector<Sample> samples = samplesOf(job, group);
    const Estimate estimate =
        holdsGravity(gravity) ? estimateFor(job, samples, gravity) : estimateWithoutGravity(job, samples);
    if (!holdsGravity(gravity)) {
        warnings << Text::tr("The recording holds no gravity, so which way is up was judged from the steps alone. "
                             "Check the axes.");
    } else if (estimate.certainty < least_certainty) {
        warnings << unclearFacing();
    }
    return {estimate.mounting, estimate.mounting.axes, group};
}

Wearing checked(const Job& job, const Group& group, const Mounting& trusted, QStringList& warnings)
{
    Wearing wearing{trusted, trusted.axes, group};
    const Vector3 gravity = gravityIn(group);
    const float upright = holdsGravity(gravity) ? alignment(onAxes(gravity, trusted.axes), {1, 0, 0}) : 1;
    if (upright < 0) {
        wearing.working_axes.v.sign *= -1;
    }
    if (upright < same_posture) {
        warnings << Text::tr("The axis given as vertical does not point up during walking. The axes were used as "
                             "given, so timing and sides may be wrong. Check how the sensor was worn.");
        return wearing;
    }
    const std::complex<double> forward = forwardOf(job, samplesOf(job, group), trusted.axes);
    if (std::abs(forward) > least_certainty && std::abs(std::arg(forward)) > 65 * degree) {
        warnings << notForward();
    }
    return wearing;
}

bool isUnlikeLowerBack(const std::vector<Wearing>& wearings)
{
    double walking_s = 1; // A moment's doubt is no ground for a warning.
    double elsewhere_s = 0;
    for (const Wearing& wearing : wearings) {
        for (const Sighting& sighting : wearing.sightings) {
            walking_s += sighting.walking_s;
            elsewhere_s += sighting.elsewhere_s;
        }
    }
    return elsewhere_s > most_elsewhere * walking_s;
}

/// With no walking to go by, only up can be told, from the recording's first minute.
Mounting atRest(const Job& job)
{
    if (job.runs.empty()) {
        return {};
    }
    const Interval first = job.runs.front();
    return {uprightAxes(meanOf(job.excerpt({first.from_s, std::min(first.to_s, first.from_s + 60)}, 0).frames()))};
}

/// With the trusted mounting if the user stated it or the data agree.
Wearing likeliest(const Job& job, const Group& group, const std::optional<Mounting>& trusted, QStringList& warnings)
{
    if (trusted) {
        QStringList doubts;
        Wearing wearing = checked(job, group, *trusted, doubts);
        if (doubts.isEmpty() || trusted->origin == Mounting::Origin::Stated) {
            warnings += doubts;
            return wearing;
        }
    }
    return found(job, group, warnings);
}

QString changeWarning(const std::vector<Wearing>& wearings)
{
    QStringList times_s;
    for (const Wearing& wearing : std::span(wearings).subspan(1)) {
        times_s << numberText(wearing.from_s, 0);
    }
    const QString text =
        wearings.front().mounting.origin == Mounting::Origin::Stated
            ? Text::tr("The sensor seems to have been put on another way at about %1 s. The stated axes were used "
                       "throughout, so they are wrong for a part of the recording.")
            : Text::tr("The sensor seems to have been put on another way at about %1 s. Each part of the recording "
                       "has its own axes. If the sensor stayed in place, state the axes.");
    return text.arg(times_s.join(", "));
}

} // namespace

Mounting Wearings::mounting() const
{
    Mounting first = all.front().mounting;
    for (const Wearing& wearing : std::span(all).subspan(1)) {
        if (first.origin != Mounting::Origin::Stated) {
            first.later.push_back(wearing.mounting);
            first.later.back().from_s = wearing.from_s;
        }
    }
    return first;
}

Wearings findWearings(Job& job, const std::vector<Sighting>& sightings, const std::optional<Mounting>& trusted)
{
    Wearings wearings;
    const std::vector<Stint> stints = stintsOf(job, sightings);
    for (std::size_t i = 1; i < stints.size(); ++i) {
        job.breakAt(stints[i].from_s);
    }
    for (const Stint& stint : stints) {
        wearings.all.push_back(stints.size() == 1 && trusted
                                   ? checked(job, stint.sightings, *trusted, wearings.warnings)
                                   : likeliest(job, stint.sightings, trusted, wearings.warnings));
        wearings.all.back().from_s = stint.from_s;
    }
    if (wearings.all.empty()) {
        const Mounting mounting = trusted ? *trusted : atRest(job);
        wearings.all.push_back({mounting, mounting.axes});
    }
    wearings.unlike_lower_back = isUnlikeLowerBack(wearings.all);
    if (wearings.unlike_lower_back) { // Doubts about the axes follow from this, and would only distract.
        wearings.warnings = {unlikeLowerBack()};
    }
    if (wearings.all.size() > 1) {
        wearings.warnings.prepend(changeWarning(wearings.all));
    }
    wearings.warnings.removeDuplicates();
    return wearings;
}

QStringList doubtsFromGait()
{
    return {unclearFacing(), notForward(), unlikeLowerBack()};
}

} // namespace gaitdesk::network
