#pragma once

#include <QMenu>

namespace gaitdesk {

class TraceView;
class TrialDocument;
class VideoPane;

/// Attaching and playing. Its keys work while the traces have the focus.
class VideoMenu : public QMenu {
    Q_OBJECT
public:
    VideoMenu(TrialDocument& document, VideoPane& pane, TraceView& traces, QWidget* parent);

    /// Attaches them to the open trial if they are all videos and it can have one. Returns whether it did.
    bool takeDropped(const QStringList& paths);

private:
    [[nodiscard]] bool hasTraces() const;
    void showEditor();
    void attach(const QStringList& paths);

    TrialDocument& document_;
    VideoPane& pane_;
};

} // namespace gaitdesk
