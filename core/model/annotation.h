#pragma once

#include "core/base/interval.h"
#include "core/model/event.h"

namespace gaitdesk {

/// A stretch of walking. Only events inside a walk make steps, and no step joins two walks.
struct Walk {
    Interval span;
    QString name; ///< Given by the user; may be empty.
    int pass = 0; ///< As in Event.
    Id id = 0;
    bool operator==(const Walk&) const = default;
};

enum class ExclusionKind : std::uint8_t { Turn, Start, Stop, Stumble, Artefact, Other, Freeze, Pause, Transition };

/// A span that is left out of the measures: no step or stride that overlaps it counts. Its events stay.
struct Exclusion {
    Interval span;
    ExclusionKind kind = ExclusionKind::Other;
    QString note;
    Id id = 0;
    bool operator==(const Exclusion&) const = default;
};

/// Stored by number. `Stance` is the quiet standing of a balance test.
enum class PhaseKind : std::uint8_t {
    Turn,
    Freeze,
    Pause,
    SitToStand,
    StandToSit,
    Stance,
    Stairs,
    Running,
    OtherActivity,
    NotWorn,
    Lying
};

/// What happened during a span. Phases may overlap. The steps that one touches are not steady walking, and do not
/// count.
struct Phase {
    Interval span;
    PhaseKind kind = PhaseKind::Turn;
    bool doubtful = false;    ///< It waits in the review queue, and holds meanwhile.
    bool keeps_steps = false; ///< Its steps count all the same.
    Id id = 0;
    bool operator==(const Phase&) const = default;
};

/// All that is marked on a recording, by a detector or by a person. Each list is in order of pass and time.
struct Annotation {
    Events events;
    std::vector<Walk> walks;
    std::vector<Exclusion> exclusions;
    std::vector<Phase> phases;
    bool operator==(const Annotation&) const = default;
};

/// The longest step of Del Din 2016 and Godfrey 2015. A longer wait for the next heel strike is a pause.
inline constexpr double max_step_s = 2.25;

/// The walks that a list of events implies: one for each run of heel strikes with no pause, change of pass or gap in
/// it, reaching a little past its first and last event. `runs` are the recording's unbroken runs, if there is one.
std::vector<Walk> walksOf(const Events& events, const std::vector<Interval>& runs = {});

/// Puts the lists in order and numbers everything from 1.
void sortAndNumber(Annotation& annotation);

QString key(ExclusionKind kind);
QString displayName(ExclusionKind kind);
/// As in phases.csv: "sit_to_stand".
QString key(PhaseKind kind);
QString displayName(PhaseKind kind);

/// The spans of the phases of one kind, in order.
std::vector<Interval> spansOf(const Annotation& annotation, PhaseKind kind);
/// All that takes steps out of the measures, in order: the exclusions, and the phases as exclusions.
std::vector<Exclusion> leftOut(const Annotation& annotation);

/// A hash of all that a comparison depends on, to tell later whether it has been edited.
QString fingerprint(const Annotation& annotation);

} // namespace gaitdesk
