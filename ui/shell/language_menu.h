#pragma once

#include <QMenu>

namespace gaitdesk {

/// Lets the user choose the language of the next start.
class LanguageMenu : public QMenu {
    Q_OBJECT
public:
    explicit LanguageMenu(QWidget* parent);

private:
    void choose(const QString& code);
};

/// The language chosen in that menu, else the first of the system's that we have, else English.
QString preferredLanguage();

} // namespace gaitdesk
