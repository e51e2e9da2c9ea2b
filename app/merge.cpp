#include "app/arguments.h"
#include "app/cohort_progress.h"
#include "app/console.h"
#include "app/db_options.h"
#include "core/base/text.h"
#include "core/cohort/cohort_storage.h"

namespace gaitdesk {
namespace {

/// There is no default: a wrong guess would file one person's walks under another.
PatientRule patientRuleOf(const Arguments& arguments)
{
    if (arguments.has("patient-from") == arguments.has("patient-pattern")) {
        arguments.refuse(Text::tr("With --db, say whose each recording is, by either --patient-from name|folder or "
                                  "--patient-pattern REGEX."));
    }
    if (arguments.has("patient-pattern")) {
        const QRegularExpression pattern(arguments.required("patient-pattern"));
        if (!pattern.isValid()) {
            arguments.refuse(Text::tr("--patient-pattern is no regular expression: %1.").arg(pattern.errorString()));
        }
        return {PatientRule::From::Pattern, pattern};
    }
    const QString from = arguments.value("patient-from");
    if (from != "name" && from != "folder") {
        arguments.refuse(Text::tr("--patient-from takes name or folder, not “%1”.").arg(from));
    }
    return {from == "name" ? PatientRule::From::Name : PatientRule::From::Folder};
}

ExitCode mergeFolders(const QString& out, const MergePlan& plan)
{
    CohortProgress progress(std::ssize(plan.items));
    const CohortResult result = mergeInto(out, plan, progress.listener());
    const ExitCode exit = progress.finish(Text::tr("Files merged: %1 of %2."));
    printCohortFolder(out, result.other_folders);
    return exit;
}

ExitCode store(const Arguments& arguments, const MergePlan& plan, const PatientRule& rule)
{
    Database database = openDatabase(arguments, Database::Open::OrCreate);
    CohortProgress progress(std::ssize(plan.items));
    storeCohort(database, plan, rule, progress.listener());
    const ExitCode exit = progress.finish(Text::tr("Files in the database: %1 of %2."));
    backUpAfterwards(database);
    return exit;
}

} // namespace

ExitCode runMerge(const QStringList& words)
{
    Arguments arguments("merge DIR… [--out DIR] [--db LAB]",
                        Text::tr("Joins output folders of analyze into one, or stores their recordings in a database, "
                                 "or both. A folder of output folders stands for them all."));
    arguments.add("out", Text::tr("The folder for the one summary, and a copy of each file's results."), "DIR");
    arguments.add("db", Text::tr("The lab's database, which is made if need be."), "LAB");
    arguments.add("patient-from", Text::tr("The patient's ID is the file's name, or its folder's."), "name|folder");
    arguments.add("patient-pattern",
                  Text::tr("The patient's ID is what this, or its first group, matches in the path."), "REGEX");
    arguments.add("mixed-settings", Text::tr("Merge results that were made with different options or versions."));
    arguments.parse(words, 1, Arguments::any_number);

    const bool stores = arguments.has("db") || arguments.has("patient-from") || arguments.has("patient-pattern");
    if (stores) {
        std::ignore = arguments.required("db"); // A cohort never goes into the default database unasked.
    }
    const QString out = stores && !arguments.has("out") ? QString() : arguments.required("out");
    const PatientRule rule = stores ? patientRuleOf(arguments) : PatientRule();

    const MergePlan plan = planMerge(arguments.operands(), arguments.has("mixed-settings"));
    for (const QString& warning : plan.warnings) {
        printNote(Text::tr("warning: %1").arg(warning));
    }
    const ExitCode merged = out.isEmpty() ? Done : mergeFolders(out, plan);
    return std::max(merged, stores ? store(arguments, plan, rule) : Done);
}

} // namespace gaitdesk
