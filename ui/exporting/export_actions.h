#pragma once

#include "ui/exporting/export_dialog.h"
#include "ui/session/session_document.h"

class QAction;

namespace gaitdesk {

/// The File menu's exports. Each works in the background from a fresh analysis, and ends in a status notice.
class ExportActions : public QObject {
    Q_OBJECT
public:
    ExportActions(SessionDocument& document, QWidget* window);

    [[nodiscard]] QList<QAction*> actions() const { return {report_, print_, csv_, c3d_}; }

private:
    using Export = void (ExportActions::*)(const ExportDialog&, const Session&);

    QAction* add(const QString& name, const QString& text, ExportDialog::Kind kind, Export run);
    void enable();
    void exportReport(const ExportDialog& asked, const Session& session);
    void printReport(const ExportDialog& asked, const Session& session);
    void exportCsv(const ExportDialog& asked, const Session& session);
    void exportC3d(const ExportDialog& asked, const Session& session);

    SessionDocument& document_;
    Workspace& workspace_;
    QWidget* window_;
    QAction* report_;
    QAction* print_;
    QAction* csv_;
    QAction* c3d_;
};

} // namespace gaitdesk
