#pragma once

#include "core/detect/method.h"
#include "core/io/export/csv_writer.h"
#include "core/io/read.h"

#include <QJsonObject>

namespace gaitdesk {

struct NormalCurves;

/// All that decides a file's results, besides the file.
struct CohortSettings {
    ReadOptions reading;
    DetectRequest detection;
    Parameters measures;     ///< Overrides of analysisParameters().
    QString events_path;     ///< Events in place of detection; may be empty.
    QString right_heel_path; ///< If given, the file is the left heel's.
    bool demo = false;       ///< The demo's recording stands in for the file.
    CsvStyle style;
    QString report_paper;                              ///< "a4" or "letter"; empty for no report.
    QString language;                                  ///< Of warnings and reports.
    QString protocol;                                  ///< The key of the clinical test; may be empty.
    std::shared_ptr<const NormalCurves> normal_curves; ///< May be null. The JSON has only its checksum.
    bool write_c3d = false;
};

/// Keyed by the options' names on the command line, with this program's version and its summary's columns.
QJsonObject toJson(const CohortSettings& settings);
CohortSettings cohortSettingsFromJson(const QJsonObject& json);

/// The keys whose values differ.
QStringList differingKeys(const QJsonObject& first, const QJsonObject& second);

} // namespace gaitdesk
