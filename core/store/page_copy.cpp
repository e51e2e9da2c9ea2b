#include "core/store/page_copy.h"

#include "core/base/file_errors.h"
#include "core/store/database_error.h"

#include <QFileInfo>
#include <QScopeGuard>
#include <QUuid>

#include <sqlite3.h>

namespace gaitdesk {
namespace {

constexpr int pages_a_step = 1024;

/// A running copy. Unless it has come to its end, destroying it rolls the target back.
class Copy {
public:
    Copy(Database& from, Database& to)
        : from_(from), to_(to), copy_(sqlite3_backup_init(to.connection(), "main", from.connection(), "main"))
    {
        if (copy_ == nullptr) {
            throwDatabaseError(to.path(), sqlite3_errcode(to.connection()));
        }
    }
    ~Copy() { sqlite3_backup_finish(copy_); }
    Q_DISABLE_COPY_MOVE(Copy)

    /// Whether there is more to do. The first step locks the target. A negative count is all pages.
    bool step(int pages)
    {
        const int code = sqlite3_backup_step(copy_, pages);
        if (code != SQLITE_OK && code != SQLITE_DONE) {
            throwDatabaseError(code == SQLITE_IOERR_READ ? from_.path() : to_.path(), code);
        }
        return code == SQLITE_OK;
    }

    [[nodiscard]] int pagesDone() const { return sqlite3_backup_pagecount(copy_) - sqlite3_backup_remaining(copy_); }
    [[nodiscard]] double share() const { return 1.0 * pagesDone() / std::max(1, sqlite3_backup_pagecount(copy_)); }

private:
    Database& from_;
    Database& to_;
    sqlite3_backup* copy_;
};

sqlite3_file* fileOf(Database& database)
{
    sqlite3_file* file = nullptr;
    sqlite3_file_control(database.connection(), "main", SQLITE_FCNTL_FILE_POINTER, static_cast<void*>(&file));
    return file;
}

/// Through SQLite's own handles, since closing another would drop its lock.
void copyBytes(Database& from, const QString& to_path, const Progress& progress)
{
    const auto require = [](const Database& database, int code) {
        if (code != SQLITE_OK) {
            throwDatabaseError(database.path(), code);
        }
    };
    Database to(to_path, Database::Open::Unchecked);
    sqlite3_file* in = fileOf(from);
    sqlite3_file* out = fileOf(to);
    sqlite3_int64 size = 0;
    require(from, in->pMethods->xFileSize(in, &size));
    QByteArray block(1 << 16, Qt::Uninitialized); // SQLite's largest page.
    for (sqlite3_int64 at = 0; at < size; at += block.size()) {
        const auto count = static_cast<int>(std::min<sqlite3_int64>(block.size(), size - at));
        require(from, in->pMethods->xRead(in, block.data(), count, at));
        require(to, out->pMethods->xWrite(out, block.constData(), count, at));
        progress.report(static_cast<double>(at) / static_cast<double>(size));
    }
    require(to, out->pMethods->xSync(out, SQLITE_SYNC_FULL));
}

} // namespace

void writeWholeDatabase(const QString& path, const Database& like, const std::function<void(const QString&)>& fill)
{
    const QString partial =
        QFileInfo(path).absoluteFilePath() + '.' + QUuid::createUuid().toString(QUuid::Id128).left(8) + partial_suffix;
    const auto remove = qScopeGuard([&] {
        QFile::remove(partial);
        QFile::remove(partial + "-journal");
    });
    if (QFile file(partial); !file.open(QIODevice::WriteOnly | QIODevice::NewOnly,
                                        QFile::permissions(like.path()) | QFile::ReadOwner | QFile::WriteOwner)) {
        throw cannotWrite(path, file.errorString());
    }
    try {
        fill(partial);
    } catch (const Error& error) {
        if (!error.fault().file.endsWith(QFileInfo(partial).fileName())) {
            throw;
        }
        Fault fault = error.fault();
        fault.file = path;
        throw Error(fault);
    }
    renameOver(partial, path);
}

void copyPages(Database& from, const QString& to_path, WhenBusy when_busy, const Progress& progress)
{
    constexpr int most_restarts = 3;
    Database to(to_path, Database::Open::Unchecked);
    to.runScript("PRAGMA journal_mode = OFF");
    Copy copy(from, to);
    // Each step is in a snapshot of ours, so that a lock on the source is reported as the source's.
    const auto step = [&](int pages) {
        bool more = false;
        from.snapshot([&] {
            from.number("PRAGMA page_count");
            more = copy.step(pages);
        });
        return more;
    };
    for (int restarts = 0, done = 0; step(restarts < most_restarts ? pages_a_step : -1); done = copy.pagesDone()) {
        restarts += static_cast<int>(copy.pagesDone() <= done);
        if (restarts == most_restarts && when_busy == WhenBusy::GiveUp) {
            throwDatabaseError(from.path(), SQLITE_BUSY);
        }
        progress.report(copy.share());
    }
}

void replacePages(const QString& path, Database& from, const QString& keep_path, const Progress& progress)
{
    Database to(path, Database::Open::Unchecked);
    try {
        to.number("PRAGMA page_count");
    } catch (const DamagedDatabase&) {
        // SQLite then takes the file for empty, and journals none of what it overwrites.
        sqlite3_db_config(to.connection(), SQLITE_DBCONFIG_RESET_DATABASE, 1, nullptr);
    }
    Copy copy(from, to);
    copy.step(0);
    if (QFileInfo(path).size() > 0) {
        writeWholeDatabase(keep_path, to, [&](const QString& partial) { copyBytes(to, partial, progress); });
    }
    progress.report(1); // The last chance to stop.
    copy.step(-1);
}

} // namespace gaitdesk
