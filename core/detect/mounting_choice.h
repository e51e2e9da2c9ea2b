#pragma once

#include "core/gait/trial.h"

namespace gaitdesk {

/// How the trunk sensor sat: as the user states, else as the file's columns name it, else as the data in `walks` show.
/// Stated and named axes are trusted; if the data disagree with them, that is added to `warnings`.
Mounting chooseMounting(const Trial& trial, const std::optional<Axes>& stated, const std::vector<Interval>& walks,
                        QStringList& warnings);

} // namespace gaitdesk
