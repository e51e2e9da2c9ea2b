#pragma once

#include "core/store/database.h"

namespace gaitdesk {

struct Patient {
    qint64 id = 0;
    QString code; ///< The lab's own ID for the patient, as it was given. Unique.
    QString name;
    QDate birth_date;
    QString sex; ///< "female", "male", "other" or empty.
    std::optional<double> height_m;
    std::optional<double> leg_length_m;
    QString diagnosis;
    QString affected_side; ///< "left", "right", "both" or empty.
    QString notes;
    bool operator==(const Patient&) const = default;

    /// "ID (name)", or the ID alone.
    [[nodiscard]] QString label() const;
    /// In whole years.
    [[nodiscard]] std::optional<int> ageOn(QDate day) const;
};

/// By their IDs.
std::vector<Patient> listPatients(Database& database);
/// An empty Patient if there is none, as for the id 0.
Patient loadPatient(Database& database, qint64 id);
std::optional<qint64> findPatient(Database& database, const QString& code);

/// Adds the patient if its id is 0, and returns the id. Throws Error (Conflict) if the ID is taken.
qint64 savePatient(Database& database, const Patient& patient);

/// Hides the patient and their sessions, or brings them back. Nothing is erased.
void setPatientDeleted(Database& database, qint64 id, bool deleted);

} // namespace gaitdesk
