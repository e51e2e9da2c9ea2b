#pragma once

#include "ui/editor/editor_actions.h"

class QLabel;
class QSplitter;

namespace gaitdesk {

/// The event editor, whole: the traces, the overview, and a line that says what is selected or what one can do.
class EditorPage : public QWidget {
    Q_OBJECT
public:
    explicit EditorPage(TrialDocument& document, QWidget* parent = nullptr);

    [[nodiscard]] TraceView& traces() const { return *view_; }
    [[nodiscard]] const EditorActions& editorActions() const { return *actions_; }

    /// Puts a pane above the traces, with a handle to share the height.
    void addAbove(QWidget* pane);

private:
    void showHint();

    TrialDocument& document_;
    TraceView* view_;
    EditorActions* actions_;
    QLabel* hint_;
    QSplitter* stack_;
};

} // namespace gaitdesk
