#pragma once

#include "ui/editor/trace_view.h"
#include <QElapsedTimer>

namespace gaitdesk {

/// Moves the cursor by the clock. The traces, the video and the stick figure all follow the cursor.
class Playback : public QObject {
    Q_OBJECT
public:
    static constexpr double slow = 0.25;

    Playback(TrialDocument& document, TraceView& traces);

    /// 0 while it stands still.
    [[nodiscard]] double speed() const { return speed_; }
    /// Plays at this speed, or stops if it does so already.
    void toggle(double speed);
    void stop();

signals:
    void speedChanged(double speed);

private:
    void advance();

    TrialDocument& document_;
    TraceView& traces_;
    double speed_ = 0;
    QTimer ticks_;
    QElapsedTimer since_tick_;
};

} // namespace gaitdesk
