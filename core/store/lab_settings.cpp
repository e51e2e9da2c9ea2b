#include "core/store/lab_settings.h"

#include <array>

namespace gaitdesk {
namespace {

const char* nameOf(LabSetting setting)
{
    constexpr std::array names{"name", "logo", "paper", "operators", "reference_ranges", "pseudonym_key"};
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
    database.run("INSERT OR REPLACE INTO lab_settings (name, value) VALUES (?, ?)", {nameOf(setting), value});
}

} // namespace gaitdesk
