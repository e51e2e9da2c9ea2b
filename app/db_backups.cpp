#include "app/console.h"
#include "app/db_options.h"
#include "core/base/text.h"
#include "core/store/backups.h"
#include "core/store/restore.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace gaitdesk {

ExitCode runDbBackup(const QStringList& words)
{
    Arguments arguments("db backup --db LAB --out FILE", Text::tr("Writes a whole, checked copy of the database."));
    addDatabaseOption(arguments);
    arguments.add("out", Text::tr("The file to write."), "FILE");
    arguments.parse(words, 0, 0);
    const QString out = arguments.required("out");

    Database database = openDatabase(arguments, Database::Open::Read);
    backUp(database, out);
    printLine(out);
    return Done;
}

ExitCode runDbBackups(const QStringList& words)
{
    Arguments arguments("db backups --db LAB", Text::tr("Lists the known backups and patient files, newest first."));
    addDatabaseOption(arguments);
    arguments.add("json", Text::tr("Print JSON."));
    arguments.parse(words, 0, 0);

    QJsonArray json;
    QStringList lines{"made\tkind\tbytes\tfile"};
    for (const Backup& backup : listBackups(databasePath(arguments))) {
        const QString made = backup.made_at.toUTC().toString(Qt::ISODate);
        json << QJsonObject{{"made", made}, {"kind", key(backup.kind)}, {"bytes", backup.bytes}, {"file", backup.path}};
        lines << QStringList{made, key(backup.kind), QString::number(backup.bytes), backup.path}.join('\t');
    }
    arguments.has("json") ? printJson(QJsonDocument(json)) : printLine(lines.join('\n'));
    return Done;
}

ExitCode runDbRestore(const QStringList& words)
{
    Arguments arguments("db restore --db LAB --from FILE",
                        Text::tr("Puts a backup in place of the database, and keeps the file that it replaces."));
    addDatabaseOption(arguments);
    arguments.add("from", Text::tr("The backup. “gaitdesk db backups” lists them."), "FILE");
    arguments.parse(words, 0, 0);
    const QString from = arguments.required("from");

    const QString kept = restoreBackup(databasePath(arguments), from);
    printLine(Text::tr("The backup has been restored."));
    if (!kept.isEmpty()) {
        printLine(Text::tr("The replaced database is kept as %1").arg(kept));
    }
    return Done;
}

} // namespace gaitdesk
