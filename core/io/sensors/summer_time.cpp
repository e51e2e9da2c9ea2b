#include "core/io/sensors/summer_time.h"

#include "core/base/text.h"
#include <QTimeZone>

namespace gaitdesk {

void followLocalTime(Source& source, double duration_s, bool in_utc)
{
    constexpr qint64 grid_s = 900; // Every zone changes on a quarter of an hour.
    constexpr double shortest_s = 2 * 3600;
    if (!source.started.isValid() || !source.clock_changes.empty() || duration_s < shortest_s) {
        return;
    }
    const QDateTime start = in_utc ? source.started : QDateTime(source.started.date(), source.started.time());
    if (!start.isValid()) {
        return;
    }
    const double start_s = static_cast<double>(start.toMSecsSinceEpoch()) / 1000;
    int offset_s = start.offsetFromUtc();
    for (qint64 at_s = start.toSecsSinceEpoch(); at_s < start_s + duration_s; at_s = (at_s / grid_s + 1) * grid_s) {
        if (const int now_s = QDateTime::fromSecsSinceEpoch(at_s).offsetFromUtc(); now_s != offset_s) {
            source.clock_changes.push_back(
                {std::max(at_s - start_s, 0.0), 1.0 * now_s - std::exchange(offset_s, now_s)});
        }
    }
    if (!source.clock_changes.empty()) {
        source.warnings << (in_utc ? Text::tr("The file's times are UTC. Its days follow the time zone %1.")
                                   : Text::tr("Summer time begins or ends during the recording, going by the time zone "
                                              "%1. Its days follow that change."))
                               .arg(QString::fromUtf8(QTimeZone::systemTimeZoneId()));
    }
}

} // namespace gaitdesk
