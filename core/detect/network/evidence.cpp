#include "core/detect/network/evidence.h"

#include "core/detect/network/survey.h"

namespace gaitdesk::network {

std::vector<StepOutput> evidenceOf(const Networks& networks, Features features)
{
    std::vector<StepOutput> outputs = networks.steps(features);
    for (Feature& feature : features) {
        feature[1] = -feature[1];
    }
    const std::vector<StepOutput> mirrored = networks.steps(features);
    for (std::size_t frame = 0; frame < outputs.size(); ++frame) {
        StepOutput& own = outputs[frame];
        const StepOutput& other = mirrored[frame];
        for (std::size_t kind = 0; kind < 4; ++kind) {
            own.event[kind] = (own.event[kind] + other.event[(kind + 2) % 4]) / 2;
            own.phase[kind] = (own.phase[kind] + other.phase[(kind + 2) % 4]) / 2;
        }
        own.turning = (own.turning + other.turning) / 2;
        own.rest = (own.rest + other.rest) / 2;
    }
    return outputs;
}

double sharpnessOf(std::span<const StepOutput> outputs)
{
    double squares = 0;
    double total = 1; // Keeps a lone peak in a flat signal from counting as sharp.
    for (const StepOutput& output : outputs) {
        for (const float heat : {probability(output.event[0]), probability(output.event[2])}) {
            squares += heat * heat;
            total += heat;
        }
    }
    return squares / total;
}

} // namespace gaitdesk::network
