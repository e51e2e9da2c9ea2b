#include "ui/editor/trace_plot.h"

#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "ui/print/ticks.h"

#include "core/model/wall_clock.h"
#include <qcustomplot.h>

namespace gaitdesk {
namespace {

/// A denser line gains nothing from smoothing, which takes most of a frame.
constexpr std::ptrdiff_t smooth_points = 1500;

class PaintedLayer final : public QCPLayerable {
public:
    PaintedLayer(QCustomPlot* plot, const QString& layer, TracePlot::Painter paint)
        : QCPLayerable(plot, layer), paint_(std::move(paint))
    {
    }

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override { paint_(*painter); }

private:
    TracePlot::Painter paint_;
};

/// Seconds while they are few; then the wall clock, or hours and minutes from the start.
class TimeTicker final : public QCPAxisTickerTime {
public:
    TimeTicker(const Source& source, Interval view)
        : clock_{.started = source.started, .clock_changes = source.clock_changes},
          wall_clock_(source.started.isValid() && (view.duration() > 600 || view.to_s > 3600))
    {
        setTimeFormat("%h:%m:%s");
        setTickOrigin(wall_clock_
                          ? view.middle() - wallClockAt(source, view.middle()).time().msecsSinceStartOfDay() / 1000.0
                          : 0);
    }

protected:
    double getTickStep(const QCPRange& range) override
    {
        seconds_ = range.upper < 1000 && !wall_clock_;
        const double exact = range.size() / mTickCount;
        step_s_ = seconds_ || exact < 1 ? cleanMantissa(exact) : QCPAxisTickerTime::getTickStep(range);
        return step_s_;
    }

    QString getTickLabel(double tick, const QLocale& locale, QChar /*format*/, int /*precision*/) override
    {
        if (tick < 0) {
            return {};
        }
        if (wall_clock_) {
            const QDateTime moment = wallClockAt(clock_, tick + 0.002); // The origin is rounded.
            return weekdayText(moment.date()) + ' ' +
                   (step_s_ >= 60 ? timeText(moment.time())
                    : step_s_ >= 1
                        ? moment.toString("HH:mm:ss")
                        : moment.toString("HH:mm:ss") + locale.decimalPoint() + moment.toString("zzz").left(2));
        }
        if (seconds_) {
            return Text::tr("%1 s").arg(numberText(tick));
        }
        const qint64 ms = std::llround(tick * 1000);
        const QString fraction = step_s_ < 1 ? locale.decimalPoint() + QString::number(ms % 1000 + 1000).mid(1, 2) : "";
        return QString::number(ms / 3600000) + QTime(0, 0).addMSecs(static_cast<int>(ms % 3600000)).toString(":mm:ss") +
               fraction;
    }

private:
    Source clock_;
    bool wall_clock_;
    bool seconds_ = true;
    double step_s_ = 1;
};

QSharedPointer<QCPAxisTicker> valueTicker(const Panel& panel)
{
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    // A number at the very top would touch the lowest of the panel above.
    const double top = panel.max - (panel.max - panel.min) * 5 / std::max(20, panel.area.height());
    for (const Tick& tick : roundTicks(panel.min, top, panel.area.height() / 24.0)) {
        ticker->addTick(tick.value, tick.label);
    }
    return ticker;
}

void style(QCPAxis* axis, const Inks& inks, const QFont& font, bool labelled)
{
    axis->setBasePen(QPen(inks.faint(), 0));
    axis->setTickPen(labelled ? QPen(inks.faint(), 0) : QPen(Qt::NoPen));
    axis->setTickLength(0, 3);
    axis->setSubTicks(false);
    axis->setTickLabels(labelled);
    axis->setTickLabelColor(inks.faint());
    axis->setTickLabelFont(font);
    axis->setTickLabelPadding(2);
    axis->grid()->setPen(QPen(inks.grid, 0));
    axis->grid()->setZeroLinePen(Qt::NoPen);
}

void showLines(QCustomPlot* plot, QCPAxisRect* rect, const std::vector<Series>& lines, const Inks& inks)
{
    while (rect->graphs().size() > std::ssize(lines)) {
        plot->removeGraph(rect->graphs().last());
    }
    for (int index = 0; index < std::ssize(lines); ++index) {
        QCPGraph* graph = index < rect->graphs().size()
                              ? rect->graphs().at(index)
                              : plot->addGraph(rect->axis(QCPAxis::atBottom), rect->axis(QCPAxis::atLeft));
        const Series& line = lines[index];
        graph->setAdaptiveSampling(false);
        graph->setPen(QPen(inks.of(line.ink), 0)); // Any wider pen is hundreds of times slower.
        graph->setAntialiased(std::ssize(line.x) < smooth_points);
        graph->setData({line.x.begin(), line.x.end()}, {line.y.begin(), line.y.end()}, true);
    }
}

} // namespace

TracePlot::TracePlot(QWidget* parent, Painter under, Painter over) : plot_(new QCustomPlot(parent))
{
    plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->resize(16, 16); // It draws once before it has a size, and complains if that is 0.
    plot_->setPlottingHint(QCP::phFastPolylines);
    plot_->setLocale(QLocale());
    plot_->layer("overlay")->setMode(QCPLayer::lmLogical);
    plot_->plotLayout()->clear();
    new PaintedLayer(plot_, "background", std::move(under));
    new PaintedLayer(plot_, "overlay", std::move(over));
}

void TracePlot::show(const EditorScene& scene, const Inks& inks, const Source& source)
{
    // The scene places the panels. Each is a free inset of one invisible, full-size element.
    if (plot_->plotLayout()->elementCount() == 0) {
        plot_->plotLayout()->addElement(0, 0, new QCPLayoutInset);
    }
    auto* insets = static_cast<QCPLayoutInset*>(plot_->plotLayout()->element(0, 0));
    const int count = static_cast<int>(scene.panels.size());
    if (insets->elementCount() != count) {
        plot_->clearGraphs();
        insets->clear();
        while (insets->elementCount() < count) {
            auto* rect = new QCPAxisRect(plot_);
            rect->setAutoMargins(QCP::msNone);
            rect->setMinimumSize(1, 1);
            insets->addElement(rect, QRectF());
        }
    }

    const QSizeF size = plot_->parentWidget()->size();
    plot_->resize(size.toSize());
    plot_->setBufferDevicePixelRatio(plot_->devicePixelRatioF());
    plot_->setBackground(inks.paper);
    QFont font = plot_->parentWidget()->font();
    font.setPointSizeF(font.pointSizeF() * 0.88);
    const auto ticker = QSharedPointer<TimeTicker>::create(source, scene.view);
    ticker->setTickCount(std::max(2, scene.whole.width() / 110));
    for (int index = 0; index < count; ++index) {
        const Panel& panel = scene.panels[index];
        // A quarter pixel more, since the layout truncates.
        const QRectF area = QRectF(panel.area).adjusted(0.25, 0.25, 0.5, 0.5);
        insets->setInsetRect(index, {area.x() / size.width(), area.y() / size.height(), area.width() / size.width(),
                                     area.height() / size.height()});
        auto* rect = static_cast<QCPAxisRect*>(insets->elementAt(index));
        QCPAxis* time = rect->axis(QCPAxis::atBottom);
        time->setTicker(ticker);
        time->setRange(scene.view.from_s, scene.view.to_s);
        style(time, inks, font, index + 1 == count);
        QCPAxis* value = rect->axis(QCPAxis::atLeft);
        value->setRange(panel.min, panel.max);
        value->setTicker(valueTicker(panel));
        style(value, inks, font, true);
        if (index + 1 < count) {
            showLines(plot_, rect, scene.rows[index].series, inks);
        }
    }
    plot_->replot();
}

} // namespace gaitdesk
