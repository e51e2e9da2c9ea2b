#pragma once

#include "core/cohort/cohort_analysis.h"

namespace gaitdesk {

/// Output folders that have been found fit to merge.
struct MergePlan {
    struct Item {
        QString file;
        QString folder;  ///< The path to its results.
        QString failure; ///< In place of results.
    };
    std::vector<Item> items;
    QStringList sources;
    CsvStyle style;
    QStringList warnings;
};

/// Checks output folders, or folders of them, and lists their files: in the order given, but the shards of one list in
/// their own. Throws Error for a run that is unfinished, a shard that is missing, results that were changed or are
/// there twice, and settings that differ. `mixed_settings` allows the last, where the columns stay the same.
MergePlan planMerge(const QStringList& folders, bool mixed_settings);

/// Makes `out` what one run on all the files would have made it. Throws Error.
CohortResult mergeInto(const QString& out, const MergePlan& plan, const OutcomeListener& listener);

/// Throws Error if the item's results have gone.
FileRecord recordOf(const MergePlan::Item& item);

} // namespace gaitdesk
