#include "tests/ui/user.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLineEdit>
#include <QMessageBox>
#include <QPointer>
#include <QTimer>

namespace gaitdesk::test {

void User::timerEvent(QTimerEvent* /*event*/)
{
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr || dialog->objectName() == "waiting" || dialog->property("busy").toBool()) {
        return;
    }
    const auto* box = qobject_cast<QMessageBox*>(dialog);
    told += box != nullptr ? box->text() + '\n' : QString();
    if (static int count = 0; qEnvironmentVariableIsSet("GAITDESK_PICTURES")) {
        dialog->grab().save(qEnvironmentVariable("GAITDESK_PICTURES") + QString("/%1.png").arg(++count));
    }
    const Reply reply = replies_.empty() ? Reply(&QDialog::reject) : replies_.front();
    replies_.erase(replies_.begin(), replies_.begin() + (replies_.empty() ? 0 : 1));
    // From a timer of its own, since a reply may wait for another dialog, and this timer does not fire within
    // itself.
    dialog->setProperty("busy", true);
    QTimer::singleShot(0, dialog, [reply, dialog = QPointer(dialog)] {
        reply(*dialog);
        if (dialog) {
            dialog->setProperty("busy", false);
        }
    });
}

void goAhead(QDialog& dialog)
{
    const auto& box = dynamic_cast<QMessageBox&>(dialog);
    for (QAbstractButton* button : box.buttons()) {
        if (box.buttonRole(button) == QMessageBox::AcceptRole) {
            button->click();
        }
    }
}

void dismiss(QDialog& dialog)
{
    dialog.reject();
}

User::Reply press(const char* name)
{
    return [name](QDialog& dialog) { dialog.findChild<QAbstractButton*>(name)->click(); };
}

User::Reply chooseFile(const QString& path)
{
    return [path](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    };
}

} // namespace gaitdesk::test
