#pragma once

#include "core/io/sensors/table_layout.h"

/// Time columns without a unit.
namespace gaitdesk {

/// Replaces the guessed unit where a rate from the user or the file settles it, or where the first rows differ too much
/// to be milliseconds apart.
void settleTimeUnit(const TableHead& head, std::optional<double> stated_hz, TableLayout& layout);

/// Warns of a rate that rests on a guess, unless the times are plain seconds at a usual rate. Throws Error (NeedsRate)
/// if the movement is far too slow for walking at that rate, as it is when ticks are taken for milliseconds.
void checkGuessedRate(const OpenFile& input, const TableHead& head, const TableLayout& layout,
                      const SampleSource& samples, QStringList& warnings);

} // namespace gaitdesk
