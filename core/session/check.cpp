#include "core/session/check.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/store/sessions.h"

namespace gaitdesk {
namespace {

/// Reading verifies each chunk's checksum.
void readThrough(const SampleSource& samples)
{
    constexpr double hour_s = 3600;
    for (const Interval& run : samples.runs()) {
        for (int hour = 0; hour * hour_s <= run.duration(); ++hour) {
            const double from_s = run.from_s + hour * hour_s;
            std::ignore = samples.read({from_s, std::min(run.to_s, from_s + hour_s)});
        }
    }
}

} // namespace

QStringList checkSessions(Database& database)
{
    QStringList faults = database.check();
    for (const SessionInfo& info : listSessions(database)) {
        try {
            const Signals measured = loadSession(database, info.id).trial.measured;
            for (const auto& samples : {measured.trunk, measured.left_heel, measured.right_heel}) {
                if (samples) {
                    readThrough(*samples);
                }
            }
        } catch (const Error& error) {
            faults << Text::tr("Session %1: %2").arg(info.id).arg(error.fault().cause);
        }
    }
    return faults;
}

} // namespace gaitdesk
