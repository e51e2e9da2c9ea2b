#include "core/store/measured.h"

#include "core/base/error.h"
#include "core/store/blob.h"

namespace gaitdesk {

QByteArray loadMeasured(Database& database, qint64 trial)
{
    Statement row =
        database.query("SELECT data FROM session_parts WHERE session_id = ? AND name = 'measured'", {trial});
    const QByteArray packed = row.next() ? row.blob(0) : QByteArray();
    try {
        return packed.isEmpty() ? packed : decompress(packed);
    } catch (const Error&) {
        return {};
    }
}

void saveMeasured(Database& database, qint64 trial, const QByteArray& measured)
{
    const QByteArray packed = compress(measured);
    database.transaction([&] {
        database.run("INSERT OR REPLACE INTO session_parts (session_id, name, data) "
                     "SELECT id, 'measured', ? FROM sessions WHERE id = ?",
                     {packed, trial});
    });
}

void keepMeasured(const QString& path, qint64 trial, const QByteArray& stored, const QByteArray& measured)
{
    try {
        if (measured != stored) {
            Database database(path);
            saveMeasured(database, trial, measured);
        }
    } catch (const Error&) {
        return; // It opens more slowly next time.
    }
}

} // namespace gaitdesk
