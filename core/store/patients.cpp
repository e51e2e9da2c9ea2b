#include "core/store/patients.h"

#include "core/base/error.h"
#include "core/base/text.h"

namespace gaitdesk {
namespace {

/// One patient by id, or all that are not deleted.
std::vector<Patient> select(Database& database, std::optional<qint64> id)
{
    const QByteArray sql = QByteArray("SELECT id, code, name, birth_date, sex, height_m, leg_length_m, diagnosis, "
                                      "affected_side, notes FROM patients WHERE ") +
                           (id ? "id = ?" : "deleted_at IS ? ORDER BY code COLLATE NOCASE");
    std::vector<Patient> patients;
    for (Statement row = database.query(sql.constData(), {id}); row.next();) {
        patients.push_back({row.integer(0), row.text(1), row.text(2), QDate::fromString(row.text(3), Qt::ISODate),
                            row.text(4), row.real(5), row.real(6), row.text(7), row.text(8), row.text(9)});
    }
    return patients;
}

void requireFreeCode(Database& database, const Patient& patient)
{
    if (findPatient(database, patient.code).value_or(patient.id) != patient.id) {
        throw Error({.problem = Problem::Conflict,
                     .cause = Text::tr("There is already a patient with the ID “%1”.").arg(patient.code),
                     .remedy = Text::tr("Give one of them another ID.")});
    }
}

} // namespace

QString Patient::label() const
{
    return name.isEmpty() ? code : QString("%1 (%2)").arg(code, name);
}

std::optional<int> Patient::ageOn(QDate day) const
{
    if (!birth_date.isValid() || !day.isValid() || day < birth_date) {
        return std::nullopt;
    }
    const int years = day.year() - birth_date.year();
    return birth_date.addYears(years) > day ? years - 1 : years;
}

std::vector<Patient> listPatients(Database& database)
{
    return select(database, std::nullopt);
}

Patient loadPatient(Database& database, qint64 id)
{
    const std::vector<Patient> found = select(database, id);
    return found.empty() ? Patient{} : found.front();
}

std::optional<qint64> findPatient(Database& database, const QString& code)
{
    Statement row = database.query("SELECT id FROM patients WHERE code = ? AND deleted_at IS NULL", {code});
    return row.next() ? std::optional(row.integer(0)) : std::nullopt;
}

qint64 savePatient(Database& database, const Patient& patient)
{
    qint64 id = patient.id;
    database.transaction([&] {
        requireFreeCode(database, patient);
        Values values{patient.code,
                      patient.name,
                      patient.birth_date.isValid() ? Value(patient.birth_date.toString(Qt::ISODate)) : Value(),
                      patient.sex,
                      patient.height_m,
                      patient.leg_length_m,
                      patient.diagnosis,
                      patient.affected_side,
                      patient.notes};
        if (id == 0) {
            id =
                database.insert("INSERT INTO patients (code, name, birth_date, sex, height_m, leg_length_m, diagnosis, "
                                "affected_side, notes) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                                values);
        } else {
            values.emplace_back(id);
            database.run("UPDATE patients SET code = ?, name = ?, birth_date = ?, sex = ?, height_m = ?, "
                         "leg_length_m = ?, diagnosis = ?, affected_side = ?, notes = ? WHERE id = ?",
                         values);
        }
    });
    return id;
}

void setPatientDeleted(Database& database, qint64 id, bool deleted)
{
    database.transaction([&] {
        if (!deleted) {
            requireFreeCode(database, loadPatient(database, id));
        }
        database.run("UPDATE patients SET deleted_at = ? WHERE id = ?", {deleted ? Value(timestamp()) : Value(), id});
    });
}

} // namespace gaitdesk
