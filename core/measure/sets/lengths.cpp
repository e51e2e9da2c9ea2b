#include "core/base/text.h"
#include "core/measure/capture_steps.h"
#include "core/measure/foot_strides.h"
#include "core/measure/measure_set.h"
#include "core/measure/plausibility.h"
#include "core/measure/speed.h"

namespace gaitdesk {
namespace {

void addDistances(MeasureTable& table)
{
    MeasureGroup section{table, Text::tr("Other estimates of step length and speed"),
                         Text::tr("%1, eq. %2 and %3").arg("Del Din 2016", "4", "5")};
    const auto addPair = [&](const QString& kind, const QString& name, const QString& length, const QString& speed) {
        section.add("step_length_" + kind + "_m", name.arg(Text::tr("Step length")), Text::tr("m"), 3, length);
        section.add("step_velocity_" + kind + "_m_s", name.arg(Text::tr("Speed")), Text::tr("m/s"), 2, speed);
    };
    addPair("pendulum", Text::tr("%1, plain pendulum"),
            Text::tr("The mean step length of the inverted pendulum, with no correction."),
            Text::tr("The mean speed of the inverted pendulum, with no correction."));
    section.source = "Zijlstra & Hof 2003";
    addPair("corrected", Text::tr("%1, corrected"), Text::tr("The pendulum's step length times the correction factor."),
            Text::tr("The pendulum's speed times the correction factor."));
    section.source = sectionIn("Moe-Nilssen 2004", "2.4");
    addPair("timed", Text::tr("%1 from the timed distance"),
            Text::tr("The timed speed times the step period of the autocorrelation."),
            Text::tr("The timed distance divided by the time that it took."));
    section.source = equationIn("Moe-Nilssen 2004", 7);
    section.add("step_length_timed_resolution_m", Text::tr("Resolution of that step length"), Text::tr("m"), 3,
                Text::tr("The distance walked during one sample."));
}

LengthModel lengthModelOf(const Provenance& provenance, const AnalysisSettings& settings)
{
    LengthModel model = settings.length_model;
    if (model == LengthModel::ByMethod) {
        model = provenance.as_published || provenance.plain_pendulum ? LengthModel::Plain : LengthModel::Best;
    }
    return model == LengthModel::Best && settings.first_release ? LengthModel::Corrected : model;
}

void fillLengths(Measuring& trial)
{
    std::vector<Step>& steps = trial.analysis.steps;
    if (trial.recording.capture) {
        measureCaptureSteps(*trial.recording.capture, trial.annotation, steps);
    }
    double walks_s = 0;
    for (const Walk& walk : trial.annotation.walks) {
        walks_s += walk.span.duration();
    }
    auto& trunk = trial.shared<TrunkMeasures>();
    if (!lacksTrunk(trial).isEmpty()) {
        trunk = {};
    }
    auto& lengths = trial.shared<Lengths>();
    lengths = measureLengths(steps, trunk, trial.settings, lengthModelOf(trial.provenance, trial.settings), walks_s);
    if (const QString& reason = trial.shared<FootMeasures>().reason; !reason.isEmpty()) {
        lengths.reason = reason;
    }
}

void summariseLengths(Measuring& trial)
{
    auto& [steps, results, warnings, curves] = trial.analysis;
    auto& lengths = trial.shared<Lengths>();
    const auto& capture = trial.recording.capture;
    qualifySpeed(results, lengths, trial.settings, trial.model, capture && capture->roles.heel[0]);
    results.merge(lengths.others);
    warnings += impossibilities({results, lengths, trial.settings, steps, trial.recording.trunkRuns()});
}

} // namespace

MeasureSet lengthsSet()
{
    return {.measures = addDistances, .fill = fillLengths, .summarise = summariseLengths};
}

} // namespace gaitdesk
