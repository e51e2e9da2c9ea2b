#include "core/store/schema.h"

#include "core/base/text.h"
#include "core/store/backups.h"
#include "core/store/database_error.h"
#include "core/store/page_copy.h"

#include <QFileInfo>

#include <sqlite3.h>

namespace gaitdesk {
namespace {

constexpr qint64 application_id = 0x47414954; // "GAIT"

constexpr auto trials_schema = R"sql(
CREATE TABLE patients (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    code TEXT NOT NULL,
    name TEXT NOT NULL,
    birth_date TEXT,
    sex TEXT NOT NULL,
    height_m REAL,
    leg_length_m REAL,
    diagnosis TEXT NOT NULL,
    affected_side TEXT NOT NULL,
    notes TEXT NOT NULL,
    deleted_at TEXT
);
CREATE UNIQUE INDEX patients_by_code ON patients (code) WHERE deleted_at IS NULL;

CREATE TABLE sessions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    patient_id INTEGER REFERENCES patients ON DELETE CASCADE,
    recorded_at TEXT NOT NULL,
    imported_at TEXT NOT NULL,
    condition TEXT NOT NULL DEFAULT '',
    notes TEXT NOT NULL DEFAULT '',
    comment TEXT NOT NULL DEFAULT '',
    settings TEXT NOT NULL DEFAULT '{}',
    source_name TEXT NOT NULL,
    source_sha256 TEXT NOT NULL,
    read_options TEXT NOT NULL,
    source TEXT NOT NULL,
    revision INTEGER NOT NULL DEFAULT 0,
    event_count INTEGER NOT NULL DEFAULT 0,
    reviewed_by TEXT,
    reviewed_at TEXT,
    deleted_at TEXT
);
CREATE INDEX sessions_by_patient ON sessions (patient_id);
CREATE INDEX sessions_by_source ON sessions (source_sha256);

CREATE TABLE signals (
    id INTEGER PRIMARY KEY,
    session_id INTEGER NOT NULL REFERENCES sessions ON DELETE CASCADE,
    role TEXT NOT NULL,
    rate_hz REAL NOT NULL,
    runs BLOB NOT NULL,
    extremes BLOB NOT NULL,
    UNIQUE (session_id, role)
);
CREATE TABLE chunks (
    signal_id INTEGER NOT NULL REFERENCES signals ON DELETE CASCADE,
    number INTEGER NOT NULL,
    samples BLOB NOT NULL,
    UNIQUE (signal_id, number)
);
CREATE TABLE session_parts (
    session_id INTEGER NOT NULL REFERENCES sessions ON DELETE CASCADE,
    name TEXT NOT NULL,
    data BLOB NOT NULL,
    UNIQUE (session_id, name)
);

CREATE TABLE detections (
    id INTEGER PRIMARY KEY,
    session_id INTEGER NOT NULL REFERENCES sessions ON DELETE CASCADE,
    provenance TEXT NOT NULL,
    annotation BLOB NOT NULL
);
CREATE INDEX detections_by_session ON detections (session_id);

CREATE TABLE history (
    id INTEGER PRIMARY KEY,
    session_id INTEGER NOT NULL REFERENCES sessions ON DELETE CASCADE,
    detection_id INTEGER NOT NULL REFERENCES detections ON DELETE CASCADE,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    description TEXT NOT NULL,
    before BLOB,
    after BLOB
);
CREATE INDEX history_by_session ON history (session_id);
CREATE INDEX history_by_detection ON history (detection_id);

CREATE TABLE lab_settings (
    name TEXT PRIMARY KEY,
    value BLOB NOT NULL
);
)sql";

constexpr auto comparisons_schema = R"sql(
CREATE TABLE session_references (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    session_id INTEGER NOT NULL REFERENCES sessions ON DELETE CASCADE,
    attached_at TEXT NOT NULL,
    name TEXT NOT NULL,
    reference BLOB NOT NULL,
    placements BLOB NOT NULL,
    deleted_at TEXT
);
CREATE INDEX references_by_session ON session_references (session_id);

-- A study's report has no session. Inputs name theirs without a foreign key, so that a study outlives them.
CREATE TABLE reports (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    session_id INTEGER REFERENCES sessions ON DELETE CASCADE,
    name TEXT NOT NULL,
    version INTEGER NOT NULL,
    summary TEXT NOT NULL,
    made_at TEXT NOT NULL,
    operator TEXT NOT NULL,
    setup TEXT NOT NULL,
    deleted_at TEXT,
    content BLOB NOT NULL
);
CREATE INDEX reports_by_session ON reports (session_id);
CREATE TABLE report_inputs (
    report_id INTEGER NOT NULL REFERENCES reports ON DELETE CASCADE,
    session_id INTEGER NOT NULL,
    revision INTEGER NOT NULL,
    fingerprint TEXT NOT NULL,
    reference_id INTEGER NOT NULL,
    placements BLOB NOT NULL
);
CREATE INDEX inputs_by_report ON report_inputs (report_id);
)sql";

// A patient's sessions of one day become a visit, with the body size that they had, so that no number changes.
#define GAITDESK_EARLIER_VISITS                                                                                        \
    "SELECT min(s.id), s.patient_id, substr(s.recorded_at, 1, 10), p.height_m, p.leg_length_m, NULL, '' "              \
    "FROM main.sessions s JOIN main.patients p ON p.id = s.patient_id GROUP BY 2, 3;"

// No table is rebuilt: with foreign keys on, that would empty those that refer to it.
constexpr auto visits_schema = R"sql(
ALTER TABLE patients ADD COLUMN freezes INTEGER NOT NULL DEFAULT 0;
-- Where `conditions` is empty, `condition` holds the one key or the text of an earlier version.
ALTER TABLE sessions ADD COLUMN conditions TEXT NOT NULL DEFAULT '';
ALTER TABLE sessions ADD COLUMN protocol TEXT NOT NULL DEFAULT '';
ALTER TABLE sessions ADD COLUMN left_out INTEGER NOT NULL DEFAULT 0;
ALTER TABLE sessions ADD COLUMN date_guessed INTEGER NOT NULL DEFAULT 0;

-- A session belongs to the visit of its patient and its day.
CREATE TABLE visits (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    patient_id INTEGER NOT NULL REFERENCES patients ON DELETE CASCADE,
    date TEXT NOT NULL,
    height_m REAL,
    leg_length_m REAL,
    mass_kg REAL,
    comment TEXT NOT NULL DEFAULT '',
    UNIQUE (patient_id, date)
);
CREATE TABLE signatures (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    visit_id INTEGER NOT NULL REFERENCES visits ON DELETE CASCADE,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    inputs TEXT NOT NULL,
    lifted_at TEXT,
    content BLOB NOT NULL
);
CREATE INDEX signatures_by_visit ON signatures (visit_id);
CREATE TABLE changes (
    id INTEGER PRIMARY KEY,
    patient_id INTEGER REFERENCES patients ON DELETE CASCADE,
    session_id INTEGER REFERENCES sessions ON DELETE CASCADE,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    description TEXT NOT NULL
);
CREATE INDEX changes_by_patient ON changes (patient_id);
CREATE INDEX changes_by_session ON changes (session_id);
CREATE TABLE videos (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    session_id INTEGER NOT NULL REFERENCES sessions ON DELETE CASCADE,
    path TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    offset_s REAL,
    UNIQUE (session_id, fingerprint)
);
INSERT INTO visits )sql" GAITDESK_EARLIER_VISITS;

/// For each script after the first, what shows its outcome to a reader, who may not change the file.
constexpr std::array stand_ins{
    R"sql(
CREATE TEMP TABLE session_references (id, session_id, attached_at, name, reference, placements, deleted_at);
CREATE TEMP TABLE reports (id, session_id, name, version, summary, made_at, operator, setup, deleted_at, content);
CREATE TEMP TABLE report_inputs (report_id, session_id, revision, fingerprint, reference_id, placements);
)sql",
    R"sql(
CREATE TEMP VIEW patients AS SELECT *, 0 AS freezes FROM main.patients;
CREATE TEMP VIEW sessions AS SELECT *, '' AS conditions, '' AS protocol, 0 AS left_out, 0 AS date_guessed
    FROM main.sessions;
CREATE TEMP TABLE signatures (id, visit_id, at, operator, inputs, lifted_at, content);
CREATE TEMP TABLE changes (id, patient_id, session_id, at, operator, description);
CREATE TEMP TABLE videos (id, session_id, path, fingerprint, offset_s);
CREATE TEMP VIEW visits (id, patient_id, date, height_m, leg_length_m, mass_kg, comment) AS
)sql" GAITDESK_EARLIER_VISITS};

/// The file's schema version; 0 for an empty file.
qint64 checkedVersion(Database& database, qint64 newest, bool may_create)
{
    // SQLite takes a file of one byte for empty, and another program's database may have no tables yet.
    const bool empty =
        database.number("SELECT count(*) FROM sqlite_master") == 0 && QFileInfo(database.path()).size() == 0;
    if (empty ? !may_create : database.number("PRAGMA application_id") != application_id) {
        throwDatabaseError(database.path(), SQLITE_NOTADB);
    }
    const qint64 version = empty ? 0 : database.number("PRAGMA user_version");
    if (version < 0) {
        throwDatabaseError(database.path(), SQLITE_CORRUPT);
    }
    if (version > newest) {
        throw Error({.file = database.path(),
                     .problem = Problem::Database,
                     .cause = Text::tr("The database was written by a newer version of gaitdesk."),
                     .remedy = Text::tr("Update gaitdesk on this computer.")});
    }
    return version;
}

/// Through a second connection, since the first holds the lock. The copy replaces no earlier one.
QString copyBeforeUpgrade(const QString& path, qint64 newest)
{
    const QString name = path + ".before-v" + QString::number(newest);
    QString copy = name;
    for (int number = 2; QFileInfo::exists(copy); ++number) {
        copy = name + '-' + QString::number(number);
    }
    Database reader(path, Database::Open::Read);
    writeWholeDatabase(copy, reader, [&](const QString& partial) { copyPages(reader, partial, WhenBusy::HoldThemUp); });
    return copy;
}

} // namespace

const std::vector<const char*>& migrations()
{
    static const std::vector<const char*> all{
        trials_schema,
        comparisons_schema,
        visits_schema,
    };
    return all;
}

void migrate(Database& database, const std::vector<const char*>& scripts, bool may_create)
{
    const qint64 newest = std::ssize(scripts);
    qint64 found = 0;
    database.snapshot([&] { found = checkedVersion(database, newest, may_create); });
    if (found == newest) {
        return;
    }
    QString copy;
    try {
        database.transaction([&] {
            // Asked again under the lock, since another instance may have been quicker.
            if (const qint64 version = checkedVersion(database, newest, may_create); version > 0 && version < newest) {
                copy = copyBeforeUpgrade(database.path(), newest);
            }
            runMissingScripts(database, scripts);
        });
    } catch (const Error&) {
        if (!copy.isEmpty()) {
            QFile::remove(copy); // The file is as it was, and each new try would leave another.
        }
        throw;
    }
}

void runMissingScripts(Database& database, const std::vector<const char*>& scripts)
{
    const qint64 newest = std::ssize(scripts);
    for (qint64 version = checkedVersion(database, newest, true); version < newest; ++version) {
        database.runScript(scripts[version]);
        database.runScript(qPrintable(
            QString("PRAGMA application_id = %1; PRAGMA user_version = %2").arg(application_id).arg(version + 1)));
    }
}

void viewAsNewest(Database& database)
{
    const qint64 newest = std::ssize(migrations());
    database.snapshot([&] {
        for (qint64 version = checkedVersion(database, newest, false); version < newest; ++version) {
            database.runScript(stand_ins.at(version - 1));
        }
    });
}

bool wasOurs(const QString& path)
{
    try {
        if (Database file(path, Database::Open::Unchecked); file.number("SELECT count(*) FROM sqlite_master") > 0) {
            return file.number("PRAGMA application_id") == application_id;
        }
    } catch (const DamagedDatabase&) { // NOLINT(bugprone-empty-catch): what is left of it must tell.
    }
    QFile file(path);
    constexpr qsizetype id_at = 68; // In SQLite's header.
    return (file.open(QIODevice::ReadOnly) && file.read(id_at + 4).mid(id_at) == "GAIT") || path.endsWith(".gaitdb") ||
           !listBackups(path).empty();
}

} // namespace gaitdesk
