#include "core/cohort/manifest.h"

#include "core/cohort/staged_file.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace gaitdesk {

std::optional<Manifest> loadManifest(const QDir& out)
{
    QFile file(out.filePath(manifest_name));
    if (!file.open(QIODevice::ReadOnly)) {
        return std::nullopt;
    }
    const QJsonObject json = QJsonDocument::fromJson(file.readAll()).object();
    Manifest manifest{.finished = json["finished"].toBool(),
                      .shard = {json["shard"].toInt(), json["shards"].toInt(), json["list_sha256"].toString()},
                      .style = {.decimal_comma = json["decimal_comma"].toBool()}};
    const QJsonArray files = json["files"].toArray();
    for (const auto& item : files) {
        const QJsonObject entry = item.toObject();
        manifest.entries.push_back({entry["file"].toString(), entry["folder"].toString(), entry["failure"].toString()});
    }
    const bool leads_outside = std::ranges::any_of(manifest.entries, [](const CohortEntry& entry) {
        return entry.folder.startsWith('.') || entry.folder.contains('/') || entry.folder.contains('\\');
    });
    const bool numbered = manifest.shard.number >= 1 && manifest.shard.number <= manifest.shard.count;
    return numbered && !leads_outside ? std::optional(manifest) : std::nullopt;
}

void saveManifest(const QDir& out, const Manifest& manifest)
{
    QJsonArray files;
    for (const CohortEntry& entry : manifest.entries) {
        files.append(entry.failure.isEmpty() ? QJsonObject{{"file", entry.file}, {"folder", entry.folder}}
                                             : QJsonObject{{"file", entry.file}, {"failure", entry.failure}});
    }
    const QJsonObject json{{"finished", manifest.finished},
                           {"shard", manifest.shard.number},
                           {"shards", manifest.shard.count},
                           {"list_sha256", manifest.shard.list_sha256},
                           {"decimal_comma", manifest.style.decimal_comma},
                           {"files", files}};
    writeStaged(out.filePath(manifest_name), QJsonDocument(json).toJson());
}

} // namespace gaitdesk
