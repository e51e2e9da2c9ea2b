#include "ui/editor/editor_page.h"

#include "ui/editor/overview_bar.h"
#include "ui/widgets/plain_text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>

namespace gaitdesk {

EditorPage::EditorPage(TrialDocument& document, QWidget* parent)
    : QWidget(parent), document_(document), view_(new TraceView(document, this)),
      actions_(new EditorActions(document, *view_, *new EditorMouse(document, *view_))), hint_(plainLabel()),
      stack_(new QSplitter(Qt::Vertical))
{
    hint_->setObjectName("editor_hint");
    hint_->setWordWrap(false);
    hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    hint_->setContentsMargins(6, 3, 6, 3);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    stack_->setChildrenCollapsible(false);
    stack_->addWidget(view_);
    layout->addWidget(stack_, 1);
    layout->addWidget(new OverviewBar(document, *view_));
    layout->addWidget(hint_);
    setFocusProxy(view_);
    connect(&document, &TrialDocument::selectionChanged, this, &EditorPage::showHint);
    connect(&document, &TrialDocument::annotationChanged, this, &EditorPage::showHint);
}

void EditorPage::addAbove(QWidget* pane)
{
    stack_->insertWidget(0, pane);
    stack_->setSizes({400, 600});
}

void EditorPage::showHint()
{
    const Events events = selected(document_.annotation(), document_.selection());
    if (events.empty()) {
        hint_->setText(tr("◆ heel strike   ▲ toe-off   ·   Drag moves, double-click adds, Shift+drag marks a span, the "
                          "wheel zooms."));
    } else if (events.size() == 1) {
        hint_->setText(tr("%1   ·   ← → nudge, S swaps the side, Delete removes.").arg(describe(events.front())));
    } else {
        hint_->setText(
            tr("Events selected: %1   ·   Drag or ← → moves them, Delete removes them, X excludes their span.")
                .arg(events.size()));
    }
}

} // namespace gaitdesk
