#pragma once

#include "core/io/lab/lab_trial.h"
#include "core/io/text/table_reader.h"

namespace gaitdesk {

/// Where things are in the rows of a table of frames. Columns count from 0.
struct FrameColumns {
    std::optional<std::size_t> frame;
    std::optional<std::size_t> sub_frame; ///< Counts from 0 within a frame.
    std::optional<std::size_t> time;
    double seconds = 1; ///< In one unit of the time column.
    std::vector<std::size_t> values;
};

/// A marker's three columns.
struct MarkerColumns {
    QString label;
    std::array<std::size_t, 3> xyz{};
    QString unit; ///< If its header gives one.

    /// For X, Y and Z side by side.
    static MarkerColumns from(const QString& label, std::size_t x) { return {label, {x, x + 1, x + 2}}; }
};

/// The markers among column names such as "LHEE_x", "L.Heel X (mm)".
std::vector<MarkerColumns> markerColumnsOf(const QStringList& names);

/// The frame and time columns among column names, and the unit of time.
FrameColumns clockColumnsOf(const QStringList& names);

/// The unit of time that the table's current row gives if it is a row of units, else the one that `columns` has.
double secondsByUnitsRow(const TableReader& table, const FrameColumns& columns);

/// Collects the rows of frames that every lab text format has below its header, and lays them on an even clock.
/// A word among the numbers, a missing row or a cut-off end costs only the values concerned, with a warning.
class FrameRows {
public:
    /// `stated_rows` is the header's count, which is checked and not trusted. The input must outlive this.
    FrameRows(const Input& input, FrameColumns columns, std::optional<double> stated_rows = {});
    FrameRows(const Input& input, FrameColumns columns, const std::vector<MarkerColumns>& markers,
              std::optional<double> stated_rows = {});

    /// Takes the table's current row, unless it is no row of numbers. Throws Error past the limits.
    void add(const TableReader& table);
    /// Takes all the rows after the current one.
    void addRest(TableReader& table);

    /// The clock of the rows. Without `rate_hz` the time column gives the rate. Without a time column, the frame with
    /// the number `frame_at_zero` is at 0 s. Throws Error if there are no rows, no rate, or time goes back.
    FrameClock finish(std::optional<double> rate_hz, QStringList& warnings, double frame_at_zero = 1);

    /// After `finish`: one of FrameColumns::values for every frame, NaN where there is none.
    [[nodiscard]] std::vector<float> take(std::size_t value);
    /// After `finish`: three values in a row as positions.
    [[nodiscard]] Track takeTrack(std::size_t first_value);
    /// After `finish`: the markers that this was made with.
    [[nodiscard]] std::vector<Marker> takeMarkers();

private:
    [[nodiscard]] bool isCutOff(const TableReader& table) const;
    void requireRising(const std::vector<double>& stamps) const;
    void foldSubFrames();
    /// Numbers the rows by their stamps, leaving room for missing ones.
    void placeRows(const std::vector<double>& stamps, QStringList& warnings);
    void evenOut(const FrameClock& clock, QStringList& warnings);
    void warnOfDamage(QStringList& warnings) const;

    const Input& input_;
    FrameColumns columns_;
    QStringList labels_;
    std::optional<double> stated_rows_;
    std::size_t width_ = 0;
    std::vector<std::vector<float>> values_;
    std::vector<double> frames_;
    std::vector<double> sub_frames_;
    std::vector<double> times_s_;
    std::vector<qint64> lines_;
    std::vector<double> row_of_frame_; ///< NaN in a gap, and between two rows on an uneven clock.
    double rows_per_frame_ = 1;
    std::size_t last_size_ = 0;
    bool last_had_decimals_ = false;
    std::optional<qint64> cut_line_;
    std::optional<qint64> first_damaged_line_;
    std::size_t damaged_rows_ = 0;
};

} // namespace gaitdesk
