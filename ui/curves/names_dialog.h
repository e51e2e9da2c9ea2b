#pragma once

#include "core/mocap/meanings.h"
#include "ui/document/trial_document.h"
#include <QDialog>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLineEdit;

namespace gaitdesk {

class CautionLabel;

/// Lets the user say what the labels of the open trial's file mean. Accepting reads the file again with them.
class NamesDialog : public QDialog {
    Q_OBJECT
public:
    explicit NamesDialog(TrialDocument& document, QWidget* parent = nullptr);

    void accept() override;

private:
    struct Row {
        NameInFile name;
        QComboBox* thing = nullptr;
        QComboBox* side = nullptr;
        QLineEdit* muscle = nullptr;

        /// As it is now chosen; empty for "not known".
        [[nodiscard]] QString meaning() const;
    };

    void addRow(QGridLayout& grid, const NameInFile& name);

    TrialDocument& document_;
    std::vector<Row> rows_;
    Names names_; ///< Those in force when the dialog opened.
    QCheckBox* remember_;
    CautionLabel* problem_;
};

} // namespace gaitdesk
