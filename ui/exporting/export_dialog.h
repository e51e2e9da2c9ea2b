#pragma once

#include "core/workflow/trial_export.h"
#include "ui/document/workspace.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace gaitdesk {

QString lastExportFolder();

/// Asks what to export, where to, and whether under a pseudonym.
class ExportDialog : public QDialog {
    Q_OBJECT
public:
    enum class Kind { Report, Print, Csv, C3d, Sign, VisitC3d };
    /// A Report or a Print is one of these.
    enum class Content { Report, WithAppendix, PatientSheet, HandOff };
    enum class Scope { Trial, Patient, Lab };

    /// If no trial is open, `trial` has the id 0, and the patient and the date of the visit that is shown.
    ExportDialog(Kind kind, Workspace& workspace, TrialInfo trial, QWidget* parent);

    [[nodiscard]] Kind kind() const { return kind_; }
    [[nodiscard]] Scope scope() const;
    [[nodiscard]] Content content() const;
    /// Of an earlier signed report that was chosen in place of those, else 0.
    [[nodiscard]] qint64 signature() const;
    [[nodiscard]] ExportOptions options() const;
    /// The file or folder as it was asked for, which may exist.
    [[nodiscard]] QString path() const;

    void accept() override;

private:
    void addScopeRows(QFormLayout& form);
    void addContentRow(QFormLayout& form);
    void addPlaceRows(QFormLayout& form);
    void suggestName();
    [[nodiscard]] QString suffix() const;

    Kind kind_;
    Workspace& workspace_;
    TrialInfo trial_;
    QCheckBox* pseudonymise_;
    QComboBox* content_ = nullptr;
    QComboBox* scope_ = nullptr;
    QCheckBox* decimal_comma_ = nullptr;
    QLineEdit* folder_ = nullptr;
    QLineEdit* name_ = nullptr;
    QLabel* problem_ = nullptr;
};

} // namespace gaitdesk
