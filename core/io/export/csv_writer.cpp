#include "core/io/export/csv_writer.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace gaitdesk {
namespace {

bool startsLikeFormula(const QString& text)
{
    const auto first = std::find_if(text.begin(), text.end(), [](QChar c) { return !c.isSpace() && c.isPrint(); });
    // Spreadsheets in East Asian languages also take the full-width signs.
    return first != text.end() && QStringView(u"=+-@\uFF1D\uFF0B\uFF0D\uFF20").contains(*first);
}

/// Both separators count, so that a table opened with the wrong one still keeps its text in one piece.
bool needsQuotes(char c)
{
    return c == ',' || c == ';' || c == '"' || c == '\t' || c == '\n' || c == '\r';
}

} // namespace

CsvWriter::CsvWriter(CsvStyle style) : style_(style), bytes_(style.decimal_comma ? "\xEF\xBB\xBF" : "") {}

CsvWriter& CsvWriter::empty()
{
    if (row_begun_) {
        bytes_ += style_.decimal_comma ? ';' : ',';
    }
    row_begun_ = true;
    return *this;
}

CsvWriter& CsvWriter::text(const QString& value)
{
    empty();
    QByteArray cell = value.toUtf8();
    if (startsLikeFormula(value)) {
        cell.prepend('\'');
    }
    if (std::any_of(cell.cbegin(), cell.cend(), needsQuotes)) {
        cell = '"' + cell.replace('"', "\"\"") + '"';
    }
    bytes_ += cell;
    return *this;
}

CsvWriter& CsvWriter::digits(std::string_view written)
{
    empty();
    const qsizetype start = bytes_.size();
    bytes_.append(written == "-0" ? QByteArrayView("0") : QByteArrayView(written.data(), std::ssize(written)));
    if (style_.decimal_comma) {
        std::replace(bytes_.begin() + start, bytes_.end(), '.', ',');
    }
    return *this;
}

CsvWriter& CsvWriter::number(std::optional<double> value)
{
    if (!value || !std::isfinite(*value)) {
        return empty();
    }
    std::array<char, 32> buffer{};
    char* const begin = buffer.data();
    return digits({begin, std::to_chars(begin, begin + buffer.size(), *value, std::chars_format::general, 10).ptr});
}

CsvWriter& CsvWriter::number(std::optional<double> value, int decimals)
{
    if (!value || !std::isfinite(*value)) {
        return empty();
    }
    std::array<char, 48> buffer{};
    char* const begin = buffer.data();
    const auto [end, error] = std::to_chars(begin, begin + buffer.size(), *value, std::chars_format::fixed, decimals);
    if (error != std::errc()) {
        return number(value);
    }
    std::string_view written(begin, end);
    if (decimals > 0) {
        written = written.substr(0, written.find_last_not_of('0') + 1);
        written.remove_suffix(written.ends_with('.') ? 1 : 0);
    }
    return digits(written);
}

void CsvWriter::endRow()
{
    bytes_ += '\n';
    row_begun_ = false;
}

void CsvWriter::row(const QStringList& cells)
{
    for (const QString& cell : cells) {
        text(cell);
    }
    endRow();
}

} // namespace gaitdesk
