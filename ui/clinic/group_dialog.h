#pragma once

#include "core/clinic/norms.h"
#include "core/store/trials.h"
#include "ui/document/workspace.h"

#include <QDialog>

class QLineEdit;
class QListWidget;

namespace gaitdesk {

class CautionLabel;
struct NormalCurves;

/// Makes reference values from trials that the user ticks. It stays open while they are analysed.
class GroupDialog : public QDialog {
    Q_OBJECT
public:
    explicit GroupDialog(Workspace& workspace, QWidget* parent = nullptr);

    [[nodiscard]] const Norms& norms() const { return norms_; }
    /// Null unless enough of the people have curves.
    [[nodiscard]] const std::shared_ptr<const NormalCurves>& curves() const { return curves_; }

    void accept() override;

private:
    void listAllTrials(Database& database);
    /// The ticked trials of each person.
    [[nodiscard]] std::map<qint64, std::vector<TrialInfo>> chosen() const;

    QString database_path_;
    std::vector<TrialInfo> trials_;
    Norms norms_;
    std::shared_ptr<const NormalCurves> curves_;
    QLineEdit* name_;
    QListWidget* list_;
    CautionLabel* status_;
    JobQueue jobs_;
};

} // namespace gaitdesk
