#include "core/store/database.h"

#include "core/store/backups.h"
#include "core/store/database_error.h"
#include "core/store/schema.h"
#include "core/store/temporary_files.h"

#include <QDir>
#include <QRandomGenerator>
#include <QThread>

#include <sqlite3.h>

namespace gaitdesk {
namespace {

constexpr qint64 idle_wait_ms = 5000;
constexpr qint64 quickly_checked_bytes = 32 << 20;

thread_local int longest_wait_ms = 600'000;

} // namespace

void Database::Close::operator()(sqlite3* connection) const
{
    sqlite3_close_v2(connection);
}

Database::Database(const QString& path, Open mode) : path_(QFileInfo(path).absoluteFilePath())
{
    if (mode == Open::OrCreate) {
        QDir().mkpath(QFileInfo(path_).absolutePath());
    }
    // Readers too ask for writing, so that they can roll back what a killed program left half done.
    const bool may_create = mode == Open::OrCreate || mode == Open::Unchecked;
    const int flags = SQLITE_OPEN_READWRITE | (may_create ? SQLITE_OPEN_CREATE : 0);
    sqlite3* opened = nullptr;
    const int code = sqlite3_open_v2(path_.toUtf8().constData(), &opened, flags, fileSystemBeside(path_));
    connection_.reset(opened);
    if (code != SQLITE_OK) {
        throwDatabaseError(path_, code);
    }
    sqlite3_busy_handler(
        opened, [](void* self, int attempts) -> int { return static_cast<Database*>(self)->keepWaiting(attempts); },
        this);
    if (mode == Open::Unchecked) {
        return;
    }
    // The rollback journal stays, since a write-ahead log does not work on the network shares where labs keep files.
    runScript("PRAGMA foreign_keys = ON; PRAGMA synchronous = EXTRA; PRAGMA secure_delete = ON; "
              "PRAGMA cell_size_check = ON; PRAGMA trusted_schema = OFF");
    if (mode != Open::Read && !isReadOnly()) {
        try {
            migrate(*this, migrations(), may_create);
            return;
        } catch (const DamagedDatabase&) { // It cannot be brought up to date, but what is whole can still be read.
        }
    }
    viewAsNewest(*this);
    runScript("PRAGMA query_only = ON");
}

Database::~Database() = default;

bool Database::isReadOnly() const
{
    const QFileInfo folder(QFileInfo(QFileInfo(path_).canonicalFilePath()).absolutePath());
    return sqlite3_db_readonly(connection(), "main") == 1 || !folder.isWritable() || isKeptBackup(path_);
}

void Database::setLongestWaitOfThisThread(int wait_ms)
{
    longest_wait_ms = wait_ms;
}

int Database::longestWaitOfThisThread()
{
    return longest_wait_ms;
}

bool Database::keepWaiting(int attempts)
{
    if (attempts == 0) {
        waiting_.start();
        last_change_ = QFileInfo(path_).lastModified();
        idle_until_ms_ = idle_wait_ms;
    }
    const qint64 waited_ms = waiting_.elapsed();
    if (waited_ms > longest_wait_ms) {
        return false;
    }
    if (waited_ms > idle_until_ms_) {
        const QDateTime changed = QFileInfo(path_).lastModified();
        if (std::exchange(last_change_, changed) == changed) {
            return false;
        }
        idle_until_ms_ = waited_ms + idle_wait_ms;
    }
    QThread::msleep(QRandomGenerator::global()->bounded(1, 2 + std::min(attempts, 40))); // Rivals fall out of step.
    return true;
}

Statement Database::query(const char* sql, const Values& values)
{
    return {connection(), sql, values};
}

qint64 Database::number(const char* sql, const Values& values)
{
    Statement row = query(sql, values);
    return row.next() ? row.integer(0) : 0;
}

std::vector<qint64> Database::numbers(const char* sql, const Values& values)
{
    std::vector<qint64> found;
    for (Statement row = query(sql, values); row.next();) {
        found.push_back(row.integer(0));
    }
    return found;
}

int Database::run(const char* sql, const Values& values)
{
    for (Statement statement = query(sql, values); statement.next();) {
    }
    return sqlite3_changes(connection());
}

qint64 Database::insert(const char* sql, const Values& values)
{
    run(sql, values);
    return sqlite3_last_insert_rowid(connection());
}

void Database::runScript(const char* sql)
{
    if (const int code = sqlite3_exec(connection(), sql, nullptr, nullptr, nullptr); code != SQLITE_OK) {
        throwDatabaseError(path_, code);
    }
}

void Database::within(const char* begin, const std::function<void()>& work)
{
    const bool outermost = sqlite3_get_autocommit(connection()) != 0;
    runScript(outermost ? begin : "SAVEPOINT inner");
    try {
        work();
        runScript(outermost ? "COMMIT" : "RELEASE inner");
    } catch (...) {
        // This fails only where SQLite has rolled back already. After a failed write it leaves that to the next
        // reader, hence the read.
        sqlite3_exec(connection(), outermost ? "ROLLBACK" : "ROLLBACK TO inner; RELEASE inner", nullptr, nullptr,
                     nullptr);
        if (const int code = sqlite3_errcode(connection()); outermost && code != SQLITE_OK) {
            sqlite3_exec(connection(), "PRAGMA user_version", nullptr, nullptr, nullptr);
        }
        throw;
    }
}

void Database::transaction(const std::function<void()>& work)
{
    if (!found_sound_) {
        requireSound();
    }
    within("BEGIN IMMEDIATE", work);
}

void Database::snapshot(const std::function<void()>& work)
{
    within("BEGIN DEFERRED", work);
}

void Database::requireSound()
{
    snapshot([this] {
        const qint64 bytes = number("PRAGMA page_count") * number("PRAGMA page_size");
        if (QFileInfo(path_).size() < bytes) {
            throwDatabaseError(path_, SQLITE_CORRUPT);
        }
        if (bytes <= quickly_checked_bytes) {
            if (Statement row = query("PRAGMA quick_check(1)"); !row.next() || row.text(0) != "ok") {
                throwDatabaseError(path_, SQLITE_CORRUPT);
            }
        }
    });
    found_sound_ = true;
}

QString timestamp()
{
    return QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs);
}

} // namespace gaitdesk
