#pragma once

#include <QTimer>
#include <QWidget>

#include <functional>

namespace gaitdesk {

/// Brings a widget up to date only while it can be seen, and once for any burst of changes.
class DeferredRefresh : public QObject {
public:
    /// It is owned by the widget.
    DeferredRefresh(QWidget* widget, std::function<void()> refresh);

    void request();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* widget_;
    QTimer timer_;
    bool outdated_ = true;
};

} // namespace gaitdesk
