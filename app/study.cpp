#include "app/commands.h"
#include "app/compare_options.h"
#include "app/console.h"
#include "app/shared_options.h"
#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/compare/study/manifest.h"
#include "core/io/folder.h"
#include "core/report/report_folder.h"
#include "core/report/retest_report.h"
#include "core/report/study_report.h"
#include "core/workflow/retests.h"
#include "ui/print/report_pdf.h"

namespace gaitdesk {
namespace {

/// A row that fails is named, and does not stop the others.
template <typename Outcome>
std::vector<Outcome> forEachRow(const std::vector<ManifestRow>& rows, int jobs,
                                const std::function<Outcome(const ManifestRow&)>& work, QStringList& left_out)
{
    std::vector<OrReason<Outcome>> outcomes(rows.size());
    parallelFor(rows.size(), jobs, [&](std::size_t i) {
        try {
            outcomes[i] = work(rows[i]);
        } catch (const Error& error) {
            if (error.fault().problem == Problem::BadArgument) {
                throw;
            }
            printNote(error.message());
            outcomes[i] = Absent{error.message()};
        }
    });
    std::vector<Outcome> done;
    for (const OrReason<Outcome>& one : outcomes) {
        if (one) {
            done.push_back(*one);
        } else {
            left_out << one.reason();
        }
    }
    return done;
}

} // namespace

ExitCode runStudy(const QStringList& words)
{
    Arguments arguments("study MANIFEST --out DIR",
                        Text::tr("Compares every recording of a manifest with its reference, and writes the study's "
                                 "tables. The manifest's columns are recording, reference, person, group, condition "
                                 "and height."));
    arguments.add("title", Text::tr("The report's title."), "TEXT");
    arguments.add("offset", Text::tr("Sensor time minus reference time, for the rows that give none."), "SECONDS");
    arguments.add("jobs", Text::tr("How many recordings to work on at once. The default is 1."), "N");
    arguments.add(
        "reference-method",
        Text::tr("How to find the references' events. If the manifest names none, another detector on each recording."),
        "M");
    arguments.add("retest",
                  Text::tr("A test–retest study, with no reference. The columns are recording, person and visit."));
    addTestOption(arguments);
    addComparisonOptions(arguments);
    addAnalysisOptions(arguments);
    arguments.parse(words, 1, 1);

    if (arguments.has("events")) {
        arguments.refuse(Text::tr("--events goes with one recording only. A study detects the events of each."));
    }
    const bool retest = arguments.has("retest");
    const QString test = statedTest(arguments);
    if (retest ? arguments.has("reference-method") : arguments.has("test")) {
        arguments.refuse(Text::tr("--test goes with --retest, and --reference-method does not."));
    }
    const QString out = arguments.required("out");
    const auto jobs = static_cast<int>(arguments.number("jobs", 1, 1024).value_or(1));
    StudyRequest request{readOptions(arguments), detectRequest(arguments), analysisSettings(arguments),
                         comparisonSettings(arguments), arguments.number("offset", -1e10, 1e10)};
    request.detect.threads = jobs > 1 ? 1 : 0;
    RowNeeds needs = retest ? RowNeeds::Person : RowNeeds::Reference;
    if (arguments.has("reference-method")) {
        request.reference_method = arguments.value("reference-method");
        needs = RowNeeds::Nothing;
    }
    const std::vector<ManifestRow> rows = readManifest(arguments.operands().front(), needs);
    makeFolder(out);

    QStringList left_out;
    std::optional<Report> report;
    if (retest) {
        const auto measure = [&](const ManifestRow& row) {
            RetestTrial trial = retestTrial(row, request, test);
            printWarnings(row.buffer, trial.summary.warnings);
            return trial;
        };
        const auto trials = forEachRow<RetestTrial>(rows, jobs, measure, left_out);
        report = retestReport({arguments.value("title"), trials, left_out});
        printWarnings(arguments.operands().front(), retestGroups(trials).cautions);
    } else {
        const auto compare = [&](const ManifestRow& row) {
            StudyCase compared = studyCase(row, request);
            printWarnings(row.buffer, compared.warnings);
            if (compared.against_itself) {
                printWarnings(row.buffer,
                              {Text::tr("A detector is compared with itself, which says nothing about its accuracy.")});
            }
            return compared;
        };
        if (const auto cases = forEachRow<StudyCase>(rows, jobs, compare, left_out); !cases.empty()) {
            report = studyReport({arguments.value("title"), cases, left_out});
        }
    }
    if (report) {
        exportReport(*report, out, arguments.has("no-pdf") ? QByteArray() : pdfBytes(*report));
    }
    printLine(Text::tr("Recordings compared: %1 of %2.").arg(std::ssize(rows) - left_out.size()).arg(rows.size()));
    return left_out.isEmpty() ? Done : InputFailed;
}

} // namespace gaitdesk
