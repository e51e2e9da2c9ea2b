#pragma once

#include "core/io/read.h"

namespace gaitdesk {

/// Two sensor files, one from each heel, as one trial. Each file's first sample is time 0; a warning says so if their
/// wall clocks disagree. The source is the left file. Throws Error.
Trial readHeelPair(const QString& left_path, const QString& right_path, const ReadOptions& options = {},
                   const Progress& progress = {});

} // namespace gaitdesk
