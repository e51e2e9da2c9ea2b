#include "ui/capture/capture_view.h"

#include "core/base/locale_text.h"
#include "ui/capture/capture_pictures.h"

#include <QPainter>

#include <QMouseEvent>
#include <algorithm>
#include <cmath>

namespace gaitdesk {

CaptureView::CaptureView(QWidget* parent) : QWidget(parent)
{
    setAccessibleName(tr("Stick figure or footfalls"));
}

bool CaptureView::canShow(const Capture& capture)
{
    return !capture.footfalls.empty() ||
           std::ranges::any_of(capture.markers, [](const Marker& marker) { return !marker.track.empty(); });
}

void CaptureView::setData(std::shared_ptr<const Capture> capture)
{
    capture_ = capture && canShow(*capture) ? std::move(capture) : nullptr;
    figures_.reset();
    if (capture_ && capture_->footfalls.empty()) {
        figures_ = std::make_unique<FigureMaker>(capture_);
    }
    setCursor(figures_ ? Qt::OpenHandCursor : Qt::ArrowCursor);
    setFocusPolicy(figures_ ? Qt::TabFocus : Qt::NoFocus); // A click leaves the keys with the editor.
    setToolTip(figures_ ? tr("Drag to turn the figure. A double click shows it from the side again.") : QString());
    setTime(capture_ ? captureSpan(*capture_).from_s : 0);
}

void CaptureView::setTime(double time_s)
{
    time_s_ = time_s;
    update();
}

QString CaptureView::caption() const
{
    if (!capture_) {
        return tr("This recording has no markers or footfalls to draw.");
    }
    if (!figures_) {
        const int pass = passAt(*capture_, time_s_);
        const QString text = footprintsOf(*capture_, pass).empty()
                                 ? tr("Pass %1 of %2. The export has no foot places or step lengths.")
                                 : tr("Pass %1 of %2, walking up the page. Filled feet are on the mat.");
        return text.arg(pass).arg(capture_->footfalls.back().pass);
    }
    const Figure figure = figures_->at(time_s_);
    const QString time = numberText(time_s_, 2);
    if (figure.dots.empty()) {
        return tr("No marker is seen at %1 s.").arg(time);
    }
    const std::array sides{tr("From the right at %1 s."), tr("From the front at %1 s."), tr("From the left at %1 s."),
                           tr("From behind at %1 s.")};
    const QString seen =
        viewpoint_.tilt_deg > 60 ? tr("From above at %1 s.") : sides.at(qRound(viewpoint_.turn_deg / 90) % 4);
    return seen.arg(time) + ' ' +
           (figure.hidden.isEmpty() ? tr("Drag to turn.") : tr("Hidden: %1.").arg(figure.hidden.join(", ")));
}

void CaptureView::turn(QPointF by_deg)
{
    // The near side of the figure follows the hand, so the eye goes the other way.
    const double turn_deg = viewpoint_.turn_deg - by_deg.x();
    viewpoint_ = {turn_deg - 360 * std::floor(turn_deg / 360), std::clamp(viewpoint_.tilt_deg + by_deg.y(), 0.0, 90.0)};
    update();
}

void CaptureView::mousePressEvent(QMouseEvent* event)
{
    grabbed_at_ = event->position();
}

void CaptureView::mouseMoveEvent(QMouseEvent* event)
{
    constexpr double degrees_a_pixel = 0.6;
    turn((event->position() - std::exchange(grabbed_at_, event->position())) * degrees_a_pixel);
}

void CaptureView::mouseDoubleClickEvent(QMouseEvent* event)
{
    grabbed_at_ = event->position();
    viewpoint_ = {};
    update();
}

void CaptureView::keyPressEvent(QKeyEvent* event)
{
    constexpr double step_deg = 15;
    switch (event->key()) {
    case Qt::Key_Left: turn({-step_deg, 0}); break;
    case Qt::Key_Right: turn({step_deg, 0}); break;
    case Qt::Key_Up: turn({0, -step_deg}); break;
    case Qt::Key_Down: turn({0, step_deg}); break;
    default: QWidget::keyPressEvent(event);
    }
}

QSize CaptureView::sizeHint() const
{
    return {340, 480};
}

QSize CaptureView::minimumSizeHint() const
{
    return {280, 240};
}

void CaptureView::paintEvent(QPaintEvent* /*event*/)
{
    const Inks inks = Inks::forScreen(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(rect(), inks.paper);

    const int line = fontMetrics().lineSpacing();
    const QRectF inside = QRectF(rect()).adjusted(line / 2.0, line / 2.0, -line / 2.0, -line / 2.0);
    painter.setPen(inks.text);
    painter.drawText(inside, Qt::AlignTop | Qt::TextWordWrap, caption());

    // Always two lines for the caption, so that the picture does not jump as it changes.
    const QRectF box = inside.adjusted(0, 2.5 * line, 0, 0);
    painter.setClipRect(box);
    if (figures_) {
        paintFigure(painter, box, figures_->at(time_s_, viewpoint_), figures_->height(), viewpoint_.tilt_deg, inks);
    } else if (capture_) {
        paintFootprints(painter, box, *capture_, time_s_, inks);
    }
}

} // namespace gaitdesk
