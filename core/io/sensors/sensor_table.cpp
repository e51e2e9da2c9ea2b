#include "core/io/sensors/sensor_table.h"

#include "core/base/text.h"
#include "core/io/opened_file.h"
#include "core/io/sensors/guessed_rate.h"
#include "core/io/sensors/phone_metadata.h"
#include "core/io/sensors/scales.h"
#include "core/io/sensors/table_makes.h"
#include "core/io/sensors/table_samples.h"

#include "core/io/sensors/even_samples.h"
#include <QDir>

namespace gaitdesk::sensor_table {
namespace {

TableLayout settledLayoutOf(const OpenFile& input, const TableHead& head)
{
    TableLayout layout = layoutOf(input, head);
    settleLayout(input, head, layout);
    return layout;
}

/// Sensor Logger keeps gravity in a file of its own, sampled together with the acceleration.
Recording withGravity(const OpenFile& input, Recording recording, QIODevice& gravity_file)
{
    const ReadOptions options{.rate_hz = input.options.rate_hz};
    OpenFile other = inputOf(gravity_file, input.path, options);
    other.companion = input.companion;
    const TableHead head = tableHeadOf(other);
    const Recording gravity = readSamples(other, head, settledLayoutOf(other, head));
    const SampleBuffer added = std::move(*inMemory(*gravity.trunk()));
    auto total = inMemory(*recording.trunk());
    const double offset_s = static_cast<double>(gravity.source.started.msecsTo(recording.source.started)) / 1000;
    if (std::abs(offset_s) > 1 || std::abs(added.duration() - total->duration()) > 1) {
        recording.source.warnings << Text::tr("Gravity.csv covers another time, so it was not added.")
                                  << noGravityWarning();
        return recording;
    }
    auto source = added.segments.begin();
    for (Segment& segment : total->segments) {
        for (std::size_t at = 0; at < segment.size(); ++at) {
            const double time_s = offset_s + segment.start_s + static_cast<double>(at) / total->rate_hz;
            while (source + 1 != added.segments.end() && source[1].start_s <= time_s + longest_bridged_s / 2) {
                ++source;
            }
            const auto nearest = static_cast<std::size_t>(std::clamp(
                std::round((time_s - source->start_s) * added.rate_hz), 0.0, static_cast<double>(source->size() - 1)));
            for (std::size_t axis = 0; axis < 3; ++axis) {
                segment.acc_ms2[axis][at] += source->acc_ms2[axis][nearest];
            }
        }
    }
    for (std::size_t axis = 0; axis < 3; ++axis) {
        recording.source.mean_ms2[axis] += gravity.source.mean_ms2[axis];
    }
    recording.sensors[Site::LowerBack] = std::move(total);
    return recording;
}

QStringList companions(const QFileInfo& file)
{
    const QString name = file.fileName();
    QStringList names;
    if (name.startsWith("Accelerometer.csv", Qt::CaseInsensitive)) {
        names << "Gravity.csv";
    }
    if (name.contains(".csv", Qt::CaseInsensitive)) {
        names << "Metadata.csv"
              << "meta/time.csv";
    }
    names.removeAll(name);
    for (QString& other : names) {
        other = file.dir().filePath(other);
    }
    return names;
}

} // namespace

TableLayout layoutOf(const OpenFile& input, const TableHead& head)
{
    TableLayout layout = layoutByNames(input, head);
    if (const TableMake* make = makeOf(head)) {
        layout.format = make->key;
        make->complete(input, head, layout);
    } else if (namesAnApplePhone(input.name + ' ' + head.preambleText())) {
        layout.warnings << mirroredSidesWarning();
    }
    return layout;
}

Match probe(const OpenFile& input)
{
    const TableHead head = tableHeadOf(input);
    const TableMake* make = makeOf(head);
    const std::vector<Triad> triads = accelerometersIn(head.columns);
    // Force plates and markers have an X, a Y and a Z too, and insoles have columns without names.
    const bool named = !triads.empty() && triads.front().kind != ColumnKind::Unnamed;
    const bool titled = make != nullptr && (!head.names.isEmpty() || std::string_view(make->key) != "axivity_csv");
    if (named || titled) {
        return Match::Likely;
    }
    return !head.rows.empty() || !triads.empty() ? Match::Possible : Match::No;
}

Recording read(OpenFile& input)
{
    const TableHead head = tableHeadOf(input);
    TableLayout layout = settledLayoutOf(input, head);
    const bool split =
        layout.format == "sensor_logger_csv" && input.name.compare("Accelerometer.csv", Qt::CaseInsensitive) == 0;
    const std::unique_ptr<QIODevice> gravity = split && input.companion ? input.companion("Gravity.csv") : nullptr;
    layout.facts.gravity_follows = gravity != nullptr;
    Recording recording = readSamples(input, head, layout);
    checkGuessedRate(input, head, layout, *recording.trunk(), recording.source.warnings);
    const auto [x, y, z] = recording.source.mean_ms2;
    return gravity && std::hypot(x, y, z) < gravity_ms2 / 2 ? withGravity(input, std::move(recording), *gravity)
                                                            : recording;
}

std::optional<double> firstSampleTime(const OpenFile& input)
{
    const TableHead head = tableHeadOf(input);
    TableLayout layout = settledLayoutOf(input, head);
    if (!layout.time || !layout.acc || head.rows.empty()) {
        return std::nullopt;
    }
    const double origin_s = layout.time->origin * layout.time->scale_s;
    const auto filled = [&](int column) { return std::isnormal(head.number(head.rows.front(), column).value_or(0)); };
    if (!layout.time->clock && std::ranges::all_of(*layout.acc, filled)) {
        return origin_s;
    }
    // Only reading tells how many of the first rows are left out.
    layout.facts.keep_clock = true;
    return origin_s + readSamples(input, head, layout).trunk()->runs().front().from_s;
}

Format format()
{
    return {.key = "sensor_table", .glob = "*.csv *.tsv *.txt", .probe = probe, .read = read, .companions = companions};
}

} // namespace gaitdesk::sensor_table
