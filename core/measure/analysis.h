#pragma once

#include "core/base/progress.h"
#include "core/measure/analysis_settings.h"
#include "core/measure/measures.h"
#include "core/measure/stride_model.h"
#include "core/measure/summary.h"
#include "core/model/detection.h"
#include "core/model/recording.h"

namespace gaitdesk {

struct Curves;

struct Analysis {
    std::vector<Step> steps;
    Results results;                      ///< Has every measure.
    QStringList warnings;                 ///< Of results that no walking person can have.
    std::shared_ptr<const Curves> curves; ///< Null unless the file has angles, forces or EMG.
};

/// Turns events into steps and measures. It remembers each walk's share of the work, so that running it again after
/// an edit reads and computes only the walks that changed. Use it from one thread at a time.
class Analyser {
public:
    /// `settings` are overrides of analysisParameters(). Any of the signals may be absent.
    /// Throws Error (BadArgument) for a setting out of range.
    Analyser(Recording recording, Provenance provenance, const Parameters& settings,
             const StrideModel& model = StrideModel::shipped());
    ~Analyser();

    Analysis run(const Annotation& annotation, const Progress& progress = {});

    /// What the last run has read from the signal, for storing.
    [[nodiscard]] QByteArray measured() const;
    /// Spares the next run that work wherever the steps are the same. Ignores what another version or mounting gave.
    void recall(const QByteArray& measured);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace gaitdesk
