#include "ui/importing/importer.h"

#include "core/base/error.h"
#include "core/base/translated.h"
#include "core/io/folder.h"
#include "core/io/foot_files.h"
#include "ui/importing/import_dialog.h"
#include "ui/widgets/plain_text.h"

#include "core/video/video_files.h"
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QPlainTextEdit>
#include <QSettings>

namespace gaitdesk {
namespace {

constexpr auto folder_setting = "files/folder";

QString lastFolder()
{
    return QSettings().value(folder_setting).toString();
}

void useAnswer(ImportRequest& request, const ImportAnswer& answer)
{
    request.options = answer.options;
    request.detection.axes = answer.axes;
}

ImportRequest withRememberedAnswer(ImportRequest request)
{
    if (const std::optional<ImportAnswer> answer = rememberedAnswer(request.path)) {
        useAnswer(request, *answer);
        if (const QString note = rememberedNote(*answer); !note.isEmpty()) {
            request.notes = {note};
        }
    }
    return request;
}

Site rememberedSite(const QString& path)
{
    return rememberedAnswer(path).value_or(ImportAnswer()).site;
}

/// A device writes the same columns wherever it is worn, so a file like a foot's is not measured alone unasked.
bool needsItsSiteConfirmed(const ImportRequest& request)
{
    return request.right_heel_path.isEmpty() && rememberedSite(request.path) != Site::LowerBack;
}

} // namespace

struct Importer::Tally {
    std::vector<std::pair<qsizetype, qint64>> added; ///< Trials, each after its number of warnings.
    int were_there = 0;
    QStringList failures;
    bool stopped = false;
};

Importer::Importer(PatientDocument& patient, QWidget& window)
    : QObject(&window), patient_(patient), document_(patient.trial()), workspace_(patient.workspace()), window_(window)
{
}

ImportRequest Importer::requestFor(const QString& path, qint64 patient) const
{
    return {.path = path,
            .patient = patient != 0 ? patient : patient_.patient().id,
            .operator_name = workspace_.operatorName()};
}

void Importer::importPaths(const QStringList& paths, qint64 patient)
{
    if (paths.isEmpty()) {
        return;
    }
    QSettings().setValue(folder_setting, QFileInfo(paths.first()).absolutePath());
    if (paths.size() == 1 && !QFileInfo(paths.first()).isDir()) {
        const ImportRequest request = withRememberedAnswer(requestFor(paths.first(), patient));
        if (needsItsSiteConfirmed(request)) {
            askAndImport(request);
        } else {
            importOne(request);
        }
    } else {
        importMany(paths, patient);
    }
}

void Importer::importOne(const ImportRequest& request)
{
    workspace_.jobs().start(
        tr("Opening %1…").arg(QFileInfo(request.path).fileName()),
        [request, path = workspace_.database().path()](const Progress& progress) -> std::optional<Imported> {
            try {
                Database database(path);
                return importFile(database, request, progress);
            } catch (const Error& error) {
                if (request.right_heel_path.isEmpty() && ImportDialog::settles(error.fault().problem)) {
                    return std::nullopt;
                }
                throw;
            }
        },
        [this, request](const std::optional<Imported>& imported) {
            if (!imported) {
                askAndImport(request);
                return;
            }
            emit workspace_.recordsChanged();
            document_.open(imported->trial);
            emit workspace_.notice(
                imported->was_there  ? tr("This file was imported before. Here is that session, with its corrections.")
                : imported->left_out ? tr("Imported, but left out of the results, since the visit is signed.")
                                     : tr("Imported. Every change is stored as you make it."));
        });
}

void Importer::askAndImport(ImportRequest request)
{
    ImportDialog dialog(request.path, {request.options, request.detection.axes, rememberedSite(request.path)},
                        &window_);
    if (dialog.exec() == QDialog::Accepted) {
        useAnswer(request, dialog.answer());
        request.notes.clear();
        if (const Site site = dialog.answer().site; site != Site::LowerBack) {
            request.right_heel_path = chooseFile(site == Site::LeftFoot ? tr("Choose the RIGHT heel's recording")
                                                                        : tr("Choose the LEFT heel's recording"));
            if (request.right_heel_path.isEmpty()) {
                return;
            }
            if (site == Site::RightFoot) {
                std::swap(request.path, request.right_heel_path);
            }
        }
        importOne(request);
    }
}

void Importer::importMany(const QStringList& paths, qint64 patient)
{
    workspace_.jobs().start(
        tr("Importing…"),
        [paths, request = requestFor({}, patient), path = workspace_.database().path()](const Progress& progress) {
            Database database(path);
            QStringList files = withoutTheirVideos(filesIn(paths));
            std::map<QString, QString> right_heels = takeRightHeels(files);
            const auto count = static_cast<double>(files.size());
            Tally tally;
            for (qsizetype index = 0; index < files.size() && !tally.stopped; ++index) {
                ImportRequest one = request;
                one.path = files[index];
                one.right_heel_path = right_heels[one.path];
                try {
                    progress.report(index / count);
                    if (needsItsSiteConfirmed(one)) {
                        throw Error({.file = one.path,
                                     .problem = Problem::NeedsColumns,
                                     .cause = tr("The last file with these columns was from a foot.")});
                    }
                    const Imported imported = importFile(database, withRememberedAnswer(one),
                                                         progress.part(index / count, (index + 1) / count));
                    tally.were_there += static_cast<int>(imported.was_there);
                    if (!imported.was_there) {
                        tally.added.emplace_back(imported.warnings.size(), imported.trial);
                    }
                } catch (const Cancelled&) {
                    tally.stopped = true;
                } catch (const Error& error) {
                    const bool askable = ImportDialog::settles(error.fault().problem);
                    tally.failures << (askable ? tr("%1: %2 Open this file by itself to say how it is to be read.")
                                                     .arg(one.path, translated(error.fault().cause))
                                       : error.fault().file.isEmpty() ? one.path + ": " + error.message()
                                                                      : error.message());
                } catch (const std::exception&) {
                    tally.failures << one.path + ": " + currentFailure();
                }
            }
            return tally;
        },
        [this](const Tally& tally) { showTally(tally); });
}

void Importer::showTally(const Tally& tally)
{
    emit workspace_.recordsChanged();
    if (!tally.added.empty()) {
        document_.open(std::ranges::min(tally.added).second);
    }
    if (tally.added.size() > 1 && patient_.patient().id != 0) {
        emit importedSeveral();
    }
    const QString counts = tr("Imported: %1. Already there: %2. Not imported: %3.")
                               .arg(tally.added.size())
                               .arg(tally.were_there)
                               .arg(tally.failures.size());
    emit workspace_.notice(tally.stopped ? tr("Stopped. %1").arg(counts) : counts);
    if (tally.failures.isEmpty()) {
        return;
    }
    auto* list = new QDialog(&window_);
    list->setObjectName("import_failures");
    list->setAttribute(Qt::WA_DeleteOnClose);
    list->setWindowTitle(tr("Files that were not imported"));
    auto* text = new QPlainTextEdit(tally.failures.join("\n\n"));
    text->setReadOnly(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, list, &QDialog::reject);
    auto* layout = new QVBoxLayout(list);
    layout->addWidget(plainLabel(counts));
    layout->addWidget(text);
    layout->addWidget(buttons);
    list->resize(720, 360);
    list->show();
}

void Importer::openDemo()
{
    workspace_.jobs().start(
        tr("Making the demo…"),
        [path = workspace_.database().path()](const Progress& progress) {
            Database database(path);
            return importDemo(database, progress);
        },
        [this](qint64 trial) {
            emit workspace_.recordsChanged();
            document_.open(trial);
        });
}

QString Importer::chooseFile(const QString& title)
{
    QString path = QFileDialog::getOpenFileName(&window_, title, lastFolder(), fileDialogFilter());
    if (!path.isEmpty()) {
        QSettings().setValue(folder_setting, QFileInfo(path).absolutePath());
    }
    return path;
}

void Importer::chooseFiles(qint64 patient)
{
    importPaths(QFileDialog::getOpenFileNames(&window_, tr("Open recordings"), lastFolder(), fileDialogFilter()),
                patient);
}

void Importer::chooseFolder()
{
    if (const QString folder = QFileDialog::getExistingDirectory(&window_, tr("Import a folder"), lastFolder());
        !folder.isEmpty()) {
        importPaths({folder});
    }
}

void Importer::chooseWithOptions()
{
    if (const QString path = chooseFile(tr("Open a recording")); !path.isEmpty()) {
        askAndImport(withRememberedAnswer(requestFor(path, 0)));
    }
}

void Importer::chooseHeelPair()
{
    const QString left = chooseFile(tr("Choose the LEFT heel's recording"));
    const QString right = left.isEmpty() ? QString() : chooseFile(tr("Choose the RIGHT heel's recording"));
    if (!right.isEmpty()) {
        ImportRequest request = withRememberedAnswer(requestFor(left, 0));
        request.right_heel_path = right;
        importOne(request);
    }
}

} // namespace gaitdesk
