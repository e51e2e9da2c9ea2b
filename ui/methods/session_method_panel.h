#pragma once

#include "ui/methods/method_panel.h"
#include "ui/session/session_document.h"

namespace gaitdesk {

/// A MethodPanel that acts on the open session: it detects again, or lays a second method's events over the first.
class SessionMethodPanel : public MethodPanel {
    Q_OBJECT
public:
    explicit SessionMethodPanel(SessionDocument& document, QWidget* parent = nullptr);

private:
    void overlay(const DetectRequest& request);

    SessionDocument& document_;
};

} // namespace gaitdesk
