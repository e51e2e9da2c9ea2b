#pragma once

#include "core/gait/analysis.h"
#include "core/io/export/csv_writer.h"

namespace gaitdesk {

/// `time_s,event,side,confidence,pass`, which is also an input format.
QByteArray eventsCsv(const Events& events, CsvStyle style = {});

/// A row for each heel strike in a walk.
QByteArray stepsCsv(const Analysis& analysis, CsvStyle style = {});

struct SummaryRow {
    QString file;
    QString sha256;
    Provenance provenance;
    Parameters settings;
    Results results;
    std::vector<std::pair<QString, QString>> extra; ///< Further text columns, such as patient and date.
};

/// A row for each recording: every measure, then how they came about.
QByteArray summaryCsv(const std::vector<SummaryRow>& rows, CsvStyle style = {});

} // namespace gaitdesk
