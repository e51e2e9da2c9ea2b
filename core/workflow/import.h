#pragma once

#include "core/detect/method.h"
#include "core/io/read.h"
#include "core/store/trials.h"

namespace gaitdesk {

struct ImportRequest {
    QString path;
    QString right_heel_path; ///< If given, `path` is the left heel's.
    ReadOptions options;
    DetectRequest detection;
    qint64 patient = 0; ///< 0 to file it later.
    QString operator_name;
    QStringList notes; ///< Kept with the file's own warnings.
    /// In place of `patient`. A new ID adds a patient, together with the trial.
    QString patient_code;
    std::optional<double> height_m;     ///< At this visit, of the patient that `patient_code` names.
    Parameters settings;                ///< Of the trial's measures.
    std::optional<Events> given_events; ///< In place of detection.
    QDate date;                         ///< In place of the file's.
    Conditions conditions;
    QString protocol; ///< The key of its clinical test; may be empty.
};

struct Imported {
    qint64 trial = 0;
    bool was_there = false; ///< The same file had been imported in the same way, and nothing was added.
    QStringList warnings;
    bool left_out = false;
};

/// Reads a file, detects its events and stores both as a trial, whole or not at all. In a signed visit it is left out
/// of the results, so that the signature stands. Videos of a like name are attached. Throws Error.
Imported importFile(Database& database, const ImportRequest& request, const Progress& progress = {});

/// Adds the demo patient with three synthetic visits, unless they are there, and returns the id of the latest walk.
/// The last visit has every clinical test.
qint64 importDemo(Database& database, const Progress& progress = {});

/// The recording of the demo's latest visit.
Recording demoRecording();
inline constexpr double demo_height_m = 1.72;

} // namespace gaitdesk
