#pragma once

#include "core/workflow/comparisons.h"

#include <QTableWidget>

class QComboBox;

namespace gaitdesk {

/// Every trial that can be in a study, to tick for a study and to give a group and a condition.
class StudyTable : public QTableWidget {
    Q_OBJECT
public:
    enum Column { PatientColumn, RecordingColumn, GroupColumn, ConditionColumn, ReferenceColumn, SecondColumn };

    explicit StudyTable(QWidget* parent = nullptr);

    /// Groups begin as the patients' diagnoses, and conditions as the trials' own. Throws Error.
    void load(Database& database, StudyKind kind = StudyKind::Validation);

    /// The ticked rows.
    [[nodiscard]] std::vector<StudyEntry> entries() const;
    void setEntries(const std::vector<StudyEntry>& entries);
    void tickAll(bool ticked);
    void tickSelected();
    /// Writes the text into this column of every selected row.
    void fillSelected(Column column, const QString& text);

private:
    [[nodiscard]] QComboBox& choice(int row, Column column) const;
};

} // namespace gaitdesk
