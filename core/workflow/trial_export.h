#pragma once

#include "core/protocol/protocol.h"
#include "core/report/result_csv.h"
#include "core/store/trials.h"

namespace gaitdesk {

/// "ID_2024-03-04_walk03", fit for a file's name.
QString exportName(const TrialInfo& trial);

struct ExportOptions {
    CsvStyle style;
    bool pseudonymise = false;
};

/// Writes `summary.csv` with a row for each trial, and for each a folder with `events.csv` and `steps.csv`; beside them
/// `headline.csv` for their visits, and one table of all steps and one of all events.
/// They appear together or not at all. A trial that cannot be read does not stop the rest; the messages for those are
/// returned.
QStringList exportTrials(Database& database, const std::vector<qint64>& trials, const QString& folder,
                         const ExportOptions& options, const Progress& progress = {});

/// Writes a copy of each C3D file of the visit, under its own name and with its events as they now stand. No file in
/// the folder is replaced. Returns why any was not written; throws Error if the visit has none.
QStringList exportVisitC3d(Database& database, qint64 visit, const QString& folder, const Progress& progress = {});

} // namespace gaitdesk
