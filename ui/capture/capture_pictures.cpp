#include "ui/capture/capture_pictures.h"

#include "core/base/locale_text.h"
#include "core/base/text.h"

#include <QPainter>
#include <QPainterPath>

#include <QtMath>
#include <algorithm>
#include <numbers>

namespace gaitdesk {
namespace {

/// Metres with y upward, to pixels with `origin` at (0, 0).
QTransform scaled(QPointF origin, double pixels_a_metre)
{
    return {pixels_a_metre, 0, 0, -pixels_a_metre, origin.x(), origin.y()};
}

/// From the level, the grid is one line, and ticks show where its lines cross.
void paintFloor(QPainter& painter, const QTransform& view, const Figure& figure, const Inks& inks)
{
    painter.setPen(inks.faint());
    for (const QLineF& on_floor : figure.floor) {
        const QLineF line = view.map(on_floor);
        painter.drawLine(line.length() < 1 ? QLineF(line.p1(), line.p1() + QPointF(-4, 5)) : line);
    }
}

void paintKey(QPainter& painter, QRectF row, const Figure& figure, const Inks& inks)
{
    const auto entry = [&](const QString& name, const QColor& colour) {
        const double swatch = painter.fontMetrics().height();
        painter.setPen(QPen(colour, 2.5, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(QPointF(row.left() + 2, row.center().y()), QPointF(row.left() + swatch, row.center().y()));
        painter.setPen(inks.text);
        row.setLeft(row.left() + 1.3 * swatch);
        painter.drawText(row, Qt::AlignVCenter, name);
        row.setLeft(row.left() + painter.fontMetrics().horizontalAdvance(name) + swatch);
    };
    if (!figure.sticks.empty()) {
        entry(displayName(Side::Left), inks.left);
        entry(displayName(Side::Right), inks.right);
    }
    if (!figure.forces.empty()) {
        entry(Text::tr("Vertical force"), inks.accent);
    }
}

/// A sole from (0, 0) at the heel to (1, 0) at the toe.
QPainterPath soleShape()
{
    QPainterPath sole({0, 0});
    sole.cubicTo(0, 0.17, 0.2, 0.12, 0.38, 0.13);
    sole.cubicTo(0.65, 0.22, 1, 0.26, 1, 0);
    sole.cubicTo(1, -0.26, 0.65, -0.22, 0.38, -0.13);
    sole.cubicTo(0.2, -0.12, 0, -0.17, 0, 0);
    return sole;
}

QString footLabel(const Footfall& foot)
{
    const QString letter = foot.side == Side::Left    ? Text::tr("L", "left, one letter")
                           : foot.side == Side::Right ? Text::tr("R", "right, one letter")
                                                      : "?";
    if (!foot.step_length_m) {
        return letter;
    }
    return Text::tr("%1  %2 m").arg(letter, numberText(*foot.step_length_m, 2));
}

} // namespace

void paintFigure(QPainter& painter, const QRectF& box, const Figure& figure, double height_m, double tilt_deg,
                 const Inks& inks)
{
    constexpr double stride_room_m = 1.5;
    constexpr double least_height_m = 0.9;
    const double line = painter.fontMetrics().lineSpacing();
    const double floor_y = box.bottom() - 2 * line;
    const double tilt = qDegreesToRadians(tilt_deg);
    const double below_m = stride_room_m / std::numbers::sqrt2 * std::sin(tilt); // To the floor's nearest corner.
    const double above_m = std::max(below_m, 1.08 * std::max(height_m, least_height_m) * std::cos(tilt));
    const double scale = std::min(box.width() / stride_room_m, (floor_y - box.top()) / (above_m + below_m));
    const QTransform view = scaled({box.center().x(), floor_y - scale * below_m}, scale);
    paintFloor(painter, view, figure, inks);
    paintKey(painter, {box.left(), box.bottom() - line, box.width(), line}, figure, inks);

    painter.setPen(QPen(inks.accent, 1.5));
    for (const QLineF& force : figure.forces) {
        const QLineF arrow = view.map(force);
        painter.drawLine(arrow);
        painter.drawPolyline(QPolygonF({arrow.p2() + QPointF(-4, 7), arrow.p2(), arrow.p2() + QPointF(4, 7)}));
    }
    for (const Figure::Stick& stick : figure.sticks) {
        painter.setPen(QPen(inks.of(inkOf(stick.side)), 2.5, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(view.map(stick.line));
    }
    painter.setPen(Qt::NoPen);
    for (const Figure::Dot& dot : figure.dots) {
        const double radius = dot.side != Side::Unknown ? 4 : figure.sticks.empty() ? 3 : 1.5;
        painter.setBrush(inks.of(inkOf(dot.side)));
        painter.drawEllipse(view.map(dot.place), radius, radius);
    }
}

void paintFootprints(QPainter& painter, const QRectF& box, const Capture& capture, double time_s, const Inks& inks)
{
    const std::vector<Footprint> prints = footprintsOf(capture, passAt(capture, time_s));
    if (prints.empty()) {
        return;
    }
    QPolygonF places;
    for (const Footprint& print : prints) {
        places << print.heel << print.toe;
    }
    constexpr double margin_m = 0.2;
    const QRectF mat_m = places.boundingRect().adjusted(-margin_m, -margin_m, margin_m, margin_m);
    const double label_width = painter.fontMetrics().horizontalAdvance("R  0.00 m  ");
    const double scale =
        std::min(std::max(20.0, box.width() - 2 * label_width) / mat_m.width(), box.height() / mat_m.height());
    const QTransform view = scaled(box.center() + QPointF(-mat_m.center().x(), mat_m.center().y()) * scale, scale);
    const QRectF mat = view.mapRect(mat_m);
    painter.fillRect(mat, inks.grid);

    const double line = painter.fontMetrics().height();
    std::array<double, 2> last_label_y{-line, -line};
    for (const Footprint& print : prints) {
        const Footfall& foot = capture.footfalls[print.footfall];
        const bool down =
            Interval{foot.first_contact_s, foot.last_contact_s.value_or(foot.first_contact_s + 0.5)}.contains(time_s);
        const QLineF axis = view.map(QLineF(print.heel, print.toe));
        painter.setPen(QPen(inks.of(inkOf(foot.side)), 1.2));
        painter.setBrush(down ? inks.of(inkOf(foot.side)) : inks.paper);
        painter.drawPath(
            QTransform(axis.dx(), axis.dy(), -axis.dy(), axis.dx(), axis.x1(), axis.y1()).map(soleShape()));

        const double y = axis.center().y();
        if (double& last_y = last_label_y[footIndex(foot.side)]; std::abs(y - last_y) >= line) {
            last_y = y;
            const bool on_right = foot.side == Side::Right;
            const QRectF room(on_right ? mat.right() + 6 : mat.left() - 6 - box.width(), y - line / 2, box.width(),
                              line);
            painter.drawText(room, on_right ? Qt::AlignLeft : Qt::AlignRight, footLabel(foot));
        }
    }
}

} // namespace gaitdesk
