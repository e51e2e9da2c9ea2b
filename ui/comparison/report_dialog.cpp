#include "ui/comparison/report_dialog.h"

#include "core/base/locale_text.h"
#include "core/io/export/whole_file.h"
#include "core/report/report_folder.h"
#include "core/workflow/comparisons.h"
#include "ui/document/workspace.h"
#include "ui/print/report_pdf.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/report_view.h"

#include "core/report/retest_report.h"
#include "core/workflow/lab_norms.h"
#include <QDialogButtonBox>
#include <QEvent>
#include <QFileDialog>
#include <QHBoxLayout>
#include <QInputDialog>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>

namespace gaitdesk {

ReportDialog* ReportDialog::present(Workspace& workspace, qint64 report, QWidget* parent)
{
    std::unique_ptr<ReportDialog> dialog(new ReportDialog(workspace, parent));
    if (!workspace.attempt([&] { dialog->load(report); })) {
        return nullptr;
    }
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->show();
    return dialog.release();
}

ReportDialog::ReportDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), banner_(new QWidget), staleness_(new CautionLabel),
      renew_(new QPushButton(tr("Make a &new version"))), contents_(new QListWidget), view_(new ReportView),
      status_(plainLabel())
{
    staleness_->setObjectName("staleness");
    renew_->setObjectName("renew");
    auto* banner = new QHBoxLayout(banner_);
    banner->setContentsMargins({});
    banner->addWidget(staleness_, 1);
    banner->addWidget(renew_);

    contents_->setAccessibleName(tr("Sections"));
    contents_->setWordWrap(true);
    contents_->setSpacing(2);
    contents_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    contents_->setFixedWidth(30 * fontMetrics().averageCharWidth());
    auto* middle = new QHBoxLayout;
    middle->addWidget(contents_);
    middle->addWidget(view_, 1);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    adopt_ = buttons->addButton(tr("&Adopt for verdicts on change…"), QDialogButtonBox::ActionRole);
    adopt_->setObjectName("adopt");
    adopt_->setAutoDefault(false);
    connect(adopt_, &QPushButton::clicked, this, &ReportDialog::adoptDetectableChanges);
    QPushButton* pdf = buttons->addButton(tr("Export &PDF…"), QDialogButtonBox::ActionRole);
    QPushButton* tables = buttons->addButton(tr("Export C&SV…"), QDialogButtonBox::ActionRole);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(status_, 1);
    bottom->addWidget(buttons);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(banner_);
    layout->addLayout(middle, 1);
    layout->addLayout(bottom);
    renew_->setAutoDefault(false);
    resize(QSize(1200, 800).boundedTo(screen()->availableSize() * 0.92));

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(renew_, &QPushButton::clicked, this, &ReportDialog::makeNewVersion);
    connect(contents_, &QListWidget::currentRowChanged, view_, &ReportView::scrollToSection);
    connect(view_, &ReportView::stepClicked, this, [this](double time_s) { emit stepClicked(info_.trial, time_s); });
    connect(&jobs_, &JobQueue::busyChanged, renew_, &QWidget::setDisabled);
    connect(&jobs_, &JobQueue::failed, status_, &QLabel::setText);
    connect(pdf, &QPushButton::clicked, this, [this] {
        const QString path =
            QFileDialog::getSaveFileName(this, tr("Export PDF"), fileName() + ".pdf", tr("PDF (*.pdf)"));
        if (!path.isEmpty()) {
            exportPdf(path);
        }
    });
    connect(tables, &QPushButton::clicked, this, [this] {
        if (const QString folder = QFileDialog::getExistingDirectory(this, tr("Export CSV into")); !folder.isEmpty()) {
            QString name = fileName();
            for (int number = 2; QDir(folder).exists(name); ++number) {
                name = QString("%1 (%2)").arg(fileName(), QString::number(number));
            }
            exportTables(QDir(folder).filePath(name));
        }
    });
}

void ReportDialog::exportPdf(const QString& path)
{
    if (workspace_.attempt([&] { writeWholeFile(path, pdfBytes(report_)); })) {
        status_->setText(tr("Written to %1").arg(QDir::toNativeSeparators(path)));
    }
}

void ReportDialog::exportTables(const QString& folder)
{
    if (workspace_.attempt([&] { exportReport(report_, folder); })) {
        status_->setText(tr("Written to %1").arg(QDir::toNativeSeparators(folder)));
    }
}

void ReportDialog::changeEvent(QEvent* event)
{
    // The user may have been editing while the report was open.
    if (event->type() == QEvent::ActivationChange && isActiveWindow()) {
        try {
            showStaleness();
        } catch (...) {
            status_->setText(currentFailure()); // A message box would activate this window again.
        }
    }
    QDialog::changeEvent(event);
}

void ReportDialog::load(qint64 report)
{
    info_ = loadReportInfo(workspace_.database(), report);
    report_ = loadReport(workspace_.database(), report);
    report_.facts.insert(
        report_.facts.end(),
        {{tr("Stored"), tr("%1, version %2").arg(dateTimeText(info_.made_at.toLocalTime())).arg(info_.version)},
         {tr("Stored by"), info_.operator_name}});
    setWindowTitle(tr("%1 (version %2)").arg(info_.name, QString::number(info_.version)));
    view_->setReport(report_);
    adopt_->setVisible(!detectableChangesIn(report_).empty());
    contents_->clear();
    for (const ReportSection& section : report_.sections) {
        contents_->addItem(section.title);
    }
    status_->clear();
    showStaleness();
}

void ReportDialog::showStaleness()
{
    const Staleness staleness = stalenessOf(workspace_.database(), info_.id);
    staleness_->setLines({displayText(staleness)});
    banner_->setHidden(staleness == Staleness::Current);
    renew_->setHidden(staleness == Staleness::InputRemoved && info_.trial != 0);
}

void ReportDialog::makeNewVersion()
{
    status_->setText(tr("Comparing…"));
    jobs_.start(
        {},
        [path = workspace_.database().path(), info = info_](const Progress& progress) {
            Database database(path);
            return draftNewVersion(database, info, progress);
        },
        [this](const ReportDraft& draft) {
            load(storeReport(workspace_.database(), draft, workspace_.operatorName()));
            status_->setText(tr("The new version is stored. The earlier one is kept."));
            emit versionStored();
        });
}

void ReportDialog::adoptDetectableChanges()
{
    const std::vector<Norms> tables = detectableChangesIn(report_);
    QStringList sources;
    for (const Norms& table : tables) {
        sources << table.front().source;
    }
    bool given = true;
    const QString source = sources.size() == 1 ? sources.front()
                                               : QInputDialog::getItem(this, windowTitle(), tr("Adopt the figures of:"),
                                                                       sources, 0, false, &given);
    if (!given ||
        !confirm(this,
                 tr("Verdicts on change will go by the MDCs of “%1”, for all patients, methods and conditions. "
                    "Signed reports stay as they are. To undo this, remove the source under File → Lab settings.")
                     .arg(source),
                 tr("Adopt"))) {
        return;
    }
    Database& database = workspace_.database();
    if (workspace_.attempt([&] {
            database.transaction([&] {
                LabNorms norms = loadLabNorms(database);
                addNorms(norms, tables.at(sources.indexOf(source)));
                saveLabNorms(database, norms);
            });
        })) {
        status_->setText(tr("Adopted."));
        emit workspace_.recordsChanged();
    }
}

QString ReportDialog::fileName() const
{
    return safeFileName(QString("%1 v%2").arg(info_.name, QString::number(info_.version)));
}

} // namespace gaitdesk
