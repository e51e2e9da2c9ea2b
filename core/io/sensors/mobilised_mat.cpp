#include "core/base/text.h"
#include "core/io/archive/container.h"
#include "core/io/arrays/mat_file.h"
#include "core/io/format.h"
#include "core/io/sensors/buffer_builder.h"
#include "core/io/sensors/parts.h"
#include "core/io/text/clock_time.h"
#include "core/io/text/gait_words.h"

#include <algorithm>

/// The Mobilise-D consortium's data.mat, with the events of its reference system
/// (Palmerini et al. 2023, doi:10.1038/s41597-023-01930-9).
namespace gaitdesk::mobilised_mat {
namespace {

constexpr qint64 block_numbers = 1 << 16;

struct Sensor {
    QString label; ///< "TimeMeasure1/Test5/Trial1/LowerBack".
    const MatArray* recording = nullptr;
    const MatArray* arrays = nullptr;
};

bool isTriaxial(const MatArray* array)
{
    return array != nullptr && array->type != 0 && array->rows > 0 && array->size == 3 * array->rows;
}

/// Lab files have tests and trials, free-living files recordings, so the depth of "SU" varies.
void findSensors(const MatArray& node, const QString& path, std::vector<Sensor>& found)
{
    if (const MatArray* units = node.field("SU")) {
        for (const MatArray& unit : units->parts) {
            if (isTriaxial(unit.field("Acc")) && found.size() < 2000) {
                found.push_back({path + unit.name, &node, &unit});
            }
        }
        return;
    }
    for (const MatArray& part : node.parts) {
        findSensors(part, path + part.name.left(64) + '/', found);
    }
}

QStringList labelsOf(const std::vector<Sensor>& sensors)
{
    const QString first = sensors.front().label.section('/', 0, 0) + '/';
    const bool shared =
        std::ranges::all_of(sensors, [&](const Sensor& sensor) { return sensor.label.startsWith(first); });
    QStringList labels;
    for (const Sensor& sensor : sensors) {
        labels << sensor.label.mid(shared ? first.size() : 0);
    }
    return labels;
}

std::optional<double> scalar(const MatVariable& file, const MatArray* array)
{
    const std::vector<double> values = array != nullptr ? file.numbers(*array, 0, 1) : std::vector<double>();
    return values.empty() ? std::nullopt : std::optional(values.front());
}

/// Into three channels. False if the array is shorter than it says.
bool readTriaxial(const MatVariable& file, const MatArray& array, std::span<LongSeries> channels)
{
    for (qint64 axis = 0; axis < 3; ++axis) {
        for (qint64 first = 0; first < array.rows; first += block_numbers) {
            const qint64 count = std::min(block_numbers, array.rows - first);
            const std::vector<double> values = file.numbers(array, axis * array.rows + first, count);
            if (std::ssize(values) < count) {
                return false;
            }
            for (const double value : values) {
                channels[axis].push_back(narrowed(value));
            }
        }
    }
    return true;
}

/// The samples' times: even, but for the jumps in their time stamps.
class Times {
public:
    Times(const MatVariable& file, const MatArray* stamps, qint64 rows, double rate_hz) : rate_hz_(rate_hz)
    {
        double previous_s = NAN;
        for (qint64 first = 0; stamps != nullptr && stamps->size == rows && first < rows; first += block_numbers) {
            qint64 index = first;
            for (const double stamp_s : file.numbers(*stamps, first, block_numbers)) {
                if (const double step_s = stamp_s - std::exchange(previous_s, stamp_s);
                    step_s > longest_bridged_s && step_s < 1e7) {
                    jumps_.push_back({static_cast<double>(index), at(static_cast<double>(index - 1)) + step_s});
                }
                ++index;
            }
        }
        // Stamps in whole seconds, or in another unit, jump all the time.
        if (static_cast<double>(jumps_.size()) > 1 + static_cast<double>(rows) / rate_hz / 3) {
            jumps_.resize(1);
        }
    }

    [[nodiscard]] double at(double index) const
    {
        const Knot& jump = *(std::ranges::upper_bound(jumps_.begin() + 1, jumps_.end(), index, {}, &Knot::index) - 1);
        return jump.time_s + (index - jump.index) / rate_hz_;
    }

private:
    double rate_hz_;
    std::vector<Knot> jumps_{Knot{}};
};

/// Optical motion capture if there is any, else the wearable INDIP, else whichever system has walks.
const MatArray* referenceWalks(const MatArray& recording)
{
    const MatArray* standards = recording.field("Standards");
    if (standards == nullptr) {
        return nullptr;
    }
    std::vector<const MatArray*> systems{standards->field("Stereophoto"), standards->field("INDIP")};
    for (const MatArray& system : standards->parts) {
        systems.push_back(&system);
    }
    for (const MatArray* system : systems) {
        for (const char* level : {"ContinuousWalkingPeriod", "MicroWB"}) {
            const MatArray* walks = system != nullptr ? system->field(level) : nullptr;
            if (const MatArray* strikes = walks != nullptr ? walks->field("InitialContact_Event") : nullptr;
                strikes != nullptr && strikes->size > 0) {
                return walks;
            }
        }
    }
    return nullptr;
}

/// With the times as they are stored.
Events referenceEvents(const MatVariable& file, const MatArray& recording)
{
    Events events;
    const MatArray* walks = referenceWalks(recording);
    for (qint64 walk = 0; walks != nullptr && walk * walks->fields < std::ssize(walks->parts); ++walk) {
        for (const EventKind kind : {EventKind::HeelStrike, EventKind::ToeOff}) {
            const QString prefix = kind == EventKind::HeelStrike ? "InitialContact_" : "FinalContact_";
            const MatArray* times = walks->field(prefix + "Event", walk);
            const MatArray* sides = walks->field(prefix + "LeftRight", walk);
            std::size_t index = 0;
            for (const double time_s : times != nullptr ? file.numbers(*times, 0, 1 << 20) : std::vector<double>()) {
                const QString side =
                    sides != nullptr && index < sides->parts.size() ? file.text(sides->parts[index]) : "";
                if (++index; std::abs(time_s) < longest_recording_s) {
                    events.push_back({.time_s = time_s, .kind = kind, .side = sideNamed(side)});
                }
            }
        }
    }
    sortEvents(events);
    events.erase(std::unique(events.begin(), events.end()), events.end());
    return events;
}

Error cutOff(const OpenFile& input)
{
    return Error({.file = input.path,
                  .cause = Text::tr("The MAT file is damaged or cut off before its first whole recording."),
                  .remedy = Text::tr("Copy or download it again.")});
}

Recording readSensor(const OpenFile& input, const MatVariable& file, const Sensor& sensor)
{
    const MatArray* rates = sensor.arrays->field("Fs");
    const std::optional<double> declared_hz =
        scalar(file, rates != nullptr && rates->fields > 0 ? rates->field("Acc") : rates);
    BufferBuilder builder(input);
    const double rate_hz = input.options.rate_hz.value_or(declared_hz.value_or(0));
    if (!isPossibleRate(rate_hz)) {
        throw Error({.file = input.path,
                     .problem = Problem::NeedsRate,
                     .cause = Text::tr("The file gives no sampling rate."),
                     .remedy = rateRemedy()});
    }
    const MatArray& acc = *sensor.arrays->field("Acc");
    const MatArray* gyro = sensor.arrays->field("Gyr");
    builder.checkLimit(static_cast<double>(acc.rows));
    Channels& channels = builder.channels();
    if (!readTriaxial(file, acc, std::span(channels).first(3)) ||
        (isTriaxial(gyro) && gyro->rows == acc.rows && !readTriaxial(file, *gyro, std::span(channels).last(3)))) {
        throw cutOff(input);
    }
    const Times times(file, sensor.arrays->field("Timestamp"), acc.rows, rate_hz);
    const double origin_s =
        builder.timeStoredSamples([&](std::size_t index) { return times.at(static_cast<double>(index)); });
    if (file.cutOff()) {
        builder.warn(Text::tr("The file is damaged or cut off, so trials or reference events may be missing."));
    }
    const MatArray* start = sensor.recording->field("StartDateTime");
    Recording recording =
        builder.finish({.rate_hz = rate_hz,
                        .scale_ms2 = gravity_ms2,
                        .epoch_s = start != nullptr ? parseDateTime(file.text(*start).toStdString()) : std::nullopt});
    recording.stored = referenceEvents(file, *sensor.recording);
    for (Event& event : recording.stored) {
        // A stored time is a sample's number, counted from 1 as in MATLAB, over the rate.
        event.time_s =
            times.at(event.time_s * (declared_hz && isPossibleRate(*declared_hz) ? *declared_hz : rate_hz) - 1) -
            origin_s;
    }
    if (sensor.arrays->name == "LowerBack") { // The standard has x up, y right and z forward.
        recording.source.named_axes = Axes{};
    }
    return recording;
}

Match probe(const OpenFile& input)
{
    return MatVariable::startsLikeOne(input) ? Match::Certain : Match::No;
}

Recording read(OpenFile& input)
{
    if (input.head.mid(126, 2) == "MI") {
        throw Error({.file = input.path,
                     .problem = Problem::WrongContent,
                     .cause = Text::tr("This MAT file is big-endian, which gaitdesk does not read."),
                     .remedy = Text::tr("In MATLAB, save it again with the option -v7.")});
    }
    const MatVariable file(input, "data");
    std::vector<Sensor> sensors;
    if (const MatArray* root = file.root()) {
        findSensors(*root, {}, sensors);
    }
    if (sensors.empty() && file.cutOff()) {
        throw cutOff(input);
    }
    if (sensors.empty()) {
        return container::read(input); // For its plain arrays.
    }
    const PartChoice part = choosePart(input, labelsOf(sensors));
    Recording recording = readSensor(input, file, sensors[part.index]);
    part.noteIn(recording.source);
    return recording;
}

} // namespace

Format format()
{
    return {.key = "mobilised_mat", .glob = "*.mat", .probe = probe, .read = read};
}

} // namespace gaitdesk::mobilised_mat
