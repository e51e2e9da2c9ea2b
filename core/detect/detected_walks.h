#pragma once

#include "core/detect/method.h"
#include "core/detect/walk_finder.h"

namespace gaitdesk {

/// A long walk is worked through in pieces no longer than this, so that tilt, cadence and template follow the walker.
inline constexpr double longest_piece_s = 200;

/// The option "leave_out_ends", which `addWalk` obeys.
ParameterSpec leaveOutEndsSpec();

/// The option "exclude_turns".
ParameterSpec excludeTurnsSpec();
/// Whether turns are to be marked. A walk that the user gave is used whole.
bool wantsTurns(const DetectRequest& request);

/// The request's walks, or those found in the recording. Warns of a given walk that has no samples.
std::vector<Interval> walksToSearch(const SampleSource& source, WornOn place, const DetectRequest& request,
                                    QStringList& warnings, const Progress& progress);

/// The piece of `searched` that gave the events at the start of a walk, so that the working shown for the walk is the
/// working behind its events. `walk_parts` are the walk's recorded parts, which serve if the user added the walk.
std::optional<Interval> searchedPiece(std::vector<Interval> searched, const std::vector<Interval>& walk_parts);

/// Adds the events of the next piece of a walk: those of each heel strike inside `piece`, with its toe-off.
void appendPiece(Events& walk, const Events& found, Interval piece);

/// The walks in one searched span, each as its events. A given span is one walk. One that was found is cut at its
/// pauses, and parts of fewer than four heel strikes are dropped as shuffling.
std::vector<Events> splitIntoWalks(const Events& events, const DetectRequest& request);

/// Adds a walk that was detected in `searched`, or a warning if it was given and has no events.
void addWalk(Detection& detection, Events events, Interval searched, const DetectRequest& request);

/// What every method of the papers says about a finished detection: its variant, and that nothing was found.
void finishDetection(Detection& detection, const DetectRequest& request);

} // namespace gaitdesk
