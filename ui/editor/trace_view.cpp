#include "ui/editor/trace_view.h"

#include "core/base/error.h"
#include "core/protocol/protocol.h"

#include <QEvent>

namespace gaitdesk {
namespace {

constexpr double narrowest_s = 0.4;
constexpr double close_up_s = 8;

/// Keeps the scale for as long as the values fit it fairly, so that panning does not make the traces jump.
void fit(Panel& panel, double low, double high, double least_span)
{
    if (!(low <= high)) {
        return;
    }
    const double span = std::max(high - low, least_span);
    if (low < panel.min + 0.02 * span || high > panel.max - 0.05 * span || span < 0.6 * (panel.max - panel.min)) {
        panel.min = (low + high) / 2 - 0.6 * span;
        panel.max = (low + high) / 2 + 0.68 * span; // More room above, for the caption.
    }
}

void fitTrace(Panel& panel, const Chart& row)
{
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    for (const Series& line : row.series) {
        for (const double value : line.y) {
            low = std::fmin(low, value);
            high = std::fmax(high, value);
        }
    }
    fit(panel, low, high, row.y_label == "m/s²" ? 2 : 0.02);
}

void fitStepTimes(Panel& panel, const std::vector<Step>& steps, Interval view)
{
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    const std::span<const Step> visible = during(steps, view);
    for (std::size_t i = 0; i < visible.size(); i += 1 + visible.size() / 1500) {
        if (const std::optional<double> time_s = shownStepTime(steps, visible[i])) {
            low = std::min(low, *time_s);
            high = std::max(high, *time_s);
        }
    }
    fit(panel, low, high, 0.15);
}

} // namespace

TraceView::TraceView(TrialDocument& document, QWidget* parent)
    : QWidget(parent), document_(document), inks_(Inks::forScreen(palette())),
      painter_(document, scene_, preview_, inks_),
      plot_(
          this, [this](QPainter& painter) { painter_.paintUnderTraces(painter); },
          [this](QPainter& painter) { painter_.paintOverTraces(painter); })
{
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(320, 300);
    setAccessibleName(tr("Traces and gait events"));
    frame_.setSingleShot(true);
    connect(&frame_, &QTimer::timeout, this, &TraceView::drawFrame);
    connect(&document, &TrialDocument::opened, this, &TraceView::showTrial);
    connect(&document, &TrialDocument::detectionChanged, this, [this] {
        source_ = TraceSource(document_.trial().recording, document_.trial().detection.provenance.mounting);
        traces_outdated_ = true;
    });
    for (const auto change :
         {&TrialDocument::annotationChanged, &TrialDocument::analysisChanged, &TrialDocument::selectionChanged}) {
        connect(&document, change, this, &TraceView::scheduleFrame);
    }
    connect(&document, &TrialDocument::lanesChanged, this, [this] {
        scene_.lanes.clear(); // They name lanes that may be gone.
        scheduleFrame();
    });
    connect(&document, &TrialDocument::cursorMoved, this, &TraceView::scheduleFrame);
    connect(&document, &TrialDocument::revealRequested, this, &TraceView::closeUp);
}

void TraceView::showTrial()
{
    source_ = TraceSource(document_.trial().recording, document_.trial().detection.provenance.mounting);
    preview_ = {};
    unreadable_ = false;
    std::ranges::for_each(scene_.panels, [](Panel& panel) { panel = {panel.area}; });
    // A lab recording opens where the walking starts, a long one on the whole. So does a short clinical test.
    const Events& events = document_.annotation().events;
    Interval view = source_.extent();
    const bool short_test = view.duration() < 60 && !protocolOf(document_.trial()).asks.isEmpty();
    if (view.duration() < 1800 && !events.empty() && !short_test) {
        view = {events.front().time_s - 1.5, std::min(events.front().time_s + 12, events.back().time_s + 1.5)};
    }
    setView(view);
}

void TraceView::setView(Interval view)
{
    const Interval extent = source_.extent();
    const double duration_s = std::clamp(view.duration(), narrowest_s, std::max(narrowest_s, extent.duration()));
    const double from_s = std::max(extent.from_s, std::min(view.middle() - duration_s / 2, extent.to_s - duration_s));
    scene_.view = {from_s, from_s + duration_s};
    traces_outdated_ = true;
    scheduleFrame();
    emit viewChanged();
}

void TraceView::zoom(double factor, double about_s)
{
    factor = std::max(factor, narrowest_s / view().duration());
    setView({about_s + (view().from_s - about_s) * factor, about_s + (view().to_s - about_s) * factor});
}

void TraceView::keepInView(double time_s)
{
    const Interval inner = view().widened(-0.06 * view().duration());
    if (const double by_s = time_s - std::clamp(time_s, inner.from_s, inner.to_s); by_s != 0) {
        setView({view().from_s + by_s, view().to_s + by_s});
    }
}

void TraceView::closeUp(double time_s)
{
    // A phase or a sampled walk is judged as a whole.
    const auto whole = std::ranges::find_if(document_.doubts(), [time_s](const ReviewItem& item) {
        return item.time_s == time_s && (item.phase != 0 || item.doubt == Doubt::SampledBout);
    });
    setView(whole != document_.doubts().end()
                ? whole->span.widened(std::max(2.0, whole->span.duration() / 5))
                : Interval{time_s, time_s}.widened(std::min(view().duration(), close_up_s) / 2));
}

void TraceView::setPreview(Preview preview)
{
    const bool other_range = preview.range != preview_.range;
    preview_ = std::move(preview);
    scheduleFrame();
    if (other_range) {
        emit rangeChanged();
    }
}

void TraceView::scheduleFrame()
{
    frame_.start(0);
}

void TraceView::readTraces()
{
    try {
        scene_.rows = source_.rows(view(), width());
    } catch (const std::exception& failure) {
        if (const auto* error = dynamic_cast<const Error*>(&failure);
            error && error->fault().problem == Problem::Locked) {
            traces_outdated_ = true; // The earlier ones stay until the database is free.
            frame_.start(500);
            return;
        }
        scene_.rows.clear();
        if (!std::exchange(unreadable_, true)) {
            emit document_.workspace().failed(currentFailure());
        }
    }
}

void TraceView::drawFrame()
{
    frame_.stop();
    if (!isVisible()) {
        return;
    }
    if (std::exchange(traces_outdated_, false)) {
        readTraces();
    }
    QStringList lane_keys;
    for (const auto& [key, lane] : document_.lanes()) {
        lane_keys << key;
    }
    scene_.layOut(size(), fontMetrics().height(), lane_keys, !document_.annotation().phases.empty());
    for (std::size_t row = 0; row < scene_.rows.size(); ++row) {
        fitTrace(scene_.panels[row], scene_.rows[row]);
    }
    fitStepTimes(scene_.panels.back(), document_.analysis().steps, view());
    plot_.show(scene_, inks_, document_.trial().recording.source);
}

void TraceView::resizeEvent(QResizeEvent* /*event*/)
{
    traces_outdated_ = true;
    drawFrame();
}

void TraceView::showEvent(QShowEvent* /*event*/)
{
    drawFrame();
}

void TraceView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        inks_ = Inks::forScreen(palette());
        painter_.forgetSymbols();
        scheduleFrame();
    }
}

} // namespace gaitdesk
