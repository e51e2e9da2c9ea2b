#pragma once

#include <QWidget>

namespace gaitdesk {

/// What an empty window shows: what to do first.
class WelcomePage : public QWidget {
    Q_OBJECT
public:
    WelcomePage(QAction& open, QAction& demo, const QString& database_path);
};

} // namespace gaitdesk
