#include "core/detect/capture/capture_methods.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/detect/capture/foot_speed.h"
#include "core/detect/capture/plate_events.h"
#include "core/detect/capture/zeni_2008.h"
#include "core/detect/methods.h"
#include "core/signal/samples.h"

#include "core/detect/capture/best_sources.h"
#include <algorithm>

namespace gaitdesk {
namespace {

const char* const zeni_citation = "Zeni, Richards & Higginson 2008, doi:10.1016/j.gaitpost.2007.07.007";

/// How long after Zeni's heel strike and toe-off a plate's come: the mean of ten public walking trials.
constexpr std::array<double, 2> usual_delay_s{0.034, -0.007};

QString feetCitation()
{
    return Text::tr("After %1", "a method that follows a paper")
        .arg("Ghoussayni et al. 2004, doi:10.1016/j.gaitpost.2003.10.001");
}

ParameterSpec cutoffSpec(double standard_hz)
{
    return {.key = "cutoff_hz",
            .name = Text::tr("Marker smoothing"),
            .unit = Text::tr("Hz"),
            .standard = standard_hz,
            .min = 2,
            .max = 50,
            .origin = Text::tr("The cut-off of the low-pass filter on the markers. The default is ours.")};
}

ParameterSpec swingSpec()
{
    return {.key = "min_swing_m",
            .name = Text::tr("Shortest swing"),
            .unit = Text::tr("m"),
            .standard = MarkerSettings().min_swing_m,
            .min = 0.01,
            .max = 0.5,
            .decimals = 2,
            .origin = Text::tr("A foot that moves less has not stepped. The default is ours.")};
}

ParameterSpec shareSpec(const QString& key, const QString& name, double share)
{
    return {.key = key,
            .name = name,
            .unit = Text::tr("% of peak speed"),
            .standard = 100 * share,
            .min = 3,
            .max = 45,
            .origin = Text::tr("The marker's forward speed at the event. Ours was set against force plates.")};
}

ParameterSpec thresholdSpec()
{
    return {.key = "threshold_n",
            .name = Text::tr("Force threshold"),
            .unit = Text::tr("N"),
            .standard = usual_threshold_n,
            .min = 2,
            .max = 100,
            .origin =
                Text::tr("How far above its idle level a plate or an insole counts as loaded; 20 N is customary.")};
}

ParameterSpec invertedSpec()
{
    return switchSpec("inverted_switches", Text::tr("Inverted footswitches"),
                      Text::tr("Whether the footswitches read low, not high, while the foot is down."));
}

std::ptrdiff_t strikesIn(const Events& events)
{
    return std::ranges::count(events, EventKind::HeelStrike, &Event::kind);
}

bool hasHeel(const Capture& capture)
{
    return capture.roles.heel[0] || capture.roles.heel[1];
}

bool hasMarkers(const Recording& recording)
{
    return recording.capture &&
           std::ranges::any_of(recording.capture->markers, [](const Marker& marker) { return !marker.track.empty(); });
}

Error needsMarkers(const Recording& recording, const QString& cause)
{
    return Error({.file = recording.source.path,
                  .problem = Problem::NeedsMarkers,
                  .cause = cause,
                  .remedy = Text::tr("Say which markers they are; on the command line, with --marker ROLE=LABEL for "
                                     "left_heel, right_heel, left_toe, right_toe and pelvis.")});
}

void requireHeels(const Recording& recording)
{
    if (!hasHeel(*recording.capture)) {
        throw needsMarkers(recording, Text::tr("No marker has one of the usual names of a heel."));
    }
}

CaptureEvents fromMarkers(Events events, const Capture& capture, const MarkerBody& body)
{
    CaptureEvents found = withGapsAndExclusions(std::move(events), body);
    if (!capture.roles.heel[0] || !capture.roles.heel[1]) {
        found.warnings << Text::tr("Only one heel has a marker, so the other foot has no heel strikes.");
    }
    if (!capture.roles.toe[0] || !capture.roles.toe[1]) {
        found.warnings << Text::tr("A foot without a toe marker has no toe-offs.");
    }
    return found;
}

Detection detectionOf(CaptureEvents found, const QString& variant, const Recording& recording,
                      const DetectRequest& request)
{
    for (const Interval& walk : request.walks) {
        found.cuts_s.push_back(walk.from_s);
    }
    std::erase_if(found.events, [&walks = request.walks](const Event& event) {
        return !walks.empty() &&
               std::ranges::none_of(walks, [&](Interval walk) { return walk.contains(event.time_s); });
    });
    Detection detection = adoptEvents(recording, std::move(found.events), request);
    Annotation& annotation = detection.annotation;
    if (!found.cuts_s.empty()) {
        std::ranges::sort(found.cuts_s);
        std::vector<Interval> runs;
        std::ranges::transform(found.cuts_s, std::back_inserter(runs), [](double cut_s) {
            return Interval{cut_s, cut_s};
        });
        annotation.walks = walksOf(annotation.events, runs);
    }
    std::ranges::copy_if(found.exclusions, std::back_inserter(annotation.exclusions), [&](const Exclusion& exclusion) {
        return std::ranges::any_of(annotation.walks,
                                   [&](const Walk& walk) { return walk.span.overlaps(exclusion.span); });
    });
    detection.provenance.variant = variant;
    detection.provenance.warnings << found.warnings;
    if (annotation.events.empty()) {
        detection.provenance.warnings << Text::tr("No steps were found.");
    }
    return detection;
}

/// The markers' events by the better method that they allow.
struct MarkerEvents {
    Events events;
    bool by_zeni = false;
};

MarkerEvents bestMarkerEvents(const Capture& capture, const MarkerBody& body)
{
    if (!hasHeel(capture)) {
        return {};
    }
    Events with_pelvis = zeniEvents(body, {});
    Events feet_alone = footSpeedEvents(body, {});
    // The pelvis may have no marker, or one that is hidden for much of the walk.
    const auto seen = [&body](const Event& event) { return body.at(body.pelvis, event.time_s).seen(); };
    const bool by_zeni =
        !with_pelvis.empty() && 4 * std::ranges::count_if(feet_alone, seen) >= 3 * std::ssize(feet_alone);
    return {by_zeni ? std::move(with_pelvis) : std::move(feet_alone), by_zeni};
}

/// Moves the events to where plates would have them, and says by how much.
QString removeLead(MarkerEvents& markers, const PlateEvents& plates, const FrameClock& clock)
{
    std::array<double, 2> delay_s = markers.by_zeni ? usual_delay_s : std::array{0.0, 0.0};
    for (std::size_t kind = 0; kind < delay_s.size(); ++kind) {
        if (!plates.after_markers_s[kind].empty()) {
            delay_s[kind] = medianOf(plates.after_markers_s[kind]);
        }
    }
    for (Event& event : markers.events) {
        event.time_s += delay_s[event.kind == EventKind::HeelStrike ? 0 : 1];
    }
    std::erase_if(markers.events, [&clock](const Event& event) { return !clock.frameAt(event.time_s); });
    sortEvents(markers.events);

    const QString source = markers.by_zeni ? Text::tr("markers (Zeni)") : Text::tr("heel and toe markers");
    const auto signed_ms = [](double seconds) {
        const qint64 ms = std::llround(1000 * seconds);
        return (ms < 0 ? QStringLiteral(u"−") : QStringLiteral("+")) + QString::number(std::abs(ms));
    };
    if (!plates.after_markers_s[0].empty() || !plates.after_markers_s[1].empty()) {
        return Text::tr("%1, with heel strikes moved by %2 ms and toe-offs by %3 ms, as measured on clean plate "
                        "contacts (strikes: %4, toe-offs: %5)")
            .arg(source, signed_ms(delay_s[0]), signed_ms(delay_s[1]))
            .arg(plates.after_markers_s[0].size())
            .arg(plates.after_markers_s[1].size());
    }
    if (!markers.by_zeni) {
        return source;
    }
    return Text::tr("%1, with heel strikes moved by %2 ms and toe-offs by %3 ms, the usual amounts, as there is no "
                    "clean plate contact")
        .arg(source, signed_ms(delay_s[0]), signed_ms(delay_s[1]));
}

QString withCompanion(const QString& variant, const Capture& capture)
{
    return capture.companion.isEmpty() ? variant
                                       : Text::tr("%1; read together with %2").arg(variant, capture.companion);
}

Detection runStored(const Recording& recording, const DetectRequest& request, const Progress& /*progress*/)
{
    return detectionOf({.events = recording.stored}, {}, recording, request);
}

Detection runZeni(const Recording& recording, const DetectRequest& request, const Progress& /*progress*/)
{
    const Capture& capture = *recording.capture;
    requireHeels(recording);
    if (capture.roles.pelvis.empty()) {
        throw needsMarkers(recording,
                           Text::tr("No markers have the usual names of the pelvis. The method “feet” needs none."));
    }
    const MarkerBody body(capture);
    const MarkerSettings settings{request.parameters.at("cutoff_hz"), request.parameters.at("min_swing_m")};
    return detectionOf(fromMarkers(zeniEvents(body, settings), capture, body), {}, recording, request);
}

Detection runFeet(const Recording& recording, const DetectRequest& request, const Progress& /*progress*/)
{
    const Capture& capture = *recording.capture;
    requireHeels(recording);
    const MarkerBody body(capture);
    const Parameters& given = request.parameters;
    const FootSpeedSettings settings{given.at("cutoff_hz"), given.at("min_swing_m"), given.at("strike_pct") / 100,
                                     given.at("toe_off_pct") / 100};
    return detectionOf(fromMarkers(footSpeedEvents(body, settings), capture, body), {}, recording, request);
}

Detection runPlates(const Recording& recording, const DetectRequest& request, const Progress& /*progress*/)
{
    const Capture& capture = *recording.capture;
    const MarkerBody body(capture);
    const PlateEvents plates =
        plateEvents(capture, body, bestMarkerEvents(capture, body).events, request.parameters.at("threshold_n"));
    return detectionOf(plates,
                       capture.companion.isEmpty() ? QString() : withCompanion(Text::tr("force plates"), capture),
                       recording, request);
}

Detection runFootLoads(const Recording& recording, const DetectRequest& request, const Progress& /*progress*/)
{
    const std::vector<FootLoad>& feet = recording.capture->feet;
    const Parameters& given = request.parameters;
    return detectionOf(footLoadEvents(feet, given.at("threshold_n"), given.at("inverted_switches") != 0),
                       feet.front().in_newtons ? Text::tr("insole forces") : Text::tr("footswitches"), recording,
                       request);
}

QString withPlates(const QString& variant, int events)
{
    return events == 0 ? variant
                       : Text::tr("the plates' own times on clean contacts (events: %1), and elsewhere %2")
                             .arg(events)
                             .arg(variant);
}

bool hasPlatesOrMarkers(const Recording& recording)
{
    return hasMarkers(recording) || (recording.capture && !recording.capture->plates.empty());
}

/// Stored events that are mostly outside the frames are on another clock, and nothing can be added to them.
bool canImproveStored(const Recording& recording)
{
    const auto inside = [&](const Event& event) { return recording.capture->clock.frameAt(event.time_s).has_value(); };
    return hasPlatesOrMarkers(recording) &&
           2 * std::ranges::count_if(recording.stored, inside) >= std::ssize(recording.stored);
}

/// The stored events with the plates' times, and with the markers' events where the lab left some out.
Detection improvedStored(const Recording& recording, const DetectRequest& request, const MarkerBody& body,
                         const Events& by_markers, std::vector<CleanContact> contacts)
{
    CaptureEvents found{.events = recording.stored};
    if (std::erase_if(contacts, [](const CleanContact& contact) { return contact.smoothed; }) > 0) {
        found.warnings << Text::tr("The plates' forces were smoothed, which makes their strikes early, so they do not "
                                   "replace the stored events.");
    }
    const int from_plates = takePlateTimes(found.events, contacts);
    const bool chosen_part = hasCycleOfEachFoot(recording.stored);
    const int added =
        fillIn(found.events, by_markers,
               chosen_part ? Interval{found.events.front().time_s, found.events.back().time_s} : body.clock.span());
    if (added > 0 && !chosen_part) {
        const QStringList warnings = found.warnings;
        found = fromMarkers(std::move(found.events), *recording.capture, body);
        found.warnings += warnings;
    }
    const QString variant =
        added > 0 ? Text::tr("the events stored in the file, completed from markers (events: %1)").arg(added)
                  : Text::tr("the events stored in the file");
    return detectionOf(std::move(found), withPlates(variant, from_plates), recording, request);
}

Detection runAuto(const Recording& recording, const DetectRequest& request, const Progress& progress)
{
    const bool stored = strikesIn(recording.stored) > 0;
    if (!recording.capture || (stored && !canImproveStored(recording))) {
        return detectionOf({.events = recording.stored}, Text::tr("the events stored in the file"), recording, request);
    }
    const Capture& capture = *recording.capture;
    const double threshold_n = request.parameters.at("threshold_n");
    const MarkerBody body(capture);
    MarkerEvents markers = bestMarkerEvents(capture, body);
    const PlateEvents plates = plateEvents(capture, body, markers.events, threshold_n);
    const QString by_markers = removeLead(markers, plates, body.clock);
    const std::vector<CleanContact> contacts = cleanContacts(capture, body, threshold_n);
    if (stored) {
        return improvedStored(recording, request, body, markers.events, contacts);
    }
    // Plates alone cannot tell a foot that lands across two, so they lead only if the markers miss most strikes.
    if (strikesIn(markers.events) > 0 && 2 * strikesIn(markers.events) >= strikesIn(plates.events)) {
        const int from_plates = takePlateTimes(markers.events, contacts);
        Detection detection =
            detectionOf(fromMarkers(markers.events, capture, body),
                        withCompanion(withPlates(by_markers, from_plates), capture), recording, request);
        detection.provenance.citation = markers.by_zeni ? zeni_citation : feetCitation();
        return detection;
    }
    if (!capture.feet.empty()) {
        Detection by_loads = runFootLoads(recording, request, progress);
        if (plates.events.empty() || strikesIn(by_loads.annotation.events) >= strikesIn(plates.events)) {
            return by_loads;
        }
    }
    if (plates.events.empty() && hasMarkers(recording)) {
        requireHeels(recording);
        return detectionOf({}, Text::tr("markers"), recording, request);
    }
    if (capture.plates.empty() && !capture.channels.empty()) {
        return detectionOf(
            {.warnings = {Text::tr("The file has angles but nothing to find events in. Place the heel "
                                   "strikes by hand, or keep its forces or markers beside it under a like name.")}},
            {}, recording, request);
    }
    return detectionOf(plates, withCompanion(Text::tr("force plates"), capture), recording, request);
}

/// A lab file whose only use is its accelerometer is left to the accelerometer's method.
bool suitsAuto(const Recording& recording)
{
    const auto& capture = recording.capture;
    if (recording.source.kind == FileKind::Sensor || (!capture && recording.source.kind != FileKind::Events)) {
        return false;
    }
    return !recording.trunk() || !capture || strikesIn(recording.stored) > 0 || hasHeel(*capture) ||
           !capture->plates.empty() || !capture->feet.empty();
}

} // namespace

Method storedMethod()
{
    return {.key = "stored",
            .name = Text::tr("Events stored in the file"),
            .suits = [](const Recording& recording) { return !recording.stored.empty(); },
            .run = runStored};
}

Method zeniMethod()
{
    return {.key = "zeni",
            .name = Text::tr("Feet against pelvis (Zeni 2008)"),
            .citation = zeni_citation,
            .parameters = {cutoffSpec(MarkerSettings().cutoff_hz), swingSpec()},
            .suits = hasMarkers,
            .run = runZeni};
}

Method feetMethod()
{
    const FootSpeedSettings usual;
    return {.key = "feet",
            .version = 2,
            .name = Text::tr("Heel and toe markers alone"),
            .citation = feetCitation(),
            .parameters = {cutoffSpec(usual.cutoff_hz), swingSpec(),
                           shareSpec("strike_pct", Text::tr("Heel strike at", "before a percentage of peak speed"),
                                     usual.strike_share),
                           shareSpec("toe_off_pct", Text::tr("Toe-off at"), usual.toe_off_share)},
            .suits = hasMarkers,
            .run = runFeet};
}

Method forcePlateMethod()
{
    return {.key = "forceplate",
            .name = Text::tr("Force plates"),
            .parameters = {thresholdSpec()},
            .suits = [](const Recording& recording) { return recording.capture && !recording.capture->plates.empty(); },
            .run = runPlates};
}

Method captureAutoMethod()
{
    return {.key = "auto",
            .id = "capture",
            .name = Text::tr("Automatic"),
            .parameters = {thresholdSpec(), invertedSpec()},
            .suits = suitsAuto,
            .run = runAuto};
}

Method motionLabAutoMethod()
{
    Method method = captureAutoMethod();
    method.version = 2;
    method.suits = [](const Recording& recording) { return suitsAuto(recording) && hasPlatesOrMarkers(recording); };
    return method;
}

Method footswitchMethod()
{
    return {.key = "footswitch",
            .name = Text::tr("Footswitches or insoles"),
            .parameters = {thresholdSpec(), invertedSpec()},
            .suits = [](const Recording& recording) { return recording.capture && !recording.capture->feet.empty(); },
            .run = runFootLoads};
}

} // namespace gaitdesk
