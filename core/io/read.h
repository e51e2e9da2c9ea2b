#pragma once

#include "core/base/progress.h"
#include "core/model/recording.h"

#include <map>

namespace gaitdesk {

enum class Units { G, Ms2 };

/// What the user says about a file. Each overrides what would be found.
struct ReadOptions {
    std::optional<double> rate_hz;
    std::optional<Units> units;
    QString part;                       ///< A sensor or trial, by its label or its number from 1.
    QStringList columns;                ///< x, y, z or time, x, y, z, by name or number from 1.
    std::map<QString, QString> markers; ///< A marker's label for a role such as "left_heel".
    std::optional<double> units_per_g;  ///< The scale of counts or of an odd unit, in place of `units`.
    std::map<QString, QString> names;   ///< The meaning of a lab file's label, as in core/mocap/meanings.h.
};

/// Reads a file of any known format, recognised by its content. Throws Error.
Recording readRecording(const QString& path, const ReadOptions& options = {}, const Progress& progress = {});

/// For the file dialog: "Recordings (*.cwa *.csv …);;All files (*)".
QString fileDialogFilter();

} // namespace gaitdesk
