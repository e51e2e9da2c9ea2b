#pragma once

#include "ui/session/session_document.h"

#include <QScrollArea>
#include <QTimer>

class QLabel;
class QVBoxLayout;

namespace gaitdesk {

/// A scrolling page about the open session. It follows the session while it shows, and does nothing while hidden.
class ClinicPage : public QScrollArea {
    Q_OBJECT
protected:
    ClinicPage(SessionDocument& document, QWidget* parent);

    /// Called with an open session whose analysis is there. May throw Error.
    virtual void fill() = 0;
    /// Has the page filled anew, once for any number of calls.
    void refresh();

    [[nodiscard]] SessionDocument& document() const { return document_; }
    [[nodiscard]] QVBoxLayout& content() const { return *content_; }

    void showEvent(QShowEvent* event) override;

private:
    void refreshNow();

    SessionDocument& document_;
    QWidget* body_;
    QVBoxLayout* content_;
    QLabel* message_;
    QTimer timer_;
    bool stale_ = true;
};

} // namespace gaitdesk
