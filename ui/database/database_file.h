#pragma once

#include <QString>

class QWidget;

namespace gaitdesk {

/// For file dialogs.
QString databaseFilter();

/// A new name that was typed with no ending gets .gaitdb, without which the dialogs would hide the file.
QString withDatabaseEnding(const QString& path);

/// One that is there, or the name for a new one. Empty if the user cancels.
QString askForDatabase(QWidget* parent, const QString& start_path);

} // namespace gaitdesk
