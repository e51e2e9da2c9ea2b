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
    workspace_.attempt([&] {
        names =
            QString::fromUtf8(labSetting(workspace_.database(), LabSetting::Operators)).split('\n', Qt::SkipEmptyParts);
    });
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
    if (given && !name.isEmpty()) {
        QStringList names = knownNames() << name;
        names.removeDuplicates();
        names.sort(Qt::CaseInsensitive);
        if (workspace_.attempt(
                [&] { setLabSetting(workspace_.database(), LabSetting::Operators, names.join('\n').toUtf8()); })) {
            workspace_.setOperatorName(name);
        }
    }
    showNames();
}

} // namespace gaitdesk
