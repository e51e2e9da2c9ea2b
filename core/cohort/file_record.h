#pragma once

#include <QDir>
#include <QJsonObject>

#include <map>
#include <optional>

namespace gaitdesk {

inline constexpr auto events_name = "events.csv";
inline constexpr auto steps_name = "steps.csv";
inline constexpr auto phases_name = "phases.csv";
inline constexpr auto days_name = "days.csv";
inline constexpr auto curves_name = "curves.csv";
inline constexpr auto report_name = "report.pdf";

/// What a file's results follow from. Results of the same origin need not be made again.
struct Origin {
    QString file; ///< As it was given.
    QString sha256;
    QJsonObject other_inputs; ///< The SHA-256 of each other file that may be read, by its name or its option's.
    QJsonObject settings;     ///< Of a CohortSettings.
    QString build;            ///< Tells apart two builds that have the same version.
    bool operator==(const Origin&) const = default;
};

/// `result.json` in a file's folder. It is written last, and vouches for the rest.
struct FileRecord {
    Origin origin;
    QJsonObject outputs; ///< The SHA-256 of each file in the folder, by its name.
    QString method;
    QByteArray summary_values; ///< See summaryValues().
    QStringList warnings;
};

/// The content of each file, by its name.
using Outputs = std::map<QString, QByteArray>;

/// Nothing if the folder has none, or a damaged one.
std::optional<FileRecord> loadRecord(const QDir& folder);
/// Whether every output is there as it was written.
bool outputsAreIntact(const QDir& folder, const FileRecord& record);
/// Both throw Error.
QByteArray loadOutput(const QDir& folder, const QString& name);
Outputs loadOutputs(const QDir& folder, const FileRecord& record);

/// Replaces a folder's results, and fills in `record.outputs`. Throws Error.
void saveResults(const QDir& folder, FileRecord& record, const Outputs& outputs);
/// Removes a folder's results, but for the file `spared`, and the folder if that empties it. Throws Error.
void removeResults(const QDir& folder, const QString& spared = {});
/// Removes the half-written files of a killed run.
void clearUpResults(const QDir& folder);

} // namespace gaitdesk
