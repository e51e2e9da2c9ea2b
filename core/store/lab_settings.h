#pragma once

#include "core/store/database.h"

namespace gaitdesk {

/// What everyone who shares a database has in common.
enum class LabSetting {
    Name,
    Logo,            ///< A PNG file's bytes.
    Paper,           ///< "a4" or "letter".
    Operators,       ///< Their names, one a line.
    ReferenceRanges, ///< JSON.
    PseudonymKey,    ///< Random bytes that never leave the database.
};

/// Empty if it has not been set. Text is UTF-8.
QByteArray labSetting(Database& database, LabSetting setting);
void setLabSetting(Database& database, LabSetting setting, const QByteArray& value);

} // namespace gaitdesk
