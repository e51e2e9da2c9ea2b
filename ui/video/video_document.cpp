#include "ui/video/video_document.h"

#include "core/workflow/trial_videos.h"
#include <QFileInfo>
#include <QSettings>

namespace gaitdesk {
namespace {

constexpr auto folder_setting = "files/video_folder";

void rememberFolder(const QString& path)
{
    QSettings().setValue(folder_setting, QFileInfo(path).absolutePath());
}

} // namespace

VideoDocument::VideoDocument(TrialDocument& trial) : trial_(trial)
{
    connect(&trial, &TrialDocument::opened, this, [this] { refresh(current_.id); });
    connect(&trial.workspace(), &Workspace::recordsChanged, this, [this] { refresh(current_.id); });
    connect(&jobs_, &JobQueue::failed, this, [this](const QString& message) { show({}, {}, message); });
}

QString VideoDocument::lastFolder()
{
    return QSettings().value(folder_setting).toString();
}

void VideoDocument::refresh(qint64 preferred)
{
    links_.clear();
    if (Workspace& workspace = trial_.workspace(); trial_.isOpen()) {
        workspace.attempt([&] { links_ = videosOf(workspace.database(), trial_.trial().info.id); });
    }
    choose(preferred);
}

void VideoDocument::choose(qint64 id)
{
    const auto found = std::ranges::find(links_, id, &VideoLink::id);
    const qint64 before = current_.id;
    current_ = found != links_.end() ? *found : links_.empty() ? VideoLink() : links_.front();
    if (current_.id != before || !video_) {
        open();
    }
    emit changed();
}

void VideoDocument::open()
{
    jobs_.abandon();
    video_.reset();
    missing_ = false;
    wanted_.reset();
    show({});
    if (current_.id == 0) {
        return;
    }
    jobs_.start(
        {},
        [link = current_,
         folders = QStringList{lastFolder(), QFileInfo(trial_.workspace().database().path()).absolutePath()}](
            const Progress& progress) {
            const QString path = locateVideo(link, folders);
            return std::pair(path, path.isEmpty() ? nullptr : std::shared_ptr(openVideo(path, progress)));
        },
        [this](const std::pair<QString, std::shared_ptr<Video>>& found) {
            video_ = found.second;
            missing_ = !video_;
            if (video_ && found.first != current_.path && !trial_.workspace().database().isReadOnly()) {
                store([&](Database& database, qint64 trial) { relocateVideo(database, trial, current_, found.first); });
            }
            emit changed();
        });
}

void VideoDocument::request(std::optional<int> frame)
{
    if (!video_ || std::exchange(wanted_, frame) == frame) {
        return;
    }
    jobs_.dropWaiting();
    if (!frame) {
        jobs_.abandon();
        show({});
        return;
    }
    jobs_.start(
        {},
        [video = video_, frame](const Progress& progress) {
            const VideoPicture picture = video->picture(*frame, progress);
            return QImage(reinterpret_cast<const uchar*>(picture.pixels.data()), picture.width, picture.height,
                          QImage::Format_RGB32)
                .copy();
        },
        [this, frame](QImage picture) { show(frame, std::move(picture)); });
}

void VideoDocument::show(std::optional<int> frame, QImage picture, const QString& problem)
{
    frame_ = frame;
    picture_ = std::move(picture);
    problem_ = problem;
    emit pictureChanged();
}

void VideoDocument::store(const std::function<void(Database&, qint64)>& change)
{
    Workspace& workspace = trial_.workspace();
    if (workspace.attempt([&] { change(workspace.database(), trial_.trial().info.id); })) {
        emit workspace.recordsChanged();
    }
}

void VideoDocument::attach(const QStringList& paths)
{
    Workspace& workspace = trial_.workspace();
    for (const QString& path : paths) {
        rememberFolder(path);
        workspace.jobs().start(
            tr("Opening %1…").arg(QFileInfo(path).fileName()),
            [path](const Progress& progress) { return checkedVideo(path, progress); },
            [this, &workspace, trial = trial_.trial().info.id](const VideoLink& video) {
                qint64 id = 0;
                store([&](Database& database, qint64) {
                    id = attachVideo(database, trial, video, workspace.operatorName());
                });
                choose(id);
            });
    }
}

void VideoDocument::relocate(const QString& path)
{
    rememberFolder(path);
    store([&](Database& database, qint64 trial) { relocateVideo(database, trial, current_, path); });
}

void VideoDocument::lineUp(double offset_s)
{
    store([&](Database& database, qint64 trial) {
        lineUpVideo(database, trial, current_, offset_s, trial_.workspace().operatorName());
    });
}

void VideoDocument::detach()
{
    store([&](Database& database, qint64 trial) {
        detachVideo(database, trial, current_, trial_.workspace().operatorName());
    });
}

} // namespace gaitdesk
