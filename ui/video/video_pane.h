#pragma once

#include "ui/video/playback.h"
#include "ui/video/video_document.h"

class QComboBox;
class QLabel;
class QPushButton;
class QSlider;

namespace gaitdesk {

class CautionLabel;
class PictureView;

/// The trial's video at the cursor, above the traces. It is hidden while the trial has none.
class VideoPane : public QWidget {
    Q_OBJECT
public:
    VideoPane(TrialDocument& document, TraceView& traces);

    [[nodiscard]] VideoDocument& videos() { return videos_; }
    [[nodiscard]] Playback& playback() { return playback_; }

    /// To the next (1) or the previous (−1) frame. The cursor goes to its time, where H and T then place an event.
    void step(int direction);
    /// Until it is confirmed or cancelled, the picture goes by a slider and not by the cursor.
    void beginLiningUp();

private:
    [[nodiscard]] bool isLiningUp() const { return lining_up_ != 0; }
    [[nodiscard]] QWidget* makeWatching();
    [[nodiscard]] QWidget* makeLiningUp();
    void endLiningUp(bool confirmed);
    void findFile();
    void moveCursorTo(int frame);
    void showVideos();
    void showPicture();
    void follow();

    TrialDocument& document_;
    TraceView& traces_;
    VideoDocument videos_;
    Playback playback_;
    qint64 lining_up_ = 0; ///< The video's id.
    qint64 shown_ = 0;     ///< Likewise.
    PictureView* picture_;
    QComboBox* choice_;
    QLabel* caption_;
    QLabel* moment_;
    CautionLabel* caution_;
    QSlider* slider_;
    QPushButton* find_ = nullptr;
    QWidget* watching_;
    QWidget* lining_;
};

/// For a file dialog.
QString videoFilter();

} // namespace gaitdesk
