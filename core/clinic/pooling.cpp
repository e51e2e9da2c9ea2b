#include "core/clinic/pooling.h"

#include "core/base/language.h"
#include "core/measure/baker_2009.h"
#include "core/measure/clinical_tests.h"
#include "core/measure/estimates.h"

namespace gaitdesk {
namespace {

using Group = std::vector<const TrialSummary*>;

/// Numbered on, so that no walk, pass or chain joins two trials.
std::vector<Step> stepsOf(const Group& group)
{
    std::vector<Step> all;
    for (const TrialSummary* trial : group) {
        const Step last = all.empty() ? Step() : all.back();
        for (Step step : *trial->steps) {
            step.walk += last.walk + 1;
            step.pass += last.pass + 1;
            step.chain += last.chain + 1;
            all.push_back(std::move(step));
        }
    }
    return all;
}

/// The cautions that hold for at least half of the values, but for that of too few steps.
QStringList sharedCautions(const Measure& measure, const std::vector<Result>& valued)
{
    Result few{.value = 0.0};
    flagFewSteps(measure.key, few);
    QStringList all;
    for (const Result& result : valued) {
        all += sentencesOf(result.caution);
    }
    QStringList shared = all;
    shared.removeDuplicates();
    shared.removeIf([&](const QString& sentence) {
        return sentence == few.caution || 2 * all.count(sentence) < std::ssize(valued);
    });
    return shared;
}

Result meanOverTrials(const std::vector<Result>& valued, bool equally)
{
    StretchMean mean;
    int steps = 0;
    for (const Result& result : valued) {
        mean.add(*result.value, equally ? 1 : std::max(1, result.steps));
        steps += result.steps;
    }
    Result pooled = mean.result({});
    pooled.steps = steps;
    return pooled;
}

/// `of_steps` is the measure over all the steps, or null if it does not follow from them.
Result poolMeasure(const Measure& measure, const Group& group, const Result* of_steps)
{
    std::vector<Result> valued;
    bool any_steps = false;
    for (const TrialSummary* trial : group) {
        const Result& result = resultOf(trial->results, measure);
        any_steps |= result.steps > 0;
        if (result.value) {
            valued.push_back(result);
        }
    }
    if (valued.empty()) { // Unless each merely had too few steps, their reason holds for all.
        return of_steps != nullptr && any_steps ? *of_steps : resultOf(group.front()->results, measure);
    }
    if (std::ranges::any_of(valued, isNoted)) { // A stopwatch and a sensor do not time the same thing.
        std::erase_if(valued, std::not_fn(isNoted));
    }
    const Parameters& settings = group.front()->settings;
    const bool given =
        measure.key == speed_key && (settings.contains("belt_speed_m_s") || settings.contains("timed_duration_s"));
    Result pooled = of_steps != nullptr && of_steps->value && !given ? *of_steps : meanOverTrials(valued, given);
    pooled.origin = valued.front().origin;
    pooled.caution.clear();
    flagFewSteps(measure.key, pooled);
    for (const QString& sentence : sharedCautions(measure, valued)) {
        pooled.warn(sentence);
    }
    if (valued.front().with_method_error) { // It is the person's own, so more trials do not lessen it.
        const auto above = [](const Result& result) {
            return result.interval_95 ? (*result.interval_95)[1] - *result.value : 0;
        };
        const double half = std::max(above(pooled), above(std::ranges::min(valued, {}, above)));
        pooled.interval_95 = {*pooled.value - half, *pooled.value + half};
        pooled.with_method_error = true;
    }
    return pooled;
}

TrialSummary pool(const Group& group)
{
    TrialSummary pooled = *group.front();
    if (group.size() == 1) {
        return pooled;
    }
    pooled.trials = static_cast<int>(group.size());
    pooled.steps = std::make_shared<const std::vector<Step>>(stepsOf(group));
    const Results of_steps = summarise(*pooled.steps);
    for (const Measure& measure : measures()) {
        const auto found = of_steps.find(measure.key);
        pooled.results[measure.key] = poolMeasure(measure, group, found != of_steps.end() ? &found->second : nullptr);
    }
    std::vector<std::shared_ptr<const Curves>> curves;
    std::ranges::transform(group, std::back_inserter(curves), &TrialSummary::curves);
    pooled.curves = pooledCurves(curves);
    if (pooled.curves) {
        addProfileScores(*pooled.curves, pooled.results);
    }
    keepInRange(pooled.results);
    pooled.in_doubt = std::ranges::any_of(group, &TrialSummary::in_doubt);
    return pooled;
}

} // namespace

std::vector<TrialSummary> pooledByConditions(const std::vector<TrialSummary>& trials)
{
    const InEnglish english;
    std::vector<Group> groups;
    for (const TrialSummary& trial : trials) {
        if (trial.info.details.left_out) {
            continue;
        }
        const auto like = std::ranges::find_if(groups, [&](const Group& group) {
            const TrialSummary& first = *group.front();
            return first.steps && first.isLike(trial) && measuredAlike(first, trial) &&
                   measuredAlike(first, trial, trial.test().headline.front().key);
        });
        (like != groups.end() ? *like : groups.emplace_back()).push_back(&trial);
    }
    std::vector<TrialSummary> pooled(groups.size());
    std::ranges::transform(groups, pooled.begin(), pool);
    std::ranges::stable_sort(pooled, {}, [](const TrialSummary& group) {
        const Conditions conditions = group.conditions().canonical();
        return std::tuple(!group.hasResults(), &group.test() - protocols().data(), conditions.pace,
                          conditions.dual_task, !conditions.isPlain(), group.choices());
    });
    return pooled;
}

} // namespace gaitdesk
