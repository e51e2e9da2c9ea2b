#pragma once

#include "core/compare/study/study.h"
#include "core/detect/method.h"
#include "core/io/read.h"

namespace gaitdesk {

/// A row of a study's manifest. Its paths are complete.
struct ManifestRow {
    qint64 line = 0;
    StudyLabels labels;
    QString buffer;
    /// One or two. Each is a file; a left and a right heel sensor's; or none, for a count of steps.
    std::vector<QStringList> references;
    std::optional<int> step_count;
    std::optional<double> offset_s; ///< Of all its references, if it is known.
    QString visit;
};

/// What each row needs besides its recording.
enum class RowNeeds { Reference, Nothing, Person };

/// Reads a table with the columns recording and reference (or steps), and optionally person, group, condition, height,
/// offset, second_reference, left_heel, right_heel and visit. Paths count from the table's folder. Throws Error.
std::vector<ManifestRow> readManifest(const QString& path, RowNeeds needs = RowNeeds::Reference);

/// How every recording of a manifest is treated.
struct StudyRequest {
    ReadOptions read;
    DetectRequest detect;
    Parameters settings;
    ComparisonSettings comparison;
    std::optional<double> offset_s; ///< For the rows that give none.
    /// For the first reference, if it is one file. A row without any gets what this method finds in its recording.
    QString reference_method = "auto";
};

/// Reads, detects, places and compares. Throws Error.
StudyCase studyCase(const ManifestRow& row, const StudyRequest& request);

} // namespace gaitdesk
