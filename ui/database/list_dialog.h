#pragma once

#include <QDialog>

class QDialogButtonBox;
class QTreeWidget;

namespace gaitdesk {

/// An explanation, a list of which one row is chosen, and buttons.
class ListDialog : public QDialog {
public:
    ListDialog(const QString& title, const QString& explanation, const QStringList& columns, QWidget* parent);

protected:
    enum class Needs { Nothing, Row };

    QPushButton* addButton(const char* name, const QString& text, Needs needs, const std::function<void()>& act);
    /// Chooses the first.
    void setRows(const std::vector<QStringList>& rows);
    [[nodiscard]] int chosenRow() const;

private:
    QTreeWidget* list_;
    QDialogButtonBox* buttons_;
};

} // namespace gaitdesk
