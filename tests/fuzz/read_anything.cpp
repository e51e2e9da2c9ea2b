#include "tests/fuzz/read_anything.h"

#include "core/base/error.h"
#include "core/io/capture/c3d_write.h"
#include "core/io/formats.h"
#include "core/io/opened_file.h"
#include "core/model/capture.h"
#include "tests/io/sensors/made_archives.h"

#include <QBuffer>

#include <algorithm>
#include <cmath>
#include <cstring>

namespace gaitdesk::test {
namespace {

QByteArray zipped(const QByteArray& bytes)
{
    QByteArrayList pieces;
    for (qsizetype at = 0; at >= 0 && pieces.size() < 40;) {
        const qsizetype first = at + static_cast<qsizetype>(std::strlen(member_mark));
        at = bytes.indexOf(member_mark, first);
        pieces << bytes.mid(first, at < 0 ? -1 : at - first);
    }
    Members members;
    for (qsizetype at = 0; at + 1 < pieces.size(); at += 2) {
        members.append({pieces[at], pieces[at + 1]});
    }
    return zipOf(members, false);
}

QByteArray withCwaChecksums(QByteArray bytes)
{
    for (qsizetype block = 1024; block + 512 <= bytes.size(); block += 512) {
        quint16 sum = 0;
        for (qsizetype at = block; at < block + 510; at += 2) {
            sum -= qFromLittleEndian<quint16>(bytes.constData() + at);
        }
        bytes.replace(block + 510, 2, bytesOf(sum));
    }
    return bytes;
}

QByteArray asFile(const QByteArray& bytes)
{
    return bytes.startsWith(member_mark)    ? zipped(bytes)
           : bytes.startsWith("MD\xFC\x03") ? withCwaChecksums(bytes)
                                            : bytes;
}

QString flawIn(const SampleSource& source)
{
    if (!(source.rate() > 0) || !std::isfinite(source.rate()) || source.runs().empty()) {
        return "no rate or no samples";
    }
    double end_s = -INFINITY;
    for (const Interval& run : source.runs()) {
        if (!(run.from_s > end_s && run.to_s >= run.from_s && std::isfinite(run.to_s))) {
            return "runs overlap";
        }
        end_s = run.to_s;
    }
    const auto finite = [](float value) { return std::isfinite(value); };
    for (const Segment& segment : source.read({-HUGE_VAL, HUGE_VAL})) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            if (segment.acc_ms2[axis].size() != segment.size() ||
                segment.gyro_deg_s[axis].size() != (segment.hasGyro() ? segment.size() : 0)) {
                return "channels differ in length";
            }
            if (!std::ranges::all_of(segment.acc_ms2[axis], finite) ||
                !std::ranges::all_of(segment.gyro_deg_s[axis], finite)) {
                return "a sample is not finite";
            }
        }
    }
    return {};
}

QString flawIn(const Recording& recording)
{
    if (!std::ranges::all_of(recording.stored, [](const Event& event) { return std::isfinite(event.time_s); })) {
        return "an event's time is not finite";
    }
    if (recording.capture && !recording.capture->c3d.isEmpty()) {
        try {
            c3dWithEvents(*recording.capture, recording.stored); // Writing parses the file a second time.
        } catch (const Error&) {
            return {};
        }
    }
    return recording.trunk() ? flawIn(*recording.trunk()) : QString();
}

} // namespace

QString flawInReading(const QByteArray& bytes, const QByteArray& format)
{
    QByteArray file = asFile(bytes);
    QBuffer buffer(&file);
    buffer.open(QIODevice::ReadOnly);
    // A file's length picks what the user is taken to have stated.
    ReadOptions options;
    options.rate_hz = bytes.size() % 5 == 0 ? std::optional(50.0) : std::nullopt;
    options.columns = bytes.size() % 11 == 0 ? QStringList{"2", "3", "4"} : QStringList();
    try {
        OpenFile input = inputOf(buffer, "file", options);
        for (const Format& known : formats()) {
            if (format == known.key) { // Sparing the other probes leaves the time to this one.
                const bool its_own = known.probe(input) != Match::No && buffer.seek(0);
                return its_own ? flawIn(known.read(input)) : QString();
            }
        }
        return flawIn(readRecording(input));
    } catch (const Error& error) {
        return error.fault().file.isEmpty() || error.fault().cause.isEmpty() ? "an error lacks its file or cause" : "";
    }
}

QByteArray formatKeyOf(const QByteArray& bytes)
{
    QByteArray file = asFile(bytes);
    QBuffer buffer(&file);
    buffer.open(QIODevice::ReadOnly);
    const ReadOptions options;
    const Format* format = recognise(inputOf(buffer, "file", options)).format;
    return format != nullptr ? format->key : "unknown";
}

} // namespace gaitdesk::test
