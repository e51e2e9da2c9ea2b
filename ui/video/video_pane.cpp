#include "ui/video/video_pane.h"

#include "core/base/locale_text.h"
#include "core/video/video_files.h"
#include "ui/video/picture_view.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/plain_text.h"
#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QPushButton>
#include <QSlider>

namespace gaitdesk {
namespace {

/// A click leaves the keys with the traces.
QPushButton* addButton(QBoxLayout& layout, const char* name, const QString& text, const std::function<void()>& act)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QPushButton::clicked, button, act);
    layout.addWidget(button);
    return button;
}

void addStepButton(QBoxLayout& row, VideoPane& pane, int direction)
{
    QPushButton* button = addButton(row, direction < 0 ? "frame_back" : "frame_on", direction < 0 ? "‹" : "›",
                                    [&pane, direction] { pane.step(direction); });
    button->setAccessibleName(direction < 0 ? VideoPane::tr("Previous frame") : VideoPane::tr("Next frame"));
    button->setToolTip(button->accessibleName() + (direction < 0 ? " ( , )" : " ( . )"));
    button->setAutoRepeat(true);
    button->setFixedWidth(2 * button->fontMetrics().height());
}

QVBoxLayout* columnIn(QWidget* widget)
{
    auto* column = new QVBoxLayout(widget);
    column->setContentsMargins({});
    return column;
}

} // namespace

VideoPane::VideoPane(TrialDocument& document, TraceView& traces)
    : document_(document), traces_(traces), videos_(document), playback_(document, traces), picture_(new PictureView),
      choice_(new Steady<QComboBox>), caption_(plainLabel()), moment_(plainLabel()), caution_(new CautionLabel),
      slider_(new QSlider(Qt::Horizontal)), watching_(makeWatching()), lining_(makeLiningUp())
{
    choice_->setObjectName("video_choice");
    choice_->setAccessibleName(tr("Video"));
    choice_->setFocusPolicy(Qt::TabFocus);
    caption_->setObjectName("video_caption");
    auto* controls = new QWidget;
    controls->setFixedWidth(16 * fontMetrics().height());
    QVBoxLayout* column = columnIn(controls);
    for (QWidget* part : std::initializer_list<QWidget*>{choice_, caption_, watching_, lining_}) {
        column->addWidget(part);
    }
    find_ = addButton(*column, "find_video", tr("Find the video…"), [this] { findFile(); });
    column->addStretch();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 4, 6, 4);
    layout->addWidget(picture_, 1);
    layout->addWidget(controls);

    connect(&videos_, &VideoDocument::changed, this, &VideoPane::showVideos);
    connect(&videos_, &VideoDocument::pictureChanged, this, &VideoPane::showPicture);
    connect(&document, &TrialDocument::cursorMoved, this, &VideoPane::follow);
    connect(&document, &TrialDocument::selectionChanged, this, &VideoPane::follow);
    connect(slider_, &QSlider::valueChanged, this, &VideoPane::follow);
    connect(choice_, &QComboBox::activated, this, [this] {
        videos_.choose(choice_->currentData().toLongLong());
        traces_.setFocus();
    });
    connect(&playback_, &Playback::speedChanged, this, [this](double speed) {
        if (speed == 0 && videos_.times() != nullptr && !isLiningUp()) {
            if (const std::optional<int> frame = videos_.times()->frameAt(document_.cursor() - videos_.offset())) {
                moveCursorTo(*frame);
            }
        }
    });
    hide();
}

QWidget* VideoPane::makeWatching()
{
    auto* widget = new QWidget;
    QVBoxLayout* column = columnIn(widget);
    auto* row = new QHBoxLayout;
    addStepButton(*row, *this, -1);
    for (const double speed : {1.0, Playback::slow}) {
        const QString text = speed == 1 ? tr("Play") : tr("Slowly");
        QPushButton* button = addButton(*row, speed == 1 ? "play_button" : "slow_button", text,
                                        [this, speed] { playback_.toggle(speed); });
        connect(&playback_, &Playback::speedChanged, button,
                [button, speed, text](double now) { button->setText(now == speed ? tr("Pause") : text); });
    }
    addStepButton(*row, *this, 1);
    column->addLayout(row);
    caution_->setObjectName("video_caution");
    column->addWidget(caution_);
    addButton(*column, "line_up_button", tr("Line up…"), [this] { beginLiningUp(); });
    return widget;
}

QWidget* VideoPane::makeLiningUp()
{
    auto* widget = new QWidget;
    QVBoxLayout* column = columnIn(widget);
    column->addWidget(plainLabel(tr("Find a heel strike in the video, and click the same one in the traces.")));
    slider_->setObjectName("video_slider");
    slider_->setAccessibleName(tr("Video"));
    slider_->setFocusPolicy(Qt::TabFocus);
    auto* row = new QHBoxLayout;
    addStepButton(*row, *this, -1);
    row->addWidget(slider_, 1);
    addStepButton(*row, *this, 1);
    column->addLayout(row);
    column->addWidget(moment_);
    row = new QHBoxLayout;
    addButton(*row, "same_moment", tr("Same moment"), [this] { endLiningUp(true); });
    addButton(*row, "cancel_line_up", tr("Cancel"), [this] { endLiningUp(false); });
    column->addLayout(row);
    return widget;
}

void VideoPane::step(int direction)
{
    playback_.stop();
    if (isLiningUp()) {
        slider_->setValue(slider_->value() + direction);
    } else if (const FrameTimes* times = videos_.times()) {
        document_.select({});
        moveCursorTo(times->step(document_.cursor() - videos_.offset(), direction));
    }
}

void VideoPane::moveCursorTo(int frame)
{
    if (const double time_s = videos_.offset() + videos_.times()->times_s[frame];
        traces_.source().extent().contains(time_s)) {
        document_.setCursor(time_s);
        traces_.keepInView(time_s);
    }
}

void VideoPane::beginLiningUp()
{
    if (const FrameTimes* times = videos_.times()) {
        playback_.stop();
        slider_->setRange(0, times->count() - 1);
        slider_->setValue(times->nearest(document_.cursor() - videos_.offset()));
        lining_up_ = videos_.current().id;
        showVideos();
    }
}

void VideoPane::endLiningUp(bool confirmed)
{
    playback_.stop();
    const std::optional<int> seen = videos_.frame();
    lining_up_ = 0;
    if (confirmed && seen) {
        const double offset_s = document_.cursor() - videos_.times()->times_s[*seen];
        videos_.lineUp(offset_s);
        if (videos_.current().offset_s == offset_s) {
            emit document_.workspace().notice(
                tr("Lined up. Check a later heel strike too: a video that was saved in slow motion will not fit."));
        }
    }
    showVideos();
    traces_.setFocus();
}

void VideoPane::findFile()
{
    const QString path = QFileDialog::getOpenFileName(this, tr("Find “%1”").arg(videos_.current().name()),
                                                      VideoDocument::lastFolder(), videoFilter());
    if (!path.isEmpty()) {
        videos_.relocate(path);
    }
}

void VideoPane::showVideos()
{
    const VideoLink& current = videos_.current();
    const bool open = videos_.times() != nullptr;
    lining_up_ = open && lining_up_ == current.id ? lining_up_ : 0;
    if (std::exchange(shown_, current.id) != current.id) {
        picture_->showWhole();
    }
    choice_->clear();
    for (const VideoLink& link : videos_.links()) {
        choice_->addItem(link.name(), link.id);
    }
    choice_->setCurrentIndex(choice_->findData(current.id));
    choice_->setToolTip(plainToolTip(QDir::toNativeSeparators(current.path)));
    caution_->setLines(
        current.offset_s
            ? QStringList()
            : QStringList{tr("Not lined up yet, so the picture may show another moment than the cursor.")});
    watching_->setVisible(open && !isLiningUp());
    lining_->setVisible(isLiningUp());
    find_->setVisible(videos_.isMissing());
    setVisible(current.id != 0);
    follow();
    showPicture();
}

void VideoPane::showPicture()
{
    const FrameTimes* times = videos_.times();
    const std::optional<int> frame = videos_.frame();
    QString text = videos_.problem();
    if (videos_.isMissing()) {
        text = tr("The video is no longer at %1, or has been changed.")
                   .arg(QDir::toNativeSeparators(videos_.current().path));
    } else if (text.isEmpty() && times == nullptr) {
        text = tr("Opening %1…").arg(videos_.current().name());
    } else if (text.isEmpty() && !isLiningUp() && !times->frameAt(document_.cursor() - videos_.offset())) {
        text = tr("The video runs from %1 s to %2 s.")
                   .arg(numberText(videos_.offset(), 2), numberText(videos_.offset() + times->times_s.back(), 2));
    }
    picture_->setPicture(videos_.picture(), text);
    caption_->setText(!frame || times == nullptr ? QString()
                      : isLiningUp()             ? tr("Frame %1 of %2").arg(*frame + 1).arg(times->count())
                                                 : tr("Frame %1 of %2, at %3 s")
                                           .arg(*frame + 1)
                                           .arg(times->count())
                                           .arg(numberText(videos_.offset() + times->times_s[*frame], 3)));
}

void VideoPane::follow()
{
    if (isLiningUp()) {
        const Events events = selected(document_.annotation(), document_.selection());
        const bool on_event = events.size() == 1 && events.front().time_s == document_.cursor();
        moment_->setText(on_event ? describe(events.front())
                                  : tr("Cursor at %1 s").arg(numberText(document_.cursor(), 3)));
        videos_.request(slider_->value());
    } else if (const FrameTimes* times = videos_.times()) {
        videos_.request(times->frameAt(document_.cursor() - videos_.offset()));
    }
}

QString videoFilter()
{
    return VideoPane::tr("Videos (%1);;All files (*)").arg(videoGlobs().join(' '));
}

} // namespace gaitdesk
