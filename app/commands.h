#pragma once

#include <QStringList>

#include <vector>

namespace gaitdesk {

enum ExitCode { Done = 0, InputFailed = 1, WrongUsage = 2 };

struct Command {
    const char* name;
    const char* usage;
    ExitCode (*run)(const QStringList& words); ///< Takes the words after the name. May throw Error.
    bool writes_pdf = false;                   ///< Needs fonts, unless --no-pdf is given.
};

const std::vector<Command>& commands();

/// What runs when no command is named.
ExitCode runWindow(int& argc, char** argv);

ExitCode runInfo(const QStringList& words);
ExitCode runEvents(const QStringList& words);
ExitCode runAnalyze(const QStringList& words);
ExitCode runMerge(const QStringList& words);
ExitCode runCompare(const QStringList& words);
ExitCode runStudy(const QStringList& words);
ExitCode runStats(const QStringList& words);
ExitCode runDb(const QStringList& words);
ExitCode runMethods(const QStringList& words);

} // namespace gaitdesk
