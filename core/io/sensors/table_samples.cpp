#include "core/io/sensors/table_samples.h"

#include "core/base/text.h"
#include "core/io/text/table_reader.h"

#include <algorithm>

namespace gaitdesk {
namespace {

/// A row's values: time or counter, acceleration, gyroscope, gravity, temperature.
constexpr std::size_t row_width = 11;
constexpr int temperature_slot = 10;
using Values = std::array<double, row_width>;

constexpr qint64 spreadsheet_rows = 1 << 20;

std::size_t decimalsIn(std::string_view cell)
{
    const std::size_t mark = cell.find_last_of(".,");
    return mark == std::string_view::npos ? 0 : cell.size() - mark - 1;
}

class SampleRows {
public:
    SampleRows(const OpenFile& input, const TableHead& head, const TableLayout& layout)
        : head_(head), layout_(layout), table_(input, head.dialect), builder_(input), clock_(layout.date_order),
          places_(head.width, -1)
    {
        const double rate_hz = input.options.rate_hz.value_or(layout.facts.rate_hz.value_or(1));
        time_ = layout.time.value_or(
            TimeColumn{.column = layout.counter.value_or(-1), .scale_s = 1 / rate_hz, .wrap = 65536});
        place(layout.temperature.value_or(-1), temperature_slot);
        place(time_.column, 0);
        for (int axis = 0; axis < 3; ++axis) {
            place(layout.acc ? (*layout.acc)[axis] : -1, 1 + axis);
            place(layout.gyro ? (*layout.gyro)[axis] : -1, 4 + axis);
            place(layout.gravity ? (*layout.gravity)[axis] : -1, 7 + axis);
        }
        const double rows = static_cast<double>(input.device.size()) / head.row_bytes;
        builder_.checkLimit(rows / 2);
    }

    Recording read()
    {
        for (std::size_t row = 0; row < head_.rows_above; ++row) {
            table_.next();
        }
        std::vector<double> block(512 * row_width);
        for (;;) {
            const std::size_t rows = time_.clock ? 0 : table_.readPlainRows(places_, row_width, block);
            addBlock(block.data(), rows);
            if (rows == 0) {
                if (!table_.next()) {
                    return finish();
                }
                readOtherRow();
            }
            empty_rows_above_ = empty_rows_above_.value_or(table_.emptyRows());
            empty_rows_ = table_.emptyRows() - *empty_rows_above_;
        }
    }

private:
    void place(int column, int slot)
    {
        if (column >= 0) {
            places_.resize(std::max<std::size_t>(places_.size(), column + 1), -1);
            places_[column] = slot;
        }
    }

    /// Most tables need nothing done to a row but to scale its time, and days of them are read.
    void addBlock(const double* values, std::size_t rows)
    {
        const bool plain = time_.column >= 0 && time_.wrap == 0 && layout_.stops.empty() && !layout_.gravity &&
                           !layout_.zeros_are_missing;
        for (std::size_t row = 0; row < rows; ++row, values += row_width) {
            const double time_s = (values[0] - time_.origin) * time_.scale_s;
            const double step_s = time_s - builder_.lastTime();
            if (!plain || shift_s_ != 0 || step_s < 0 || step_s > 60 || row == 0) {
                add(values, table_.line() - static_cast<qint64>(rows - 1 - row));
            } else if (layout_.gyro) {
                builder_.add(time_s, sampleAt(values + 1), sampleAt(values + 4));
            } else {
                builder_.add(time_s, sampleAt(values + 1));
            }
        }
    }

    void add(const double* values, qint64 line)
    {
        const double time_s = timeOf(values[0]);
        Triple acc = sampleAt(values + 1);
        if (time_s < builder_.lastTime() - longest_bridged_s) [[unlikely]] {
            if (layout_.ends_early && acc == Triple{}) {
                return;
            }
            throw timeGoesBack(time_s, line);
        }
        if (layout_.temperature) {
            builder_.addTemperature(time_s, values[temperature_slot]);
        }
        if (layout_.gravity) {
            std::ranges::transform(acc, sampleAt(values + 7), acc.begin(), std::plus());
        }
        if (layout_.zeros_are_missing && acc == Triple{}) {
            ++zero_rows_;
        } else if (layout_.gyro) {
            builder_.add(time_s, acc, sampleAt(values + 4));
        } else {
            builder_.add(time_s, acc);
        }
    }

    double timeOf(double value)
    {
        if (time_.column < 0) {
            return static_cast<double>(rows_++) * time_.scale_s;
        }
        if (time_.wrap > 0 && !std::isnan(value)) {
            wrapped_ += value < last_value_ - time_.wrap / 2 ? time_.wrap : 0;
            last_value_ = value;
        }
        while (stops_passed_ < layout_.stops.size() && value * time_.scale_s > layout_.stops[stops_passed_].at_s) {
            shift_s_ += layout_.stops[stops_passed_++].for_s;
        }
        const double time_s = (value - time_.origin + wrapped_) * time_.scale_s;
        if (time_.clock || time_.epoch_s) {
            followSummerTime(time_s, time_s + time_.epoch_s.value_or(0));
        }
        return time_s + shift_s_;
    }

    /// Local time without a zone jumps by just an hour, on the hour.
    void followSummerTime(double time_s, double clock_s)
    {
        constexpr double hour_s = 3600;
        constexpr double slack_s = 1.5; // Stamps may be whole seconds.
        const double step_s = time_s + shift_s_ - builder_.lastTime();
        if (clock_.zoneShift() != zone_shift_s_) {
            builder_.changeWallClock(clock_.zoneShift() - std::exchange(zone_shift_s_, clock_.zoneShift()));
        } else if (std::abs(std::abs(step_s) - hour_s) < slack_s && std::fmod(clock_s + 0.01, hour_s) < slack_s) {
            shift_s_ -= std::copysign(hour_s, step_s);
            builder_.changeWallClock(std::copysign(hour_s, step_s));
            builder_.warn(Text::tr("The clock changes by an hour in line %1, as it does for summer time. The samples "
                                   "are taken to go on without a break, on the earlier clock.")
                              .arg(table_.line()));
        }
    }

    [[nodiscard]] Error timeGoesBack(double time_s, qint64 line) const
    {
        const double origin_s = time_.epoch_s ? 0 : time_.origin * time_.scale_s;
        const auto shown = [origin_s](double seconds) { return QString::number(seconds + origin_s, 'g', 9); };
        Fault fault =
            table_
                .error(Problem::TimeGoesBack,
                       Text::tr("Time goes back from %1 s to %2 s.").arg(shown(builder_.lastTime()), shown(time_s)),
                       Text::tr("If two recordings were joined, split the file at this line."))
                .fault();
        fault.line = line;
        return Error(fault);
    }

    /// A row that the quick way does not take: other spellings of numbers, clock times, comments, damage.
    void readOtherRow()
    {
        if (table_.unterminated() && isCutOff()) {
            builder_.warn(Text::tr("The file is cut off in line %1, which was left out.").arg(table_.line()));
            return;
        }
        Values values{};
        std::optional<std::size_t> unreadable;
        bool any_number = false;
        for (std::size_t column = 0; column < places_.size(); ++column) {
            if (const int slot = places_[column]; slot >= 0) {
                const std::optional<double> value =
                    slot == 0 && time_.clock ? clock_.seconds(table_.cell(column)) : table_.number(column);
                values[slot] = value.value_or(NAN);
                any_number = any_number || value;
                unreadable = value || unreadable || slot == temperature_slot || isMissing(table_.cell(column))
                                 ? unreadable
                                 : column;
            }
        }
        const bool ended =
            layout_.ends_early && !unreadable && std::isnan(values[1]) && (time_.column < 0 || std::isnan(values[0]));
        if (ended) {
            ++rows_;
            return;
        }
        if (!any_number && (table_.isComment() || table_.cell(0).starts_with("```") || repeatsNames())) {
            return;
        }
        if (unreadable) {
            leaveOut([&] { return table_.notANumber(*unreadable); });
        } else if (table_.size() > places_.size() && table_.number(table_.size() - 1)) {
            leaveOut([&] {
                return table_.error(Problem::Damaged, Text::tr("The row has more cells than the others."),
                                    Text::tr("Correct the row or delete it."));
            });
        } else {
            add(values.data(), table_.line());
        }
    }

    [[nodiscard]] bool repeatsNames() const { return table_.texts() == head_.names; }

    /// The last row is whole if it is as wide as the others and, where all have the same decimals, has those too.
    [[nodiscard]] bool isCutOff() const
    {
        const std::span<const QStringList> others(head_.rows.data(), head_.rows.size() - 1);
        if (others.size() < 2 || table_.cell(0).starts_with("```") || table_.isComment()) {
            return false;
        }
        const auto size = static_cast<qsizetype>(table_.size());
        const std::string_view last = table_.cell(table_.size() - 1);
        const auto decimals = [&](const QStringList& row) { return decimalsIn(row.value(size - 1).toStdString()); };
        const std::size_t usual = decimals(others.front());
        return std::ranges::all_of(others, [&](const QStringList& row) { return row.size() > size; }) ||
               (decimalsIn(last) < usual &&
                std::ranges::all_of(others, [&](const QStringList& row) { return decimals(row) == usual; }));
    }

    template <typename Describe>
    void leaveOut(Describe describe)
    {
        ++rows_;
        if (unreadable_rows_++ == 0) {
            first_fault_ = describe().fault();
        }
        if (unreadable_rows_ > 10'000 + builder_.size()) {
            throw Error(first_fault_);
        }
    }

    Recording finish()
    {
        if (4 * unreadable_rows_ > builder_.size()) {
            throw Error(first_fault_);
        }
        if (unreadable_rows_ > 0) {
            builder_.warn(Text::tr("Rows left out because they cannot be read: %1. The first is line %2. %3")
                              .arg(QString::number(unreadable_rows_), QString::number(first_fault_.line.value_or(0)),
                                   first_fault_.cause));
        }
        if (zero_rows_ > 0) {
            builder_.warn(
                Text::tr("Samples left out because they are all zeros, which marks missing data: %1.").arg(zero_rows_));
        }
        if (time_.column < 0 && empty_rows_ > 0) {
            builder_.warn(Text::tr("Empty rows among the samples were passed over: %1. If they stand for lost samples, "
                                   "the steps around them come out too short.")
                              .arg(empty_rows_));
        }
        if (table_.line() == spreadsheet_rows) {
            builder_.warn(Text::tr("The table ends in the last row that a spreadsheet holds, so the rest of the "
                                   "recording may have been cut off. Open the original file."));
        }
        SensorFacts facts = layout_.facts;
        if (const std::optional<double> epoch_s = time_.clock ? clock_.epoch() : time_.epoch_s;
            epoch_s || layout_.time) {
            facts.epoch_s = epoch_s;
            // Unix time, but not a spreadsheet's days.
            facts.in_utc = time_.clock ? head_.rows.front().value(time_.column).endsWith('Z') : time_.scale_s <= 1;
        }
        return builder_.finish(facts);
    }

    const TableHead& head_;
    const TableLayout& layout_;
    TableReader table_;
    BufferBuilder builder_;
    ClockReader clock_;
    TimeColumn time_;
    std::vector<int> places_;
    qint64 rows_ = 0;
    std::optional<qint64> empty_rows_above_; ///< Above the first row of samples.
    qint64 empty_rows_ = 0;                  ///< Between that and the latest.
    double last_value_ = 0;
    double wrapped_ = 0;
    double shift_s_ = 0; ///< For stops and changes of the clock so far.
    double zone_shift_s_ = 0;
    std::size_t stops_passed_ = 0;
    std::size_t zero_rows_ = 0;
    std::size_t unreadable_rows_ = 0;
    Fault first_fault_;
};

} // namespace

Recording readSamples(const OpenFile& input, const TableHead& head, const TableLayout& layout)
{
    Recording recording = SampleRows(input, head, layout).read();
    recording.source.format = layout.format;
    recording.source.warnings = layout.warnings + recording.source.warnings;
    if (layout.body_axes) {
        recording.source.named_axes = Axes{};
    }
    layout.part.noteIn(recording.source);
    return recording;
}

} // namespace gaitdesk
