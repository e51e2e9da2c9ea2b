#include "ui/print/chart_series.h"

#include "core/signal/samples.h"

#include <QPainter>

namespace gaitdesk {
namespace {

/// Right-side symbols are hollow, and each group has its shape, so that no meaning rests on colour alone.
void paintSymbol(QPainter& painter, QPointF at, const Series& series, const Inks& inks, double radius)
{
    const QColor colour = inks.of(series.ink);
    painter.setPen(QPen(colour, radius / 2.6, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter.setBrush(series.ink == Ink::Right || series.ink == Ink::Group2 ? inks.paper : colour);
    if (series.look == Look::HeelStrikes || series.ink == Ink::Group4) {
        painter.drawPolygon(
            eventSymbol(series.look == Look::ToeOffs ? Look::ToeOffs : Look::HeelStrikes, at, radius * 1.25));
    } else if (series.look == Look::ToeOffs || series.ink == Ink::Group3) {
        painter.drawPolygon(eventSymbol(Look::ToeOffs, at, radius * 1.25));
    } else if (series.ink == Ink::Group2) {
        painter.drawRect(QRectF(at.x() - radius * 0.85, at.y() - radius * 0.85, radius * 1.7, radius * 1.7));
    } else {
        painter.drawEllipse(at, radius * 0.9, radius * 0.9);
    }
}

QPen linePen(const QPainter& painter, const Series& series, const Inks& inks, double em)
{
    // On screen a pen wider than a pixel is very slow.
    const bool screen = painter.device()->devType() == QInternal::Widget;
    QPen pen(inks.of(series.ink), screen ? 0 : em / 18, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (!screen && (series.ink == Ink::Right || series.ink == Ink::Group2)) {
        pen.setDashPattern({5, 2});
    }
    return pen;
}

void paintLine(QPainter& painter, const ChartFrame& frame, const Series& series)
{
    QPolygonF line;
    for (std::size_t i = 0; i <= series.y.size(); ++i) {
        if (i < series.y.size() && std::isfinite(series.y[i])) {
            line << frame.map(series.x[i], series.y[i]);
        } else if (!line.isEmpty()) {
            painter.drawPolyline(line);
            line.clear();
        }
    }
}

/// Between `low` and `high`, where a line has both at every point.
void paintBand(QPainter& painter, const ChartFrame& frame, const Series& series, const QColor& colour)
{
    QPolygonF outline;
    for (std::size_t i = 0; i < series.x.size(); ++i) {
        if (std::isfinite(series.low[i] + series.high[i])) {
            outline.append(frame.map(series.x[i], series.low[i]));
            outline.prepend(frame.map(series.x[i], series.high[i]));
        }
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(colour, 38));
    painter.drawPolygon(outline);
}

void paintBars(QPainter& painter, const ChartFrame& frame, const Series& series, const QColor& colour)
{
    double pitch = 1;
    for (std::size_t i = 1; i < series.x.size(); ++i) {
        pitch = std::min(i == 1 ? HUGE_VAL : pitch, std::abs(series.x[i] - series.x[i - 1]));
    }
    const double half = 0.35 * std::min(pitch, 1.0);
    for (std::size_t i = 0; i < series.y.size(); ++i) {
        if (std::isfinite(series.y[i])) {
            painter.fillRect(
                QRectF(frame.map(series.x[i] - half, series.y[i]), frame.map(series.x[i] + half, 0)).normalized(),
                colour);
        }
    }
}

/// Tukey's: the box spans the quartiles, the whiskers reach the last values within 1.5 boxes, and the rest are dots.
void paintBox(QPainter& painter, const ChartFrame& frame, const Series& series, const Inks& inks, double em)
{
    std::vector<double> values;
    std::ranges::copy_if(series.y, std::back_inserter(values), [](double y) { return std::isfinite(y); });
    if (values.empty() || series.x.empty()) {
        return;
    }
    const double lower = quantileOf(values, 0.25);
    const double upper = quantileOf(values, 0.75);
    const double x = series.x.front();
    const double half = std::min(1.4 * em, 0.16 * frame.area.width() / (frame.x_max - frame.x_min));
    double low = lower;
    double high = upper;
    for (const double value : values) {
        if (std::abs(value - (lower + upper) / 2) > 2 * (upper - lower)) {
            paintSymbol(painter, frame.map(x, value), series, inks, em / 8);
        } else {
            low = std::min(low, value);
            high = std::max(high, value);
        }
    }
    const QPointF side(half, 0);
    painter.setPen(QPen(inks.of(series.ink), em / 14));
    painter.setBrush(withAlpha(inks.of(series.ink), 45));
    painter.drawLine(frame.map(x, low), frame.map(x, lower));
    painter.drawLine(frame.map(x, high), frame.map(x, upper));
    painter.drawRect(QRectF(frame.map(x, upper) - side, frame.map(x, lower) + side));
    painter.setPen(QPen(inks.of(series.ink), em / 7, Qt::SolidLine, Qt::FlatCap));
    const QPointF median = frame.map(x, quantileOf(values, 0.5));
    painter.drawLine(median - side, median + side);
}

} // namespace

void paintSeries(QPainter& painter, const ChartFrame& frame, const Series& series, const Inks& inks, double em)
{
    if (series.look == Look::Line) {
        QPen pen = linePen(painter, series, inks, em);
        if (!series.x.empty() && series.low.size() == series.x.size() && series.high.size() == series.x.size()) {
            paintBand(painter, frame, series, inks.of(series.ink));
            pen.setWidthF(series.ink == Ink::Faint ? pen.widthF() : em / 9);
        }
        painter.setPen(pen);
        paintLine(painter, frame, series);
    } else if (series.look == Look::Bars) {
        paintBars(painter, frame, series, inks.of(series.ink));
    } else if (series.look == Look::Box) {
        paintBox(painter, frame, series, inks, em);
    } else {
        const double radius = series.y.size() > 300 ? em / 9 : em / 5.5;
        for (std::size_t i = 0; i < series.y.size(); ++i) {
            if (i < series.low.size() && std::isfinite(series.low[i] + series.high[i])) {
                painter.setPen(QPen(inks.of(series.ink), em / 14));
                painter.drawLine(frame.map(series.x[i], series.low[i]), frame.map(series.x[i], series.high[i]));
            }
            if (std::isfinite(series.y[i])) {
                paintSymbol(painter, frame.map(series.x[i], series.y[i]), series, inks, radius);
            }
        }
    }
}

void paintLegendKey(QPainter& painter, QPointF centre, const Series& series, const Inks& inks, double em)
{
    if (series.look == Look::Line) {
        painter.setPen(linePen(painter, series, inks, em));
        painter.drawLine(centre - QPointF(em / 2, 0), centre + QPointF(em / 2, 0));
    } else if (series.look == Look::Bars || series.look == Look::Box) {
        painter.fillRect(QRectF(centre.x() - em / 4, centre.y() - em / 4, em / 2, em / 2), inks.of(series.ink));
    } else {
        paintSymbol(painter, centre, series, inks, em / 5.5);
    }
}

} // namespace gaitdesk
