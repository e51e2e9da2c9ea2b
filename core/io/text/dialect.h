#pragma once

#include "core/io/text/number.h"

namespace gaitdesk {

/// How a text table is written.
struct Dialect {
    char separator = ',';
    bool merge_spaces = false;  ///< Columns are aligned with runs of spaces and tabs.
    bool quotes = true;         ///< False where quotes enclose whole lines, as after a spreadsheet's failed import.
    bool decimal_comma = false; ///< The usual mark. The other is still understood.
    Grouping grouping = Grouping::None;
};

/// Obeys a first line such as "sep=;". Else takes the separator that makes most sense of the text: tab, semicolon,
/// comma, bar or space.
Dialect dialectOf(const QString& head_text);

} // namespace gaitdesk
