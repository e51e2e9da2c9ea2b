#include "ui/exporting/export_dialog.h"

#include "core/io/export/whole_file.h"
#include "core/workflow/pseudonyms.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/plain_text.h"

#include "core/base/locale_text.h"
#include "core/store/visits.h"
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>

namespace gaitdesk {
namespace {

constexpr auto folder_setting = "export/folder";
constexpr auto decimal_comma_setting = "export/decimal_comma";

} // namespace

QString lastExportFolder()
{
    const QString last = QSettings().value(folder_setting).toString();
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    return QFileInfo(last).isDir() ? last : QFileInfo(documents).isDir() ? documents : QDir::homePath();
}

ExportDialog::ExportDialog(Kind kind, Workspace& workspace, TrialInfo trial, QWidget* parent)
    : QDialog(parent), kind_(kind), workspace_(workspace), trial_(std::move(trial)),
      pseudonymise_(new QCheckBox(tr("&Pseudonymise")))
{
    setObjectName("export_dialog");
    const QStringList titles{tr("Export report"),          tr("Print report"),   tr("Export CSV"),
                             tr("Export C3D with events"), tr("Sign the visit"), tr("Export C3D with events")};
    const bool is_c3d = kind == Kind::C3d || kind == Kind::VisitC3d;
    QFormLayout* form = makeForm(*this, titles[static_cast<int>(kind)],
                                 kind == Kind::Print  ? tr("Preview")
                                 : kind == Kind::Sign ? tr("Sign and export")
                                                      : tr("Export"));
    setMinimumWidth(34 * fontMetrics().height());
    if (kind == Kind::Csv) {
        addScopeRows(*form);
    } else if (kind == Kind::Report || kind == Kind::Print) {
        addContentRow(*form);
    }
    pseudonymise_->setObjectName("pseudonymise");
    pseudonymise_->setEnabled(!is_c3d);
    form->addRow(pseudonymise_);
    pseudonymise_->setHidden(kind == Kind::Sign);
    form->addRow(plainLabel(
        kind == Kind::Sign ? tr("You sign as %1. The trials count as reviewed, and the results and the report are "
                                "stored as they now stand.")
                                 .arg(workspace.operatorName())
        : is_c3d
            ? tr("A C3D copy cannot be pseudonymised: it keeps all that the original holds, names and dates included.")
            : tr("This replaces the patient's ID and the file names, moves the dates, and leaves out the name, birth "
                 "date, diagnosis and all free text. Sex, height and affected side stay.")));
    if (kind != Kind::Print) {
        addPlaceRows(*form);
        connect(pseudonymise_, &QCheckBox::toggled, this, &ExportDialog::suggestName);
        suggestName();
    }
    resize(minimumWidth(), heightForWidth(minimumWidth()));
}

void ExportDialog::addScopeRows(QFormLayout& form)
{
    scope_ = new QComboBox;
    scope_->setObjectName("export_scope");
    if (trial_.id != 0) {
        scope_->addItem(tr("This session"), static_cast<int>(Scope::Trial));
    }
    if (trial_.details.patient != 0) {
        scope_->addItem(tr("All sessions of this patient"), static_cast<int>(Scope::Patient));
    }
    scope_->addItem(tr("The whole lab"), static_cast<int>(Scope::Lab));
    connect(scope_, &QComboBox::currentIndexChanged, this, &ExportDialog::suggestName);
    decimal_comma_ = new QCheckBox(tr("For a spreadsheet with a &decimal comma"));
    decimal_comma_->setObjectName("decimal_comma");
    decimal_comma_->setChecked(QSettings().value(decimal_comma_setting).toBool());
    form.addRow(tr("&Sessions:"), scope_);
    form.addRow(decimal_comma_);
}

void ExportDialog::addContentRow(QFormLayout& form)
{
    content_ = new QComboBox;
    content_->setObjectName("export_content");
    content_->addItems(
        {tr("The report"), tr("The report, with traces, steps and methods"), tr("One page for the patient")});
    if (kind_ == Kind::Report) {
        content_->addItem(tr("A folder for the hospital's system: PDF, FHIR, CSV"));
        workspace_.attempt([this] {
            for (const Visit& visit : listSignatures(workspace_.database(), trial_.details.patient)) {
                if (visit.id == trial_.visit) {
                    content_->addItem(signatureStatus(visit) + ", " + timeText(visit.signed_at.toLocalTime().time()),
                                      visit.signature);
                }
            }
        });
        connect(content_, &QComboBox::currentIndexChanged, this, [this] {
            pseudonymise_->setEnabled(signature() == 0);
            pseudonymise_->setChecked(pseudonymise_->isChecked() && signature() == 0);
            suggestName();
        });
    }
    form.addRow(tr("&What:"), content_);
}

ExportDialog::Content ExportDialog::content() const
{
    return content_ != nullptr && signature() == 0 ? static_cast<Content>(content_->currentIndex()) : Content::Report;
}

qint64 ExportDialog::signature() const
{
    return content_ != nullptr ? content_->currentData().toLongLong() : 0;
}

void ExportDialog::addPlaceRows(QFormLayout& form)
{
    folder_ = new QLineEdit(QDir::toNativeSeparators(lastExportFolder()));
    folder_->setObjectName("export_folder");
    folder_->setAccessibleName(tr("Folder to export to"));
    auto* browse = new QPushButton(tr("&Browse…"));
    browse->setAutoDefault(false);
    connect(browse, &QPushButton::clicked, this, [this] {
        if (const QString chosen = QFileDialog::getExistingDirectory(this, windowTitle(), folder_->text());
            !chosen.isEmpty()) {
            folder_->setText(QDir::toNativeSeparators(chosen));
        }
    });
    auto* row = new QHBoxLayout;
    row->addWidget(folder_);
    row->addWidget(browse);
    name_ = new QLineEdit;
    name_->setObjectName("export_name");
    problem_ = plainLabel(tr("Nothing is overwritten: a name that is taken gets a number."));
    form.addRow(tr("In folder:"), row);
    form.addRow(kind_ == Kind::Csv || kind_ == Kind::VisitC3d ? tr("New folder's &name:") : tr("File &name:"), name_);
    form.addRow(problem_);
}

void ExportDialog::suggestName()
{
    TrialInfo info = trial_;
    if (pseudonymise_->isChecked()) {
        info = {};
        workspace_.attempt([&] { info = Pseudonyms(workspace_.database()).of(Trial{.info = trial_}).info; });
    }
    if (trial_.details.patient != 0 && (kind_ == Kind::Report || kind_ == Kind::Sign || kind_ == Kind::VisitC3d)) {
        info.source_name.clear();
    }
    const QString name = scope() == Scope::Lab       ? tr("gait-lab")
                         : scope() == Scope::Patient ? safeFileName(info.patient_code)
                                                     : exportName(info);
    name_->setText(name + suffix());
    name_->setCursorPosition(0);
}

QString ExportDialog::suffix() const
{
    return kind_ == Kind::C3d                                                               ? ".c3d"
           : kind_ == Kind::Csv || kind_ == Kind::VisitC3d || content() == Content::HandOff ? ""
                                                                                            : ".pdf";
}

ExportDialog::Scope ExportDialog::scope() const
{
    return scope_ != nullptr ? static_cast<Scope>(scope_->currentData().toInt()) : Scope::Trial;
}

ExportOptions ExportDialog::options() const
{
    return {{.decimal_comma = decimal_comma_ != nullptr && decimal_comma_->isChecked()}, pseudonymise_->isChecked()};
}

QString ExportDialog::path() const
{
    if (name_ == nullptr) {
        return {};
    }
    QString name = name_->text().trimmed();
    if (name.endsWith(suffix(), Qt::CaseInsensitive)) {
        name.chop(suffix().size());
    }
    return QDir(folder_->text()).absoluteFilePath(safeFileName(name) + suffix());
}

void ExportDialog::accept()
{
    if (folder_ != nullptr) {
        if (!QFileInfo(folder_->text()).isDir()) {
            problem_->setText(tr("There is no such folder. Choose one with Browse."));
            folder_->setFocus();
            return;
        }
        QSettings().setValue(folder_setting, folder_->text());
    }
    if (decimal_comma_ != nullptr) {
        QSettings().setValue(decimal_comma_setting, decimal_comma_->isChecked());
    }
    QDialog::accept();
}

} // namespace gaitdesk
