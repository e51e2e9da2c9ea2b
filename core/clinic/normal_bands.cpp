#include "core/base/text.h"
#include "core/clinic/norms.h"
#include "core/measure/clinical_tests.h"
#include <cmath>

namespace gaitdesk {
namespace {

/// Bands that hold 95 % of one group of healthy people.
struct Bands {
    QString source;
    double people = 0;
    Norms norms;

    void add(const QString& measure, std::optional<double> low, double high)
    {
        norms.push_back({.measure = measure, .low = low, .high = high, .count = people, .source = source});
    }
    void around(const QString& measure, double mean, double sd) { add(measure, mean - 1.96 * sd, mean + 1.96 * sd); }
    void upTo(const QString& measure, double mean, double sd) { add(measure, std::nullopt, mean + 1.96 * sd); }
};

/// Printed by tools/clinic/clinical_figures.py. Skewed measures go by the mean and SD of their logarithms.
Norms ourBands()
{
    Bands bands{Text::tr("this method on healthy adults from Felius 2024 and Voisard 2023"), 30};
    bands.around(speed_key, 1.268, 0.248);
    bands.around("cadence_steps_min", 111.1, 9.15);
    bands.around("step_length_mean_m", 0.680, 0.101);
    bands.around("stride_length_mean_m", 1.365, 0.203);
    bands.add("double_support_mean_pct", 25.8 / std::exp(1.96 * 0.139), 25.8 * std::exp(1.96 * 0.139));
    bands.add("step_time_pooled_sd_s", std::nullopt, 0.0153 * std::exp(1.96 * 0.491));
    bands.add("step_time_asym_s", std::nullopt, 0.0118 * std::exp(1.96 * 0.896));
    return bands.norms;
}

/// Of the paper's sensor for the papers' methods, and else of its walkway.
Norms papersBands(const Provenance& provenance)
{
    using Row = std::array<double, 2>;
    const auto column = [&](Row walkway, Row sensor) { return provenance.plain_pendulum ? sensor : walkway; };
    Bands bands{Text::tr("healthy older adults in Del Din 2016, table III"), 30};
    const auto [speed, speed_sd] = column({1.266, 0.219}, {1.275, 0.220});
    const auto [step_s, step_sd_s] = column({0.554, 0.051}, {0.567, 0.054});
    const auto [length, length_sd] = column({0.692, 0.094}, {0.718, 0.099});
    const auto [variability, variability_sd] = column({0.017, 0.008}, {0.024, 0.011});
    const auto [asymmetry, asymmetry_sd] = column({0.010, 0.006}, {0.015, 0.014});
    bands.around(speed_key, speed, speed_sd);
    bands.add("cadence_steps_min", 60 / (step_s + 1.96 * step_sd_s), 60 / (step_s - 1.96 * step_sd_s));
    bands.around("step_length_mean_m", length, length_sd);
    bands.upTo("step_time_pooled_sd_s", variability, variability_sd);
    bands.upTo("step_time_asym_s", asymmetry, asymmetry_sd);
    if (!provenance.rough_toe_offs) {
        // What the two single supports leave of the stride. A treadmill lengthens it, so only the upper end is used.
        bands.source = Text::tr("healthy older adults on a treadmill in Sejdić 2016, table III");
        bands.people = 14;
        bands.upTo("double_support_mean_pct", 100 - 33.0 - 33.4, 1.83 + 1.44);
    }
    return bands.norms;
}

} // namespace

Norms normsFor(const Patient& patient, const TrialSummary& trial, const LabNorms& norms)
{
    const std::optional<double> age_years = patient.ageOn(trial.date());
    const auto height = trial.settings.find("height_m");
    const bool adult = age_years ? *age_years >= 18 : height == trial.settings.end() || height->second >= 1.45;
    Norms fitting;
    const auto add = [&](const Norms& from, const QString& key, const QString& as) {
        if (const Norm* found = findNorm(from, key, age_years, patient.sex)) {
            fitting.emplace_back(*found).measure = as;
        }
    };
    // A detectable change is chosen by itself, so that it neither hides a band nor is hidden by one.
    Norms values = norms.own;
    Norms changes = norms.own;
    std::erase_if(values, [](const Norm& norm) { return !norm.mean && !norm.low && !norm.high; });
    std::erase_if(changes, [](const Norm& norm) { return !norm.detectable_change; });
    for (Norm& change : changes) {
        change.mean = change.sd = change.low = change.high = std::nullopt;
    }
    for (const Measure& measure : measures()) {
        add(values, measure.key, measure.key);
    }
    // A lab's range may be stored under the papers' mean speed.
    add(values, measureOf(StepQuantity::StepVelocity, Statistic::Mean).key, speed_key);
    if (norms.use_published && adult && trial.test().comfortable_walk &&
        trial.conditions().canonical().pace == Pace::Usual) {
        std::ranges::copy(trial.provenance.method_id == "network" ? ourBands() : papersBands(trial.provenance),
                          std::back_inserter(fitting));
        add(publishedNorms(), speed_key, speed_key);
    }
    for (Norm norm : trial.protocol == ten_metres_key ? fitting : Norms()) {
        if (std::exchange(norm.measure, "walk_10m_speed_m_s") == speed_key) {
            fitting.emplace_back(norm).detectable_change.reset();
        }
    }
    for (const Measure& measure : measures()) {
        add(changes, measure.key, measure.key);
    }
    return fitting;
}

const Norm* bandOf(const Norms& norms, const QString& measure)
{
    const auto found = std::ranges::find_if(
        norms, [&](const Norm& norm) { return norm.measure == measure && (norm.low || norm.high); });
    return found == norms.end() ? nullptr : &*found;
}

} // namespace gaitdesk
