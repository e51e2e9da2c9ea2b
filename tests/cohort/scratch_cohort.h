#pragma once

#include "core/cohort/cohort_analysis.h"

#include <QTemporaryDir>

namespace gaitdesk::test {

/// A scratch folder with three walks, of 10, 12 and 14 steps, two of them of the same name.
class ScratchCohort {
public:
    ScratchCohort();

    [[nodiscard]] QString path(const QString& name) const { return folder_.filePath(name); }
    [[nodiscard]] QStringList paths(const QStringList& names) const;
    void write(const QString& name, const QByteArray& bytes) const;
    void writeWalk(const QString& name, int steps) const;

    /// For the three walks, with a stand-in for the report.
    [[nodiscard]] CohortRequest request(const QString& out) const;
    [[nodiscard]] QStringList column(const QString& table, const QString& name) const;

private:
    QTemporaryDir folder_;
};

/// Runs it, and gives a letter for each file: Done, Skipped or Failed.
QString run(const CohortRequest& request);

} // namespace gaitdesk::test
