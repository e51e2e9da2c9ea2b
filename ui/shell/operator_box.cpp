#include "ui/shell/operator_box.h"

#include "core/store/lab_settings.h"

#include <QInputDialog>

namespace gaitdesk {

OperatorBox::OperatorBox(Workspace& workspace, QWidget* parent) : QComboBox(parent), workspace_(workspace)
{
    setObjectName("operator");
    setAccessibleName(tr("Operator"));
    setToolTip(tr("Your name, which is stored with your corrections."));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(16);
    showNames();
    connect(this, &QComboBox::activated, this, [this](int index) {
        index == count() - 1 ? ask() : workspace_.setOperatorName(itemData(index).toString());
    });
    connect(&workspace, &Workspace::operatorNeeded, this, &OperatorBox::ask);
}

QStringList OperatorBox::knownNames()
{
    QStringList names;
    workspace_.attempt([&] { names = operatorNames(workspace_.database()); });
    return names;
}

void OperatorBox::showNames()
{
    clear();
    addItem(tr("Choose your name"), QString());
    for (const QString& name : knownNames()) {
        addItem(name, name);
    }
    addItem(tr("Another name…"));
    setCurrentIndex(std::max(0, findData(workspace_.operatorName())));
}

void OperatorBox::ask()
{
    bool given = false;
    const QString name =
        QInputDialog::getItem(this, tr("Who are you?"), tr("Your name is stored with your corrections and reviews:"),
                              QStringList(QString()) + knownNames(), 0, true, &given)
            .simplified();
    if (given && !name.isEmpty() && workspace_.attempt([&] { addOperatorName(workspace_.database(), name); })) {
        workspace_.setOperatorName(name);
    }
    showNames();
}

} // namespace gaitdesk
