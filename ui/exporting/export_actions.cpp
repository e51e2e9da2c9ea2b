#include "ui/exporting/export_actions.h"

#include "core/io/capture/c3d_write.h"
#include "core/io/export/whole_file.h"
#include "core/report/visit_report.h"
#include "core/workflow/trial_export.h"
#include "core/workflow/visit_results.h"
#include "ui/print/report_pdf.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/report/report_folder.h"
#include "core/store/visits.h"
#include "core/workflow/signing.h"
#include <QAction>
#include <QDir>
#include <QPrintPreviewDialog>
#include <QPrinter>

namespace gaitdesk {
namespace {

std::vector<qint64> trialsIn(Database& database, ExportDialog::Scope scope, const TrialInfo& open)
{
    if (scope == ExportDialog::Scope::Trial) {
        return {open.id};
    }
    const auto patient = scope == ExportDialog::Scope::Patient ? std::optional(open.details.patient) : std::nullopt;
    std::vector<qint64> trials;
    std::ranges::transform(listTrials(database, patient), std::back_inserter(trials), &TrialInfo::id);
    return trials;
}

using Content = ExportDialog::Content;

ReportRequest requestOf(const ExportDialog& asked, const TrialInfo& trial)
{
    return {.patient = trial.details.patient,
            .visit = trial.visit,
            .trial = trial.id,
            .pseudonymise = asked.options().pseudonymise,
            .appendix = asked.content() == Content::WithAppendix ? Appendix::With : Appendix::Without};
}

/// Never another visit's, if this one has lost its trials meanwhile.
ReportSource sourceOf(Database& database, const ReportRequest& request, SummaryCache& cache, const Progress& progress)
{
    if (request.patient != 0 && trialsOfVisit(database, request.visit).empty()) {
        throw Error({.problem = Problem::Conflict, .cause = Text::tr("The record is no longer in this database.")});
    }
    return loadReportSource(database, request, cache, progress);
}

struct CsvExport {
    QString folder;
    qsizetype trials = 0;
    QStringList failures;
};

} // namespace

ExportActions::ExportActions(PatientDocument& patient, QWidget* window)
    : QObject(window), patient_(patient), document_(patient.trial()), workspace_(patient.workspace()), window_(window),
      sign_(add("sign", tr("Si&gn the visit…"), ExportDialog::Kind::Sign, &ExportActions::exportReport)),
      report_(
          add("export_report", tr("&Export the report…"), ExportDialog::Kind::Report, &ExportActions::exportReport)),
      print_(add("print_report", tr("&Print the report…"), ExportDialog::Kind::Print, &ExportActions::printReport)),
      csv_(add("export_csv", tr("Export CS&V…"), ExportDialog::Kind::Csv, &ExportActions::exportCsv)),
      c3d_(add("export_c3d", tr("Export C&3D with events…"), ExportDialog::Kind::C3d, &ExportActions::exportC3d)),
      visit_c3d_(add("export_visit_c3d", tr("Export the visit's C3D files…"), ExportDialog::Kind::VisitC3d,
                     &ExportActions::exportVisitC3d))
{
    report_->setShortcut(Qt::CTRL | Qt::Key_E);
    report_->setStatusTip(tr("Write this visit's report as a PDF."));
    print_->setShortcut(Qt::CTRL | Qt::Key_P);
    print_->setStatusTip(tr("Preview this visit's report, and print it."));
    csv_->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_E);
    csv_->setStatusTip(tr("Write the results, steps and events of a session, a patient or the whole lab."));
    c3d_->setStatusTip(tr("Write a copy of the C3D file with the events as they now stand."));
    sign_->setIconText(tr("Sign…"));
    connect(&patient, &PatientDocument::changed, this, &ExportActions::enable);
    enable();
}

QAction* ExportActions::add(const QString& name, const QString& text, ExportDialog::Kind kind, Export run)
{
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    connect(action, &QAction::triggered, this, [this, kind, run] {
        if (QWidget* typing = window_->focusWidget()) {
            typing->clearFocus(); // A comment is stored when it loses the focus.
            typing->setFocus();
        }
        // Exports read the database, so the screen first catches up with what others have stored.
        const bool was_open = document_.isOpen();
        emit workspace_.recordsChanged();
        if (kind == ExportDialog::Kind::Sign && workspace_.operatorName().isEmpty()) {
            emit workspace_.operatorNeeded();
        }
        if ((was_open && !document_.isOpen()) ||
            (kind == ExportDialog::Kind::Sign &&
             (workspace_.operatorName().isEmpty() || workspace_.hasUnstoredText() || !workspace_.attempt([this] {
                 seen_inputs_ = visitInputs(workspace_.database(), patient_.visit().id);
             })))) {
            return;
        }
        auto* dialog = new ExportDialog(kind, workspace_, shown().info, window_);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        // A copy, since an import that ends meanwhile may open another trial behind the dialog.
        connect(dialog, &QDialog::accepted, this,
                [this, dialog, run, trial = shown()] { (this->*run)(*dialog, trial); });
        dialog->open();
    });
    return action;
}

void ExportActions::enable()
{
    const auto& lab = document_.trial().recording.capture;
    const Visit& visit = patient_.visit();
    sign_->setEnabled(visit.id != 0 && visit.signature == 0);
    report_->setEnabled(document_.isOpen() || visit.id != 0);
    print_->setEnabled(report_->isEnabled());
    c3d_->setEnabled(lab && !lab->c3d.isEmpty());
    const ReportSource* results = document_.isOpen() ? nullptr : patient_.results();
    const auto is_c3d = [](const TrialSummary& trial) {
        return trial.info.source_name.endsWith(".c3d", Qt::CaseInsensitive);
    };
    visit_c3d_->setEnabled(visit.id != 0 && (results != nullptr ? std::ranges::any_of(results->visit().trials, is_c3d)
                                                                : c3d_->isEnabled()));
}

Trial ExportActions::shown() const
{
    const Patient& patient = patient_.patient();
    const Visit& visit = patient_.visit();
    return document_.isOpen()
               ? document_.trial()
               : Trial{.info = {.details = {.patient = patient.id, .recorded_at = visit.date.startOfDay(Qt::UTC)},
                                .patient_code = patient.code,
                                .visit = visit.id}};
}

void ExportActions::exportReport(const ExportDialog& asked, const Trial& trial)
{
    const bool signing = asked.kind() == ExportDialog::Kind::Sign;
    workspace_.jobs().start(
        tr("Writing the report…"),
        [lab = workspace_.database().path(), request = requestOf(asked, trial.info), content = asked.content(),
         signature = asked.signature(), wanted = asked.path(), signing, seen = seen_inputs_,
         name = workspace_.operatorName()](const Progress& progress) {
            Database database(lab);
            SummaryCache cache;
            if (signing) {
                ReportSource source = sourceOf(database, request, cache, progress);
                source.record.visits[source.visit_index].inputs = seen;
                signVisit(database, source, name, pdfBytes);
            }
            const ReportSource source = sourceOf(database, request, cache, progress);
            QString path = unusedPath(wanted, content == Content::HandOff ? "" : ".pdf");
            if (content == Content::PatientSheet) {
                writeWholeFile(path, pdfBytes(patientSheet(source)));
                return path;
            }
            Report report = signature != 0 ? signedReport(database, signature)
                                           : reportWithFiles(source, pdfBytes, request.appendix);
            content == Content::HandOff ? gaitdesk::exportReport(report, path)
                                        : writeWholeFile(path, report.files[pdf_name]);
            return path;
        },
        [this](const QString& path) {
            emit workspace_.notice(tr("The report was written to %1").arg(QDir::toNativeSeparators(path)));
        });
    if (signing) { // As a job of its own, since the signature stands even if the file cannot be written.
        workspace_.jobs().start(
            {}, [](const Progress&) { return true; }, [this](bool) { emit workspace_.recordsChanged(); });
    }
}

void ExportActions::printReport(const ExportDialog& asked, const Trial& trial)
{
    workspace_.jobs().start(
        tr("Preparing the report…"),
        [lab = workspace_.database().path(), request = requestOf(asked, trial.info),
         content = asked.content()](const Progress& progress) {
            Database database(lab);
            SummaryCache cache;
            const ReportSource source = sourceOf(database, request, cache, progress);
            return content == Content::PatientSheet ? patientSheet(source) : visitReport(source, request.appendix);
        },
        [this](const Report& report) {
            const PdfDocument pdf = pdfOf(report);
            auto* preview = new QPrintPreviewDialog(window_);
            preview->setAttribute(Qt::WA_DeleteOnClose);
            preview->printer()->setPageSize(
                QPageSize(report.letterhead.letter_paper ? QPageSize::Letter : QPageSize::A4));
            preview->printer()->setFullPage(true);
            preview->printer()->setDocName(report.title);
            connect(preview, &QPrintPreviewDialog::paintRequested, this,
                    [this, pdf](QPrinter* printer) { workspace_.attempt([&] { pdf.print(*printer); }); });
            preview->resize(window_->size() * 0.9);
            preview->open();
        });
}

void ExportActions::exportCsv(const ExportDialog& asked, const Trial& trial)
{
    workspace_.jobs().start(
        tr("Writing CSV files…"),
        [lab = workspace_.database().path(), open = trial.info, scope = asked.scope(), options = asked.options(),
         wanted = asked.path()](const Progress& progress) {
            Database database(lab);
            const std::vector<qint64> trials = trialsIn(database, scope, open);
            // Pseudonymised files never land in a folder among an earlier export's.
            const QString folder = unusedPath(wanted);
            return CsvExport{folder, std::ssize(trials), exportTrials(database, trials, folder, options, progress)};
        },
        [this](const CsvExport& done) {
            const QString outcome =
                tr("Sessions written to %1: %2 of %3.")
                    .arg(QDir::toNativeSeparators(done.folder), QString::number(done.trials - done.failures.size()),
                         QString::number(done.trials));
            if (done.failures.isEmpty()) {
                emit workspace_.notice(outcome);
            } else {
                emit workspace_.failed(outcome + '\n' + done.failures.mid(0, 10).join('\n'));
            }
        });
}

void ExportActions::exportC3d(const ExportDialog& asked, const Trial& trial)
{
    workspace_.jobs().start(
        tr("Writing the C3D file…"),
        [lab = trial.recording.capture, events = trial.annotation.events, wanted = asked.path()](const Progress&) {
            QString path = unusedPath(wanted, ".c3d");
            writeWholeFile(path, c3dWithEvents(*lab, events));
            return path;
        },
        [this](const QString& path) {
            emit workspace_.notice(tr("The C3D file was written to %1").arg(QDir::toNativeSeparators(path)));
        });
}

void ExportActions::exportVisitC3d(const ExportDialog& asked, const Trial& trial)
{
    workspace_.jobs().start(
        tr("Writing the C3D file…"),
        [lab = workspace_.database().path(), visit = trial.info.visit,
         wanted = asked.path()](const Progress& progress) {
            Database database(lab);
            const QString folder = unusedPath(wanted);
            return std::pair(folder, gaitdesk::exportVisitC3d(database, visit, folder, progress));
        },
        [this](const std::pair<QString, QStringList>& done) {
            if (done.second.isEmpty()) {
                emit workspace_.notice(
                    tr("The C3D files were written to %1").arg(QDir::toNativeSeparators(done.first)));
            } else {
                emit workspace_.failed(tr("These files were not written:") + '\n' + done.second.mid(0, 10).join('\n'));
            }
        });
}

} // namespace gaitdesk
