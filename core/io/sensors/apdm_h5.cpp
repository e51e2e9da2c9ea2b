#include "core/io/sensors/apdm_h5.h"

#include "core/base/text.h"
#include "core/io/archive/container.h"
#include "core/io/sensors/buffer_builder.h"
#include "core/io/sensors/parts.h"
#include "core/io/text/number.h"
#include "core/io/text/units.h"

namespace gaitdesk::apdm_h5 {
namespace {

constexpr qint64 block_rows = 1 << 15;

struct Sensor {
    QString label;
    NumberArray time_us;
    NumberArray acc_ms2;
    std::optional<NumberArray> gyro_rad_s;
    double zone_h = 0;
};

/// From version 5 on they are under /Sensors. Before, each has its case's number at the top, and the file lists the
/// labels.
std::vector<Sensor> sensorsIn(const Hdf5File& file)
{
    const QStringList groups = file.children("/Sensors");
    const bool old = groups.isEmpty();
    const QMap<QString, QStringList> lists = file.attributes("/");
    std::vector<Sensor> sensors;
    for (const QString& group : old ? file.children("/") : groups) {
        const auto time = file.array(group + "/Time");
        const auto acc = file.array(group + (old ? "/Calibrated/Accelerometers" : "/Accelerometer"));
        if (!time || !acc || time->inner != 1 || acc->inner != 3) {
            continue;
        }
        const QString number = group.section('/', -1);
        const QMap<QString, QStringList> settings = file.attributes(old ? group : group + "/Configuration");
        // Other programs copy the layout, but keep their times in seconds.
        const std::vector<double> times = time->outer > 1 ? time->read(0, 2) : std::vector<double>();
        if (times.size() == 2 && times[0] < 1e12 && times[1] - times[0] < 200) {
            continue;
        }
        const QString label =
            old ? lists["MonitorLabelList"].value(lists["CaseIdList"].indexOf(number)) : settings["Label 0"].value(0);
        const auto gyro = file.array(group + (old ? "/Calibrated/Gyroscopes" : "/Gyroscope"));
        sensors.push_back({.label = label.isEmpty() ? number : label,
                           .time_us = *time,
                           .acc_ms2 = *acc,
                           .gyro_rad_s = gyro && gyro->inner == 3 ? gyro : std::nullopt,
                           .zone_h = parseNumber(settings["Timezone Offset"].value(0)).value_or(0)});
    }
    return sensors;
}

Recording readSensor(const OpenFile& input, const Sensor& sensor)
{
    const qint64 rows = std::min(sensor.acc_ms2.outer, sensor.time_us.outer);
    const NumberArray* gyro = sensor.gyro_rad_s && sensor.gyro_rad_s->outer >= rows ? &*sensor.gyro_rad_s : nullptr;
    BufferBuilder builder(input);
    builder.checkLimit(static_cast<double>(rows));
    std::optional<double> origin_us;
    qint64 lost = std::max(sensor.acc_ms2.outer, sensor.time_us.outer) - rows;
    for (qint64 first = 0; first < rows; first += block_rows) {
        const qint64 count = std::min(block_rows, rows - first);
        const std::vector<double> times_us = sensor.time_us.read(first, count);
        const std::vector<double> acc_ms2 = sensor.acc_ms2.read(3 * first, 3 * count);
        const std::vector<double> gyro_rad_s =
            gyro != nullptr ? gyro->read(3 * first, 3 * count) : std::vector<double>();
        if (times_us.empty() || acc_ms2.empty()) {
            lost += count;
            continue;
        }
        origin_us = origin_us.value_or(times_us.front());
        for (qint64 at = 0; at < count; ++at) {
            const double time_s = builder.steadied((times_us[at] - *origin_us) / 1e6);
            if (gyro != nullptr) {
                builder.add(time_s, sampleAt(&acc_ms2[3 * at]),
                            gyro_rad_s.empty() ? Triple{NAN} : sampleAt(&gyro_rad_s[3 * at]));
            } else {
                builder.add(time_s, sampleAt(&acc_ms2[3 * at]));
            }
        }
        input.progress.report(static_cast<double>(first) / static_cast<double>(rows));
    }
    if (!origin_us && rows > 0) {
        throw Error({.file = input.path,
                     .cause = Text::tr("This HDF5 file is damaged or cut off."),
                     .remedy = Text::tr("Export the recording again, as HDF5 or as CSV.")});
    }
    if (lost > 0) {
        builder.warn(Text::tr("Samples left out because they are damaged or have no time: %1.").arg(lost));
    }
    return builder.finish({.scale_ms2 = 1,
                           .gyro_scale_deg_s = radian_deg,
                           .epoch_s = origin_us.value_or(0) / 1e6 + 3600 * sensor.zone_h});
}

Match probe(const OpenFile& input)
{
    return Hdf5File::startsLikeOne(input) ? Match::Certain : Match::No;
}

Recording read(OpenFile& input)
{
    const std::vector<Sensor> sensors = sensorsIn(*Hdf5File::open(input));
    if (sensors.empty()) {
        return container::read(input);
    }
    QStringList labels;
    std::ranges::transform(sensors, std::back_inserter(labels), &Sensor::label);
    const PartChoice part = choosePart(input, labels);
    Recording recording = readSensor(input, sensors[part.index]);
    part.noteIn(recording.source);
    return recording;
}

} // namespace

bool isOne(const Hdf5File& file)
{
    return !sensorsIn(file).empty();
}

Format format()
{
    return {.key = "apdm_h5", .glob = "*.h5 *.hdf5", .probe = probe, .read = read};
}

} // namespace gaitdesk::apdm_h5
