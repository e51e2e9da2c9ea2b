#pragma once

#include "core/store/videos.h"
#include "core/video/video.h"
#include "ui/document/trial_document.h"
#include <QImage>

namespace gaitdesk {

/// The open trial's videos, of which one is shown. Files are found, opened and decoded in the background.
class VideoDocument : public QObject {
    Q_OBJECT
public:
    explicit VideoDocument(TrialDocument& trial);

    [[nodiscard]] const std::vector<VideoLink>& links() const { return links_; }
    /// Its id is 0 if the trial has none.
    [[nodiscard]] const VideoLink& current() const { return current_; }
    void choose(qint64 id);
    /// Null unless the current one is open.
    [[nodiscard]] const FrameTimes* times() const { return video_ ? &video_->times() : nullptr; }
    /// The trial's time at its first frame. Until it is lined up, it is taken to start with the recording's clock.
    [[nodiscard]] double offset() const { return current_.offset_s.value_or(0); }
    [[nodiscard]] bool isMissing() const { return missing_; }
    /// Why there is no picture, if something has gone wrong.
    [[nodiscard]] const QString& problem() const { return problem_; }

    /// Only the latest request is sure to be met.
    void request(std::optional<int> frame);
    /// The frame that `picture` is of.
    [[nodiscard]] std::optional<int> frame() const { return frame_; }
    [[nodiscard]] const QImage& picture() const { return picture_; }

    void attach(const QStringList& paths);
    void relocate(const QString& path);
    void lineUp(double offset_s);
    void detach();

    /// Where a video was last chosen. Missing ones are looked for there.
    static QString lastFolder();

signals:
    void changed();
    void pictureChanged();

private:
    void refresh(qint64 preferred);
    void open();
    void show(std::optional<int> frame, QImage picture = {}, const QString& problem = {});
    void store(const std::function<void(Database&, qint64 trial)>& change);

    TrialDocument& trial_;
    std::vector<VideoLink> links_;
    VideoLink current_;
    std::shared_ptr<Video> video_;
    bool missing_ = false;
    QString problem_;
    std::optional<int> wanted_;
    std::optional<int> frame_;
    QImage picture_;
    JobQueue jobs_;
};

} // namespace gaitdesk
