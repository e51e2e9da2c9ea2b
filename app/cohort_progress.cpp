#include "app/cohort_progress.h"

#include "app/console.h"
#include "core/base/text.h"
#include "core/cohort/cohort_folder.h"

namespace gaitdesk {

CohortProgress::CohortProgress(qsizetype total) : total_(total), on_terminal_(notesGoToTerminal())
{
    since_start_.start();
    since_line_.start();
    showLine(status());
}

CohortProgress::~CohortProgress()
{
    showLine({});
}

OutcomeListener CohortProgress::listener()
{
    return [this](const FileOutcome& outcome) { add(outcome); };
}

void CohortProgress::add(const FileOutcome& outcome)
{
    ++finished_;
    were_done_ += outcome.state == FileOutcome::State::WasDone ? 1 : 0;
    failed_ += outcome.state == FileOutcome::State::Failed ? 1 : 0;
    if (finished_ == were_done_ + failed_) {
        skipping_ms_ = since_start_.elapsed();
    }
    if (!outcome.warnings.isEmpty() || !outcome.failure.isEmpty()) {
        showLine({});
        printWarnings(outcome.file, outcome.warnings);
    }
    if (!outcome.failure.isEmpty()) {
        printNote(outcome.failure);
    }
    showLine(status());

    constexpr qsizetype log_lines = 20;
    constexpr qint64 longest_silence_ms = 60'000;
    const bool passed_mark = finished_ * log_lines / total_ > (finished_ - 1) * log_lines / total_;
    if (!on_terminal_ && finished_ < total_ && (passed_mark || since_line_.hasExpired(longest_silence_ms))) {
        printNote(status());
        since_line_.start();
    }
}

QString CohortProgress::status() const
{
    QString line = Text::tr("Progress: %1 of %2 files").arg(finished_).arg(total_);
    if (failed_ > 0) {
        line += Text::tr(", %1 failed").arg(failed_);
    }
    if (const qsizetype worked_on = finished_ - were_done_ - failed_; worked_on > 0) {
        const qint64 left_min = (since_start_.elapsed() - skipping_ms_) * (total_ - finished_) / worked_on / 60'000;
        line += left_min > 0 ? Text::tr(", about %1 min left").arg(left_min) : QString();
    }
    return line;
}

void CohortProgress::showLine(const QString& line)
{
    if (on_terminal_ && (shown_width_ > 0 || !line.isEmpty())) {
        printNoteInPlace(line.leftJustified(std::exchange(shown_width_, line.size())));
    }
}

ExitCode CohortProgress::finish(const QString& count)
{
    showLine({});
    QString line = count.arg(finished_ - failed_).arg(total_);
    if (were_done_ > 0) {
        line += ' ' + Text::tr("Of those, already done before: %1.").arg(were_done_);
    }
    printNote(line);
    return failed_ > 0 ? InputFailed : Done;
}

void printCohortFolder(const QString& out, int other_folders)
{
    const QDir folder(out);
    if (folder.exists(failures_name)) {
        printNote(Text::tr("The failures are listed in %1.").arg(folder.filePath(failures_name)));
    }
    if (other_folders > 0) {
        printNote(Text::tr("Folders of earlier runs that were left as they are, and are not in the summary: %1.")
                      .arg(other_folders));
    }
    printLine(folder.filePath(summary_name));
}

} // namespace gaitdesk
