#include "ui/comparison/study_table.h"

#include "core/base/language.h"
#include "core/base/locale_text.h"
#include "core/base/translated.h"
#include "core/model/conditions.h"
#include "ui/widgets/fields.h"

#include <QComboBox>
#include <QHeaderView>

namespace gaitdesk {

StudyTable::StudyTable(QWidget* parent) : QTableWidget(0, SecondColumn + 1, parent)
{
    setAccessibleName(tr("Sessions"));
    setHorizontalHeaderLabels(
        {tr("Patient"), tr("Recording"), tr("Group"), tr("Condition"), tr("Reference"), tr("Second reference")});
    setSelectionBehavior(SelectRows);
    setWordWrap(false);
    verticalHeader()->hide();
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setSectionResizeMode(RecordingColumn, QHeaderView::Interactive);
    setColumnWidth(RecordingColumn, 32 * fontMetrics().averageCharWidth());
}

void StudyTable::load(Database& database, StudyKind kind)
{
    const bool retest = kind == StudyKind::Retest;
    setColumnHidden(ReferenceColumn, retest);
    setColumnHidden(SecondColumn, retest);
    setRowCount(0);
    std::vector<TrialInfo> trials = listTrials(database);
    if (retest) {
        std::ranges::stable_sort(trials, {}, &TrialInfo::patient_code);
    }
    for (const TrialInfo& trial : trials) {
        const auto references = referenceNamesOf(database, trial.id);
        if (retest ? trial.details.patient == 0 || trial.details.left_out : references.empty()) {
            continue;
        }
        const int row = rowCount();
        insertRow(row);
        const Patient patient = loadPatient(database, trial.details.patient);
        auto* who = new QTableWidgetItem(patient.code.isEmpty() ? tr("No patient") : patient.code);
        who->setData(Qt::UserRole, trial.id);
        who->setCheckState(retest ? Qt::Unchecked : Qt::Checked); // Most patients are not expected to stay the same.
        auto* what = new QTableWidgetItem(dateText(trial.details.recorded_at.date()) + "  " + trial.source_name);
        for (QTableWidgetItem* fixed : {who, what}) {
            fixed->setFlags(fixed->flags() & ~Qt::ItemIsEditable);
        }
        setItem(row, PatientColumn, who);
        setItem(row, RecordingColumn, what);
        setItem(row, GroupColumn, new QTableWidgetItem(patient.diagnosis));
        setItem(row, ConditionColumn, new QTableWidgetItem(displayName(trial.details.conditions)));
        if (retest) {
            item(row, ConditionColumn)->setFlags(what->flags());
            continue;
        }
        for (const Column column : {ReferenceColumn, SecondColumn}) {
            auto* box = new Steady<QComboBox>;
            if (column == SecondColumn) {
                box->addItem(tr("None", "reference"), 0);
            }
            for (const auto& [id, name] : references) {
                box->addItem(translated(name), id);
            }
            box->setEnabled(column == ReferenceColumn || references.size() > 1);
            setCellWidget(row, column, box);
        }
    }
}

std::vector<StudyEntry> StudyTable::entries() const
{
    std::vector<StudyEntry> entries;
    for (int row = 0; row < rowCount(); ++row) {
        if (item(row, PatientColumn)->checkState() == Qt::Checked) {
            const auto reference = [&](Column column) {
                return isColumnHidden(column) ? 0 : choice(row, column).currentData().toLongLong();
            };
            const qint64 first = reference(ReferenceColumn);
            const qint64 second = reference(SecondColumn);
            entries.push_back({item(row, PatientColumn)->data(Qt::UserRole).toLongLong(), first,
                               second == first ? 0 : second, item(row, GroupColumn)->text().simplified(),
                               conditionInEnglish(item(row, ConditionColumn)->text().simplified())});
        }
    }
    return entries;
}

void StudyTable::setEntries(const std::vector<StudyEntry>& entries)
{
    for (int row = 0; row < rowCount(); ++row) {
        QTableWidgetItem* who = item(row, PatientColumn);
        const auto entry = std::ranges::find(entries, who->data(Qt::UserRole).toLongLong(), &StudyEntry::trial);
        who->setCheckState(entry == entries.end() ? Qt::Unchecked : Qt::Checked);
        if (entry != entries.end()) {
            item(row, GroupColumn)->setText(entry->group);
        }
        if (entry != entries.end() && !isColumnHidden(ReferenceColumn)) {
            item(row, ConditionColumn)->setText(conditionFromEnglish(entry->condition));
            for (const auto& [column, id] :
                 {std::pair(ReferenceColumn, entry->reference), {SecondColumn, entry->second_reference}}) {
                choice(row, column).setCurrentIndex(std::max(0, choice(row, column).findData(id)));
            }
        }
    }
}

void StudyTable::tickAll(bool ticked)
{
    QSignalBlocker once(this); // A listener may go through all rows.
    for (int row = 0; row < rowCount(); ++row) {
        item(row, PatientColumn)->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
    }
    once.unblock();
    emit itemChanged(item(0, PatientColumn));
}

void StudyTable::tickSelected()
{
    for (const QModelIndex& index : selectionModel()->selectedRows()) {
        item(index.row(), PatientColumn)->setCheckState(Qt::Checked);
    }
}

void StudyTable::fillSelected(Column column, const QString& text)
{
    for (const QModelIndex& index : selectionModel()->selectedRows()) {
        item(index.row(), column)->setText(text);
    }
}

QComboBox& StudyTable::choice(int row, Column column) const
{
    return *static_cast<QComboBox*>(cellWidget(row, column));
}

} // namespace gaitdesk
