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
#include "core/session/import.h"
#include "ui/report/session_report.h"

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
    bool demo = false;
    QPageSize::PageSizeId paper = QPageSize::A4;
};

QPageSize::PageSizeId paperOf(const Arguments& arguments)
{
    const QString paper = arguments.value("paper").toLower();
    if (arguments.has("paper") && paper != "a4" && paper != "letter") {
        arguments.refuse(Text::tr("--paper takes a4 or letter, not “%1”.").arg(paper));
    }
    return paper == "letter" ? QPageSize::Letter : QPageSize::A4;
}

QStringList filesOf(const Batch& batch)
{
    const Arguments& arguments = batch.arguments;
    if (!batch.demo) {
        return batch.heels ? QStringList(arguments.required("left-heel")) : arguments.operands();
    }
    if (!arguments.operands().isEmpty() || arguments.has("left-heel") || arguments.has("right-heel")) {
        arguments.refuse(Text::tr("--demo takes the place of files."));
    }
    return {"synthetic-demo"};
}

QByteArray reportOf(const Batch& batch, const SummaryRow& row, const Trial& trial, const Detection& detection,
                    Analysis analysis)
{
    QString name = QFileInfo(row.file).fileName();
    QString sha256 = row.sha256;
    if (batch.heels) {
        sha256 += '\n' + fileSha256(batch.arguments.value("right-heel"));
        name += ", " + QFileInfo(batch.arguments.value("right-heel")).fileName();
    }
    const SessionInfo info{.details = {.recorded_at = trial.source.started, .settings = batch.settings},
                           .source_name = name,
                           .source_sha256 = sha256};
    return pdfOf(SessionReport{.session = {.info = info,
                                           .trial = trial,
                                           .detection = detection,
                                           .annotation = detection.annotation},
                               .analysis = std::move(analysis),
                               .letterhead = {.paper = batch.paper},
                               .identity = SessionReport::Identity::None})
        .toPdf();
}

SummaryRow analyseFile(const Batch& batch, const QString& file, const QDir& folder)
{
    const Trial trial = batch.demo    ? demoTrial()
                        : batch.heels ? readHeels(batch.arguments)
                                      : readTrial(file, batch.options);
    const Detection detection = findEvents(trial, batch.request, batch.arguments);
    printWarnings(file, trial.source.warnings + detection.provenance.warnings);
    Analysis analysis = Analyser(trial.measured, detection.provenance, batch.settings).run(detection.annotation);
    SummaryRow row{.file = file,
                   .sha256 = batch.demo ? QString() : fileSha256(file),
                   .provenance = detection.provenance,
                   .settings = batch.settings,
                   .results = analysis.results};
    row.provenance.warnings = trial.source.warnings + row.provenance.warnings;

    makeFolder(folder.path());
    writeWholeFile(folder.filePath("events.csv"), eventsCsv(detection.annotation.events, batch.style));
    writeWholeFile(folder.filePath("steps.csv"), stepsCsv(analysis, batch.style));
    if (!batch.arguments.has("no-pdf")) {
        writeWholeFile(folder.filePath("report.pdf"), reportOf(batch, row, trial, detection, std::move(analysis)));
    }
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
    arguments.add("paper", Text::tr("The report's paper size. The default is a4."), "a4|letter");
    arguments.add("demo", Text::tr("Analyse a synthetic walk in place of files, and print where its report is."));
    addCsvStyleOption(arguments);
    arguments.parse(words, 0, Arguments::any_number);

    const QDir out(arguments.required("out"));
    Batch batch{arguments, readOptions(arguments), detectRequest(arguments), analysisSettings(arguments),
                csvStyle(arguments)};
    batch.demo = arguments.has("demo");
    batch.heels = !batch.demo && hasHeels(arguments);
    batch.paper = paperOf(arguments);
    if (batch.demo) {
        batch.settings.emplace("height_m", demo_height_m);
    }
    const QStringList files = filesOf(batch);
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
    if (batch.demo && !done.empty() && !arguments.has("no-pdf")) {
        printLine(out.filePath(folders.first() + "/report.pdf"));
    }
    printNote(Text::tr("Files analysed: %1 of %2.").arg(done.size()).arg(rows.size()));
    return done.size() == rows.size() ? Done : InputFailed;
}

} // namespace gaitdesk
