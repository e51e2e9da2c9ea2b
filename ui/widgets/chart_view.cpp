#include "ui/widgets/chart_view.h"

#include <QMouseEvent>
#include <QPainter>

namespace gaitdesk {

ChartView::ChartView(QWidget* parent) : QWidget(parent)
{
    setMinimumSize(200, 150);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void ChartView::setChart(Chart chart)
{
    chart_ = std::move(chart);
    setAccessibleName(chart_.title.isEmpty() ? chart_.y_label : chart_.title);
    update();
}

QPoint ChartView::positionOf(int series, int index) const
{
    const Series& points = chart_.series.at(series);
    return frame_.map(points.x.at(points.look == Look::Box ? 0 : index), points.y.at(index)).toPoint();
}

QSize ChartView::sizeHint() const
{
    return {300, 200};
}

void ChartView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const Inks inks = Inks::forScreen(palette());
    painter.fillRect(rect(), inks.paper);
    if (chart_.series.empty() && chart_.title.isEmpty() && chart_.y_label.isEmpty()) {
        return;
    }
    QFont small = font();
    small.setPointSizeF(font().pointSizeF() * 0.9);
    painter.setFont(small);
    frame_ = paintChart(painter, QRectF(rect()).adjusted(6, 6, -4, -4), chart_, inks);
}

void ChartView::mousePressEvent(QMouseEvent* event)
{
    double nearest_px = 14;
    std::optional<std::pair<int, int>> hit;
    for (int series = 0; series < std::ssize(chart_.series); ++series) {
        const std::vector<double>& values = chart_.series[series].y;
        for (int index = 0; index < std::ssize(values); ++index) {
            const double distance_px =
                std::isfinite(values[index]) ? QLineF(positionOf(series, index), event->position()).length() : HUGE_VAL;
            if (distance_px < nearest_px) {
                nearest_px = distance_px;
                hit = {series, index};
            }
        }
    }
    if (hit) {
        emit pointClicked(hit->first, hit->second);
    }
}

} // namespace gaitdesk
