#include "ui/database/database_file.h"

#include "core/base/text.h"

#include <QFileDialog>

namespace gaitdesk {

QString databaseFilter()
{
    return Text::tr("gaitdesk databases (*.gaitdb);;All files (*)");
}

QString withDatabaseEnding(const QString& path)
{
    return path.isEmpty() || QFileInfo::exists(path) || !QFileInfo(path).suffix().isEmpty() ? path : path + ".gaitdb";
}

QString askForDatabase(QWidget* parent, const QString& start_path)
{
    return withDatabaseEnding(
        QFileDialog::getSaveFileName(parent, Text::tr("Choose a database, or type a name for a new one"), start_path,
                                     databaseFilter(), nullptr, QFileDialog::DontConfirmOverwrite));
}

} // namespace gaitdesk
