#include "ui/shell/appearance.h"

#include "core/base/text.h"
#include "ui/charts/inks.h"

#include <QApplication>
#include <QMenu>
#include <QSettings>

namespace gaitdesk {
namespace {

QPalette darkPalette()
{
    QPalette palette(QColor(0x3a3d42), QColor(0x2d3034));
    palette.setColor(QPalette::Base, QColor(0x1e2023));
    palette.setColor(QPalette::AlternateBase, QColor(0x27292d));
    palette.setColor(QPalette::Highlight, QColor(0x2f7fd0));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(0x64b0ff));
    palette.setColor(QPalette::PlaceholderText, QColor(0x92969c));
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(role, QColor(0xe4e6e9));
        palette.setColor(QPalette::Disabled, role, QColor(0x85898f));
    }
    return palette;
}

} // namespace

void applyAppearance()
{
    static const QPalette system = QApplication::palette();
    QApplication::setPalette(QSettings().value(dark_setting).toBool() ? darkPalette() : system);
    // Plots take their colours anew on this event, which Qt leaves out if the palette is the same.
    QEvent change(QEvent::PaletteChange);
    for (QWidget* widget : QApplication::allWidgets()) {
        QApplication::sendEvent(widget, &change);
    }
}

void addAppearanceActions(QMenu& menu)
{
    const auto add = [&](const QString& text, const char* setting) {
        QAction* action = menu.addAction(text);
        action->setCheckable(true);
        action->setChecked(QSettings().value(setting).toBool());
        QObject::connect(action, &QAction::toggled, action, [setting](bool on) {
            QSettings().setValue(setting, on);
            applyAppearance();
        });
    };
    add(Text::tr("&Dark colours"), dark_setting);
    add(Text::tr("Right side in &green"), green_right_setting);
}

} // namespace gaitdesk
