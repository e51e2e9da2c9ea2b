#pragma once

#include "core/model/annotation.h"

namespace gaitdesk {

enum class Doubt {
    LowConfidence,
    SameSideTwice,
    UnknownSide,
    OutlyingStepTime,
    MissingToeOff,
    OutOfOrder,
    OutlyingToeOff,
    UnsurePhase,
    SampledBout
};

/// One edit that puts a plain error right. A change of side is a removal and an addition.
struct ReviewFix {
    QString description; ///< "Add the missed heel strike".
    std::vector<Id> remove;
    Events add; ///< Without ids. A time that had to be estimated from the neighbours is worth snapping to the signal.
};

/// A step that a person should look at.
struct ReviewItem {
    Id strike = 0; ///< The heel strike that ends the step. Marking it accepted takes the item off the queue.
    double time_s = 0;
    Side side = Side::Unknown;
    int pass = 0;
    Interval span; ///< What to show: from the strike before to the one after.
    Doubt doubt = Doubt::LowConfidence;
    QString reason; ///< A whole sentence.
    std::optional<ReviewFix> fix;
    Id toe_off = 0; ///< If the doubt is about that, and not the strike.
    Id phase = 0;   ///< In place of `strike`, for a doubtful phase. Its fix is to remove it.

    [[nodiscard]] Id doubted() const { return toe_off != 0 ? toe_off : strike; }
};

/// The doubtful steps in order, as a rule one item for each error. A step is judged against the same foot's steps
/// around it, so gait that is slow, uneven or changing pace is not doubtful in itself. Excluded spans are skipped.
/// `runs` are the recording's unbroken runs, if there is one.
std::vector<ReviewItem> reviewQueue(const Annotation& annotation, const std::vector<Interval>& runs = {});

/// For daily life, where nobody can check every step: the doubtful phases, and a walk from each tenth of the recording.
std::vector<ReviewItem> sampledQueue(const Annotation& annotation, const std::vector<Interval>& runs);

/// A short name for a column or a filter: "Same side twice".
QString displayName(Doubt doubt);

} // namespace gaitdesk
