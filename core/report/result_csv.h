#pragma once

#include "core/io/export/csv_writer.h"
#include "core/io/export/event_csv.h"
#include "core/measure/analysis.h"
#include "core/measure/days.h"

namespace gaitdesk {

inline constexpr auto all_steps_name = "all_steps.csv";
inline constexpr auto all_events_name = "all_events.csv";

/// A row for each heel strike in a walk.
QByteArray stepsCsv(const Analysis& analysis, CsvStyle style = {});

QByteArray phasesCsv(const std::vector<Phase>& phases, CsvStyle style = {});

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

// The same table in pieces, for one that is too long to hold.

QByteArray summaryHeader(const QStringList& extra, CsvStyle style);
/// A row from its first measure to its end.
QByteArray summaryValues(const SummaryRow& row, CsvStyle style);
/// `labels` are the file, the method and the extra columns.
QByteArray summaryLine(const QStringList& labels, const QByteArray& values, CsvStyle style);

/// The rows of a table of steps or events, each behind the labels, for one table of many recordings. With `names` for
/// the labels' columns it begins with the header.
QByteArray labelledRows(const QByteArray& table, const QStringList& labels, const QStringList& names, CsvStyle style);

/// A row for each day of daily life.
QByteArray daysCsv(const std::vector<Day>& days, CsvStyle style = {});

} // namespace gaitdesk
