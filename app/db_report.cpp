#include "app/db_options.h"

#include "app/console.h"
#include "app/shared_options.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/export/whole_file.h"
#include "core/report/report_folder.h"
#include "core/store/visits.h"
#include "core/workflow/signing.h"
#include "core/workflow/trial_export.h"
#include "core/workflow/visit_results.h"
#include "ui/print/report_pdf.h"

namespace gaitdesk {

ExitCode runDbReport(const QStringList& words)
{
    Arguments arguments("db report --db LAB --patient ID --out DIR",
                        Text::tr("Writes a visit's report as PDF, FHIR, JSON and CSV."));
    addDatabaseOption(arguments);
    arguments.add("patient", Text::tr("The patient's ID."), "ID");
    arguments.add("date", Text::tr("The day of the visit. The default is the latest."), "YYYY-MM-DD");
    arguments.add("out", Text::tr("The folder to write to."), "DIR");
    arguments.add("appendix", Text::tr("Add each trial's traces, steps, measures and methods."));
    arguments.add("patient-sheet", Text::tr("Also write a page for the patient."));
    arguments.add("pseudonymise", Text::tr("Replace IDs, file names and dates, and leave out names and free text."));
    addNormsOptions(arguments);
    arguments.add("write-c3d", Text::tr("Also write a copy of each C3D file with its events, under its own name."));
    arguments.parse(words, 0, 0);
    if (arguments.has("write-c3d") && arguments.has("pseudonymise")) {
        arguments.refuse(Text::tr(
            "A C3D copy cannot be pseudonymised: it keeps all that the original holds, names and dates included."));
    }
    const QString out = arguments.required("out");
    const QDate date = statedDate(arguments);
    Database database = openDatabase(arguments, Database::Open::Read);

    ReportRequest request{.patient = namedPatient(database, arguments),
                          .pseudonymise = arguments.has("pseudonymise"),
                          .appendix = arguments.has("appendix") ? Appendix::With : Appendix::Without,
                          .normal_curves = statedNorms(arguments)};
    for (const Visit& visit : listVisits(database, request.patient)) {
        request.visit = !date.isValid() || visit.date == date ? visit.id : request.visit;
    }
    if (request.visit == 0) {
        throw Error({.file = database.path(),
                     .problem = Problem::WrongContent,
                     .cause = Text::tr("The patient has no such visit."),
                     .remedy = Text::tr("“gaitdesk db list” shows the dates.")});
    }
    SummaryCache cache;
    const ReportSource source = loadReportSource(database, request, cache);
    Report report = reportWithFiles(source, pdfBytes, request.appendix);
    if (arguments.has("patient-sheet")) {
        report.files["patient.pdf"] = pdfBytes(patientSheet(source));
    }
    exportReport(report, out);
    if (request.normal_curves && source.as_signed) {
        printWarnings(out, {Text::tr("The visit is signed, so its report keeps the normal curves that it had.")});
    }
    printWarnings(out, source.visit().warnings);
    printLine(out + '/' + pdf_name);
    const QStringList failures =
        arguments.has("write-c3d") ? exportVisitC3d(database, request.visit, out) : QStringList();
    std::ranges::for_each(failures, [](const QString& failure) { printNote(failure); });
    database.requireSound();
    return failures.isEmpty() ? Done : InputFailed;
}

} // namespace gaitdesk
