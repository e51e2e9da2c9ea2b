#include "core/store/lab_settings.h"

#include "core/base/text.h"
#include "core/store/clash.h"

#include <QCryptographicHash>

#include <array>

namespace gaitdesk {
namespace {

const char* nameOf(LabSetting setting)
{
    constexpr std::array names{"name",          "logo",       "paper",        "operators",     "reference_ranges",
                               "pseudonym_key", "scrub_owed", "patient_file", "normal_curves", "names"};
    return names.at(static_cast<std::size_t>(setting));
}

} // namespace

QByteArray labSetting(Database& database, LabSetting setting)
{
    Statement row = database.query("SELECT value FROM lab_settings WHERE name = ?", {nameOf(setting)});
    return row.next() ? row.blob(0) : QByteArray();
}

void setLabSetting(Database& database, LabSetting setting, const QByteArray& value)
{
    database.transaction([&] {
        database.run("INSERT OR REPLACE INTO lab_settings (name, value) VALUES (?, ?)", {nameOf(setting), value});
    });
}

QStringList operatorNames(Database& database)
{
    return QString::fromUtf8(labSetting(database, LabSetting::Operators)).split('\n', Qt::SkipEmptyParts);
}

void addOperatorName(Database& database, const QString& name)
{
    database.transaction([&] {
        if (QStringList names = operatorNames(database); !names.contains(name)) {
            names << name;
            names.sort(Qt::CaseInsensitive);
            setLabSetting(database, LabSetting::Operators, names.join('\n').toUtf8());
        }
    });
}

QByteArray labSettingsState(Database& database)
{
    QByteArray state;
    for (const auto setting : {LabSetting::Name, LabSetting::Logo, LabSetting::Paper, LabSetting::Norms}) {
        state += QCryptographicHash::hash(labSetting(database, setting), QCryptographicHash::Sha256);
    }
    return state;
}

void requireLabSettings(Database& database, const QByteArray& seen, const QString& overruled)
{
    if (overruled.isEmpty() && labSettingsState(database) != seen) {
        throw Clash(Text::tr("Other lab settings: the name, the logo, the paper or the reference values."));
    }
}

} // namespace gaitdesk
