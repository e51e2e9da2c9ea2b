#include "ui/video/playback.h"

namespace gaitdesk {

Playback::Playback(TrialDocument& document, TraceView& traces) : document_(document), traces_(traces)
{
    ticks_.setTimerType(Qt::PreciseTimer);
    ticks_.setInterval(16);
    connect(&ticks_, &QTimer::timeout, this, &Playback::advance);
    connect(&document, &TrialDocument::opened, this, &Playback::stop);
}

void Playback::toggle(double speed)
{
    if (speed == speed_) {
        stop();
        return;
    }
    document_.select({});
    if (const Interval extent = traces_.source().extent(); document_.cursor() > extent.to_s - 0.1) {
        document_.setCursor(extent.from_s);
    }
    since_tick_.start();
    ticks_.start();
    emit speedChanged(speed_ = speed);
}

void Playback::stop()
{
    if (ticks_.isActive()) {
        ticks_.stop();
        emit speedChanged(speed_ = 0);
    }
}

void Playback::advance()
{
    const double end_s = traces_.source().extent().to_s;
    const double time_s =
        std::min(end_s, document_.cursor() + speed_ * 1e-9 * static_cast<double>(since_tick_.nsecsElapsed()));
    since_tick_.start();
    document_.setCursor(time_s);
    traces_.keepInView(time_s);
    if (time_s == end_s || !traces_.isVisible()) {
        stop();
    }
}

} // namespace gaitdesk
