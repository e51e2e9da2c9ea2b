#include "core/measure/trunk_measures.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/measure/estimates.h"
#include "core/measure/harmonic_ratio.h"
#include "core/measure/measures.h"
#include "core/measure/pendulum.h"
#include "core/measure/signal_features.h"
#include "core/measure/stretch.h"
#include "core/measure/summary.h"

#include "core/base/version.h"
#include <QDataStream>
#include <QIODevice>
#include <atomic>

namespace gaitdesk {

/// Of one stretch. It is empty if the stretch has no signal, or a flat one.
struct TrunkMeasurer::Findings {
    struct Stride {
        std::array<float, 2> rises_m{}; ///< In its first and its second step.
        std::array<std::optional<float>, 3> harmonic_ratio;
        StrideEstimate estimate;
    };
    struct Regularity {
        double step = 0;
        double stride = 0;
    };

    std::vector<double> strikes_s;
    std::vector<Stride> strides;
    std::optional<float> lone_rise_m; ///< In a stretch of one step.
    std::array<std::optional<Regularity>, 3> regularity;
    std::optional<double> samples_per_step;
    std::optional<SignalFeatures> features;
    bool few_harmonics = false;
};

namespace {

using Findings = TrunkMeasurer::Findings;

/// A sensor at rest shows about 0.03 m/s², and the slowest walking ten times that.
constexpr double flat_sd_ms2 = 0.05;
/// Below this a stride's peak is no dominant period, and dividing by it would give a wild symmetry.
constexpr double least_stride_regularity = 0.1;

Findings::Stride measureStride(const StretchSignal& signal, std::span<const Step> rows, std::size_t first,
                               const StrideModel& model)
{
    const double stride_s = rows[first + 2].time_s - rows[first].time_s;
    const std::size_t count = harmonicsBelowNyquist(stride_s, signal.rate());
    const double middle = (rows[first + 1].time_s - rows[first].time_s) / stride_s;
    StrideSignal described{stride_s, middle};
    Findings::Stride stride;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const Samples cycle = signal.cycle(axis, first, first + 2);
        described.harmonics[axis] = harmonicsOf(cycle, count);
        stride.harmonic_ratio[axis] = harmonicRatio(described.harmonics[axis], axis == 2);
        if (axis == 0) {
            const std::vector<double> height_m = heightOverCycle(cycle, stride_s);
            stride.rises_m = {static_cast<float>(riseOf(height_m, 0, middle)),
                              static_cast<float>(riseOf(height_m, middle, 1))};
        }
    }
    stride.estimate = model.estimate(described);
    return stride;
}

Findings measureStretch(const std::optional<StretchSignal>& signal, std::span<const Step> rows,
                        const StrideModel& model)
{
    Findings found;
    for (const Step& row : rows) {
        found.strikes_s.push_back(row.time_s);
    }
    if (!signal || sdOf(signal->between(0)) < flat_sd_ms2) {
        return found;
    }
    for (std::size_t first = 0; first + 2 < rows.size(); ++first) {
        found.strides.push_back(measureStride(*signal, rows, first, model));
        found.few_harmonics |=
            harmonicsBelowNyquist(rows[first + 2].time_s - rows[first].time_s, signal->rate()) < harmonic_count;
    }
    if (rows.size() == 2) {
        const double step_s = rows[1].time_s - rows[0].time_s;
        found.lone_rise_m = static_cast<float>(riseOf(heightOverCycle(signal->cycle(0, 0, 1), step_s), 0, 1));
    }
    for (std::size_t axis = 0; axis < 3; ++axis) {
        if (const std::optional<DominantPeriods> periods = signal->periods(axis)) {
            found.regularity[axis] = {periods->step.height, periods->stride.height};
            if (axis == 0 && periods->stride.height >= least_stride_regularity) {
                found.samples_per_step = periods->samplesPerStep();
            }
        }
    }
    found.features = signalFeatures(signal->between(0), signal->gravity(), signal->rate());
    return found;
}

std::size_t hashOf(double first_s, double last_s, std::size_t strikes)
{
    return qHashMulti(0, first_s, last_s, strikes);
}

std::size_t hashOf(std::span<const Step> rows)
{
    return hashOf(rows.front().time_s, rows.back().time_s, rows.size());
}

/// Gives every number of the findings to `take`, which writes or reads it. The lists have their lengths.
template <typename Take>
void forEachNumber(Findings& found, Take take)
{
    const auto optional = [&](auto& value, auto... members) {
        bool has = value.has_value();
        if (take(has); has) {
            auto& held = value ? *value : value.emplace(std::remove_cvref_t<decltype(*value)>{});
            (take(std::invoke(members, held)), ...);
        }
    };
    std::ranges::for_each(found.strikes_s, take);
    for (Findings::Stride& stride : found.strides) {
        std::ranges::for_each(stride.rises_m, take);
        for (std::optional<float>& ratio : stride.harmonic_ratio) {
            optional(ratio, std::identity());
        }
        take(stride.estimate.length_m);
        take(stride.estimate.strangeness);
    }
    optional(found.lone_rise_m, std::identity());
    for (std::optional<Findings::Regularity>& regularity : found.regularity) {
        optional(regularity, &Findings::Regularity::step, &Findings::Regularity::stride);
    }
    optional(found.samples_per_step, std::identity());
    optional(found.features, &SignalFeatures::mean_ms2, &SignalFeatures::sd_ms2, &SignalFeatures::rms_ms2,
             &SignalFeatures::f95_hz, &SignalFeatures::peaks, &SignalFeatures::valleys,
             &SignalFeatures::zero_crossings);
    take(found.few_harmonics);
}

void fillRows(const Stretch& stretch, const Findings& found, std::vector<Step>& steps, TrunkMeasures& measured)
{
    const auto addRise = [&measured](std::size_t row, float rise_m) {
        std::optional<float>& mean_m = measured.rises_m[row];
        mean_m = mean_m ? (*mean_m + rise_m) / 2 : rise_m;
    };
    for (std::size_t i = 0; i < found.strides.size(); ++i) {
        const std::size_t row = stretch.first + i;
        if (steps[row][StepQuantity::StrideTime]) {
            steps[row].harmonic_ratio = found.strides[i].harmonic_ratio;
        }
        measured.strides[row] = found.strides[i].estimate;
        addRise(row + 1, found.strides[i].rises_m[0]);
        addRise(row + 2, found.strides[i].rises_m[1]);
    }
    if (found.lone_rise_m) {
        addRise(stretch.first + 1, *found.lone_rise_m);
    }
    measured.few_harmonics |= found.few_harmonics;
}

/// Averages what is found once in each stretch.
class Averages {
public:
    void add(const Findings& found, int steps, int pass)
    {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            if (const auto& regularity = found.regularity[axis]) {
                step_regularity_[axis].add(regularity->step, steps);
                stride_regularity_[axis].add(regularity->stride, steps);
            }
        }
        if (found.samples_per_step) {
            samples_per_step_.add(*found.samples_per_step, steps);
        }
        if (const auto& features = found.features) {
            mean_.add(features->mean_ms2, steps);
            sd_.add(features->sd_ms2, steps);
            rms_.add(features->rms_ms2, steps);
            f95_.add(features->f95_hz, steps);
            if (counts_.empty() || pass != pass_) {
                counts_.emplace_back();
            }
            pass_ = pass;
            counts_.back()[0] += features->peaks;
            counts_.back()[1] += features->valleys;
            counts_.back()[2] += features->zero_crossings;
        }
    }

    [[nodiscard]] Results results(double rate_hz) const
    {
        Results results;
        addRegularity(results);
        addCadence(results, rate_hz);
        const QString reason = Text::tr("There are no steps with a signal that moves.");
        results["signal_mean_ms2"] = mean_.result(reason);
        results["signal_sd_ms2"] = sd_.result(reason);
        results["signal_rms_ms2"] = rms_.result(reason);
        results["signal_f95_hz"] = f95_.result(reason);
        const std::array keys{"signal_peaks", "signal_valleys", "signal_zero_crossings"};
        for (std::size_t kind = 0; kind < keys.size(); ++kind) {
            StretchMean mean;
            for (const std::array<int, 3>& counts : counts_) {
                mean.add(counts[kind], 1);
            }
            (results[keys[kind]] = mean.result(reason)).steps = results.at("signal_mean_ms2").steps;
        }
        return results;
    }

private:
    void addRegularity(Results& results) const
    {
        const QString reason = Text::tr("It needs four steps in a row, with a signal that moves on this axis.");
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const QString suffix = axis_keys[axis];
            const Result& step = results["step_regularity_" + suffix] = step_regularity_[axis].result(reason);
            const Result& stride = results["stride_regularity_" + suffix] = stride_regularity_[axis].result(reason);
            Result& symmetry = results["step_symmetry_" + suffix] = {.value = Absent{reason}, .steps = step.steps};
            if (stride.value) {
                symmetry.value = *stride.value >= least_stride_regularity
                                     ? OrReason<double>(*step.value / *stride.value)
                                     : Absent{Text::tr("The signal does not repeat from stride to stride.")};
            }
        }
    }

    void addCadence(Results& results, double rate_hz) const
    {
        const Result period =
            samples_per_step_.result(Text::tr("It needs four steps in a row, with a signal that repeats."));
        Result& cadence = results["autocorrelation_cadence_steps_min"] = {period.value, period.steps};
        Result& resolution = results["autocorrelation_cadence_resolution_steps_min"] = cadence;
        if (period.value) {
            cadence.value = cadenceFromPeriod(*period.value, rate_hz);
            resolution.value = cadenceResolution(*period.value, rate_hz);
        }
        if (const auto& limits = period.interval_95; limits && (*limits)[0] > 0) {
            cadence.interval_95 = {cadenceFromPeriod((*limits)[1], rate_hz), cadenceFromPeriod((*limits)[0], rate_hz)};
        }
    }

    std::array<StretchMean, 3> step_regularity_;
    std::array<StretchMean, 3> stride_regularity_;
    StretchMean samples_per_step_;
    StretchMean mean_;
    StretchMean sd_;
    StretchMean rms_;
    StretchMean f95_;
    std::vector<std::array<int, 3>> counts_; ///< Peaks, valleys and zero crossings in each pass.
    int pass_ = 0;
};

} // namespace

TrunkMeasurer::TrunkMeasurer(std::shared_ptr<const SampleSource> trunk, const Mounting& mounting, bool at_50_hz,
                             const StrideModel& model)
    : trunk_(std::move(trunk)), mounting_(mounting), at_50_hz_(at_50_hz), model_(model)
{
}

QString TrunkMeasurer::circumstances() const
{
    QString text = version() + (at_50_hz_ ? " 50" : "");
    const auto add = [&text](const Mounting& worn) {
        text += QString(" %1 %2 %3")
                    .arg(toString(worn.axes))
                    .arg(worn.heading_deg, 0, 'g', 12)
                    .arg(worn.from_s, 0, 'g', 12);
    };
    add(mounting_);
    std::ranges::for_each(mounting_.later, add);
    return text;
}

QByteArray TrunkMeasurer::saved() const
{
    std::map<double, Findings> in_order;
    for (const auto& [hash, found] : known_) {
        in_order[found->strikes_s.front()] = *found;
    }
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out << circumstances();
    for (auto& [start_s, found] : in_order) {
        out << static_cast<quint16>(found.strikes_s.size()) << !found.strides.empty();
        forEachNumber(found, [&out](const auto& number) { out << number; });
    }
    return bytes;
}

void TrunkMeasurer::recall(const SavedFindings& saved)
{
    QDataStream in(saved.bytes);
    QString then;
    in >> then;
    for (const bool alike = then == circumstances(); alike && !in.atEnd();) {
        quint16 strikes = 0;
        bool has_strides = false;
        in >> strikes >> has_strides;
        auto found = std::make_shared<Findings>();
        found->strikes_s.resize(strikes);
        found->strides.resize(has_strides && strikes > 2 ? strikes - 2 : 0);
        forEachNumber(*found, [&in](auto& number) { in >> number; });
        if (in.status() != QDataStream::Ok || strikes < 2) {
            return;
        }
        known_[hashOf(found->strikes_s.front(), found->strikes_s.back(), strikes)] = found;
    }
}

TrunkMeasures TrunkMeasurer::measure(std::vector<Step>& steps, const Progress& progress)
{
    const std::vector<Stretch> stretches = stretchesOf(steps);
    std::vector<std::shared_ptr<const Findings>> findings(stretches.size());
    std::vector<std::size_t> changed;
    for (std::size_t i = 0; i < stretches.size(); ++i) {
        const std::span<const Step> rows = stretches[i].rowsIn(steps);
        const auto known = known_.find(hashOf(rows));
        if (known != known_.end() && std::ranges::equal(known->second->strikes_s, rows, {}, {}, &Step::time_s)) {
            findings[i] = known->second;
        } else {
            changed.push_back(i);
        }
    }
    constexpr std::size_t worth_threads = 16;
    std::atomic<std::size_t> done = 0;
    parallelFor(changed.size(), changed.size() < worth_threads ? 1 : 0, [&](std::size_t task) {
        const std::span<const Step> rows = stretches[changed[task]].rowsIn(steps);
        findings[changed[task]] = std::make_shared<Findings>(
            measureStretch(StretchSignal::read(*trunk_, mounting_, rows, at_50_hz_), rows, model_));
        progress.report(static_cast<double>(++done) / changed.size());
    });

    TrunkMeasures measured{.rate_hz = at_50_hz_ ? std::min(50.0, trunk_->rate()) : trunk_->rate()};
    measured.rises_m.resize(steps.size());
    measured.strides.resize(steps.size());
    Averages averages;
    known_.clear();
    for (std::size_t i = 0; i < stretches.size(); ++i) {
        known_[hashOf(stretches[i].rowsIn(steps))] = findings[i];
        fillRows(stretches[i], *findings[i], steps, measured);
        averages.add(*findings[i], static_cast<int>(stretches[i].steps), steps[stretches[i].first + 1].pass);
    }
    measured.results = averages.results(measured.rate_hz);
    for (auto& [key, result] : measured.results) {
        flagFewSteps(key, result);
    }
    return measured;
}

} // namespace gaitdesk
