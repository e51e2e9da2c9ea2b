#include "ui/shell/recent_menu.h"

#include <QCryptographicHash>
#include <QSettings>

namespace gaitdesk {

RecentMenu::RecentMenu(SessionDocument& document, QWidget* parent) : QMenu(tr("Open &recent"), parent)
{
    constexpr int most = 10;
    const QString setting = "recent/" + QCryptographicHash::hash(document.workspace().database().path().toUtf8(),
                                                                 QCryptographicHash::Sha256)
                                            .toHex()
                                            .left(16);
    connect(&document, &SessionDocument::opened, this, [&document, setting] {
        if (document.isOpen()) {
            QStringList ids =
                QStringList(QString::number(document.session().info.id)) + QSettings().value(setting).toStringList();
            ids.removeDuplicates();
            QSettings().setValue(setting, ids.mid(0, most));
        }
    });
    connect(this, &QMenu::aboutToShow, this, [this, &document, setting] {
        clear();
        std::vector<SessionInfo> sessions;
        document.workspace().attempt([&] { sessions = listSessions(document.workspace().database()); });
        for (const QString& id : QSettings().value(setting).toStringList()) {
            if (const auto session = std::ranges::find(sessions, id.toLongLong(), &SessionInfo::id);
                session != sessions.end()) {
                QString text = session->patient_code.isEmpty() ? session->source_name
                                                               : session->patient_code + ": " + session->source_name;
                addAction(text.replace('&', "&&").simplified(), this,
                          [&document, id] { document.open(id.toLongLong()); });
            }
        }
        if (isEmpty()) {
            addAction(tr("Nothing yet"))->setEnabled(false);
        }
    });
}

} // namespace gaitdesk
