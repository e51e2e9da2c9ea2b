#include "core/base/text.h"
#include "core/measure/measure_set.h"
#include "core/measure/trunk_measures.h"

namespace gaitdesk {
namespace {

void addAxes(MeasureTable& table)
{
    MeasureGroup harmonics{table, Text::tr("Harmonic ratios")};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const QString key = QString("harmonic_ratio_") + axis_keys[axis];
        const QString name = Text::tr("Harmonic ratio %1").arg(axisName(axis));
        const QString explanation =
            axis == 2
                ? Text::tr("The odd over the even among a stride's first 20 harmonics; higher is more symmetric.")
                : Text::tr("The even over the odd among a stride's first 20 harmonics; higher is more symmetric.");
        harmonics.source = axis == 2 ? equationIn("Sejdić 2016", 28) : equationIn("Sejdić 2016", 27);
        harmonics.add(key, name, {}, 2, explanation);
        harmonics.addSides(key + "_%1", name, {}, 2, explanation);
    }
    MeasureGroup section{table, Text::tr("Regularity and symmetry"), sectionIn("Moe-Nilssen 2004", "2.5")};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        MeasureGroup bounded = section;
        bounded.lowest = -1;
        bounded.highest = 1;
        const QString suffix = axis_keys[axis];
        const QString best = axis == 2 ? "−1" : "1";
        bounded.add("step_regularity_" + suffix, Text::tr("Step regularity %1").arg(axisName(axis)), {}, 2,
                    Text::tr("The autocorrelation at one step, which is %1 if all steps are alike.").arg(best));
        bounded.add("stride_regularity_" + suffix, Text::tr("Stride regularity %1").arg(axisName(axis)), {}, 2,
                    Text::tr("The autocorrelation at one stride, which is 1 if all strides are alike."));
        section
            .add("step_symmetry_" + suffix, Text::tr("Step symmetry %1").arg(axisName(axis)), {}, 2,
                 Text::tr("Step regularity over stride regularity, which is %1 in symmetric gait.").arg(best))
            .lowest = -section.highest;
    }
    section.source = equationIn("Moe-Nilssen 2004", 4);
    section.add("autocorrelation_cadence_steps_min", Text::tr("Cadence by autocorrelation"), Text::tr("steps/min"), 1,
                Text::tr("Cadence from the dominant period of vertical acceleration."));
    section.source = equationIn("Moe-Nilssen 2004", 6);
    section.add("autocorrelation_cadence_resolution_steps_min", Text::tr("Resolution of that cadence"),
                Text::tr("steps/min"), 1, Text::tr("How much that cadence changes if a step is one sample longer."));
}

void measureTrunk(Measuring& trial)
{
    auto& measurer = trial.shared<std::optional<TrunkMeasurer>>();
    if (!measurer) {
        measurer.emplace(trial.recording.trunk(), trial.provenance.mounting, trial.settings.downsample, trial.model);
        measurer->recall(trial.shared<SavedFindings>());
    }
    trial.shared<TrunkMeasures>() = measurer->measure(trial.analysis.steps, trial.progress);
}

void summariseTrunk(Measuring& trial)
{
    Results& results = trial.analysis.results;
    const auto& trunk = trial.shared<TrunkMeasures>();
    results.insert(trunk.results.begin(), trunk.results.end());
    const Result& strides = results.at(measureOf(StepQuantity::StrideTime, Statistic::Mean).key);
    for (const char* axis : axis_keys) {
        const QString stem = QString("harmonic_ratio_") + axis;
        const bool flat = !results.at(stem).value && strides.value;
        for (const QString& key : {stem, stem + "_left", stem + "_right"}) {
            if (flat) {
                results[key].value = Absent{Text::tr("The signal is flat or missing during the strides.")};
            } else if (trunk.few_harmonics) {
                results[key].warn(Text::tr("The sample rate is too low for all 20 harmonics."));
            }
        }
    }
}

} // namespace

MeasureSet trunkRhythmSet()
{
    return {.measures = addAxes, .unsuited = lacksTrunk, .fill = measureTrunk, .summarise = summariseTrunk};
}

} // namespace gaitdesk
