#pragma once

#include <QMenu>

class QMenuBar;

namespace gaitdesk {

/// The manual, which is compiled in, a sheet of every key, and what the program is.
class HelpMenu : public QMenu {
    Q_OBJECT
public:
    /// The sheet is made from the menus of `bar`, so it cannot fall behind them.
    explicit HelpMenu(QMenuBar& bar);

private:
    void showManual();
    void showKeys(const QMenuBar& bar);
    void showAbout();
    void showWindow(QWidget* content, const char* name, const QString& title, QSize size);
};

} // namespace gaitdesk
