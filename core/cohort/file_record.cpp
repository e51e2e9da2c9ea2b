#include "core/cohort/file_record.h"

#include "core/base/checksum.h"
#include "core/base/file_errors.h"
#include "core/cohort/staged_file.h"
#include "core/io/folder.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <ranges>

namespace gaitdesk {
namespace {

constexpr auto record_name = "result.json";
constexpr std::array output_names{events_name, steps_name, phases_name, days_name, curves_name, report_name};
/// The record is first, so that it never outlasts what it vouches for.
constexpr std::array all_names{record_name, events_name, steps_name, phases_name, days_name, curves_name, report_name};

/// The outputs that every folder may have, and among `others` the copy of a C3D file, which has that file's name.
QStringList withC3dCopy(const QStringList& others)
{
    QStringList names(output_names.begin(), output_names.end());
    std::ranges::copy_if(others, std::back_inserter(names), [](const QString& name) {
        return name.endsWith(".c3d", Qt::CaseInsensitive) && QFileInfo(name).fileName() == name;
    });
    return names;
}

/// A copy with an earlier run's events would pass for this run's. One that someone changed or is analysing stays.
void removeEarlierCopy(const QDir& folder, const QString& analysed)
{
    const FileRecord earlier = loadRecord(folder).value_or(FileRecord());
    for (const QString& name : withC3dCopy(earlier.outputs.keys()).mid(output_names.size())) {
        const QFileInfo copy(folder.filePath(name));
        if (copy.isFile() && copy != QFileInfo(analysed) && earlier.outputs[name] == fileSha256(copy.filePath())) {
            removeStaged(copy.filePath());
        }
    }
}

QJsonObject recordJson(const FileRecord& record)
{
    const Origin& origin = record.origin;
    return {{"file", origin.file},
            {"sha256", origin.sha256},
            {"other_inputs", origin.other_inputs},
            {"settings", origin.settings},
            {"build", origin.build},
            {"outputs", record.outputs},
            {"method", record.method},
            {"summary_values", QString::fromUtf8(record.summary_values)},
            {"warnings", QJsonArray::fromStringList(record.warnings)}};
}

} // namespace

std::optional<FileRecord> loadRecord(const QDir& folder)
{
    constexpr qint64 most_bytes = 64 << 20;
    QFile file(folder.filePath(record_name));
    if (file.size() > most_bytes || !file.open(QIODevice::ReadOnly)) {
        return std::nullopt;
    }
    const QJsonObject json = QJsonDocument::fromJson(file.readAll()).object();
    FileRecord record{.origin = {.file = json["file"].toString(),
                                 .sha256 = json["sha256"].toString(),
                                 .other_inputs = json["other_inputs"].toObject(),
                                 .settings = json["settings"].toObject(),
                                 .build = json["build"].toString()},
                      .outputs = json["outputs"].toObject(),
                      .method = json["method"].toString(),
                      .summary_values = json["summary_values"].toString().toUtf8(),
                      .warnings = json["warnings"].toVariant().toStringList()};
    return record.outputs.isEmpty() || record.summary_values.isEmpty() ? std::nullopt : std::optional(record);
}

bool outputsAreIntact(const QDir& folder, const FileRecord& record)
{
    try {
        return std::ranges::all_of(withC3dCopy(record.outputs.keys()), [&](const QString& name) {
            const QString path = folder.filePath(name);
            return record.outputs.contains(name) ? record.outputs[name] == fileSha256(path) : !QFile::exists(path);
        });
    } catch (const Error&) {
        return false;
    }
}

QByteArray loadOutput(const QDir& folder, const QString& name)
{
    QFile file(folder.filePath(name));
    QByteArray bytes;
    if (!file.open(QIODevice::ReadOnly) || (bytes = file.readAll()).size() != file.size()) {
        throw cannotRead(file.fileName(), file.errorString());
    }
    return bytes;
}

Outputs loadOutputs(const QDir& folder, const FileRecord& record)
{
    Outputs outputs;
    for (const QString& name : withC3dCopy(record.outputs.keys())) {
        if (record.outputs.contains(name)) {
            outputs[name] = loadOutput(folder, name);
        }
    }
    return outputs;
}

void saveResults(const QDir& folder, FileRecord& record, const Outputs& outputs)
{
    makeFolder(folder.path());
    removeEarlierCopy(folder, record.origin.file);
    record.outputs = {};
    for (const QString& name : withC3dCopy(std::ranges::to<QStringList>(outputs | std::views::keys))) {
        const QString path = folder.filePath(name);
        if (const auto output = outputs.find(name); output != outputs.end()) {
            writeStaged(path, output->second);
            record.outputs[name] = fileSha256(path);
        } else {
            removeStaged(path);
        }
    }
    writeStaged(folder.filePath(record_name), QJsonDocument(recordJson(record)).toJson());
}

void removeResults(const QDir& folder, const QString& spared)
{
    for (const char* name : all_names) {
        if (const QString path = folder.filePath(name); spared.isEmpty() || QFileInfo(path) != QFileInfo(spared)) {
            removeStaged(path);
        }
    }
    QDir().rmdir(folder.path());
}

void clearUpResults(const QDir& folder)
{
    for (const char* name : all_names) {
        StagedFile::clearUp(folder.filePath(name));
    }
}

} // namespace gaitdesk
