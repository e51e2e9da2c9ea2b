#pragma once

#include "core/measure/curves.h"
#include "ui/document/workspace.h"
#include <QDialog>

class QTableWidget;

namespace gaitdesk {

class CautionLabel;

/// The lab's groups of normal curves: where they come from, and for which ages each is used. Accepting stores them.
class NormalCurvesDialog : public QDialog {
    Q_OBJECT
public:
    explicit NormalCurvesDialog(Workspace& workspace, QWidget* parent = nullptr);

    /// What goes wrong is said in the dialog.
    void importTable(const QString& path);
    void accept() override;

private:
    void add(const std::vector<NormalCurves>& groups);
    void showGroups();

    Workspace& workspace_;
    std::optional<QByteArray> seen_; ///< As they were stored when the dialog opened.
    std::vector<NormalCurves> groups_;
    QTableWidget* table_;
    CautionLabel* problem_;
};

} // namespace gaitdesk
