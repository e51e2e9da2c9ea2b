#pragma once

#include "core/store/statement.h"

#include <functional>

namespace gaitdesk {

/// A connection to a lab's SQLite file. Use it from one thread at a time; a job on another thread opens its own.
/// Every failure is thrown as Error, and leaves the file as it was.
class Database {
public:
    enum class Open { Existing, OrCreate };

    /// Brings an older file up to date, after writing a copy beside it. Refuses a file that is not a gaitdesk
    /// database, or comes from a newer version.
    explicit Database(const QString& path, Open mode = Open::Existing);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// In the platform's data folder, which is made if need be, for its owner's eyes only.
    static QString defaultPath();

    [[nodiscard]] const QString& path() const { return path_; }

    /// `for (auto row = db.query("SELECT a FROM t WHERE b = ?", {b}); row.next();)`
    Statement query(const char* sql, const Values& values = {});
    /// Returns how many rows it changed.
    int run(const char* sql, const Values& values = {});
    /// Returns the new row's id.
    qint64 insert(const char* sql, const Values& values);
    /// Several statements, with no values.
    void runScript(const char* sql);

    /// All of `work` is stored or, if it throws, none. Transactions may nest.
    void transaction(const std::function<void()>& work);
    /// All of `work` sees one state of the file, whatever others write.
    void snapshot(const std::function<void()>& work);

    /// Writes a whole, consistent copy.
    void backUp(const QString& to_path);
    /// What SQLite finds wrong with the file; empty if nothing.
    QStringList check();

private:
    void within(const char* begin, const std::function<void()>& work);

    struct Close {
        void operator()(sqlite3* connection) const;
    };
    QString path_;
    std::unique_ptr<sqlite3, Close> connection_;
};

/// Now, as times of record are stored: ISO 8601 in UTC.
QString timestamp();

} // namespace gaitdesk
