#pragma once

#include <QStringList>

#include <functional>

namespace gaitdesk {

/// What became of one file of a cohort.
struct FileOutcome {
    enum class State { Done, WasDone, Failed };
    QString file;
    State state = State::Done;
    QStringList warnings;
    QString failure; ///< A message that names the file.
};

/// Hears of each file as it is finished, on any thread, but of one at a time.
using OutcomeListener = std::function<void(const FileOutcome&)>;

/// Runs `work`, and turns what it throws into the file's failure. Wrong usage and a database's faults are thrown on,
/// since they would befall every other file too.
FileOutcome outcomeOf(const QString& file, const std::function<FileOutcome()>& work);

} // namespace gaitdesk
