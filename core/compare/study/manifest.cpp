#include "core/compare/study/manifest.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/compare/reference_file.h"
#include "core/detect/methods.h"
#include "core/io/text/table.h"
#include "core/measure/analysis_settings.h"

#include <QDir>

namespace gaitdesk {
namespace {

/// The cells of one row by their columns' names.
struct Cells {
    const Table& table;
    const Table::Row& row;

    [[nodiscard]] std::optional<int> column(const QStringList& names) const
    {
        for (const QString& name : names) {
            if (const std::optional<int> found = table.column(name)) {
                return found;
            }
        }
        return {};
    }
    [[nodiscard]] QString text(const QStringList& names) const
    {
        const std::optional<int> index = column(names);
        return index ? row.cells[*index].trimmed() : QString();
    }
    [[nodiscard]] std::optional<double> number(const QStringList& names) const
    {
        const std::optional<int> index = column(names);
        return index ? table.number(row, *index) : std::nullopt;
    }
    /// A manifest written on Windows works elsewhere too.
    [[nodiscard]] QString path(const QString& name) const
    {
        const QDir folder = QFileInfo(table.path).dir();
        QString given = text({name});
        return given.isEmpty() ? given : folder.filePath(folder.exists(given) ? given : given.replace('\\', '/'));
    }
    [[noreturn]] void refuse(const QString& cause, const QString& remedy) const
    {
        throw Error({table.path, row.line, {}, Problem::WrongContent, cause, remedy});
    }
};

std::optional<double> heightOf(const Cells& cells)
{
    const std::optional<double> given = cells.number({"height", "height_m", "height_cm"});
    if (!given) {
        return {};
    }
    const ParameterSpec& spec = *std::ranges::find(analysisParameters(), QString("height_m"), &ParameterSpec::key);
    const double height_m = *given >= 50 ? *given / 100 : *given;
    if (height_m < spec.min || height_m > spec.max) {
        cells.refuse(Text::tr("%1 is not a person's height.").arg(*given),
                     Text::tr("Give it in metres or centimetres, or leave the cell empty."));
    }
    if (*given >= 50 && *given < 85 && !cells.column({"height_cm"})) {
        cells.refuse(Text::tr("A height of %1 could be in inches.").arg(*given),
                     Text::tr("Give it in metres or centimetres, or leave the cell empty."));
    }
    return height_m;
}

ManifestRow rowOf(const Cells& cells, RowNeeds needs)
{
    ManifestRow row{
        .line = cells.row.line,
        .labels = {cells.text({"person"}), cells.text({"group"}), cells.text({"condition"}), heightOf(cells)},
        .buffer = cells.path("recording"),
        .offset_s = cells.number({"offset", "offset_s"}),
        .visit = cells.text({"visit"})};
    if (needs == RowNeeds::Person) {
        if (row.buffer.isEmpty() || row.labels.person.isEmpty() || (row.visit.isEmpty() && cells.column({"visit"}))) {
            cells.refuse(Text::tr("A row needs a recording and a person, and a visit if there is such a column."),
                         Text::tr("The columns are recording, person, visit, group, condition and height."));
        }
        return row;
    }
    if (row.labels.person.isEmpty()) {
        row.labels.person = Text::tr("line %1").arg(row.line);
    }
    for (const QStringList& files : {QStringList{cells.path("reference")}, QStringList{cells.path("second_reference")},
                                     QStringList{cells.path("left_heel"), cells.path("right_heel")}}) {
        if (!files.contains(QString())) {
            row.references.push_back(files);
        } else if (!files.join("").isEmpty()) {
            cells.refuse(Text::tr("Only one heel sensor is named."), Text::tr("Fill in left_heel and right_heel."));
        }
    }
    if (const std::optional<double> steps = cells.number({"steps"}); steps && row.references.empty()) {
        if (*steps < 1 || *steps > 1e7 || *steps != std::round(*steps)) {
            cells.refuse(Text::tr("%1 is not a count of steps.").arg(*steps), Text::tr("Give a whole number."));
        }
        row.step_count = static_cast<int>(*steps);
    }
    const bool needs_reference = needs == RowNeeds::Reference || cells.column({"reference"});
    if (row.buffer.isEmpty() || (needs_reference && row.references.empty() && !row.step_count) ||
        row.references.size() > 2) {
        cells.refuse(Text::tr("A row needs a recording and one or two references."),
                     Text::tr("The columns are recording, reference, person, group, condition and height."));
    }
    return row;
}

} // namespace

std::vector<ManifestRow> readManifest(const QString& path, RowNeeds needs)
{
    const Table table = readTable(path);
    std::vector<ManifestRow> rows;
    rows.reserve(table.rows.size());
    QHash<QString, QString> spellings;
    QHash<QString, qint64> lines;
    for (const Table::Row& row : table.rows) {
        const Cells cells{table, row};
        ManifestRow& added = rows.emplace_back(rowOf(cells, needs));
        // Labels that differ only in capitals or spaces are one, and are spelt as they first were.
        for (const auto& [kind, label] : {std::pair('p', &added.labels.person), std::pair('g', &added.labels.group),
                                          std::pair('c', &added.labels.condition), std::pair('v', &added.visit)}) {
            QString& first = spellings[kind + label->simplified().toCaseFolded()];
            *label = first = first.isEmpty() ? *label : first;
        }
        // One long recording may have a row for each of its references.
        const QString pair = QDir::cleanPath(added.buffer) + '\n' +
                             QDir::cleanPath(added.references.empty() ? QString() : added.references[0][0]);
        if (const qint64 earlier = std::exchange(lines[pair], row.line); earlier != 0) {
            cells.refuse(
                Text::tr("Line %1 has the same recording and reference, which would count twice.").arg(earlier),
                Text::tr("Remove one of the two lines."));
        }
    }
    if (rows.empty()) {
        throw Error({.file = path,
                     .problem = Problem::WrongContent,
                     .cause = Text::tr("The manifest lists no recordings."),
                     .remedy = Text::tr("Give it a row for each, with the columns recording and reference.")});
    }
    return rows;
}

StudyCase studyCase(const ManifestRow& row, const StudyRequest& request)
{
    const Recording recording = readRecording(row.buffer, request.read);
    Parameters settings = request.settings;
    if (row.labels.height_m) {
        settings["height_m"] = *row.labels.height_m;
    }
    const SensorSide sensor = sensorSideOf(recording, detect(recording, request.detect), settings);
    const std::optional<double> offset_s = row.offset_s ? row.offset_s : request.offset_s;
    std::vector<PlacedReference> references;
    for (const QStringList& files : row.references) {
        const QString method = references.empty() ? request.reference_method : "auto";
        Reference reference = files.size() == 1 ? readReference(files[0], sensor, method, request.read.markers)
                                                : readHeelReference(files[0], files[1]);
        Placements placements = offset_s ? placeAt(reference, *offset_s) : placePasses(reference, sensor);
        references.push_back({std::move(reference), std::move(placements)});
    }
    if (row.step_count) {
        references.push_back({stepCountReference(*row.step_count), {}});
    }
    if (references.empty()) {
        Reference reference = detectorReference(sensor, request.reference_method);
        Placements placements = placePasses(reference, sensor);
        references.push_back({std::move(reference), std::move(placements)});
    }
    return studyCase(row.labels, sensor, references, request.comparison);
}

} // namespace gaitdesk
