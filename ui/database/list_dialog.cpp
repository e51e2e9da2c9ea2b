#include "ui/database/list_dialog.h"

#include "ui/widgets/plain_text.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace gaitdesk {

ListDialog::ListDialog(const QString& title, const QString& explanation, const QStringList& columns, QWidget* parent)
    : QDialog(parent), list_(new QTreeWidget), buttons_(new QDialogButtonBox(QDialogButtonBox::Close))
{
    setWindowTitle(title);
    list_->setAccessibleName(title);
    list_->setHeaderLabels(columns);
    list_->setRootIsDecorated(false);
    list_->setTextElideMode(Qt::ElideMiddle);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(explanation));
    layout->addWidget(list_, 1);
    layout->addWidget(buttons_);
    resize(QSize(50, 25) * fontMetrics().height());
}

QPushButton* ListDialog::addButton(const char* name, const QString& text, Needs needs, const std::function<void()>& act)
{
    QPushButton* button = buttons_->addButton(text, QDialogButtonBox::ActionRole);
    button->setObjectName(name);
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, act);
    if (needs == Needs::Row) {
        button->setEnabled(false);
        connect(list_, &QTreeWidget::currentItemChanged, button,
                [button](const QTreeWidgetItem* row) { button->setEnabled(row != nullptr); });
    }
    return button;
}

void ListDialog::setRows(const std::vector<QStringList>& rows)
{
    list_->setCurrentItem(nullptr);
    list_->clear();
    for (const QStringList& cells : rows) {
        auto* row = new QTreeWidgetItem(list_, cells);
        row->setToolTip(list_->columnCount() - 1, plainToolTip(cells.last()));
    }
    for (int column = 0; column + 1 < list_->columnCount(); ++column) {
        list_->resizeColumnToContents(column);
        list_->setColumnWidth(column, list_->columnWidth(column) + fontMetrics().height());
    }
    list_->setCurrentItem(list_->topLevelItem(0));
}

int ListDialog::chosenRow() const
{
    return list_->indexOfTopLevelItem(list_->currentItem());
}

} // namespace gaitdesk
