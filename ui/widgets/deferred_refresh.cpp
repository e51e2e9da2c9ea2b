#include "ui/widgets/deferred_refresh.h"

#include <QEvent>

namespace gaitdesk {

DeferredRefresh::DeferredRefresh(QWidget* widget, std::function<void()> refresh) : QObject(widget), widget_(widget)
{
    widget->installEventFilter(this);
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, [this, refresh = std::move(refresh)] {
        if (widget_->isVisible() && std::exchange(outdated_, false)) {
            refresh();
        }
    });
}

void DeferredRefresh::request()
{
    outdated_ = true;
    timer_.start(0);
}

bool DeferredRefresh::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Show) {
        timer_.start(0);
    }
    return false;
}

} // namespace gaitdesk
