#pragma once

#include "core/store/database.h"

namespace gaitdesk {

/// What everyone who shares a database has in common.
enum class LabSetting {
    Name,
    Logo,         ///< A PNG file's bytes.
    Paper,        ///< "a4" or "letter".
    Operators,    ///< Their names, one a line.
    Norms,        ///< JSON.
    PseudonymKey, ///< Random bytes that never leave the database.
    ScrubOwed,    ///< Set from a purge until the file has been written anew.
    PatientFile,  ///< Set in a file that holds one exported patient.
    NormalCurves, ///< JSON, like the next.
    Names,        ///< What the labels in the lab's files mean.
};

/// Empty if it has not been set. Text is UTF-8.
QByteArray labSetting(Database& database, LabSetting setting);
void setLabSetting(Database& database, LabSetting setting, const QByteArray& value);

/// The names of those who have worked on the database, in order.
QStringList operatorNames(Database& database);
void addOperatorName(Database& database, const QString& name);

/// Stands for the letterhead and the reference values as they are stored now.
QByteArray labSettingsState(Database& database);
/// Throws Clash if they are no longer as `seen`. Call it in the transaction that replaces them.
void requireLabSettings(Database& database, const QByteArray& seen, const QString& overruled);

} // namespace gaitdesk
