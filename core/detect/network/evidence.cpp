#include "core/detect/network/evidence.h"

#include "core/detect/network/survey.h"

namespace gaitdesk::network {
namespace {

/// In the mirror, each place in the cycle is the one two further on.
void addShare(std::span<StepOutput> means, std::span<const StepOutput> outputs, float share, bool mirrored)
{
    for (std::size_t frame = 0; frame < means.size(); ++frame) {
        StepOutput& mean = means[frame];
        const StepOutput& output = outputs[frame];
        for (std::size_t kind = 0; kind < 4; ++kind) {
            const std::size_t seen = mirrored ? (kind + 2) % 4 : kind;
            mean.event[kind] += share * output.event[seen];
            mean.phase[kind] += share * output.phase[seen];
        }
        mean.turning += share * output.turning;
        mean.rest += share * output.rest;
    }
}

} // namespace

std::vector<StepOutput> evidenceOf(const Networks& networks, Features features)
{
    std::vector<StepOutput> means(features.size());
    const float share = 0.5F / static_cast<float>(networks.members());
    for (const bool mirrored : {false, true}) {
        for (std::size_t member = 0; member < networks.members(); ++member) {
            addShare(means, networks.steps(features, member), share, mirrored);
        }
        for (Feature& feature : features) {
            feature[1] = -feature[1];
        }
    }
    return means;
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
