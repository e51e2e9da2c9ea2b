#include "ui/patients/records_panel.h"

#include "ui/database/deleted_dialog.h"
#include "ui/database/patient_transfer.h"
#include "ui/patients/patient_dialog.h"
#include "ui/widgets/plain_text.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QToolButton>
#include <QTreeView>

namespace gaitdesk {
namespace {

/// On X11 a line edit takes Ctrl+E for itself, which exports the report.
class SearchField : public QLineEdit {
protected:
    bool event(QEvent* event) override
    {
        const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
        return (key == nullptr || key->keyCombination() != (Qt::CTRL | Qt::Key_E)) && QLineEdit::event(event);
    }
};

} // namespace

RecordsPanel::RecordsPanel(PatientDocument& patient, QWidget* parent)
    : QWidget(parent), patient_(patient), document_(patient.trial()), workspace_(patient.workspace()),
      model_(new RecordModel(this)), search_(new SearchField), to_review_(new QCheckBox), tree_(new QTreeView)
{
    search_->setObjectName("search");
    search_->setPlaceholderText(tr("Search patients and sessions"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    to_review_->setObjectName("to_review");
    to_review_->setToolTip(tr("Show only the sessions that have not been marked as reviewed."));
    tree_->setObjectName("records");
    tree_->setAccessibleName(tr("Patients and sessions"));
    tree_->setModel(model_);
    tree_->setHeaderHidden(true);
    tree_->setUniformRowHeights(true);
    tree_->setIndentation(10);
    tree_->setContextMenuPolicy(Qt::ActionsContextMenu);
    makeActions();

    auto* add = new QToolButton;
    add->setDefaultAction(actions_.first());
    auto* row = new QHBoxLayout;
    row->addWidget(to_review_, 1);
    row->addWidget(add);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 0, 0);
    layout->addWidget(search_);
    layout->addLayout(row);
    layout->addWidget(tree_);

    connect(search_, &QLineEdit::textChanged, this, &RecordsPanel::applyFilter);
    connect(search_, &QLineEdit::returnPressed, this, [this] {
        tree_->setFocus();
        tree_->setCurrentIndex(model_->index(0, 0, model_->index(0, 0)));
    });
    connect(to_review_, &QCheckBox::toggled, this, &RecordsPanel::applyFilter);
    connect(tree_, &QTreeView::clicked, this, &RecordsPanel::showRow);
    connect(tree_, &QTreeView::activated, this, &RecordsPanel::showRow);
    connect(tree_->selectionModel(), &QItemSelectionModel::currentChanged, this, &RecordsPanel::enableActions);
    connect(&workspace_, &Workspace::recordsChanged, this, &RecordsPanel::reload);
    connect(&document_, &TrialDocument::opened, this, &RecordsPanel::showTrial);
    connect(&document_, &TrialDocument::detailsChanged, this, [this] {
        model_->updateTrial(document_.trial().info);
        to_review_->setText(tr("To review (%1)").arg(model_->unreviewedCount()));
    });
    reload();
}

void RecordsPanel::makeActions()
{
    const auto add = [this](const char* name, const QString& text, const QKeySequence& key,
                            const std::function<void()>& act) {
        auto* action = new QAction(text, this);
        action->setObjectName(name);
        action->setShortcut(key);
        connect(action, &QAction::triggered, this, act);
        actions_ << action;
        return action;
    };
    add("new_patient", tr("&New patient…"), QKeySequence::New, [this] { editPatient(0); });
    edit_ = add("edit_patient", tr("&Edit patient…"), {}, [this] { editPatient(chosen(RecordModel::PatientRole)); });
    add_recording_ = add("add_recording", tr("&Add recordings to this patient…"), {},
                         [this] { emit recordingsWanted(chosen(RecordModel::PatientRole)); });
    export_ = add("export_patient", tr("E&xport this patient for another lab…"), {},
                  [this] { exportPatientFile(workspace_, chosen(RecordModel::PatientRole), this); });
    remove_ = add("remove_record", tr("&Delete…"), {}, [this] { remove(); });
    tree_->addActions(actions_);
    add("deleted_records", tr("&Bring back or purge deleted records…"), {},
        [this] { DeletedDialog(workspace_, this).exec(); });
    add("merge_patient", tr("Merge a patient file from another &lab…"), {},
        [this] { mergePatientFile(workspace_, this); });
    add("find", tr("&Find"), QKeySequence::Find, [this] {
        search_->setFocus();
        search_->selectAll();
    });
    add("next_session", tr("Next session to re&view"), Qt::CTRL | Qt::Key_J, [this] { openNextToReview(); });
    add("reload", tr("&Refresh the list"), QKeySequence::Refresh, [this] { emit workspace_.recordsChanged(); });
}

qint64 RecordsPanel::chosen(RecordModel::Role role) const
{
    return tree_->currentIndex().data(role).toLongLong();
}

void RecordsPanel::enableActions()
{
    const bool patient = chosen(RecordModel::PatientRole) != 0;
    const bool trial = chosen(RecordModel::TrialRole) != 0;
    edit_->setEnabled(patient);
    add_recording_->setEnabled(patient);
    export_->setEnabled(patient);
    remove_->setEnabled(patient || trial);
    remove_->setText(trial ? tr("&Delete session…") : tr("&Delete patient…"));
}

void RecordsPanel::reload()
{
    workspace_.attempt([this] {
        Database& database = workspace_.database();
        database.snapshot([&] { model_->setRecords(listPatients(database), listTrials(database)); });
    });
    to_review_->setText(tr("To review (%1)").arg(model_->unreviewedCount()));
    arrangeRows();
}

void RecordsPanel::applyFilter()
{
    model_->setFilter(search_->text(), to_review_->isChecked());
    arrangeRows();
}

void RecordsPanel::arrangeRows()
{
    // A long list of patients is easier to scan closed, but a worklist is a list of trials.
    if (model_->rowCount() <= 12 || to_review_->isChecked()) {
        tree_->expandAll();
    }
    showTrial();
}

void RecordsPanel::showRow(const QModelIndex& row)
{
    const TrialInfo& shown = document_.trial().info;
    if (const qint64 trial = row.data(RecordModel::TrialRole).toLongLong(); trial != 0) {
        if (trial != shown.id) {
            document_.open(trial);
        }
    } else {
        const QPersistentModelIndex clicked = row;
        patient_.show(row.data(RecordModel::PatientRole).toLongLong());
        tree_->setCurrentIndex(clicked); // Closing the trial has marked its own patient.
        emit patientChosen();
    }
}

void RecordsPanel::showTrial()
{
    if (const QModelIndex open = model_->indexOfTrial(document_.trial().info.id); open.isValid()) {
        tree_->setCurrentIndex(open);
        tree_->scrollTo(open);
    } else if (patient_.patient().id != 0) {
        tree_->setCurrentIndex(model_->indexOfPatient(patient_.patient().id));
    }
    enableActions();
}

void RecordsPanel::editPatient(qint64 id)
{
    if (const qint64 saved = PatientDialog::edit(workspace_, id, this); saved != 0 && id == 0) {
        patient_.show(saved);
        showTrial();
        emit patientChosen();
    }
}

void RecordsPanel::remove()
{
    const qint64 trial = chosen(RecordModel::TrialRole);
    const qint64 patient = chosen(RecordModel::PatientRole);
    const QString question =
        trial != 0
            ? tr("Delete the session “%1”? It can be brought back from the Patient menu.")
            : tr("Delete the patient “%1” with all their sessions? They can be brought back from the Patient menu.");
    qint64 visit = 0;
    if (confirm(this, question.arg(tree_->currentIndex().data().toString()), tr("Delete")) && workspace_.attempt([&] {
            visit = trial != 0 && !loadTrialInfo(workspace_.database(), trial).details.left_out
                        ? loadTrialInfo(workspace_.database(), trial).visit
                        : 0;
        }) &&
        workspace_.mayChange(visit) && workspace_.attempt([&] {
            trial != 0 ? deleteRecord(workspace_.database(), RecordKind::Trial, trial)
                       : deleteRecord(workspace_.database(), RecordKind::Patient, patient);
        })) {
        emit workspace_.recordsChanged();
    }
}

void RecordsPanel::openNextToReview()
{
    workspace_.attempt([this] {
        std::vector<TrialInfo> trials = listTrials(workspace_.database());
        const qint64 open = document_.trial().info.id;
        std::rotate(trials.begin(), std::ranges::find(trials, open, &TrialInfo::id), trials.end());
        const auto next =
            std::ranges::find_if(trials, [&](const TrialInfo& s) { return s.id != open && !s.reviewed_at.isValid(); });
        next == trials.end() ? emit workspace_.notice(tr("No other session is waiting for review."))
                             : document_.open(next->id);
    });
}

} // namespace gaitdesk
