#pragma once

#include "ui/document/patient_document.h"
#include "ui/exporting/export_dialog.h"

class QAction;

namespace gaitdesk {

/// The File menu's exports. Each works in the background from a fresh analysis, and ends in a status notice.
class ExportActions : public QObject {
    Q_OBJECT
public:
    ExportActions(PatientDocument& patient, QWidget* window);

    [[nodiscard]] QList<QAction*> actions() const { return {sign_, report_, print_, csv_, c3d_, visit_c3d_}; }

private:
    using Export = void (ExportActions::*)(const ExportDialog&, const Trial&);

    QAction* add(const QString& name, const QString& text, ExportDialog::Kind kind, Export run);
    void enable();
    /// The open trial, or a stand-in for the visit that is shown.
    [[nodiscard]] Trial shown() const;
    void exportReport(const ExportDialog& asked, const Trial& trial);
    void printReport(const ExportDialog& asked, const Trial& trial);
    void exportCsv(const ExportDialog& asked, const Trial& trial);
    void exportC3d(const ExportDialog& asked, const Trial& trial);
    void exportVisitC3d(const ExportDialog& asked, const Trial& trial);

    PatientDocument& patient_;
    TrialDocument& document_;
    Workspace& workspace_;
    QWidget* window_;
    QString seen_inputs_; ///< Of the visit, when its dialog opened. Nothing else is signed.
    QAction* sign_;
    QAction* report_;
    QAction* print_;
    QAction* csv_;
    QAction* c3d_;
    QAction* visit_c3d_;
};

} // namespace gaitdesk
