#pragma once

#include "core/base/progress.h"
#include "core/edit/edit.h"
#include "core/model/trial.h"
#include "core/store/patients.h"
#include "core/store/stored_samples.h"

namespace gaitdesk {

/// What tells one import from another.
struct ImportKey {
    QString sha256;
    QString read_options; ///< What the user stated about the file, in any fixed form.
};

/// A trial's recordings by their roles, compressed. That takes the time, so it is done before the database is locked.
using PackedSignals = std::map<QString, PackedSamples>;
PackedSignals packSignals(const Recording& recording, const Progress& progress = {});

/// Stores a trial with its samples and its first detection, whole or not at all, and returns the trial's id.
qint64 addTrial(Database& database, const Recording& recording, const Detection& detection, const ImportKey& key,
                const TrialDetails& details, const QString& operator_name, const Progress& progress = {});
qint64 addPackedTrial(Database& database, const Recording& recording, const PackedSignals& packed,
                      const Detection& detection, const ImportKey& key, const TrialDetails& details,
                      const QString& operator_name);

/// The trial that this import made before: under this patient, or if none is given under any.
std::optional<qint64> findImported(Database& database, const ImportKey& key, std::optional<qint64> patient);

/// Oldest first: all, or one patient's.
std::vector<TrialInfo> listTrials(Database& database, std::optional<qint64> patient = {});
std::vector<TrialInfo> trialsOfVisit(Database& database, qint64 visit);
/// Both throw Error (Conflict) if there is no such trial.
TrialInfo loadTrialInfo(Database& database, qint64 id);
Trial loadTrial(Database& database, qint64 id);
/// Its samples stay in the database until they are read.
Recording loadRecording(Database& database, qint64 id);

/// The visits whose results or report would change with these details.
std::vector<qint64> visitsChangedBy(Database& database, const TrialInfo& trial, const TrialDetails& to);
/// Writes the fields in which `to` differs from `from`, so that what others changed meanwhile in the rest stays.
/// It is logged, and lifts any signature or review that it outdates.
/// Throws Clash if they changed one of the same fields, and Error (Conflict) if they deleted the trial.
void changeDetails(Database& database, qint64 id, const TrialDetails& from, const TrialDetails& to,
                   const QString& overruled = {}, const QString& operator_name = {});
/// Replaces the lab data, as when other markers are chosen. It is a change like those in history.h.
void changeCapture(Database& database, TrialInfo& trial, const Capture& capture, const QString& operator_name);
/// The same after the file was read again under other names: replaces its lab data, stored events and warnings.
void changeReading(Database& database, TrialInfo& trial, const Recording& recording, const QString& operator_name);

} // namespace gaitdesk
