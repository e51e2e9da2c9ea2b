#include "core/measure/measure_set.h"

#include "core/measure/baker_2009.h"
#include "core/measure/cycles.h"

namespace gaitdesk {
namespace {

void addMeasures(MeasureTable& table)
{
    const QString name = Text::tr("Gait Profile Score");
    const QString explanation = Text::tr("The RMS distance of nine joint angles from the normal curves.");
    MeasureGroup section{table, name, "Baker 2009", 0};
    section.add(profile_score_key, name, "°", 1, explanation);
    section.addSides(side_score_key, name, "°", 1, explanation);
}

QString lacksCurves(const Measuring& trial)
{
    return hasCurves(trial.recording) ? QString() : Text::tr("It needs joint angles over a whole gait cycle.");
}

void summarise(Measuring& trial)
{
    auto& cutter = trial.shared<std::shared_ptr<CycleCutter>>();
    if (!cutter) {
        cutter = std::make_shared<CycleCutter>(*trial.recording.capture, trial.settings.mass_kg);
    }
    trial.analysis.curves = std::make_shared<Curves>(cutter->cut(trial.annotation));
    addProfileScores(*trial.analysis.curves, trial.analysis.results);
}

} // namespace

MeasureSet gaitCurvesSet()
{
    return {.measures = addMeasures, .unsuited = lacksCurves, .summarise = summarise};
}

} // namespace gaitdesk
