#include "core/store/database.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/store/schema.h"

#include <QDir>
#include <QStandardPaths>
#include <QTemporaryFile>

#include <sqlite3.h>

#include <filesystem>

namespace gaitdesk {
namespace {

constexpr int wait_for_lock_ms = 5000;
constexpr auto owner_only = QFile::ReadOwner | QFile::WriteOwner;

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
    sqlite3* opened = nullptr;
    const int flags = SQLITE_OPEN_READWRITE | (mode == Open::OrCreate ? SQLITE_OPEN_CREATE : 0);
    const int code = sqlite3_open_v2(path_.toUtf8().constData(), &opened, flags, nullptr);
    connection_.reset(opened);
    if (code != SQLITE_OK) {
        throwDatabaseError(path_, code);
    }
    sqlite3_busy_timeout(opened, wait_for_lock_ms);
    // The rollback journal stays, since a write-ahead log does not work on the network shares where labs keep files.
    runScript("PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL; PRAGMA secure_delete = ON");
    migrate(*this, migrations(), mode == Open::OrCreate);
}

Database::~Database() = default;

QString Database::defaultPath()
{
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/gaitdesk";
    QDir().mkpath(folder);
    QFile::setPermissions(folder, owner_only | QFile::ExeOwner);
    QFile file(folder + "/lab.gaitdb");
    file.open(QIODevice::WriteOnly | QIODevice::NewOnly, owner_only);
    return file.fileName();
}

Statement Database::query(const char* sql, const Values& values)
{
    return {connection_.get(), sql, values};
}

int Database::run(const char* sql, const Values& values)
{
    for (Statement statement = query(sql, values); statement.next();) {
    }
    return sqlite3_changes(connection_.get());
}

qint64 Database::insert(const char* sql, const Values& values)
{
    run(sql, values);
    return sqlite3_last_insert_rowid(connection_.get());
}

void Database::runScript(const char* sql)
{
    if (const int code = sqlite3_exec(connection_.get(), sql, nullptr, nullptr, nullptr); code != SQLITE_OK) {
        throwDatabaseError(path_, code);
    }
}

void Database::within(const char* begin, const std::function<void()>& work)
{
    const bool outermost = sqlite3_get_autocommit(connection_.get()) != 0;
    runScript(outermost ? begin : "SAVEPOINT inner");
    try {
        work();
        runScript(outermost ? "COMMIT" : "RELEASE inner");
    } catch (...) {
        // This fails only where SQLite has rolled back already.
        sqlite3_exec(connection_.get(), outermost ? "ROLLBACK" : "ROLLBACK TO inner; RELEASE inner", nullptr, nullptr,
                     nullptr);
        throw;
    }
}

void Database::transaction(const std::function<void()>& work)
{
    within("BEGIN IMMEDIATE", work);
}

void Database::snapshot(const std::function<void()>& work)
{
    within("BEGIN DEFERRED", work);
}

void Database::backUp(const QString& to_path)
{
    const auto refusal = [&](const QString& cause) {
        return Error({.file = to_path,
                      .problem = Problem::CannotWrite,
                      .cause = cause,
                      .remedy = Text::tr("Choose another name, in a folder where you may write.")});
    };
    if (QFileInfo(to_path) == QFileInfo(path_)) {
        throw refusal(Text::tr("This is the database itself."));
    }
    QTemporaryFile partial(QFileInfo(to_path).absoluteFilePath() + ".XXXXXX");
    if (!partial.open()) {
        throw refusal(Text::tr("The backup cannot be written (%1).").arg(partial.errorString()));
    }
    partial.close();
    run("VACUUM INTO ?", {partial.fileName()});
    partial.setPermissions(QFile::permissions(path_) | owner_only);
    std::error_code failure;
    std::filesystem::rename(partial.fileName().toStdU16String(), to_path.toStdU16String(), failure);
    if (failure) {
        throw refusal(Text::tr("The backup cannot be written (%1).").arg(QString::fromStdString(failure.message())));
    }
}

QStringList Database::check()
{
    QStringList faults;
    for (Statement row = query("PRAGMA integrity_check"); row.next();) {
        faults << row.text(0);
    }
    faults.removeAll("ok");
    for (Statement row = query("PRAGMA foreign_key_check"); row.next();) {
        faults << Text::tr("A row of %1 refers to a missing row of %2.").arg(row.text(0), row.text(2));
    }
    return faults;
}

QString timestamp()
{
    return QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs);
}

} // namespace gaitdesk
