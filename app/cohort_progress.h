#pragma once

#include "app/commands.h"
#include "core/cohort/file_outcome.h"

#include <QElapsedTimer>

namespace gaitdesk {

/// Prints each file's warnings and failure on stderr, and how far the work is: on a terminal in one line that is
/// rewritten, in a log as a line for every twentieth of the files and for every minute.
class CohortProgress {
public:
    explicit CohortProgress(qsizetype total);
    ~CohortProgress();
    Q_DISABLE_COPY_MOVE(CohortProgress)

    [[nodiscard]] OutcomeListener listener();
    /// `count` is a sentence such as "Files analysed: %1 of %2."
    ExitCode finish(const QString& count);

private:
    void add(const FileOutcome& outcome);
    [[nodiscard]] QString status() const;
    void showLine(const QString& line);

    qsizetype total_;
    qsizetype finished_ = 0;
    qsizetype were_done_ = 0;
    qsizetype failed_ = 0;
    bool on_terminal_;
    qsizetype shown_width_ = 0;
    QElapsedTimer since_line_;
    QElapsedTimer since_start_;
    qint64 skipping_ms_ = 0; ///< Until the last of the files at the start that were done already.
};

/// Names the summary on stdout, and on stderr what else is to be known of the folder.
void printCohortFolder(const QString& out, int other_folders);

} // namespace gaitdesk
