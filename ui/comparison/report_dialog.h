#pragma once

#include "core/store/comparison_reports.h"
#include "ui/document/job.h"
#include "ui/widgets/labels.h"

#include <QDialog>

class QLabel;
class QListWidget;
class QPushButton;

namespace gaitdesk {

class ReportView;
class Workspace;

/// A stored report, as it was made. It says if its inputs have changed since, and offers a new version.
class ReportDialog : public QDialog {
    Q_OBJECT
public:
    /// Opens beside its parent's window and deletes itself on closing. Null if the report cannot be read.
    static ReportDialog* present(Workspace& workspace, qint64 report, QWidget* parent);

    [[nodiscard]] const ReportInfo& info() const { return info_; }
    [[nodiscard]] const Report& report() const { return report_; }

    void exportPdf(const QString& path);
    /// The CSV and JSON files.
    void exportTables(const QString& folder);

signals:
    void stepClicked(qint64 trial, double time_s);
    void versionStored();

protected:
    void changeEvent(QEvent* event) override;

private:
    ReportDialog(Workspace& workspace, QWidget* parent);

    void load(qint64 report);
    void showStaleness();
    void makeNewVersion();
    void adoptDetectableChanges();
    [[nodiscard]] QString fileName() const;

    Workspace& workspace_;
    ReportInfo info_;
    Report report_;
    QWidget* banner_;
    CautionLabel* staleness_;
    QPushButton* renew_;
    QPushButton* adopt_ = nullptr;
    QListWidget* contents_;
    ReportView* view_;
    QLabel* status_;
    JobQueue jobs_;
};

} // namespace gaitdesk
