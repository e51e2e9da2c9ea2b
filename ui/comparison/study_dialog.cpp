#include "ui/comparison/study_dialog.h"

#include "ui/comparison/report_list.h"
#include "ui/comparison/study_table.h"
#include "ui/document/workspace.h"
#include "ui/widgets/plain_text.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>
#include <QTimer>

namespace gaitdesk {
namespace {

QPushButton* addButton(QBoxLayout& layout, const QString& text)
{
    auto* button = new QPushButton(text);
    button->setAutoDefault(false);
    layout.addWidget(button);
    return button;
}

std::vector<ReportInfo> studiesOf(Database& database, StudyKind kind)
{
    std::vector<ReportInfo> studies = studyReports(database);
    std::erase_if(studies, [kind](const ReportInfo& study) { return studySetupOf(study).kind != kind; });
    return studies;
}

} // namespace

StudyDialog::StudyDialog(Workspace& workspace, QWidget* parent, StudyKind kind)
    : QDialog(parent), workspace_(workspace), retest_(kind == StudyKind::Retest),
      title_(new QLineEdit(retest_ ? tr("Test–retest study") : tr("Validation study"))), table_(new StudyTable),
      option_(new QCheckBox(retest_ ? tr("Compare single trials, not visits") : tr("Leave out ambiguous passes"))),
      status_(plainLabel()), run_(new QPushButton),
      reports_(new ReportList(workspace, [kind](Database& database) { return studiesOf(database, kind); }))
{
    setWindowTitle(title_->text());
    run_->setObjectName("run_study");
    auto* progress = new QProgressBar;
    progress->hide();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(run_, QDialogButtonBox::ActionRole);
    run_->setDefault(true);

    auto* columns = new QHBoxLayout;
    columns->addWidget(makeSetup(), 3);
    columns->addWidget(makeStored(), 1);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(status_, 2);
    bottom->addWidget(progress, 1);
    bottom->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(columns, 1);
    layout->addLayout(bottom);
    resize(QSize(1200, 640).boundedTo(screen()->availableSize() * 0.92));

    auto* ticks = new QTimer(this);
    ticks->start(100);
    connect(ticks, &QTimer::timeout, this, [this, progress] {
        progress->setVisible(jobs_.isBusy());
        progress->setValue(static_cast<int>(100 * jobs_.share()));
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(run_, &QPushButton::clicked, this, &StudyDialog::run);
    connect(&jobs_, &JobQueue::busyChanged, this, &StudyDialog::showState);
    connect(&jobs_, &JobQueue::failed, status_, &QLabel::setText);

    workspace_.attempt([&] { table_->load(workspace_.database(), kind); });
    connect(table_, &QTableWidget::itemChanged, this, &StudyDialog::showState);
    showState();
}

QWidget* StudyDialog::makeSetup()
{
    auto* form = new QFormLayout;
    form->addRow(tr("&Title:"), title_);
    auto* tools = new QHBoxLayout;
    connect(addButton(*tools, tr("Tick all")), &QPushButton::clicked, this, [this] { table_->tickAll(true); });
    if (retest_) {
        connect(addButton(*tools, tr("Tick selected")), &QPushButton::clicked, table_, &StudyTable::tickSelected);
    }
    connect(addButton(*tools, tr("Tick none")), &QPushButton::clicked, this, [this] { table_->tickAll(false); });
    const auto addFiller = [&](const QString& text, const QString& question, StudyTable::Column column) {
        QPushButton* button = addButton(*tools, text);
        button->setEnabled(false);
        connect(table_, &QTableWidget::itemSelectionChanged, button,
                [this, button] { button->setEnabled(table_->selectionModel()->hasSelection()); });
        connect(button, &QPushButton::clicked, this, [this, question, column] {
            bool given = false;
            const QString name = QInputDialog::getText(this, windowTitle(), question, QLineEdit::Normal, {}, &given);
            if (given) {
                table_->fillSelected(column, name);
            }
        });
    };
    addFiller(tr("Set &group…"), tr("The group of the selected rows:"), StudyTable::GroupColumn);
    if (!retest_) {
        addFiller(tr("Set c&ondition…"), tr("The condition of the selected rows:"), StudyTable::ConditionColumn);
    }
    tools->addStretch();
    tools->addWidget(option_);

    auto* box = new QGroupBox(tr("New study"));
    auto* layout = new QVBoxLayout(box);
    layout->addLayout(form);
    layout->addWidget(
        plainLabel(retest_ ? tr("Tick the trials of people who were tested again while nothing about them had changed. "
                                "Each group, test and condition gets its own table.")
                           : tr("These are the sessions that have a reference. Groups are different people; "
                                "conditions are different walks, such as usual and fast. Both may be empty.")));
    layout->addWidget(table_, 1);
    layout->addLayout(tools);
    return box;
}

QWidget* StudyDialog::makeStored()
{
    auto* box = new QGroupBox(tr("Stored studies"));
    auto* layout = new QVBoxLayout(box);
    layout->addWidget(reports_, 1);
    QPushButton* reuse = addButton(*layout, tr("Start from this study"));
    reuse->setToolTip(tr("Tick its sessions and fill in its groups, to change them or add more."));
    connect(reports_, &ReportList::currentChanged, reuse, [this, reuse] { reuse->setEnabled(reports_->current()); });
    connect(reuse, &QPushButton::clicked, this, [this] {
        const StudySetup setup = studySetupOf(*reports_->current());
        title_->setText(setup.title);
        table_->setEntries(setup.entries);
        option_->setChecked(retest_ ? setup.each_trial : setup.settings.leave_out_ambiguous);
    });
    return box;
}

void StudyDialog::run()
{
    if (jobs_.isBusy()) {
        jobs_.abandon();
        return;
    }
    const StudySetup setup{title_->text().simplified(),
                           table_->entries(),
                           {.leave_out_ambiguous = !retest_ && option_->isChecked()},
                           retest_ ? StudyKind::Retest : StudyKind::Validation,
                           retest_ && option_->isChecked()};
    jobs_.start(
        {},
        [path = workspace_.database().path(), setup](const Progress& progress) {
            Database database(path);
            return draftStudy(database, setup, progress);
        },
        [this](const ReportDraft& draft) {
            const qint64 id = storeReport(workspace_.database(), draft, workspace_.operatorName());
            reports_->refresh();
            reports_->open(id);
        });
}

void StudyDialog::showState()
{
    const std::size_t ticked = table_->entries().size();
    run_->setText(jobs_.isBusy() ? tr("&Stop") : tr("&Make and store the report"));
    run_->setEnabled(jobs_.isBusy() || ticked > 0);
    status_->setText(table_->rowCount() == 0 && !retest_
                         ? tr("No session has a reference yet. Open one, and attach its reference under Compare.")
                         : tr("Sessions ticked: %1 of %2.").arg(ticked).arg(table_->rowCount()));
}

} // namespace gaitdesk
