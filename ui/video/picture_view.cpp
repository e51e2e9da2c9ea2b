#include "ui/video/picture_view.h"

#include <QMouseEvent>
#include <QPainter>
#include <cmath>

namespace gaitdesk {

PictureView::PictureView(QWidget* parent) : QWidget(parent)
{
    setAccessibleName(tr("Video"));
    setToolTip(tr("The wheel zooms, and dragging moves the picture."));
    setMinimumSize(160, 90);
}

void PictureView::setPicture(const QImage& picture, const QString& text)
{
    picture_ = picture;
    text_ = text;
    update();
}

void PictureView::showWhole()
{
    zoom_ = 1;
    moveTo({});
}

QRectF PictureView::place() const
{
    QRectF place({}, QSizeF(picture_.size()).scaled(size(), Qt::KeepAspectRatio) * zoom_);
    place.moveCenter(QRectF(rect()).center() + shift_);
    return place;
}

void PictureView::moveTo(QPointF shift)
{
    const QSizeF room = ((place().size() - size()) / 2).expandedTo({0, 0});
    shift_ = {std::clamp(shift.x(), -room.width(), room.width()), std::clamp(shift.y(), -room.height(), room.height())};
    update();
}

void PictureView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), QColor(32, 32, 32));
    if (picture_.isNull()) {
        painter.setPen(Qt::white);
        painter.drawText(rect().adjusted(12, 6, -12, -6), Qt::AlignCenter | Qt::TextWordWrap, text_);
    } else {
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(place(), picture_);
    }
}

void PictureView::wheelEvent(QWheelEvent* event)
{
    const double zoom = std::clamp(zoom_ * std::pow(1.25, event->angleDelta().y() / 120.0), 1.0, 12.0);
    const double factor = zoom / std::exchange(zoom_, zoom);
    const QPointF about = event->position() - QRectF(rect()).center();
    moveTo(about + (shift_ - about) * factor);
}

void PictureView::mousePressEvent(QMouseEvent* event)
{
    grabbed_at_ = event->position();
}

void PictureView::mouseMoveEvent(QMouseEvent* event)
{
    moveTo(shift_ + event->position() - std::exchange(grabbed_at_, event->position()));
}

} // namespace gaitdesk
