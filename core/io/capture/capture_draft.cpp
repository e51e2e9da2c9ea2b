#include "core/io/capture/capture_draft.h"

#include "core/base/text.h"
#include "core/io/text/units.h"
#include "core/mocap/body.h"
#include "core/mocap/markers.h"
#include "core/signal/samples.h"

#include <algorithm>

namespace gaitdesk {
namespace {

/// The usual span of the markers in one frame, in the file's unit. For a single marker, its distance from the origin.
double bodySize(const Capture& capture)
{
    constexpr std::size_t frames_looked_at = 200;
    const std::size_t frames = capture.marker_clock.frames;
    std::vector<double> sizes;
    for (std::size_t i = 0; i < frames; i += 1 + frames / frames_looked_at) {
        Point first;
        double size = 0;
        for (const Marker& marker : capture.markers) {
            if (i < marker.track.size() && marker.track[i].seen()) {
                first = first.seen() ? first : marker.track[i];
                size = std::max(size, length(marker.track[i] - first));
            }
        }
        if (first.seen()) {
            sizes.push_back(size > 0 ? size : length(first));
        }
    }
    return sizes.empty() ? 0 : quantileOf(sizes, 0.5);
}

void warnOfImpossibleLegs(const Capture& capture, QStringList& warnings)
{
    constexpr double shortest_leg_m = 0.2;
    constexpr double longest_leg_m = 1.6;
    const auto heel = capture.roles.heel[0] ? capture.roles.heel[0] : capture.roles.heel[1];
    if (!heel || capture.roles.pelvis.empty()) {
        return;
    }
    const Track pelvis = middleOf(capture, capture.roles.pelvis);
    std::vector<double> legs_m;
    for (std::size_t i = 0; i < pelvis.size(); ++i) {
        if (const Point leg = pelvis[i] - capture.markers[*heel].track[i]; leg.seen()) {
            legs_m.push_back(length(leg));
        }
    }
    if (const double leg_m = quantileOf(legs_m, 0.5); leg_m < shortest_leg_m || leg_m > longest_leg_m) {
        warnings << Text::tr(
                        "The pelvis is %1 m from the heel. Check the file's length unit and the choice of markers.")
                        .arg(leg_m, 0, 'g', 3);
    }
}

/// Their prefixes may be their names, so markers are given by number.
void warnOfOtherPeople(const Capture& capture, QStringList& warnings)
{
    const Side side = capture.roles.heel[0] ? Side::Left : Side::Right;
    const std::vector<std::size_t> heels = heelOfEachPerson(capture, side);
    if (heels.size() > 1) {
        warnings << Text::tr("The file holds the markers of %1 people. The one with marker number %2 is measured. If "
                             "that is not the patient, choose the markers (--marker %3).")
                        .arg(heels.size())
                        .arg(heels[0] + 1)
                        .arg(key(side) + "_heel=" + QString::number(heels[1] + 1));
    }
}

/// A trial that is cropped can lose its place on the clock while its events keep theirs.
void warnOfStrayEvents(const Events& events, const FrameClock& clock, QStringList& warnings)
{
    const auto inside = [&clock](const Event& event) { return clock.frameAt(event.time_s).has_value(); };
    if (clock.frames > 0 && 2 * std::ranges::count_if(events, inside) < std::ssize(events)) {
        warnings << Text::tr("Most stored events lie outside the frames, so the two may not be on one clock. Check the "
                             "events against the signals.");
    }
}

} // namespace

Recording finishCapture(CaptureDraft draft, const OpenFile& input)
{
    if (draft.capture.marker_clock.frames == 0 && !draft.capture.markers.empty()) {
        draft.capture.marker_clock = draft.capture.clock;
    }
    try {
        chooseMarkers(draft.capture, input.options.markers);
    } catch (const Error& error) {
        Fault fault = error.fault();
        fault.file = input.path;
        throw Error(fault);
    }
    warnOfImpossibleLegs(draft.capture, draft.warnings);
    if (input.options.markers.empty()) {
        warnOfOtherPeople(draft.capture, draft.warnings);
    }

    const std::vector<NameInFile> events = eventNames(draft.events, input.options.names);
    draft.capture.names.insert_range(draft.capture.names.begin(), events);
    draft.warnings += unknownEventsWarning(events);

    Recording recording;
    recording.stored = gaitEventsOf(draft.events, draft.capture, draft.warnings);
    warnOfStrayEvents(recording.stored, draft.capture.clock, draft.warnings);
    recording.source.kind = draft.kind;
    recording.source.warnings = draft.warnings;
    recording.capture = std::make_shared<Capture>(std::move(draft.capture));
    return recording;
}

double captureRate(std::optional<double> stated_hz, const OpenFile& input)
{
    const double rate_hz = input.options.rate_hz.value_or(stated_hz.value_or(0));
    if (rate_hz >= lowest_capture_rate_hz && rate_hz <= highest_capture_rate_hz) {
        return rate_hz;
    }
    throw Error({.file = input.path,
                 .problem = Problem::NeedsRate,
                 .cause = Text::tr("The file gives no frame rate between %1 and %2 Hz.")
                              .arg(lowest_capture_rate_hz)
                              .arg(highest_capture_rate_hz),
                 .remedy = Text::tr("State the rate; on the command line, with --rate.")});
}

QString unnamedMarker(qsizetype index)
{
    return "Marker " + QString::number(index + 1);
}

void checkMarkerCount(std::optional<double> stated, std::size_t named, QStringList& warnings)
{
    if (stated && *stated != static_cast<double>(named)) {
        warnings
            << Text::tr("The header gives the number of markers as %1, but the file names %2.").arg(*stated).arg(named);
    }
}

double convertMarkers(CaptureDraft& draft, const QString& unit)
{
    std::optional<double> metres = lengthScale(unit);
    if (!metres) {
        // A body spans from about 0.3 m (two feet) to 2.5 m.
        const double size = bodySize(draft.capture);
        const QString guess = size > 260 || size == 0 ? "mm" : size > 8 ? "cm" : "m";
        metres = lengthScale(guess);
        if (size > 0) {
            draft.warnings
                << Text::tr("The file gives no length unit. By the size of the body it was taken to be %1.").arg(guess);
        }
    }
    const double factor = metres.value_or(1);
    for (Marker& marker : draft.capture.markers) {
        for (Point& point : marker.track) {
            point = point * factor;
        }
    }
    return factor;
}

Point positionOf(double x, double y, double z)
{
    // Cortex writes 9999999 for a hidden marker, which is 9999.999 once it has been turned into metres.
    constexpr double furthest = 9.99e6;
    constexpr double least_mark = 9999;
    const bool real = std::abs(x) < furthest && std::abs(y) < furthest && std::abs(z) < furthest;
    if (!real || (x == y && y == z && (x == 0 || std::abs(x) >= least_mark))) {
        return {};
    }
    return {static_cast<float>(x), static_cast<float>(y), static_cast<float>(z)};
}

void makeLoadsPositive(std::vector<float>& force_n)
{
    // Cubes let a short load outweigh a long offset.
    double sum = 0;
    for (const double value : force_n) {
        sum += std::isfinite(value) ? value * value * value : 0;
    }
    if (sum < 0) {
        std::ranges::transform(force_n, force_n.begin(), std::negate());
    }
}

std::vector<float> summedLoads(const std::vector<std::vector<float>>& loads)
{
    std::vector<float> total(loads.front().size(), 0);
    for (const std::vector<float>& load : loads) {
        std::ranges::transform(total, load, total.begin(), std::plus());
    }
    return total;
}

QString insoleAccelerationWarning()
{
    return Text::tr("The steps are taken from the loads under the feet. The file also has acceleration; to read that "
                    "instead, choose its columns (--columns).");
}

std::vector<float> combinedSwitches(const std::vector<std::vector<float>>& switches)
{
    if (switches.size() == 1) {
        return switches.front();
    }
    std::vector<std::pair<double, double>> ranges;
    double widest = 0;
    for (const std::vector<float>& levels : switches) {
        std::vector<double> known;
        std::ranges::copy_if(levels, std::back_inserter(known), [](float level) { return std::isfinite(level); });
        const double low = quantileOf(known, 0.02);
        ranges.emplace_back(low, quantileOf(known, 0.98) - low);
        widest = std::max(widest, ranges.back().second);
    }
    // A switch that never closes has only noise, which must not be scaled up.
    constexpr double least_share = 0.1;
    std::vector<float> combined(switches.front().size(), std::numeric_limits<float>::quiet_NaN());
    for (std::size_t k = 0; k < switches.size(); ++k) {
        const auto [low, range] = ranges[k];
        for (std::size_t i = 0; range > least_share * widest && i < combined.size(); ++i) {
            combined[i] = std::fmax(combined[i], static_cast<float>((switches[k][i] - low) / range));
        }
    }
    return combined;
}

} // namespace gaitdesk
