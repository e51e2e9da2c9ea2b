#include "ui/lab/lab_view.h"

#include "core/base/locale_text.h"
#include "ui/lab/lab_pictures.h"

#include <QPainter>

#include <algorithm>

namespace gaitdesk {

LabView::LabView(QWidget* parent) : QWidget(parent)
{
    setAccessibleName(tr("Stick figure or footfalls"));
}

bool LabView::canShow(const LabData& lab)
{
    return !lab.footfalls.empty() ||
           std::ranges::any_of(lab.markers, [](const Marker& marker) { return !marker.track.empty(); });
}

void LabView::setData(std::shared_ptr<const LabData> lab)
{
    lab_ = lab && canShow(*lab) ? std::move(lab) : nullptr;
    figures_.reset();
    if (lab_ && lab_->footfalls.empty()) {
        figures_.emplace(lab_);
    }
    setTime(lab_ ? labSpan(*lab_).from_s : 0);
}

void LabView::setTime(double time_s)
{
    time_s_ = time_s;
    update();
}

QString LabView::caption() const
{
    if (!lab_) {
        return tr("This recording has no markers or footfalls to draw.");
    }
    if (!figures_) {
        const int pass = passAt(*lab_, time_s_);
        const QString text = footprintsOf(*lab_, pass).empty()
                                 ? tr("Pass %1 of %2. The export has no foot places or step lengths.")
                                 : tr("Pass %1 of %2, walking up the page. Filled feet are on the mat.");
        return text.arg(pass).arg(lab_->footfalls.back().pass);
    }
    const Figure figure = figures_->at(time_s_);
    const QString time = numberText(time_s_, 2);
    if (figure.dots.empty()) {
        return tr("No marker is seen at %1 s.").arg(time);
    }
    return figure.hidden.isEmpty() ? tr("From the side at %1 s.").arg(time)
                                   : tr("From the side at %1 s. Hidden: %2.").arg(time, figure.hidden.join(", "));
}

QSize LabView::sizeHint() const
{
    return {340, 480};
}

QSize LabView::minimumSizeHint() const
{
    return {280, 240};
}

void LabView::paintEvent(QPaintEvent* /*event*/)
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
        paintFigure(painter, box, figures_->at(time_s_), figures_->height(), inks);
    } else if (lab_) {
        paintFootprints(painter, box, *lab_, time_s_, inks);
    }
}

} // namespace gaitdesk
