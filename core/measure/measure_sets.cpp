#include "core/base/text.h"
#include "core/measure/measure_set.h"

// Each is a function in sets/ that returns a MeasureSet.
// clang-format off
#define GAITDESK_MEASURE_SETS(X) \
    X(stepTimes) \
    X(trunkRhythm) \
    X(footSensors) \
    X(lengths) \
    X(verticalSignal) \
    X(gaitCurves) \
    X(turns) \
    X(freezing) \
    X(tenMetres) \
    X(timedWalk) \
    X(upAndGo) \
    X(chairRises) \
    X(sway) \
    X(dailyOutcomes)
// clang-format on

namespace gaitdesk {

#define GAITDESK_DECLARE(name) MeasureSet name##Set();
GAITDESK_MEASURE_SETS(GAITDESK_DECLARE)

std::span<const MeasureSet> measureSets()
{
#define GAITDESK_CALL(name) name##Set(),
    static const std::array all{GAITDESK_MEASURE_SETS(GAITDESK_CALL)};
    return all;
}

QString lacksTrunk(const Measuring& trial)
{
    if (!trial.recording.trunk()) {
        return Text::tr("It needs an accelerometer on the lower back.");
    }
    return std::ranges::is_sorted(trial.analysis.steps, {}, &Step::time_s)
               ? QString()
               : Text::tr("The passes overlap in time, so they are not on the sensor's clock.");
}

QString equationIn(const QString& paper, int number)
{
    return Text::tr("%1, eq. %2", "an equation of a paper").arg(paper).arg(number);
}

QString tableIn(const QString& paper, const QString& number)
{
    return Text::tr("%1, table %2", "a table of a paper").arg(paper, number);
}

QString sectionIn(const QString& paper, const QString& number)
{
    return Text::tr("%1, section %2", "a section of a paper").arg(paper, number);
}

} // namespace gaitdesk
