#pragma once

#include "core/workflow/comparisons.h"
#include "ui/document/job.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace gaitdesk {

class ReportList;
class StudyTable;
class Workspace;

/// Sets up a validation or a test–retest study of stored trials, and lists the studies made so far.
class StudyDialog : public QDialog {
    Q_OBJECT
public:
    explicit StudyDialog(Workspace& workspace, QWidget* parent = nullptr, StudyKind kind = StudyKind::Validation);

private:
    [[nodiscard]] QWidget* makeSetup();
    [[nodiscard]] QWidget* makeStored();
    void run();
    void showState();

    Workspace& workspace_;
    bool retest_;
    QLineEdit* title_;
    StudyTable* table_;
    QCheckBox* option_; ///< Each kind has one.
    QLabel* status_;
    QPushButton* run_;
    ReportList* reports_;
    JobQueue jobs_;
};

} // namespace gaitdesk
