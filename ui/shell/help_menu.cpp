#include "ui/shell/help_menu.h"

#include "core/base/version.h"

#include <QBoxLayout>
#include <QDialog>
#include <QFile>
#include <QMenuBar>
#include <QMessageBox>
#include <QTextBrowser>
#include <QToolBar>
#include <QTreeWidget>

namespace gaitdesk {
namespace {

/// Shows the compiled-in pages only, with pictures that fit.
class ManualBrowser final : public QTextBrowser {
public:
    ManualBrowser()
    {
        setOpenLinks(false);
        document()->setDocumentMargin(18);
        connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
            const QUrl page = source().resolved(link);
            if (page.scheme() == "qrc" && QFile::exists(':' + page.path())) {
                setSource(page);
            }
        });
    }

    QVariant loadResource(int type, const QUrl& name) override
    {
        if (type != QTextDocument::ImageResource) {
            return QTextBrowser::loadResource(type, name);
        }
        QImage image(':' + source().resolved(name).path());
        image =
            image.scaledToWidth(std::min(image.width(), qRound(860 * devicePixelRatioF())), Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatioF());
        return image;
    }
};

} // namespace

HelpMenu::HelpMenu(QMenuBar& bar) : QMenu(tr("&Help"), &bar)
{
    addAction(tr("&Manual"), Qt::Key_F1, this, &HelpMenu::showManual)->setObjectName("manual");
    addAction(tr("&Keys"), Qt::SHIFT | Qt::Key_F1, this, [this, &bar] { showKeys(bar); })->setObjectName("keys");
    addAction(tr("&About gaitdesk"), this, &HelpMenu::showAbout)->setMenuRole(QAction::AboutRole);
}

void HelpMenu::showWindow(QWidget* content, const char* name, const QString& title, QSize size)
{
    delete parentWidget()->window()->findChild<QDialog*>(name);
    auto* dialog = new QDialog(parentWidget()->window());
    dialog->setObjectName(name);
    dialog->setWindowTitle(title);
    (new QVBoxLayout(dialog))->addWidget(content);
    dialog->resize(size);
    dialog->show();
}

void HelpMenu::showManual()
{
    auto* browser = new ManualBrowser;
    browser->setSource(QUrl("qrc:/docs/README.md"));
    auto* bar = new QToolBar;
    bar->addAction(tr("Back"), QKeySequence::Back, browser, &QTextBrowser::backward);
    bar->addAction(tr("Contents"), browser, &QTextBrowser::home);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(bar);
    layout->addWidget(browser);
    showWindow(content, "manual_window", tr("gaitdesk manual"), {960, 660});
}

void HelpMenu::showKeys(const QMenuBar& bar)
{
    auto* sheet = new QTreeWidget;
    sheet->setHeaderLabels({tr("Action"), tr("Key")});
    sheet->setColumnWidth(0, 26 * fontMetrics().height());
    auto* mouse = new QTreeWidgetItem(sheet, {tr("Mouse")});
    for (const QStringList& row : {QStringList{tr("Select an event; with Ctrl or Shift, several"), tr("Click")},
                                   {tr("Move events, a walk's end, or the view"), tr("Drag")},
                                   {tr("Add an event"), tr("Double-click")},
                                   {tr("Mark a span and select its events"), tr("Shift+drag")},
                                   {tr("Zoom at the pointer"), tr("Wheel")}}) {
        new QTreeWidgetItem(mouse, row);
    }
    for (const QAction* menu : bar.actions()) {
        auto* group = new QTreeWidgetItem(sheet, {menu->iconText()});
        for (const QAction* action : QMenu::menuInAction(menu)->actions()) {
            if (!action->shortcut().isEmpty()) {
                new QTreeWidgetItem(
                    group, {action->text().remove('&'), action->shortcut().toString(QKeySequence::NativeText)});
            }
        }
        group->setHidden(group->childCount() == 0);
    }
    sheet->expandAll();
    showWindow(sheet, "keys_window", tr("Keys"), {38 * fontMetrics().height(), 660});
}

void HelpMenu::showAbout()
{
    QMessageBox::about(
        parentWidget(), tr("About gaitdesk"),
        tr("gaitdesk %1\n\nFinds heel strikes and toe-offs, and measures gait. It is not a certified medical "
           "device.\n\nFree software under the GNU General Public License, version 3 or later.")
            .arg(version()));
}

} // namespace gaitdesk
