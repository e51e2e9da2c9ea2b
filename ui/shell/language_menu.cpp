#include "ui/shell/language_menu.h"

#include "core/base/language.h"

#include <QActionGroup>
#include <QApplication>
#include <QMessageBox>
#include <QSettings>

namespace gaitdesk {
namespace {

constexpr const char* language_setting = "language";

/// Empty for the system's.
QString chosenLanguage()
{
    return firstKnownLanguage({QSettings().value(language_setting).toString()}).value_or(QString());
}

} // namespace

LanguageMenu::LanguageMenu(QWidget* parent) : QMenu(tr("L&anguage"), parent)
{
    setObjectName("language_menu");
    if (currentLanguage() != "en") {
        setTitle(title() + " (Language)"); // The way back for someone who cannot read the rest.
    }
    auto* group = new QActionGroup(this);
    const auto add = [&](const QString& name, const QString& code) {
        QAction* action = addAction(name, this, [this, code] { choose(code); });
        action->setObjectName("language_" + (code.isEmpty() ? "system" : code));
        action->setActionGroup(group);
        action->setCheckable(true);
        action->setChecked(code == chosenLanguage());
    };
    add(tr("The system's language"), {});
    for (const Language& language : languages()) {
        add(language.name, language.code);
    }
    addSeparator();
    addAction(tr("All but English are machine-translated."))->setEnabled(false);
}

void LanguageMenu::choose(const QString& code)
{
    QSettings().setValue(language_setting, code);
    if (preferredLanguage() != currentLanguage()) {
        QMessageBox::information(QApplication::activeWindow(), tr("Language"),
                                 tr("The window and its reports change language the next time you start gaitdesk.") +
                                     "\n\n" + tr("All but English are machine-translated.") + ' ' +
                                     tr("The manual is in English."));
    }
}

QString preferredLanguage()
{
    return firstKnownLanguage(QStringList(chosenLanguage()) + QLocale::system().uiLanguages()).value_or("en");
}

} // namespace gaitdesk
