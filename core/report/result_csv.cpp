#include "core/report/result_csv.h"

#include "core/base/version.h"

#include <algorithm>

namespace gaitdesk {
namespace {

constexpr int time_decimals = 6;
constexpr int step_decimals = 6;

QString listed(const Parameters& parameters)
{
    QStringList items;
    for (const auto& [key, value] : parameters) {
        items << key + '=' + QString::number(value, 'g', 10);
    }
    return items.join(' ');
}

/// Each caution once, with the columns that it is about.
QString cautions(const Results& results)
{
    std::map<QString, QStringList> columns;
    for (const auto& [key, result] : results) {
        if (!result.caution.isEmpty()) {
            columns[result.caution] << key;
        }
    }
    QStringList items;
    for (const auto& [caution, keys] : columns) {
        items << QString("%1 [%2]").arg(caution, keys.join(' '));
    }
    return items.join(' ');
}

QStringList extraColumns(const std::vector<SummaryRow>& rows)
{
    QStringList names;
    for (const SummaryRow& row : rows) {
        for (const auto& [name, value] : row.extra) {
            if (!names.contains(name)) {
                names << name;
            }
        }
    }
    return names;
}

} // namespace

QByteArray stepsCsv(const Analysis& analysis, CsvStyle style)
{
    QStringList header{"time_s", "side", "walk"};
    for (std::size_t q = 0; q < quantity_count; ++q) {
        header << key(static_cast<StepQuantity>(q));
    }
    header << "initial_double_support_s"
           << "toe_off_stride_time_s";
    for (const char* axis : axis_keys) {
        header << QString("harmonic_ratio_") + axis;
    }
    CsvWriter csv(style);
    csv.row(header + QStringList{"left_out", "strike_pitch_deg", "toe_off_pitch_deg"});
    for (const Step& step : analysis.steps) {
        csv.number(step.time_s, time_decimals).text(key(step.side)).number(step.walk + 1, 0);
        for (const std::optional<double>& value : step.values) {
            csv.number(value, step_decimals);
        }
        csv.number(step.initial_double_support_s, step_decimals).number(step.toe_off_stride_s, step_decimals);
        for (const std::optional<float>& ratio : step.harmonic_ratio) {
            csv.number(ratio, 4);
        }
        csv.text(step.left_out).number(step.strike_pitch_deg, 2).number(step.toe_off_pitch_deg, 2).endRow();
    }
    return csv.bytes();
}

QByteArray phasesCsv(const std::vector<Phase>& phases, CsvStyle style)
{
    CsvWriter csv(style);
    csv.row({"start_s", "end_s", "phase"});
    for (const Phase& phase : phases) {
        csv.number(phase.span.from_s, 3).number(phase.span.to_s, 3).text(key(phase.kind)).endRow();
    }
    return csv.bytes();
}

QByteArray daysCsv(const std::vector<Day>& days, CsvStyle style)
{
    const QStringList keys = dayKeys();
    CsvWriter csv(style);
    csv.row(QStringList{"date", "day", "worn_h", "waking_worn_h", "valid"} + keys);
    for (const Day& day : days) {
        csv.text(day.date.toString(Qt::ISODate))
            .number(day.number, 0)
            .number(day.worn_h, 3)
            .number(day.waking_worn_h, 3)
            .number(day.valid ? 1 : 0, 0);
        for (const QString& key : keys) {
            const auto found = day.outcomes.find(key);
            csv.number(found == day.outcomes.end() ? std::nullopt : std::optional(found->second));
        }
        csv.endRow();
    }
    return csv.bytes();
}

QByteArray summaryHeader(const QStringList& extra, CsvStyle style)
{
    QStringList header = QStringList{"file", "method"} + extra;
    for (const Measure& measure : measures()) {
        header << measure.key;
    }
    CsvWriter csv(style);
    csv.row(header + QStringList{"variant", "citation", "parameters", "settings", "program_version", "sha256",
                                 "warnings", "cautions", "speed_low_m_s", "speed_high_m_s", "speed_origin", "method_id",
                                 "method_version", "detected_with"});
    return csv.bytes();
}

QByteArray summaryValues(const SummaryRow& row, CsvStyle style)
{
    CsvWriter csv(style);
    const qsizetype start = csv.bytes().size(); // After any byte order mark.
    for (const Measure& measure : measures()) {
        const auto found = row.results.find(measure.key);
        csv.number(found == row.results.end() ? std::nullopt : found->second.value.optional());
    }
    const Provenance& provenance = row.provenance;
    for (const QString& text :
         {provenance.variant, provenance.citation, listed(provenance.parameters), listed(row.settings), version(),
          row.sha256, provenance.warnings.join(' '), cautions(row.results)}) {
        csv.text(text);
    }
    const QString key = speed_key;
    const Result& speed = resultOf(row.results, key);
    for (const std::size_t end : {0, 1}) {
        csv.number(speed.interval_95 ? std::optional((*speed.interval_95)[end]) : std::nullopt);
    }
    csv.text(speed.origin).text(provenance.method_id).number(provenance.method_version, 0);
    csv.text(provenance.program_version).endRow();
    return csv.bytes().mid(start);
}

QByteArray summaryLine(const QStringList& labels, const QByteArray& values, CsvStyle style)
{
    CsvWriter csv(style);
    const qsizetype start = csv.bytes().size();
    for (const QString& label : labels) {
        csv.text(label);
    }
    return csv.empty().bytes().mid(start) + values;
}

QByteArray summaryCsv(const std::vector<SummaryRow>& rows, CsvStyle style)
{
    const QStringList extra = extraColumns(rows);
    QByteArray bytes = summaryHeader(extra, style);
    for (const SummaryRow& row : rows) {
        QStringList labels{row.file, row.provenance.method};
        for (const QString& name : extra) {
            const auto found = std::ranges::find(row.extra, name, &std::pair<QString, QString>::first);
            labels << (found == row.extra.end() ? QString() : found->second);
        }
        bytes += summaryLine(labels, summaryValues(row, style), style);
    }
    return bytes;
}

QByteArray labelledRows(const QByteArray& table, const QStringList& labels, const QStringList& names, CsvStyle style)
{
    const QByteArray mark = CsvWriter(style).bytes();
    const QByteArray prefix = summaryLine(labels, {}, style);
    qsizetype start = table.indexOf('\n') + 1;
    QByteArray rows =
        names.isEmpty() ? QByteArray() : mark + summaryLine(names, table.first(start).mid(mark.size()), style);
    for (qsizetype end = 0; (end = table.indexOf('\n', start) + 1) > 0; start = end) {
        rows.append(prefix).append(QByteArrayView(table).sliced(start, end - start));
    }
    return rows;
}

} // namespace gaitdesk
