#include "core/io/sensors/table_makes.h"

#include "core/base/text.h"
#include "core/io/sensors/phone_metadata.h"
#include "core/io/text/names.h"
#include "core/io/text/stated_rate.h"
#include "core/io/text/units.h"

#include <QRegularExpression>

#include <algorithm>

namespace gaitdesk {
namespace {

std::optional<int> columnStarting(const TableHead& head, const char* simplified)
{
    const auto found = std::ranges::find_if(
        head.names, [&](const QString& name) { return simplifiedName(name).startsWith(simplified); });
    return found == head.names.end() ? std::nullopt : std::optional<int>(found - head.names.begin());
}

bool hasColumn(const TableHead& head, const char* simplified)
{
    return columnStarting(head, simplified).has_value();
}

QString inPreamble(const TableHead& head, const QString& pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption)
        .match(head.preambleText())
        .captured(1);
}

Error noAcceleration(const OpenFile& input, const QString& cause, const QString& remedy)
{
    return Error({.file = input.path, .problem = Problem::WrongContent, .cause = cause, .remedy = remedy});
}

/// Refuses the export unless it, or the user, has named acceleration columns.
void requireAcceleration(const OpenFile& input, const TableLayout& layout, const QString& cause, const QString& remedy)
{
    if (!layout.acc && input.options.columns.isEmpty()) {
        throw noAcceleration(input, cause, remedy);
    }
}

void assumeUnits(TableLayout& layout, double scale_ms2, double gyro_scale_deg_s)
{
    layout.facts.scale_ms2 = layout.facts.scale_ms2.value_or(scale_ms2);
    layout.facts.gyro_scale_deg_s = layout.facts.gyro_scale_deg_s.value_or(gyro_scale_deg_s);
}

std::array<int, 3> threeFrom(int first)
{
    return {first, first + 1, first + 2};
}

// ActiGraph

bool isActiLife(const TableHead& head)
{
    return !inPreamble(head, "(File Created By ActiGraph)").isEmpty();
}

void completeActiLife(const OpenFile& input, const TableHead& head, TableLayout& layout)
{
    const QString epoch = inPreamble(head, R"(Epoch Period[^\n]*?(\d+:\d+:\d+))");
    if (epoch.contains(QRegularExpression("[1-9]")) || hasColumn(head, "axis1")) {
        throw noAcceleration(input,
                             Text::tr("This ActiLife file holds activity counts for each epoch, not acceleration."),
                             Text::tr("Open the .gt3x file, or export the raw data from ActiLife."));
    }
    const QString pattern = inPreamble(head, R"(date format (\S+))");
    layout.date_order = pattern.startsWith('d')   ? DateOrder::DayFirst
                        : pattern.startsWith('M') ? DateOrder::MonthFirst
                                                  : DateOrder::Unknown;
    const QString start =
        inPreamble(head, R"(Start Date\W*([^\n]+))") + ' ' + inPreamble(head, R"(Start Time\W*([^\n]+))");
    layout.facts.epoch_s = parseDateTime(start.toStdString(), layout.date_order);
    if (head.names.isEmpty()) {
        const bool stamped = !head.rows.empty() && head.rows.front().front().contains(':');
        layout.time = stamped ? timeColumnAt(head, 0) : std::nullopt;
        layout.acc = head.width == (stamped ? 4 : 3) ? std::optional(threeFrom(stamped ? 1 : 0)) : std::nullopt;
    }
    if (layout.time && layout.time->rising < 0.9 && layout.facts.rate_hz) {
        layout.time.reset(); // A spreadsheet has cut the stamps short.
    }
    layout.zeros_are_missing = true;
    layout.facts.sleep_is_repeated = true;
    assumeUnits(layout, gravity_ms2, 1);
}

// GENEActiv

bool isGeneActiv(const TableHead& head)
{
    return !inPreamble(head, R"((Device Type\W+GENEActiv))").isEmpty();
}

void completeGeneActiv(const OpenFile& input, const TableHead& head, TableLayout& layout)
{
    if (!layout.acc) {
        layout.time = timeColumnAt(head, 0);
        layout.acc = threeFrom(1);
        layout.temperature = head.width == 7 ? std::optional(6) : std::nullopt;
    }
    if (head.width >= 12 || (layout.time && layout.time->step_s >= 0.99)) {
        throw noAcceleration(input,
                             Text::tr("This GENEActiv file holds summaries for each epoch, not raw acceleration."),
                             Text::tr("Open the .bin file, or convert it without epochs."));
    }
    if (head.width > 7 && head.names.isEmpty() && !head.rows.front().join(' ').contains('.')) {
        throw noAcceleration(input,
                             Text::tr("In this GENEActiv file, commas are both the separator and the decimal mark."),
                             Text::tr("Open the .bin file instead."));
    }
    assumeUnits(layout, gravity_ms2, 1);
}

// Xsens

bool isXsens(const TableHead& head)
{
    return hasColumn(head, "packetcounter") || hasColumn(head, "sampletimefine");
}

/// DOT and MT Manager share their names, but not their units. DOT's clock counts µs and MT Manager's 0.1 ms, so at
/// any usual rate a step of over 2000 is DOT's, however the file was saved.
bool isXsensDot(const TableHead& head)
{
    if (!isXsens(head) || head.preambleText().contains("//")) {
        return false;
    }
    const std::optional<int> column = columnStarting(head, "sampletimefine");
    const std::optional<TimeColumn> ticks = column ? timeColumnAt(head, *column, 1) : std::nullopt;
    return !inPreamble(head, "(DeviceTag|OutputRate)").isEmpty() ||
           (ticks && ticks->step_s > (head.dialect.separator == ',' ? 1000 : 2000));
}

void completeXsens(const OpenFile& input, const TableHead& head, TableLayout& layout, double tick_s,
                   double gyro_scale_deg_s)
{
    requireAcceleration(input, layout, Text::tr("This Xsens export has no acceleration columns."),
                        Text::tr("Export it again with acceleration (Acc_X, Acc_Y, Acc_Z) selected."));
    if (const std::optional<int> column = columnStarting(head, "sampletimefine")) {
        layout.time = timeColumnAt(head, *column, tick_s);
        if (layout.time) {
            layout.time->wrap = 4294967296.0;
            layout.time->epoch_s.reset();
        }
    }
    assumeUnits(layout, 1, gyro_scale_deg_s);
}

void completeXsensMt(const OpenFile& input, const TableHead& head, TableLayout& layout)
{
    completeXsens(input, head, layout, 1e-4, radian_deg);
    // Its columns for the date and the second are no clock by themselves.
    const bool fine = layout.time && layout.time->wrap > 0;
    if (layout.counter && (layout.facts.rate_hz || !fine)) {
        layout.time.reset();
    }
}

void completeXsensDot(const OpenFile& input, const TableHead& head, TableLayout& layout)
{
    completeXsens(input, head, layout, 1e-6, 1);
    layout.zeros_are_missing = true;
}

// Shimmer

bool isShimmer(const TableHead& head)
{
    const auto marked = [](const QString& name) {
        return name.endsWith("_CAL", Qt::CaseInsensitive) || name.endsWith("_UNCAL", Qt::CaseInsensitive);
    };
    return std::ranges::any_of(head.names, marked) || std::ranges::any_of(head.preamble, [&](const QStringList& row) {
               return std::ranges::count_if(row, marked) > 1;
           });
}

void completeShimmer(const OpenFile& input, const TableHead& /*head*/, TableLayout& layout)
{
    requireAcceleration(input, layout, Text::tr("This Shimmer export has no calibrated acceleration."),
                        Text::tr("Export it again from Consensys, calibrated and with an accelerometer selected."));
    assumeUnits(layout, 1, 1);
}

// APDM

bool isApdm(const TableHead& head)
{
    return !inPreamble(head, "(?m)^(Test Name:|Format=7)").isEmpty();
}

void completeApdm(const OpenFile& /*input*/, const TableHead& head, TableLayout& layout)
{
    if (!layout.time && !inPreamble(head, "^(Format=7)").isEmpty()) {
        layout.time = timeColumnAt(head, 0, 1e-6);
    }
    assumeUnits(layout, 1, radian_deg);
}

// Delsys

bool isDelsys(const TableHead& head)
{
    static const QRegularExpression time(R"(^X ?\[s\]$|Time Series)", QRegularExpression::CaseInsensitiveOption);
    return !head.names.filter(time).isEmpty() || !head.rates.isEmpty();
}

/// Each channel has its own rate, and its own times before it unless all share one column.
void completeDelsys(const OpenFile& input, const TableHead& head, TableLayout& layout)
{
    requireAcceleration(input, layout, Text::tr("This Delsys export has no acceleration columns."),
                        Text::tr("Export it again with the accelerometer's channels selected."));
    const bool one_clock = std::ranges::count(head.columns, ColumnKind::Time, &ColumnName::kind) == 1;
    const auto time_of = [&head, one_clock](int column) {
        const int last = static_cast<int>(head.columns.size()) - 1;
        column = one_clock ? last : std::min(column, last);
        while (column >= 0 && head.columns[column].kind != ColumnKind::Time) {
            --column;
        }
        return column < 0 ? std::nullopt : timeColumnAt(head, column, head.columns[column].scale);
    };
    const auto rate_of = [&](int column) {
        const std::optional<TimeColumn> time = time_of(column);
        return time ? 1 / time->step_s : parseRate(head.rates.value(column), head.dialect.grouping).value_or(0);
    };
    const QString stated = input.options.columns.value(input.options.columns.size() - 3);
    const int x = placeOfChoice(head.names, stated, head.names.size()).value_or(layout.acc ? layout.acc->front() : 0);
    layout.time = time_of(x);
    layout.disputed_time.reset();
    layout.ends_early = true;
    if (layout.time) {
        layout.facts.rate_hz.reset(); // It may be another channel's.
    } else if (isPossibleRate(rate_of(x))) {
        layout.facts.rate_hz = rate_of(x);
    }
    if (layout.gyro && std::abs(rate_of(layout.gyro->front()) - rate_of(x)) > 0.001 * rate_of(x)) {
        layout.gyro.reset();
        layout.warnings << Text::tr("The gyroscope has another rate than the accelerometer, so it is not used.");
    }
    if (!inPreamble(head, "(Domain Unit)").isEmpty()) {
        assumeUnits(layout, gravity_ms2, 1);
    }
}

// x-io, MetaMotion and phones

bool isXio(const TableHead& head)
{
    return hasColumn(head, "accelerometerxg");
}

void completeNothing(const OpenFile& /*input*/, const TableHead& /*head*/, TableLayout& /*layout*/) {}

bool isMetaMotion(const TableHead& head)
{
    return hasColumn(head, "xaxis") && hasColumn(head, "epoc");
}

void completeMetaMotion(const OpenFile& input, const TableHead& /*head*/, TableLayout& layout)
{
    if (!layout.facts.scale_ms2) {
        layout.acc.reset();
    }
    requireAcceleration(input, layout, Text::tr("This MetaMotion file is from another sensor than the accelerometer."),
                        Text::tr("Open the accelerometer's file, whose columns are in g."));
}

bool isPhyphox(const TableHead& head)
{
    return hasColumn(head, "times") && (hasColumn(head, "accelerationxms2") ||
                                        hasColumn(head, "linearaccelerationxms2") || hasColumn(head, "xms2"));
}

/// Its signs are the same on every phone.
void completePhyphox(const OpenFile& input, const TableHead& /*head*/, TableLayout& layout)
{
    layout.stops = phyphoxPauses(input);
}

void undoAppleSigns(TableLayout& layout)
{
    layout.facts.reversed = true;
    layout.warnings << Text::tr("This is an iPhone's recording, so the signs of its acceleration were reversed to keep "
                                "left and right true.");
}

/// Apps that name their columns after Apple's Core Motion, as SensorLog does.
bool isCoreMotion(const TableHead& head)
{
    return hasColumn(head, "accelerometeraccelerationx") || hasColumn(head, "motionuseraccelerationx") ||
           hasColumn(head, "useraccelerationx");
}

void completeCoreMotion(const OpenFile& /*input*/, const TableHead& head, TableLayout& layout)
{
    undoAppleSigns(layout);
    assumeUnits(layout, gravity_ms2, radian_deg);
    const auto gravity = [&head](const char* axis) {
        const std::optional<int> column = columnStarting(head, QByteArray("gravity").append(axis).constData());
        return column.value_or(columnStarting(head, QByteArray("motiongravity").append(axis).constData()).value_or(-1));
    };
    if (const std::array columns{gravity("x"), gravity("y"), gravity("z")};
        layout.facts.gravity_removed && std::ranges::min(columns) >= 0) {
        layout.gravity = columns;
        layout.facts.gravity_removed = false;
    }
}

bool isSensorLogger(const TableHead& head)
{
    return hasColumn(head, "secondselapsed");
}

/// Every sensor's file has the same columns, so only its name tells them apart.
void completeSensorLogger(const OpenFile& input, const TableHead& /*head*/, TableLayout& layout)
{
    static const QRegularExpression other_sensor(
        "gyroscope|magnetometer|orientation|(^|[^a-z])(?<!no.|without.|with.)gravity\\.[a-z]+$",
        QRegularExpression::CaseInsensitiveOption);
    if (input.name.contains(other_sensor) && !input.name.contains("accel", Qt::CaseInsensitive)) {
        layout.acc.reset();
    }
    requireAcceleration(input, layout,
                        Text::tr("This Sensor Logger file is from another sensor than the accelerometer."),
                        Text::tr("Open TotalAcceleration.csv or Accelerometer.csv, or the whole zip file."));
    layout.facts.usual_scale_ms2 = 1;
    if (input.name.compare("Accelerometer.csv", Qt::CaseInsensitive) == 0) {
        layout.facts.scale_ms2 = 1;
    }
    const std::optional<bool> apple = sensorLoggerHasAppleSigns(input);
    if (apple.value_or(false)) {
        undoAppleSigns(layout);
    } else if (!apple && !input.name.startsWith("TotalAcceleration", Qt::CaseInsensitive)) { // Android's alone.
        layout.warnings << mirroredSidesWarning();
    }
}

bool isPhysicsToolbox(const TableHead& head)
{
    const auto own = [](const QString& name) {
        return name.section('(', 0, 0).trimmed().compare("ax", Qt::CaseInsensitive) == 0;
    };
    const bool first_is_time = head.names.value(0).compare("time", Qt::CaseInsensitive) == 0;
    return hasColumn(head, "gfx") || (first_is_time && std::ranges::any_of(head.names, own) && !hasColumn(head, "gx"));
}

/// Its ax, ay and az are in m/s² without gravity. Anyone may use those names, so gravity decides where it is there.
void completePhysicsToolbox(const OpenFile& input, const TableHead& head, TableLayout& layout)
{
    if (const std::optional<int> x = columnStarting(head, "gfx")) {
        layout.acc = {*x, columnStarting(head, "gfy").value_or(*x + 1), columnStarting(head, "gfz").value_or(*x + 2)};
        layout.part = {};
        layout.facts.scale_ms2 = gravity_ms2;
    }
    if (hasColumn(head, "gfx") || head.names.contains("aT") || hasColumn(head, "atms2") || hasColumn(head, "atotal") ||
        namesAnApplePhone(input.name)) {
        layout.warnings << mirroredSidesWarning();
    }
    requireAcceleration(input, layout, Text::tr("This Physics Toolbox file lacks an axis of acceleration."),
                        Text::tr("Record with the g-force meter."));
    layout.facts.usual_scale_ms2 = 1;
    layout.zeros_are_missing = true; // Until the sensor's first value arrives.
    if (hasColumn(head, "wx")) {
        layout.facts.gyro_scale_deg_s = layout.facts.gyro_scale_deg_s.value_or(radian_deg);
    }
}

// Axivity

bool isAxivity(const TableHead& head)
{
    return head.names.isEmpty() && head.width >= 3 && head.width <= 10;
}

/// OmGui writes no names: the time, acceleration in g, the gyroscope of an AX6, and perhaps light, temperature and
/// battery. Those three are never negative, which a gyroscope often is.
void completeAxivity(const OpenFile& /*input*/, const TableHead& head, TableLayout& layout)
{
    const auto any_value = [&](int column, auto test) {
        return std::ranges::any_of(head.rows,
                                   [&](const QStringList& row) { return test(head.number(row, column).value_or(0)); });
    };
    const bool has_first_column = head.width > 3 && timeColumnAt(head, 0, 1).value_or(TimeColumn{}).step_s > 0;
    const int first = has_first_column ? 1 : 0;
    if (!has_first_column && head.width != 3 && head.width != 6) {
        return;
    }
    layout.time = has_first_column ? timeColumnAt(head, 0) : std::nullopt;
    const bool stamped = layout.time && (layout.time->clock || layout.time->epoch_s);
    const auto negative = [&](int column) { return any_value(column, [](double value) { return value < 0; }); };
    const auto fraction = [&](int column) {
        return any_value(column, [](double value) { return value != std::round(value); });
    };
    // A walkway's raw dump has a row for each pressed cell: a time that repeats, then places and levels.
    const bool cells = std::ranges::none_of(threeFrom(first), negative) &&
                       (std::ranges::none_of(threeFrom(first), fraction) || (layout.time && layout.time->rising < 0.5));
    if (cells && !stamped) {
        return;
    }
    layout.acc = threeFrom(first);
    if (head.width >= first + 6 && std::ranges::any_of(threeFrom(first + 3), negative)) {
        layout.gyro = threeFrom(first + 3);
    }
    layout.facts.surely_acceleration = false;
    if (stamped) {
        layout.facts.usual_scale_ms2 = gravity_ms2;
        layout.facts.gyro_scale_deg_s = 1;
    }
    if (!fraction(first)) {
        layout.facts.counts_per_g = 256;
    }
    if (!stamped && head.width > first + 3) {
        layout.warnings << Text::tr("The columns have no names, so columns %1 to %2 are taken to be the acceleration. "
                                    "If that is wrong, choose the columns (--columns).")
                               .arg(first + 1)
                               .arg(first + 3);
    }
}

} // namespace

const TableMake* makeOf(const TableHead& head)
{
    // The first that fits: those known by their titles come before those known by their columns.
    static constexpr std::array all{
        TableMake{"actilife_csv", isActiLife, completeActiLife},
        TableMake{"geneactiv_csv", isGeneActiv, completeGeneActiv},
        TableMake{"apdm_csv", isApdm, completeApdm},
        TableMake{"delsys_csv", isDelsys, completeDelsys},
        TableMake{"xsens_dot", isXsensDot, completeXsensDot},
        TableMake{"xsens_txt", isXsens, completeXsensMt},
        TableMake{"shimmer_csv", isShimmer, completeShimmer},
        TableMake{"xio_csv", isXio, completeNothing},
        TableMake{"metamotion_csv", isMetaMotion, completeMetaMotion},
        TableMake{"phyphox_csv", isPhyphox, completePhyphox},
        TableMake{"core_motion_csv", isCoreMotion, completeCoreMotion},
        TableMake{"sensor_logger_csv", isSensorLogger, completeSensorLogger},
        TableMake{"physics_toolbox_csv", isPhysicsToolbox, completePhysicsToolbox},
        TableMake{"axivity_csv", isAxivity, completeAxivity},
    };
    const auto found = std::ranges::find_if(all, [&](const TableMake& make) { return make.wrote(head); });
    return found == all.end() ? nullptr : &*found;
}

} // namespace gaitdesk
