#pragma once

#include "core/base/progress.h"
#include "core/measure/step.h"
#include "core/measure/stride_model.h"
#include "core/model/result.h"
#include "core/signal/mounting.h"
#include "core/signal/sample_source.h"

#include <memory>
#include <unordered_map>

namespace gaitdesk {

/// What the trunk's acceleration adds to a list of steps.
struct TrunkMeasures {
    Results results;                           ///< Regularity, symmetry, autocorrelation cadence and signal features.
    std::vector<std::optional<float>> rises_m; ///< For each row, the range of the trunk's height during its step.
    std::vector<std::optional<StrideEstimate>> strides; ///< For each row, of the stride that begins there.
    double rate_hz = 0;                                 ///< At which they were measured.
    bool few_harmonics = false;                         ///< Some stride had fewer than 20 below half that rate.
};

struct SavedFindings {
    QByteArray bytes;
};

/// Measures the signal stretch by stretch, and remembers each for as long as its strikes stay where they are.
class TrunkMeasurer {
public:
    TrunkMeasurer(std::shared_ptr<const SampleSource> trunk, const Mounting& mounting, bool at_50_hz,
                  const StrideModel& model);

    /// Also gives the steps their harmonic ratios.
    TrunkMeasures measure(std::vector<Step>& steps, const Progress& progress);

    /// What it remembers. `recall` ignores what is damaged, or of another version or mounting.
    [[nodiscard]] QByteArray saved() const;
    void recall(const SavedFindings& saved);

    struct Findings;

private:
    [[nodiscard]] QString circumstances() const;

    std::shared_ptr<const SampleSource> trunk_;
    Mounting mounting_;
    bool at_50_hz_;
    StrideModel model_;
    std::unordered_map<std::size_t, std::shared_ptr<const Findings>> known_; ///< By a hash of the strikes' times.
};

} // namespace gaitdesk
