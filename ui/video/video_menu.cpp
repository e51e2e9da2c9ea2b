#include "ui/video/video_menu.h"

#include "core/protocol/protocol.h"
#include "core/video/video_files.h"
#include "ui/video/video_pane.h"
#include "ui/widgets/plain_text.h"
#include <QFileDialog>

namespace gaitdesk {

VideoMenu::VideoMenu(TrialDocument& document, VideoPane& pane, TraceView& traces, QWidget* parent)
    : QMenu(tr("Vi&deo"), parent), document_(document), pane_(pane)
{
    VideoDocument& videos = pane.videos();
    const auto add = [&](const char* name, const QString& text, const QKeySequence& key,
                         const std::function<bool()>& applies, const std::function<void()>& act) {
        QAction* action = addAction(text, key, this, act);
        action->setObjectName(name);
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setEnabled(false);
        traces.addAction(action);
        connect(&videos, &VideoDocument::changed, action, [action, applies] { action->setEnabled(applies()); });
        return action;
    };
    const auto has_traces = [this] { return hasTraces(); };
    const auto is_open = [&videos] { return videos.times() != nullptr; };
    const auto inEditor = [this](const std::function<void()>& act) {
        return [this, act] {
            showEditor();
            act();
        };
    };

    add("attach_video", tr("&Attach a video…"), {}, has_traces, [this] {
        attach(QFileDialog::getOpenFileNames(parentWidget(), tr("Attach a video"), VideoDocument::lastFolder(),
                                             videoFilter()));
    })->setVisible(isBuiltWithVideo());
    add("line_up", tr("&Line up the video…"), {}, is_open, inEditor([&pane] { pane.beginLiningUp(); }));
    add(
        "detach_video", tr("&Remove the video…"), {}, [&videos] { return videos.current().id != 0; },
        [this, &videos] {
            if (confirm(parentWidget(),
                        tr("Remove “%1” from this trial? The file itself is not deleted.").arg(videos.current().name()),
                        tr("Remove"))) {
                videos.detach();
            }
        });
    addSeparator();
    add("play", tr("&Play or pause"), Qt::Key_Space, has_traces,
        inEditor([&pane] { pane.playback().speed() > 0 ? pane.playback().stop() : pane.playback().toggle(1); }));
    add("play_slowly", tr("Play &slowly"), Qt::SHIFT | Qt::Key_Space, has_traces,
        inEditor([&pane] { pane.playback().toggle(Playback::slow); }));
    add("previous_frame", tr("Previous frame"), Qt::Key_Comma, is_open, inEditor([&pane] { pane.step(-1); }));
    add("next_frame", tr("Next frame"), Qt::Key_Period, is_open, inEditor([&pane] { pane.step(1); }));
}

bool VideoMenu::hasTraces() const
{
    return document_.isOpen() && !isByHand(document_.trial());
}

bool VideoMenu::takeDropped(const QStringList& paths)
{
    const bool videos = hasTraces() && std::ranges::all_of(paths, isVideoFile);
    if (videos) {
        attach(paths);
    }
    return videos;
}

void VideoMenu::attach(const QStringList& paths)
{
    if (!paths.isEmpty()) {
        showEditor();
        pane_.videos().attach(paths);
    }
}

void VideoMenu::showEditor()
{
    if (!pane_.parentWidget()->isVisible()) {
        document_.reveal(document_.cursor());
    }
}

} // namespace gaitdesk
