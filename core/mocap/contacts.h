#pragma once

#include "core/model/capture.h"

namespace gaitdesk {

/// A time under load.
struct Contact {
    Interval span;
    bool starts = false; ///< False if the load was on when the recording began or came out of a gap.
    bool ends = false;
};

/// The loads that pass `threshold_n` above the plate's idle level, last 0.2 s and reach 100 N. The idle level is
/// measured next to each contact, since amplifiers drift.
std::vector<Contact> contactsOf(const Plate& plate, double threshold_n);

/// For an insole, the loads that pass `threshold_n` above what it reads in the swings next to them. For a switch, the
/// times in the upper half of its range, or in the lower half if it is `inverted`. Bounces are ignored.
std::vector<Contact> contactsOf(const FootLoad& foot, double threshold_n, bool inverted);

} // namespace gaitdesk
