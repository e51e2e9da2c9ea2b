#pragma once

#include "ui/document/trial_document.h"

#include <QAction>
#include <QWidget>

class QLabel;
class QToolButton;

namespace gaitdesk {

/// Above every page: whose recording this is, whether it has been reviewed, and all warnings about it.
class TrialHeader : public QWidget {
    Q_OBJECT
public:
    explicit TrialHeader(TrialDocument& document, QWidget* parent = nullptr);

    [[nodiscard]] QList<QAction*> trialActions() const { return {details_, settings_, markers_, names_}; }

private:
    void showTrial();
    void showWarnings();
    void chooseMarkers();

    TrialDocument& document_;
    QLabel* title_;
    QLabel* facts_;
    QWidget* banner_;
    QLabel* warnings_;
    QToolButton* more_;
    QToolButton* anew_;
    QToolButton* swap_;
    QToolButton* height_;
    QToolButton* markers_button_;
    QToolButton* names_button_ = nullptr;
    QAction* details_;
    QAction* settings_;
    QAction* markers_;
    QAction* names_;
};

} // namespace gaitdesk
