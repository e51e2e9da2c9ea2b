#include "core/detect/mounting_choice.h"

#include "core/base/text.h"
#include "core/signal/smoothing.h"
#include "core/signal/tilt.h"

#include <cmath>
#include <numbers>

namespace gaitdesk {
namespace {

std::optional<Mounting> mountingFromData(const SampleSource& source, const std::vector<Interval>& walks)
{
    std::vector<Segment> segments;
    std::array<double, 3> sums{};
    for (std::size_t i = 0; i < walks.size(); i += walks.size() / 20 + 1) {
        for (Segment& part : source.read({walks[i].from_s, std::min(walks[i].to_s, walks[i].from_s + 60)})) {
            for (int axis = 0; axis < 3; ++axis) {
                sums[axis] += meanOf(part.acc_ms2[axis]);
            }
            segments.push_back(std::move(part));
        }
    }
    if (std::hypot(sums[0], sums[1], sums[2]) <= segments.size() * gravity_ms2 / 4) {
        return std::nullopt;
    }
    const auto up =
        static_cast<int>(std::ranges::max_element(sums, {}, [](double sum) { return std::abs(sum); }) - sums.begin());
    const int sign = sums[up] < 0 ? -1 : 1;
    Axes axes{{up, sign}, {(up + 1) % 3, sign}, {(up + 2) % 3, 1}};

    // As an inverted pendulum, the body speeds up while it falls.
    double ap = 0;
    double ml = 0;
    for (const Segment& segment : segments) {
        const BodySignal body = tiltCorrected(segment, source.rate(), {.axes = axes});
        const Samples falling = derivative(gaussianSmooth(body.v, 0.15, source.rate()), source.rate());
        ap += std::inner_product(falling.begin(), falling.end(), body.ap.begin(), 0.0);
        ml += std::inner_product(falling.begin(), falling.end(), body.ml.begin(), 0.0);
    }
    while (ap < std::abs(ml)) {
        axes = {axes.v, {axes.ap.index, -axes.ap.sign}, axes.ml};
        ap = std::exchange(ml, -ap);
    }
    return Mounting{.axes = axes};
}

} // namespace

Mounting chooseMounting(const Trial& trial, const std::optional<Axes>& stated, const std::vector<Interval>& walks,
                        QStringList& warnings)
{
    const std::optional<Mounting> found = mountingFromData(*trial.measured.trunk, walks);
    const std::optional<Axes> trusted = stated ? stated : trial.source.named_axes;
    if (!trusted) {
        if (!found && !walks.empty()) {
            warnings << Text::tr("The recording holds no gravity, so x is taken to point up, y to the right and z "
                                 "forward. State the axes if the sensor sat otherwise.");
        }
        return found.value_or(Mounting{});
    }
    if (found && (found->axes.v != trusted->v || found->axes.ap != trusted->ap)) {
        warnings << (stated ? Text::tr("The axes were stated as %1 (up, right, forward), but the data suggest %2. "
                                       "The stated axes were used.")
                            : Text::tr("The columns name the axes %1 (up, right, forward), but the data suggest %2. "
                                       "The names were trusted; state the axes if they are wrong."))
                        .arg(toString(*trusted), toString(found->axes));
    }
    return {.axes = *trusted, .origin = stated ? Mounting::Origin::Stated : Mounting::Origin::Named};
}

} // namespace gaitdesk
