#pragma once

#include "core/compare/study/study.h"
#include "core/store/comparison_references.h"
#include "core/store/comparison_reports.h"
#include "core/store/trials.h"

namespace gaitdesk {

/// The trial with its events as they now stand.
SensorSide sensorSideOf(const Trial& trial);

/// Stands for the trial's own corrected events, whatever they are when it is compared. The other side of that
/// comparison is the detection before any edit.
Reference correctedReference();

/// The reference with its passes placed against the trial's present events. Those that the user placed stay.
AttachedReference placedAnew(const Trial& trial, AttachedReference attached, const Progress& progress = {});

/// Compares the trial with a reference as it is placed.
ReportDraft draftComparison(const Trial& trial, const AttachedReference& attached, const ComparisonSettings& settings,
                            const Progress& progress = {});

struct StudyEntry {
    qint64 trial = 0;
    qint64 reference = 0;
    qint64 second_reference = 0; ///< 0 for none.
    QString group;
    QString condition;
    bool operator==(const StudyEntry&) const = default;
};

enum class StudyKind { Validation, Retest };

/// A study of stored trials. People and heights are those of the trials' patients.
struct StudySetup {
    QString title;
    std::vector<StudyEntry> entries;
    ComparisonSettings settings;
    StudyKind kind = StudyKind::Validation;
    bool each_trial = false; ///< In a retest, each trial is a test, and not each visit.
};

/// A trial that cannot be compared is left out, and the report says why. Throws Error if that leaves none.
ReportDraft draftStudy(Database& database, const StudySetup& setup, const Progress& progress = {});
StudySetup studySetupOf(const ReportInfo& report);

/// The same comparison or study, from the events and passes as they now stand. Throws Error.
ReportDraft draftNewVersion(Database& database, const ReportInfo& report, const Progress& progress = {});

} // namespace gaitdesk
