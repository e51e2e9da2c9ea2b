#include "core/io/sensors/table_layout.h"

#include "core/base/text.h"
#include "core/io/sensors/guessed_rate.h"
#include "core/io/sensors/sensors_in_turn.h"
#include "core/io/text/names.h"
#include "core/io/text/stated_rate.h"
#include "core/io/unknown_file.h"

#include <QRegularExpression>
#include <algorithm>

namespace gaitdesk {
namespace {

Error unclearColumns(const OpenFile& input, const QString& cause)
{
    return Error({.file = input.path,
                  .problem = Problem::NeedsColumns,
                  .cause = cause,
                  .remedy = Text::tr("If the file holds raw acceleration, choose its columns by name or number (on the "
                                     "command line, --columns TIME,X,Y,Z or --columns X,Y,Z).")});
}

ColumnName columnAt(const TableHead& head, int column)
{
    return column < std::ssize(head.columns) ? head.columns[column] : ColumnName{};
}

bool hasValues(const TableHead& head, int column)
{
    return std::ranges::any_of(head.rows, [&](const QStringList& row) { return head.number(row, column).has_value(); });
}

void takeAccelerometer(const OpenFile& input, const TableHead& head, const Triad& triad, TableLayout& layout)
{
    layout.acc = triad.columns;
    layout.body_axes = triad.body_axes;
    layout.facts.surely_acceleration = triad.kind != ColumnKind::Unnamed || triad.body_axes;
    layout.facts.gravity_removed = triad.kind == ColumnKind::FreeAcceleration;
    std::optional<double> scale_ms2;
    for (const int column : triad.columns) {
        const ColumnName name = columnAt(head, column);
        const bool has_unit = name.scale && name.kind != ColumnKind::AngularRate && name.kind != ColumnKind::Time;
        if (has_unit && scale_ms2 && scale_ms2 != name.scale && !input.options.units && !input.options.units_per_g) {
            throw Error({.file = input.path,
                         .problem = Problem::NeedsUnits,
                         .cause = Text::tr("The three acceleration columns name different units."),
                         .remedy = Text::tr("Correct the names, or state the unit of all three (--units).")});
        }
        scale_ms2 = has_unit ? name.scale : scale_ms2;
    }
    layout.facts.scale_ms2 = scale_ms2 ? scale_ms2 : layout.facts.scale_ms2;
    const std::optional<Triad> gyro = gyroscopeFor(triad, head.columns);
    layout.gyro.reset();
    if (gyro && std::ranges::all_of(gyro->columns, [&](int column) { return hasValues(head, column); })) {
        layout.gyro = gyro->columns;
        const std::optional<double> scale_deg_s = head.columns[gyro->columns[0]].scale;
        layout.facts.gyro_scale_deg_s = scale_deg_s ? scale_deg_s : layout.facts.gyro_scale_deg_s;
    }
}

int columnCalled(const OpenFile& input, const TableHead& head, const QString& name)
{
    const std::optional<int> column = placeOfChoice(head.names, name, head.width);
    if (!column) {
        throw unclearColumns(
            input, head.names.isEmpty()
                       ? Text::tr("There is no column “%1”. The columns are numbered 1 to %2.")
                             .arg(name, QString::number(head.width))
                       : Text::tr("There is no column “%1”. The columns are: %2.").arg(name, listedNames(head.names)));
    }
    return *column;
}

void takeStatedColumns(const OpenFile& input, const TableHead& head, TableLayout& layout)
{
    std::vector<int> columns;
    for (const QString& name : input.options.columns) {
        columns.push_back(columnCalled(input, head, name.trimmed()));
    }
    const auto repeated = [&](int column) { return std::ranges::count(columns, column) > 1; };
    if (columns.size() < 3 || columns.size() > 4 || std::ranges::any_of(columns, repeated)) {
        throw unclearColumns(input, Text::tr("Three different columns are needed, or four with the time."));
    }
    Triad triad{.kind = ColumnKind::Acceleration, .sensor = "?"};
    std::copy(columns.end() - 3, columns.end(), triad.columns.begin());
    for (const Triad& known : accelerometersIn(head.columns)) {
        triad = known.columns == triad.columns ? known : triad;
    }
    if (layout.acc != triad.columns) {
        layout.facts.scale_ms2.reset();
        layout.gravity.reset();
        takeAccelerometer(input, head, triad, layout);
    }
    layout.facts.surely_acceleration = true;
    layout.part = {};
    if (columns.size() == 4 && (!layout.time || layout.time->column != columns[0])) {
        const ColumnName name = columnAt(head, columns[0]);
        layout.time = timeColumnAt(head, columns[0], name.axis < 0 ? name.scale : std::nullopt);
    }
    if (layout.time && std::ranges::contains(triad.columns, layout.time->column)) {
        layout.time.reset();
    }
}

void checkWidth(const OpenFile& input, const TableHead& head)
{
    if (head.width > most_columns) {
        throw Error(
            {.file = input.path,
             .problem = Problem::PastLimit,
             .cause = Text::tr("The table has more than the limit of %1 columns.").arg(most_columns),
             .remedy = Text::tr("Export it again, with a row for each sample and only the sensors that you need.")});
    }
    // Decimal commas between commas split each number in two, and every column would be read from the wrong place.
    const auto whole_numbers = [](const QStringList& row) { return !row.join(' ').contains('.'); };
    if (!head.names.isEmpty() && head.width > head.names.size() + 1 && head.dialect.separator == ',' &&
        std::ranges::all_of(head.rows, whole_numbers)) {
        throw Error(
            {.file = input.path,
             .cause = Text::tr("The rows have %1 cells but only %2 columns have a name, so commas seem to be both the "
                               "separator and the decimal mark.")
                          .arg(head.width)
                          .arg(head.names.size()),
             .remedy = Text::tr("Export the table again with decimal points, or with semicolons between the cells.")});
    }
}

void warnOfDisputedTime(const TableHead& head, TableLayout& layout)
{
    if (layout.time && layout.disputed_time == layout.time->column) {
        layout.warnings << Text::tr("The time columns give different rates. “%1” was used, which gives %2 Hz. If that "
                                    "is wrong, choose the columns (--columns).")
                               .arg(head.names.value(layout.time->column),
                                    QString::number(1 / layout.time->step_s, 'g', 5));
    }
}

Error missingRate(const OpenFile& input, const TableHead& head)
{
    QString cause = Text::tr("The file gives neither a sampling rate nor times.");
    for (int column = 0; column < std::ssize(head.columns); ++column) {
        if (const QString first = head.rows.front().value(column);
            head.columns[column].kind == ColumnKind::Time && !first.isEmpty()) {
            cause = Text::tr("The file gives no sampling rate, and column “%1”, which starts with “%2”, does not hold "
                             "rising times in a unit that can be told.")
                        .arg(head.names[column], first.left(40));
            break;
        }
    }
    return Error({.file = input.path, .problem = Problem::NeedsRate, .cause = cause, .remedy = rateRemedy()});
}

} // namespace

TableLayout layoutByNames(const OpenFile& input, const TableHead& head)
{
    TableLayout layout{.facts = {.rate_hz = rateStatedIn(head.preambleText().split('\n'), head.dialect.grouping),
                                 .gyro_scale_deg_s = {}}};
    if (const std::vector<Triad> triads = accelerometersIn(head.columns); !triads.empty()) {
        layout.part = choosePart(input, labelsOf(triads));
        takeAccelerometer(input, head, triads[layout.part.index], layout);
    }
    const TimeChoice choice = namedTimeColumn(head, layout.acc ? layout.acc->front() : 0);
    layout.time = choice.time;
    if (choice.time && choice.disputed) {
        layout.disputed_time = choice.time->column;
    }
    const auto counter = std::ranges::find(head.columns, ColumnKind::Counter, &ColumnName::kind);
    if (const auto column = static_cast<int>(counter - head.columns.begin());
        counter != head.columns.end() && timeColumnAt(head, column, 1)) {
        layout.counter = column;
    }
    return layout;
}

void settleLayout(const OpenFile& input, const TableHead& head, TableLayout& layout)
{
    if (head.rows.empty()) {
        throw Error({.file = input.path,
                     .problem = Problem::WrongContent,
                     .cause = Text::tr("The table has no rows of samples."),
                     .remedy = Text::tr("Export the recording again.")});
    }
    checkWidth(input, head);
    if (!input.options.columns.isEmpty()) {
        takeStatedColumns(input, head, layout);
    }
    if (!layout.acc) {
        if (const std::optional<Error> other = otherKindOfExport(input)) {
            throw Error(*other);
        }
        throw unclearColumns(
            input, head.names.isEmpty()
                       ? Text::tr("The table's %1 columns have no names.").arg(head.width)
                       : Text::tr("No three columns are named as the axes of an accelerometer. The columns are: %1.")
                             .arg(listedNames(head.names)));
    }
    checkOneSensor(input, head, *layout.acc);
    for (int column = 0; column < head.names.size() && !layout.temperature; ++column) {
        static const QRegularExpression name(R"(^(?!.*\bF\b).*(\btemp\b|temperat))",
                                             QRegularExpression::CaseInsensitiveOption);
        if (head.names[column].contains(name) && columnAt(head, column).kind == ColumnKind::Other &&
            hasValues(head, column)) {
            layout.temperature = column;
        }
    }
    const std::optional<double> stated_hz = input.options.rate_hz;
    if (!stated_hz && input.options.columns.size() < 4) {
        warnOfDisputedTime(head, layout);
    }
    settleTimeUnit(head, stated_hz, layout);
    if (stated_hz && layout.time &&
        (layout.time->rising < 0.9 || std::abs(*stated_hz * layout.time->step_s - 1) > 0.2)) {
        layout.warnings
            << Text::tr("The stated rate of %1 Hz is used, and the file's times, which do not fit it, are ignored.")
                   .arg(*stated_hz);
        layout.time.reset();
    }
    if (!layout.time && !stated_hz && !layout.facts.rate_hz) {
        throw missingRate(input, head);
    }
}

} // namespace gaitdesk
