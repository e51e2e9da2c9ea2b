#include "app/commands.h"
#include "app/console.h"
#include "app/shared_options.h"
#include "core/base/checksum.h"
#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/io/export/result_csv.h"
#include "core/io/export/whole_file.h"
#include "core/io/folder.h"

#include <QDir>
#include <QSet>

namespace gaitdesk {
namespace {

/// A folder name for each file, distinct even where letter case is not.
QStringList folderNames(const QStringList& files)
{
    QSet<QString> taken{"summary.csv"};
    QHash<QString, int> last_number;
    QStringList names;
    for (const QString& file : files) {
        const QString stem = safeFileName(QFileInfo(file).completeBaseName());
        QString name = stem;
        while (taken.contains(name.toCaseFolded())) {
            name = stem + '-' + QString::number(++last_number[stem.toCaseFolded()] + 1);
        }
        taken.insert(name.toCaseFolded());
        names << name;
    }
    return names;
}

struct Batch {
    const Arguments& arguments;
    ReadOptions options;
    DetectRequest request;
    Parameters settings;
    CsvStyle style;
    bool heels = false;
};

SummaryRow analyseFile(const Batch& batch, const QString& file, const QDir& folder)
{
    const Trial trial = batch.heels ? readHeels(batch.arguments) : readTrial(file, batch.options);
    const Detection detection = findEvents(trial, batch.request, batch.arguments);
    printWarnings(file, trial.source.warnings + detection.provenance.warnings);
    const Analysis analysis = Analyser(trial.measured, detection.provenance, batch.settings).run(detection.annotation);
    SummaryRow row{.file = file,
                   .sha256 = fileSha256(file),
                   .provenance = detection.provenance,
                   .settings = batch.settings,
                   .results = analysis.results};
    row.provenance.warnings = trial.source.warnings + row.provenance.warnings;

    makeFolder(folder.path());
    writeWholeFile(folder.filePath("events.csv"), eventsCsv(detection.annotation.events, batch.style));
    writeWholeFile(folder.filePath("steps.csv"), stepsCsv(analysis, batch.style));
    return row;
}

} // namespace

ExitCode runAnalyze(const QStringList& words)
{
    Arguments arguments("analyze FILE… --out DIR",
                        Text::tr("Writes summary.csv, and for each file its events, its steps and a report."));
    arguments.add("out", Text::tr("The folder to write to."), "DIR");
    addAnalysisOptions(arguments);
    addHeelOptions(arguments);
    arguments.add("jobs", Text::tr("How many files to work on at once. The default is 1."), "N");
    arguments.add("no-pdf", Text::tr("Write no report."));
    addCsvStyleOption(arguments);
    arguments.parse(words, 0, Arguments::any_number);

    const QDir out(arguments.required("out"));
    Batch batch{arguments,           readOptions(arguments), detectRequest(arguments), analysisSettings(arguments),
                csvStyle(arguments), hasHeels(arguments)};
    const QStringList files = batch.heels ? QStringList(arguments.required("left-heel")) : arguments.operands();
    if (arguments.has("events") && files.size() > 1) {
        arguments.refuse(Text::tr("--events goes with one file only."));
    }
    const auto jobs = static_cast<int>(arguments.number("jobs", 1, 1024).value_or(1));
    batch.request.threads = jobs > 1 && files.size() > 1 ? 1 : 0;
    makeFolder(out.path());

    const QStringList folders = folderNames(files);
    std::vector<std::optional<SummaryRow>> rows(files.size());
    parallelFor(rows.size(), jobs, [&](std::size_t index) {
        try {
            rows[index] = analyseFile(batch, files.at(index), out.filePath(folders.at(index)));
            rows[index]->extra.emplace_back("folder", folders.at(index));
        } catch (const Error& error) {
            if (error.fault().problem == Problem::BadArgument) {
                throw;
            }
            printNote(error.message());
        }
    });

    std::vector<SummaryRow> done;
    for (std::optional<SummaryRow>& row : rows) {
        if (row) {
            done.push_back(std::move(*row));
        }
    }
    writeWholeFile(out.filePath("summary.csv"), summaryCsv(done, batch.style));
    printLine(out.filePath("summary.csv"));
    printNote(Text::tr("Files analysed: %1 of %2.").arg(done.size()).arg(rows.size()));
    return done.size() == rows.size() ? Done : InputFailed;
}

} // namespace gaitdesk
