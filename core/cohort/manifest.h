#pragma once

#include "core/io/export/csv_writer.h"

#include <QDir>

#include <optional>
#include <vector>

namespace gaitdesk {

inline constexpr auto manifest_name = "gaitdesk-run.json";

/// One of the equal parts into which a list of files is cut, to be analysed apart.
struct Shard {
    int number = 1; ///< From 1.
    int count = 1;
    QString list_sha256; ///< Of the whole list's names. Empty where there is only one part.
};

struct CohortEntry {
    QString file; ///< As it was given.
    QString folder;
    QString failure; ///< Empty if the file has results.
};

/// What an output folder holds, as its latest run left it.
struct Manifest {
    bool finished = false;
    Shard shard;
    CsvStyle style;
    std::vector<CohortEntry> entries; ///< In the summary's order.
};

/// Nothing if the folder has none, or a damaged one.
std::optional<Manifest> loadManifest(const QDir& out);
/// Throws Error.
void saveManifest(const QDir& out, const Manifest& manifest);

} // namespace gaitdesk
