#pragma once

#include "core/store/backups.h"
#include "ui/database/list_dialog.h"

namespace gaitdesk {

/// A database's backups, to make or restore one. It needs no connection, so it also serves a database that will not
/// open. It is accepted once a backup has been restored.
class BackupsDialog : public ListDialog {
    Q_OBJECT
public:
    BackupsDialog(QString database_path, QWidget* parent);

private:
    void reload();
    void backUpNow();
    void restoreAnother();
    void restore(const QString& backup_path, const QDateTime& made_at);

    QString path_;
    std::vector<Backup> backups_;
};

/// Before a window opens on a database: if it is damaged, or empty though it has backups, offers to restore one.
/// Whatever else is wrong with it is left to the opening.
void offerRestoreIfDamaged(const QString& database_path, QWidget* parent);

} // namespace gaitdesk
