#pragma once

#include <QByteArray>
#include <QStringList>

#include <optional>
#include <string_view>

namespace gaitdesk {

struct CsvStyle {
    /// For spreadsheets set to a decimal comma: semicolons between cells, and a byte order mark for Excel.
    bool decimal_comma = false;
};

/// Builds a UTF-8 table, cell by cell. The machine's locale plays no part.
class CsvWriter {
public:
    explicit CsvWriter(CsvStyle style = {});

    /// Text that a spreadsheet would take for a formula gets an apostrophe in front.
    CsvWriter& text(const QString& value);
    /// With ten significant digits. An absent or non-finite value is an empty cell.
    CsvWriter& number(std::optional<double> value);
    /// With at most this many decimals.
    CsvWriter& number(std::optional<double> value, int decimals);
    CsvWriter& empty();
    void endRow();
    /// A whole row of text.
    void row(const QStringList& cells);

    [[nodiscard]] const QByteArray& bytes() const { return bytes_; }

private:
    CsvWriter& digits(std::string_view written);

    CsvStyle style_;
    QByteArray bytes_;
    bool row_begun_ = false;
};

} // namespace gaitdesk
