#pragma once

#include "core/clinic/trial_summary.h"
#include "core/measure/measures.h"
#include "core/stats/icc.h"
#include "core/stats/t_test.h"

namespace gaitdesk {

/// A trial in a study of how well the same people's results repeat.
struct RetestTrial {
    QString person;
    QString group;
    /// A person's like trials with one label are pooled, as for a verdict. Without a label, it is a test by itself.
    /// Dates and numbers are put in order; other labels go by where they first appear.
    QString visit;
    TrialSummary summary;
};

struct RetestStudy {
    QString title;
    std::vector<RetestTrial> trials;
    QStringList left_out; ///< Each with the reason.
};

/// The people of one group who repeated one test under the same conditions. All have the same number of tests.
struct RetestGroup {
    struct Person {
        QString name;
        std::vector<TrialSummary> tests;
    };
    QString group;
    std::vector<Person> people; ///< At least one.

    [[nodiscard]] const TrialSummary& first() const { return people.front().tests.front(); }
    /// "stroke, Walk: Fast"
    [[nodiscard]] QString name() const;
};

struct RetestGroups {
    std::vector<RetestGroup> groups;
    QStringList cautions; ///< Who or what is left out, and why.
};

/// A test that would get no verdict is left out: one in doubt, or measured in another way than the person's first.
RetestGroups retestGroups(const std::vector<RetestTrial>& trials);

/// One measure, over the people who have it in every test.
struct Reliability {
    std::vector<stats::Sample> tests;
    OrReason<stats::Retest> retest;
    OrReason<stats::TTest> shift; ///< The last test minus the first.

    [[nodiscard]] std::size_t people() const { return tests.front().size(); }
    /// Whether its MDC is sure enough to judge patients by.
    [[nodiscard]] bool canBeAdopted() const;
};

inline constexpr std::size_t fewest_to_adopt = 10;

Reliability reliabilityOf(const RetestGroup& group, const Measure& measure);

} // namespace gaitdesk
