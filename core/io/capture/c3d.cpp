#include "core/base/text.h"
#include "core/io/capture/c3d_accelerometer.h"
#include "core/io/capture/c3d_plates.h"
#include "core/io/capture/capture_draft.h"
#include "core/io/format.h"

#include "core/io/capture/c3d_outputs.h"
#include <QSet>

/// C3D, as described at c3d.org: markers, stored events, force plates, and accelerometers and footswitches among the
/// analog channels.
namespace gaitdesk::c3d {
namespace {

constexpr char signature = 0x50;
constexpr qint64 largest_file_bytes = qint64{1} << 30;
/// A database cell holds 1 GB, and the decoded markers and forces go into it too.
constexpr qint64 largest_kept_bytes = qint64{256} << 20;

/// The labels of points that are angles, forces and the like.
QSet<QString> modelOutputs(const ParameterSection& parameters)
{
    QSet<QString> labels;
    for (const char* list : {"ANGLES", "FORCES", "MOMENTS", "POWERS", "SCALARS", "REACTIONS"}) {
        for (const QString& label : parameters.texts(QString("POINT:") + list)) {
            labels << label;
        }
    }
    return labels;
}

std::vector<Marker> readMarkers(const File& file, const Progress& progress)
{
    const QStringList labels = file.parameters.texts("POINT:LABELS");
    const QSet<QString> outputs = modelOutputs(file.parameters);
    std::vector<Marker> markers;
    for (qsizetype point = 0; std::cmp_less(point, file.points); ++point) {
        const QString label = labels.value(point).isEmpty() ? unnamedMarker(point) : labels[point];
        markers.push_back({label, Track(outputs.contains(label) ? 0 : file.frames)});
    }
    constexpr std::size_t frames_between_reports = 4096;
    const double scale = file.hasFloats() ? 1 : file.scale;
    for (std::size_t frame = 0; frame < file.frames; ++frame) {
        if (frame % frames_between_reports == 0) {
            progress.report(static_cast<double>(frame) / static_cast<double>(file.frames));
        }
        for (std::size_t point = 0; point < file.points; ++point) {
            const auto value = [&](std::size_t k) { return file.value(frame, 4 * point + k); };
            if (!markers[point].track.empty() && !(value(3) < 0)) {
                markers[point].track[frame] = positionOf(value(0) * scale, value(1) * scale, value(2) * scale);
            }
        }
    }
    return markers;
}

FileKind kindOf(const File& file, const Capture& capture, bool has_accelerometer, const OpenFile& input)
{
    if (!capture.markers.empty()) {
        return FileKind::Mocap;
    }
    if (!capture.plates.empty()) {
        return FileKind::Force;
    }
    if (has_accelerometer || !capture.feet.empty()) {
        return has_accelerometer ? FileKind::Sensor : FileKind::Footswitch;
    }
    if (file.parameters.count("FORCE_PLATFORM:USED") > 0U || !file.groupEvents().empty()) {
        return FileKind::Force;
    }
    throw Error({.file = input.path,
                 .problem = Problem::WrongContent,
                 .cause = Text::tr("The C3D file has no markers, force plates, accelerometers or footswitches."),
                 .remedy = Text::tr("Reconstruct the markers in the capture program, and export the trial again.")});
}

Match probe(const OpenFile& input)
{
    const QByteArray& head = input.head;
    // Text can have a P for its second letter, but it has no run of zeros, as every C3D header does.
    if (head.size() < 2 || head[1] != signature || static_cast<quint8>(head[0]) < 2 ||
        !head.left(block_bytes).contains(QByteArray(4, 0))) {
        return Match::No;
    }
    const qsizetype processor_at = (static_cast<quint8>(head[0]) - 1) * block_bytes + 3;
    const auto processor = static_cast<Processor>(processor_at < head.size() ? head[processor_at] : 0);
    return processor >= Processor::Intel && processor <= Processor::Mips ? Match::Certain : Match::Possible;
}

Recording read(OpenFile& input)
{
    if (input.device.size() > largest_file_bytes) {
        throw Error({.file = input.path,
                     .problem = Problem::PastLimit,
                     .cause = Text::tr("The C3D file is larger than 1 GiB."),
                     .remedy = Text::tr("Export a shorter part of the trial, or leave out its model outputs.")});
    }
    const File file(input.device.readAll(), input.path);
    if (file.points > most_markers) {
        throw Error({.file = input.path,
                     .byte = header::points,
                     .problem = Problem::PastLimit,
                     .cause = Text::tr("The C3D file has more than %1 markers.").arg(most_markers),
                     .remedy = Text::tr("Delete the unlabelled trajectories, and export the trial again.")});
    }

    CaptureDraft draft{.events = file.groupEvents(), .warnings = file.warnings};
    std::ranges::copy(file.headerEvents(), std::back_inserter(draft.events));
    Capture& capture = draft.capture;
    const double rate_hz = captureRate(file.rate_hz, input);
    capture.clock =
        capture.marker_clock = {(static_cast<double>(file.first_frame) - 1) / rate_hz, rate_hz, file.frames};
    capture.markers = readMarkers(file, input.progress);
    const double metres = convertMarkers(draft, file.parameters.text("POINT:UNITS"));

    const Analog analog(file, capture.clock);
    capture.plates = readPlates(file, analog, metres, draft.warnings);
    readSwitchesAndMuscles(file, analog, input.options.names, capture);
    readModelOutputs(file, input, draft);
    capture.c3d = file.bytes.size() <= largest_kept_bytes ? file.bytes : QByteArray();
    const Recording sensor = readAccelerometer(analog, input, !capture.markers.empty() || !capture.plates.empty());
    draft.kind = kindOf(file, capture, sensor.trunk() != nullptr, input);

    Recording recording = finishCapture(std::move(draft), input);
    const Source own = std::exchange(recording.source, sensor.source);
    recording.source.kind = own.kind;
    recording.source.warnings = own.warnings + sensor.source.warnings;
    recording.source.person = file.parameters.texts("SUBJECTS:NAMES").join(' ').simplified();
    recording.sensors = sensor.sensors;
    return recording;
}

} // namespace

Format format()
{
    return {.key = "c3d", .glob = "*.c3d", .probe = probe, .read = read};
}

} // namespace gaitdesk::c3d
