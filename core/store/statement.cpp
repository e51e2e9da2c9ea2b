#include "core/store/statement.h"

#include "core/store/database_error.h"

#include <sqlite3.h>

namespace gaitdesk {
namespace {

[[noreturn]] void fail(sqlite3* connection, int code)
{
    throwDatabaseError(QString::fromUtf8(sqlite3_db_filename(connection, "main")), code);
}

} // namespace

void Statement::Finalize::operator()(sqlite3_stmt* statement) const
{
    sqlite3_finalize(statement);
}

Statement::Statement(sqlite3* connection, const char* sql, const Values& values) : connection_(connection)
{
    sqlite3_stmt* prepared = nullptr;
    int code = sqlite3_prepare_v2(connection, sql, -1, &prepared, nullptr);
    statement_.reset(prepared);
    for (int place = 1; code == SQLITE_OK && place <= std::ssize(values); ++place) {
        const auto& held = values[place - 1].held_;
        if (const auto* whole = std::get_if<qint64>(&held)) {
            code = sqlite3_bind_int64(prepared, place, *whole);
        } else if (const auto* real = std::get_if<double>(&held)) {
            code = sqlite3_bind_double(prepared, place, *real);
        } else if (const auto* text = std::get_if<QString>(&held)) {
            const QByteArray utf8 = text->toUtf8();
            code = sqlite3_bind_text64(prepared, place, utf8.constData(), utf8.size(), SQLITE_TRANSIENT, SQLITE_UTF8);
        } else if (const auto* bytes = std::get_if<QByteArray>(&held)) {
            code = sqlite3_bind_blob64(prepared, place, bytes->constData(), bytes->size(), SQLITE_TRANSIENT);
        }
    }
    if (code != SQLITE_OK) {
        fail(connection_, code);
    }
}

bool Statement::next()
{
    const int code = sqlite3_step(statement_.get());
    if (code != SQLITE_ROW && code != SQLITE_DONE) {
        fail(connection_, code);
    }
    return code == SQLITE_ROW;
}

bool Statement::isNull(int column) const
{
    return sqlite3_column_type(statement_.get(), column) == SQLITE_NULL;
}

qint64 Statement::integer(int column) const
{
    return sqlite3_column_int64(statement_.get(), column);
}

std::optional<double> Statement::real(int column) const
{
    return isNull(column) ? std::nullopt : std::optional(sqlite3_column_double(statement_.get(), column));
}

QString Statement::text(int column) const
{
    return QString::fromUtf8(blob(column));
}

QByteArray Statement::blob(int column) const
{
    const auto* bytes = static_cast<const char*>(sqlite3_column_blob(statement_.get(), column));
    return {bytes, sqlite3_column_bytes(statement_.get(), column)};
}

Value Statement::value(int column) const
{
    switch (sqlite3_column_type(statement_.get(), column)) {
    case SQLITE_INTEGER: return integer(column);
    case SQLITE_FLOAT: return real(column);
    case SQLITE_TEXT: return text(column);
    case SQLITE_BLOB: return blob(column);
    default: return {};
    }
}

int Statement::columnCount() const
{
    return sqlite3_column_count(statement_.get());
}

QDateTime Statement::time(int column) const
{
    return QDateTime::fromString(text(column), Qt::ISODateWithMs);
}

} // namespace gaitdesk
