#pragma once

#include <QString>

#include <optional>
#include <string_view>

namespace gaitdesk {

/// Which mark groups thousands in a file. It decides only what is otherwise ambiguous, such as 1,234.
enum class Grouping { None, Comma, Point };

/// A finite number with a decimal point or comma, whatever the system's locale. Also as spreadsheets show them:
/// +1.5, −1.5, (1.5), 1.5-, 1,234.5, 1.234,5, 1 234,5, '1.5 and ="1.5".
std::optional<double> parseNumber(std::string_view text, Grouping grouping = Grouping::None);
std::optional<double> parseNumber(const QString& text, Grouping grouping = Grouping::None);

inline bool isDigit(char byte)
{
    return byte >= '0' && byte <= '9';
}

/// The first number in a text such as "Update Rate: 100.0Hz".
std::optional<double> firstNumberIn(const QString& text);

/// Empty, or one of the ways to say so: NaN, NA, n/a, null, #N/A, a dash.
bool isMissing(std::string_view text);

/// Without the spaces, no-break spaces, tabs and NULs at its ends.
std::string_view trimmed(std::string_view text);

} // namespace gaitdesk
