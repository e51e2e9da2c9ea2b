#pragma once

#include "core/model/conditions.h"
#include "core/model/detection.h"
#include "core/model/patient.h"
#include "core/model/recording.h"
#include "core/model/visit.h"

namespace gaitdesk {

/// What people say about a trial, as against what was measured.
struct TrialDetails {
    qint64 patient = 0;    ///< 0 until it is filed under one.
    QDateTime recorded_at; ///< The wall clock, written as if it were UTC.
    Conditions conditions;
    QString notes;
    QString comment;       ///< From before there were visits, which now take the comment.
    Parameters settings;   ///< Overrides of analysisParameters(); they outrank the visit's body size.
    QString protocol;      ///< The key of its clinical test. Empty for a walk, or for daily life if it is that long.
    bool left_out = false; ///< Of its visit's results.
    bool date_guessed = false; ///< Neither the file nor the user has given the date.
    bool operator==(const TrialDetails&) const = default;
};

/// A trial as lists show it.
struct TrialInfo {
    qint64 id = 0;
    TrialDetails details;
    QString patient_code;
    QString source_name;
    QString source_sha256;
    qint64 revision = 0; ///< Rises with every change to the events, walks or exclusions.
    qint64 event_count = 0;
    QString reviewed_by;
    QDateTime reviewed_at;                ///< Invalid unless it has been reviewed since its last edit.
    bool signed_in_first_release = false; ///< That review was of the numbers of gaitdesk 0.1, which it therefore keeps.
    qint64 visit = 0;                     ///< 0 until it is filed.
    BodySize body;                        ///< The visit's.

    /// What the Analyser takes: the trial's settings, and the body size.
    [[nodiscard]] Parameters analysisSettings() const;
};

/// A trial, whole. Its samples stay in the database until they are read.
struct Trial {
    TrialInfo info;
    Patient patient;
    Recording recording;
    Detection detection;   ///< The latest.
    Annotation annotation; ///< The detection with its edits.
    QByteArray measured;   ///< What an Analyser has read from the samples before, or nothing.

    [[nodiscard]] Parameters analysisSettings() const { return info.analysisSettings(); }
};

} // namespace gaitdesk
