#include "core/measure/cycles.h"

#include "core/base/text.h"
#include "core/model/obstacles.h"
#include "core/signal/samples.h"
#include <algorithm>

namespace gaitdesk {
namespace {

/// A strike that is corrected by no more than this still begins the same cycle, or the same contact.
constexpr double same_strike_s = 0.1;

/// Nothing if there is a gap, or the span reaches beyond the frames.
template <typename ValueAt>
std::optional<CycleValues> resampled(const FrameClock& clock, Interval span, ValueAt value)
{
    const double last = static_cast<double>(clock.frames) - 1;
    const double from = clock.index(span.from_s);
    const double to = clock.index(span.to_s);
    if (!(from > -0.5 && to < last + 0.5) || last < 1) {
        return std::nullopt;
    }
    const IndexRange inside = samplesIn(span, clock.start_s, clock.frames, clock.rate_hz);
    for (std::size_t i = inside.first; i < inside.last; ++i) {
        if (!std::isfinite(value(i))) {
            return std::nullopt;
        }
    }
    CycleValues values{};
    for (std::size_t point = 0; point < cycle_points; ++point) {
        constexpr double on_frame = 1e-3; // Stored times are rounded, and the next frame may be a gap.
        const double at = std::clamp(std::lerp(from, to, static_cast<double>(point) / (cycle_points - 1)), 0.0, last);
        const auto before = static_cast<std::size_t>(at + on_frame);
        const double share = at - static_cast<double>(before);
        values[point] =
            static_cast<float>(share < on_frame ? value(before) : std::lerp(value(before), value(before + 1), share));
        if (!std::isfinite(values[point])) {
            return std::nullopt;
        }
    }
    return values;
}

/// The cycle that begins with the first of these events, if they hold a sound one.
std::optional<Cycle> cycleFrom(std::span<const Event> events, bool other_foot_marked)
{
    const Event& first = events.front();
    int other_strikes = 0;
    std::vector<double> toe_offs_s;
    for (const Event& event : events.subspan(1)) {
        if (event.kind == EventKind::ToeOff) {
            if (event.side == first.side) {
                toe_offs_s.push_back(event.time_s);
            }
        } else if (event.side == first.side) {
            Cycle cycle{.side = first.side, .span = {first.time_s, event.time_s}};
            if (toe_offs_s.size() > 1 || (other_foot_marked && other_strikes == 0) ||
                !(cycle.span.duration() > 2 * same_strike_s)) {
                return std::nullopt;
            }
            if (!toe_offs_s.empty()) {
                cycle.toe_off_pct = 100 * (toe_offs_s.front() - first.time_s) / cycle.span.duration();
            }
            return cycle;
        } else if (++other_strikes > 1) {
            break;
        }
    }
    return std::nullopt;
}

bool isKinetic(const QString& curve)
{
    const CurveKind kind = curveTypeOf(curve).value_or(CurveType()).kind;
    return kind == CurveKind::Moment || kind == CurveKind::Power;
}

float peakOf(const CycleValues& values)
{
    const auto [low, high] = std::ranges::minmax(values);
    return std::max(-low, high);
}

/// A model that was not given the plate has only the foot's own weight at the ankle, and one that does not divide by
/// the mass has tens of N m. Walking gives about 1.5 N m/kg.
bool hasImplausibleMoments(const Cycle& cycle)
{
    constexpr float least_nm_kg = 0.1F;
    constexpr float most_nm_kg = 6;
    return std::ranges::any_of(cycle.curves, [](const auto& curve) {
        return (curve.first.endsWith("_moment") && !curve.first.startsWith(emg_prefix) &&
                peakOf(curve.second) > most_nm_kg) ||
               (curve.first == "ankle_sagittal_moment" && peakOf(curve.second) < least_nm_kg);
    });
}

/// The pelvis's rotation and the foot's progression are measured against one direction of the lab.
bool turns(const Cycle& cycle)
{
    constexpr float turn_deg = 20;
    constexpr double sideways_deg = 45;
    const auto rotation = cycle.curves.find("pelvis_rotation");
    return rotation != cycle.curves.end() && (std::abs(rotation->second.back() - rotation->second.front()) > turn_deg ||
                                              std::abs(meanOf(rotation->second)) > sideways_deg);
}

/// A channel without an electrode would pass for a silent muscle. The envelope of noise stays near its median.
QStringList noteOnFlatMuscles(const Capture& capture)
{
    constexpr double least_burst = 2.5;
    std::array<QStringList, 2> flat;
    for (const Channel& channel : capture.channels) {
        std::vector<double> values;
        std::ranges::copy_if(channel.values, std::back_inserter(values),
                             [](float value) { return std::isfinite(value); });
        if (channel.curve.startsWith(emg_prefix) &&
            !(quantileOf(values, 0.95) > least_burst * quantileOf(values, 0.25))) {
            flat[footIndex(channel.side)] << channel.curve.mid(emg_prefix.size());
        }
    }
    QStringList notes;
    if (!flat[0].isEmpty()) {
        notes << Text::tr("EMG on the left shows no bursts, and may not have been connected: %1.")
                     .arg(flat[0].join(", "));
    }
    if (!flat[1].isEmpty()) {
        notes << Text::tr("EMG on the right shows no bursts, and may not have been connected: %1.")
                     .arg(flat[1].join(", "));
    }
    return notes;
}

/// Since curves are read, a C3D's plate that has corners has all three forces.
bool predatesCurves(const Capture& capture)
{
    return !capture.c3d.isEmpty() && std::ranges::any_of(capture.plates, [](const Plate& plate) {
        return !plate.corners.empty() && plate.force_n.size() != plate.vertical_n.size();
    });
}

} // namespace

bool hasCurves(const Recording& recording)
{
    const auto& capture = recording.capture;
    return capture && (!capture->channels.empty() ||
                       (!capture->plates.empty() && capture->roles.heel[0] && capture->roles.heel[1]));
}

Parameters settingsWithMass(const Trial& trial)
{
    Parameters settings = trial.analysisSettings();
    if (const std::optional<double> mass_kg = trial.info.body.mass_kg; mass_kg && hasCurves(trial.recording)) {
        settings.emplace("mass_kg", *mass_kg);
    }
    return settings;
}

std::vector<Cycle> cyclesOf(const Annotation& annotation)
{
    std::vector<Cycle> cycles;
    for (const std::span<const Event> events : eventsByWalk(annotation)) {
        const auto strikes = [events](Side side) {
            return std::ranges::any_of(events, [side](const Event& event) {
                return event.kind == EventKind::HeelStrike && event.side == side;
            });
        };
        const bool both_marked = strikes(Side::Left) && strikes(Side::Right);
        for (std::size_t i = 0; i < events.size(); ++i) {
            if (events[i].kind != EventKind::HeelStrike || events[i].side == Side::Unknown) {
                continue;
            }
            if (std::optional<Cycle> cycle = cycleFrom(events.subspan(i), both_marked)) {
                cycles.push_back(std::move(*cycle));
            }
        }
    }
    const auto spans = [](const Exclusion& exclusion, const Cycle& cycle) {
        return exclusion.kind == ExclusionKind::Artefact &&
               std::abs(exclusion.span.from_s - cycle.span.from_s) < same_strike_s &&
               std::abs(exclusion.span.to_s - cycle.span.to_s) < same_strike_s;
    };
    const std::vector<Cycle> all = cycles;
    for (const Exclusion& exclusion : leftOut(annotation)) {
        const bool of_one = std::ranges::any_of(all, [&](const Cycle& cycle) { return spans(exclusion, cycle); });
        std::erase_if(cycles, [&](const Cycle& cycle) {
            return of_one ? spans(exclusion, cycle) : exclusion.span.overlaps(cycle.span);
        });
    }
    return cycles;
}

CycleCutter::CycleCutter(const Capture& capture, std::optional<double> mass_kg)
    : capture_(capture), mass_kg_(mass_kg ? mass_kg : capture.mass_kg), body_(capture), forward_(body_.forward()),
      contacts_(cleanContacts(capture, body_)), muscle_notes_(noteOnFlatMuscles(capture))
{
}

Curves CycleCutter::cut(const Annotation& annotation) const
{
    Curves curves{.cycles = cyclesOf(annotation), .opensim_signs = capture_.opensim_signs, .emg_notes = muscle_notes_};
    if (predatesCurves(capture_)) {
        return {
            .notes = {Text::tr("It was imported before curves were read. To read them, confirm “Names in the file”.")}};
    }
    for (Cycle& cycle : curves.cycles) {
        const CleanContact* contact = contactAtStart(cycle);
        for (const Channel& channel : capture_.channels) {
            if (channel.side != cycle.side || (isKinetic(channel.curve) && contact == nullptr) ||
                (channel.needs_mass && !mass_kg_)) {
                continue;
            }
            const double divisor = channel.needs_mass ? mass_kg_.value_or(1) : 1;
            if (const auto values =
                    resampled(channel.clock, cycle.span, [&](std::size_t i) { return channel.values[i] / divisor; })) {
                cycle.curves.emplace(channel.curve, *values);
            }
        }
        if (hasImplausibleMoments(cycle)) {
            std::erase_if(cycle.curves, [](const auto& curve) { return isKinetic(curve.first); });
            curves.notes << Text::tr("Some moments and powers are left out, as they are too small or too large for "
                                     "walking. Check that the model was given the plate and the body mass.");
        }
        if (contact != nullptr && mass_kg_) {
            addForces(cycle, *contact, *mass_kg_);
        } else if (contact != nullptr) {
            curves.notes << Text::tr(
                "Forces by body weight need the body mass. Enter it for the visit (--set mass_kg=).");
        }
        if (turns(cycle)) {
            curves.notes << turningNote();
        }
    }
    std::erase_if(curves.cycles, [](const Cycle& cycle) { return cycle.curves.empty(); });
    curves.notes.removeDuplicates();
    return curves;
}

const CleanContact* CycleCutter::contactAtStart(const Cycle& cycle) const
{
    const auto found = std::ranges::find_if(contacts_, [&cycle](const CleanContact& contact) {
        return contact.starts && contact.ends && contact.side == cycle.side && contact.span.to_s < cycle.span.to_s &&
               std::abs(contact.span.from_s - cycle.span.from_s) < same_strike_s;
    });
    return found == contacts_.end() ? nullptr : &*found;
}

void CycleCutter::addForces(Cycle& cycle, const CleanContact& contact, double mass_kg) const
{
    const Plate& plate = capture_.plates[contact.plate];
    const FrameClock& clock = plate.clock;
    const auto add = [&](const char* curve, const auto& force_n) {
        // The amplifier's offset is what the plate reads just after the foot has left, and no longer rings.
        const IndexRange after =
            samplesIn({contact.span.to_s + 0.05, contact.span.to_s + 0.2}, clock.start_s, clock.frames, clock.rate_hz);
        std::vector<double> idle_n;
        for (std::size_t i = after.first; i < after.last; ++i) {
            if (std::isfinite(force_n(i)) && plate.vertical_n[i] < 5 * usual_threshold_n) {
                idle_n.push_back(force_n(i));
            }
        }
        const double offset_n = idle_n.empty() ? 0 : medianOf(idle_n);
        // In swing the foot bears nothing, whatever then stands on the plate.
        const auto in_weights = [&](std::size_t i) {
            return contact.span.contains(clock.time(static_cast<double>(i)))
                       ? (force_n(i) - offset_n) / (mass_kg * gravity_ms2)
                       : 0;
        };
        if (const auto values = resampled(clock, cycle.span, in_weights)) {
            cycle.curves.emplace(curve, *values);
        }
    };
    add("vertical_force", [&](std::size_t i) { return double{plate.vertical_n[i]}; });

    const auto frame = body_.clock.frameAt(contact.span.middle());
    const auto middle = clock.frameAt(contact.span.middle());
    if (plate.force_n.empty() || !frame || !middle) {
        return;
    }
    // Over ground the stride gives the direction. On a treadmill it has no length, and the feet give it.
    constexpr double least_stride_m = 0.3;
    const Track& heel = body_.heel[footIndex(cycle.side)];
    const Point stride = level(body_.at(heel, cycle.span.to_s) - body_.at(heel, cycle.span.from_s), body_.up);
    const Point forward = length(stride) > least_stride_m ? unit(stride) : forward_[*frame];
    const Point medial = cross(body_.up, forward) * (cycle.side == Side::Left ? -1 : 1);
    const double on_foot = dot(plate.force_n[*middle], body_.up) < 0 ? -1 : 1;
    add("forward_force", [&](std::size_t i) { return on_foot * dot(plate.force_n[i], forward); });
    add("medial_force", [&](std::size_t i) { return on_foot * dot(plate.force_n[i], medial); });
}

} // namespace gaitdesk
