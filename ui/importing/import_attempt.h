#pragma once

#include "core/base/chart.h"
#include "core/io/preview.h"

namespace gaitdesk {

/// A file read with the answers so far, without its samples.
struct ImportAttempt {
    FilePreview preview;
    QStringList parts;
    int part = 0;
    bool readable = false;
    QString verdict; ///< What was read, with any warnings, or what is still open.
    Chart chart;     ///< The first seconds.
};

/// Throws only Cancelled.
ImportAttempt attemptImport(const QString& path, const ReadOptions& options, const Progress& progress);

} // namespace gaitdesk
