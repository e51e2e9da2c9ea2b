#include "app/cohort_progress.h"
#include "app/console.h"
#include "app/shared_options.h"
#include "core/base/checksum.h"
#include "core/base/file_errors.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/cohort/cohort_analysis.h"
#include "core/cohort/file_list.h"
#include "core/io/foot_files.h"
#include "core/report/visit_report.h"
#include "core/workflow/import.h"
#include "ui/print/report_pdf.h"

#include <QRegularExpression>

namespace gaitdesk {
namespace {

void addOptions(Arguments& arguments)
{
    arguments.add("out", Text::tr("The folder to write to. What is already done there is skipped."), "DIR");
    arguments.add("files-from", Text::tr("A list of files or folders, one a line; - reads it from stdin."), "LIST");
    addAnalysisOptions(arguments);
    addTestOption(arguments);
    addHeelOptions(arguments);
    addNormsOptions(arguments);
    arguments.add("write-c3d", Text::tr("Also write a copy of each C3D file with its events, under its own name."));
    arguments.add("jobs", Text::tr("How many cores to use, each on one file. The default is all."), "N");
    arguments.add("shard", Text::tr("Analyse only the K-th of N parts of the files; “gaitdesk merge” joins them."),
                  "K/N");
    arguments.add("no-pdf", Text::tr("Write no report."));
    arguments.add("paper", Text::tr("The report's paper size. The default is a4."), "a4|letter");
    arguments.add("demo", Text::tr("Analyse a synthetic walk in place of files, and print where its report is."));
    addCsvStyleOption(arguments);
}

QString paperOf(const Arguments& arguments)
{
    const QString paper = arguments.has("paper") ? arguments.value("paper").toLower() : "a4";
    if (paper != "a4" && paper != "letter") {
        arguments.refuse(Text::tr("--paper takes a4 or letter, not “%1”.").arg(paper));
    }
    return arguments.has("no-pdf") ? QString() : paper;
}

CohortSettings settingsOf(const Arguments& arguments)
{
    CohortSettings settings{.reading = readOptions(arguments),
                            .detection = detectRequest(arguments),
                            .measures = analysisSettings(arguments),
                            .events_path = arguments.has("events") ? arguments.required("events") : QString(),
                            .demo = arguments.has("demo"),
                            .style = csvStyle(arguments),
                            .report_paper = paperOf(arguments),
                            .protocol = statedTest(arguments),
                            .normal_curves = statedNorms(arguments),
                            .write_c3d = arguments.has("write-c3d")};
    if (!settings.report_paper.isEmpty()) {
        settings.language = reportLocaleKey();
    }
    if (settings.demo) {
        settings.measures.emplace("height_m", demo_height_m);
    } else if (arguments.has("left-heel") || arguments.has("right-heel")) {
        settings.right_heel_path = arguments.required("right-heel");
    }
    return settings;
}

QStringList listedIn(const QString& path)
{
    QFile list(path);
    if (!(path == "-" ? list.open(stdin, QIODevice::ReadOnly) : list.open(QIODevice::ReadOnly))) {
        throw cannotRead(path, list.errorString());
    }
    return parseFileList(list.readAll());
}

QStringList recordingsOf(const Arguments& arguments)
{
    QStringList paths = arguments.operands();
    for (const QString& list : arguments.values("files-from")) {
        paths += listedIn(list);
    }
    const FoundFiles found = recordingsIn(paths, arguments.value("out"));
    if (!found.left_out.isEmpty()) {
        printNote(Text::tr("Files left out because they are not named like recordings: %1, such as %2.")
                      .arg(QString::number(found.left_out.size()), found.left_out.first()));
    }
    if (found.files.isEmpty()) {
        throw Error({.problem = Problem::WrongContent,
                     .cause = Text::tr("There are no recordings in the folders or lists given."),
                     .remedy = Text::tr("Check their names, or name the files themselves.")});
    }
    return found.files;
}

QStringList filesOf(const Arguments& arguments)
{
    const bool listed = arguments.has("files-from");
    const bool heels = arguments.has("left-heel") || arguments.has("right-heel");
    if (arguments.has("demo")) {
        if (!arguments.operands().isEmpty() || listed || heels) {
            arguments.refuse(Text::tr("--demo takes the place of files."));
        }
        return {"synthetic-demo"};
    }
    if (heels == (listed || !arguments.operands().isEmpty())) {
        arguments.refuse(Text::tr("Give either a file, or --left-heel and --right-heel."));
    }
    return heels ? QStringList(arguments.required("left-heel")) : recordingsOf(arguments);
}

std::pair<int, int> shardOf(const Arguments& arguments)
{
    static const QRegularExpression form(R"(^(\d{1,6})/(\d{1,6})$)");
    const QString text = arguments.has("shard") ? arguments.value("shard") : "1/1";
    const QRegularExpressionMatch match = form.match(text);
    const std::pair shard(match.captured(1).toInt(), match.captured(2).toInt());
    if (shard.first < 1 || shard.first > shard.second) {
        arguments.refuse(Text::tr("--shard takes K/N with K from 1 to N, such as 3/20, not “%1”.").arg(text));
    }
    return shard;
}

ReportWriter reportWriter(const QString& paper)
{
    PdfDocument::makeReproducible();
    const Letterhead letterhead{.letter_paper = paper == "letter"};
    return [letterhead](Trial trial, Analysis analysis) {
        return pdfBytes(fileReport({std::move(trial), std::move(analysis)}, letterhead));
    };
}

QString thisBuild()
{
    const QString program = QCoreApplication::applicationFilePath();
    return QFileInfo(program).isReadable() ? fileSha256(program) : QString();
}

} // namespace

ExitCode runAnalyze(const QStringList& words)
{
    Arguments arguments("analyze FILE… --out DIR",
                        Text::tr("Writes summary.csv, and for each file its events, its steps and a report. A folder "
                                 "stands for the recordings in and below it."));
    addOptions(arguments);
    arguments.parse(words, 0, Arguments::any_number);

    CohortRequest request{.out = arguments.required("out"),
                          .settings = settingsOf(arguments),
                          .build = thisBuild(),
                          .jobs = static_cast<int>(arguments.number("jobs", 1, 1024).value_or(0))};
    const auto [shard, shards] = shardOf(arguments);
    request.files = filesOf(arguments);
    request.right_heels = takeRightHeels(request.files, request.settings.reading);
    if (arguments.has("events") && request.files.size() > 1) {
        arguments.refuse(Text::tr("--events goes with one file only."));
    }
    if (!request.right_heels.empty()) {
        const auto& [left, right] = *request.right_heels.begin();
        printNote(Text::tr("Pairs of files taken as the two feet of one recording: %1, such as %2 and %3.")
                      .arg(QString::number(request.right_heels.size()), left, right));
    }
    request.shard = takeShard(request.files, shard, shards);
    request.write_report = reportWriter(request.settings.report_paper);

    CohortProgress progress(request.files.size());
    const CohortResult result = analyseCohort(request, progress.listener());
    const ExitCode exit = progress.finish(Text::tr("Files analysed: %1 of %2."));
    printCohortFolder(request.out, result.other_folders);
    if (request.settings.demo && exit == Done && !result.entries.empty() && !arguments.has("no-pdf")) {
        printLine(QDir(request.out).filePath(result.entries.front().folder + '/' + report_name));
    }
    return exit;
}

} // namespace gaitdesk
