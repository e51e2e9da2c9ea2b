#pragma once

#include "ui/session/session_document.h"

#include <QMenu>

namespace gaitdesk {

/// The recordings that were opened last. Each leads to its session, so it works after the file is gone. Only session
/// numbers are kept outside the database.
class RecentMenu : public QMenu {
    Q_OBJECT
public:
    RecentMenu(SessionDocument& document, QWidget* parent);
};

} // namespace gaitdesk
