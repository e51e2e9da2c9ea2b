#include "ui/widgets/form_dialog.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace gaitdesk {

QFormLayout* makeForm(QDialog& dialog, const QString& title, const QString& action)
{
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(26 * dialog.fontMetrics().height());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(action);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* form = new QFormLayout;
    auto* layout = new QVBoxLayout(&dialog);
    layout->addLayout(form, 1);
    layout->addWidget(buttons);
    return form;
}

} // namespace gaitdesk
