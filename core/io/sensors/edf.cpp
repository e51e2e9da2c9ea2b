#include "core/io/sensors/edf.h"

#include "core/base/text.h"
#include "core/io/bytes.h"
#include "core/io/sensors/buffer_builder.h"
#include "core/io/sensors/column_names.h"
#include "core/io/sensors/parts.h"
#include "core/io/text/clock_time.h"
#include "core/io/text/encoding.h"
#include "core/io/text/names.h"
#include "core/io/text/number.h"
#include "core/io/text/units.h"

#include <QRegularExpression>

#include <algorithm>

namespace gaitdesk::edf {
namespace {

constexpr qint64 field_bytes = 256; // Of the file's own fields, and of each signal's.
constexpr qint64 most_record_bytes = 256 << 20;

struct Signal {
    QString label;
    QString unit;
    double gain = 0;
    double offset = 0;
    qint64 samples = 0; ///< In a record.
    qint64 at = 0;      ///< Where they start in it.

    [[nodiscard]] float value(const QByteArray& record, qint64 index) const
    {
        return narrowed(offset + gain * littleEndian<qint16>(record.constData(), at + 2 * index));
    }
};

struct Header {
    std::vector<Signal> all;
    qint64 record_bytes = 0;
    double record_s = 0;
    double promised_records = 0;
    bool has_gaps = false;
    std::optional<double> started_s;
};

Error damaged(const OpenFile& input, qint64 byte, const QString& cause)
{
    return Error({.file = input.path, .byte = byte, .cause = cause, .remedy = Text::tr("Export the recording again.")});
}

QString textAt(const QByteArray& bytes, qint64 at, qint64 width)
{
    return decodeNarrow(trimmed(bytes.mid(at, width).toStdString()));
}

double numberAt(const QByteArray& bytes, qint64 at, qint64 width = 8)
{
    return parseNumber(textAt(bytes, at, width)).value_or(NAN);
}

std::optional<double> startOf(const QByteArray& head)
{
    const auto two = [&](qint64 at) { return head.mid(at, 2).toInt(); };
    const std::optional<double> midnight_s = midnightOf(two(174) + (two(174) >= 85 ? 1900 : 2000), two(171), two(168));
    return midnight_s ? std::optional(*midnight_s + 3600 * two(176) + 60 * two(179) + two(182)) : std::nullopt;
}

Header readHeader(const OpenFile& input)
{
    const double stated_count = numberAt(input.head, 252, 4);
    if (!(stated_count >= 1 && stated_count < 10'000 &&
          (stated_count + 1) * field_bytes <= static_cast<double>(input.device.size()))) {
        throw damaged(input, 252, Text::tr("The header of this EDF file is damaged or cut off."));
    }
    const auto count = static_cast<qint64>(stated_count);
    input.device.seek(field_bytes);
    const QByteArray fields = input.device.read(count * field_bytes);
    Header header{.record_s = numberAt(input.head, 244),
                  .promised_records = numberAt(input.head, 236),
                  .has_gaps = input.head.mid(192, 5) == "EDF+D",
                  .started_s = startOf(input.head)};
    for (qint64 index = 0; index < count; ++index) {
        // Each field is given for all signals before the next.
        const auto number = [&](qint64 before) { return numberAt(fields, before * count + 8 * index); };
        const double samples = number(216);
        if (!(samples >= 0 && 2 * samples + static_cast<double>(header.record_bytes) <= most_record_bytes)) {
            throw damaged(input, field_bytes + 216 * count + 8 * index,
                          Text::tr("A signal's number of samples is impossible."));
        }
        const double gain = (number(112) - number(104)) / (number(128) - number(120));
        header.all.push_back({.label = textAt(fields, 16 * index, 16),
                              .unit = textAt(fields, 96 * count + 8 * index, 8),
                              .gain = gain,
                              .offset = number(104) - gain * number(120),
                              .samples = static_cast<qint64>(samples),
                              .at = header.record_bytes});
        header.record_bytes += 2 * header.all.back().samples;
    }
    return header;
}

QStringList labelsIn(const Header& header)
{
    QStringList labels;
    for (const Signal& signal : header.all) {
        labels << signal.label;
    }
    return labels;
}

std::vector<Triad> candidates(const OpenFile& input, const Header& header, const std::vector<ColumnName>& names)
{
    const QStringList labels = labelsIn(header);
    std::vector<int> chosen;
    for (const QString& name : input.options.columns) {
        chosen.push_back(placeOfChoice(labels, name.trimmed(), labels.size()).value_or(-1));
    }
    if (chosen.empty()) {
        if (std::vector<Triad> named = accelerometersIn(names); !named.empty()) {
            return named;
        }
        for (int index = 0; index < labels.size(); ++index) { // "Acc1", "Acc2", "Acc3".
            if (labels[index].startsWith("acc", Qt::CaseInsensitive) || accelerationScale(header.all[index].unit)) {
                chosen.push_back(index);
            }
        }
    }
    if (chosen.size() != 3 || std::ranges::min(chosen) < 0) {
        throw Error({.file = input.path,
                     .problem = Problem::NeedsColumns,
                     .cause = Text::tr("No three signals of this EDF file are named as the axes of an accelerometer. "
                                       "The signals are: %1.")
                                  .arg(listedNames(labels)),
                     .remedy = Text::tr("If it holds acceleration, choose the signals by name or number (on the "
                                        "command line, --columns X,Y,Z).")});
    }
    return {{.kind = ColumnKind::Acceleration, .sensor = "?", .columns = {chosen[0], chosen[1], chosen[2]}}};
}

/// The three signals on one scale, if they share a rate and are calibrated.
std::optional<std::array<Signal, 3>> signalsOf(const Header& header, const Triad& triad,
                                               std::optional<double> (*scale_of)(const QString&))
{
    std::array<Signal, 3> three;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        Signal& signal = three[axis] = header.all[triad.columns[axis]];
        if (signal.samples != three[0].samples || signal.samples == 0 || !std::isfinite(signal.offset) ||
            signal.gain == 0) {
            return std::nullopt;
        }
        const double factor = scale_of(signal.unit).value_or(1) / scale_of(three[0].unit).value_or(1);
        signal.gain *= factor;
        signal.offset *= factor;
    }
    return three;
}

/// EDF+ opens each record's annotations with its start: "+12.5", then byte 20.
std::optional<double> startOfRecord(const Header& header, const QByteArray& record)
{
    const auto notes = std::ranges::find(header.all, "EDF Annotations", &Signal::label);
    if (notes == header.all.end()) {
        return std::nullopt;
    }
    const QByteArray text = record.mid(notes->at, std::min<qint64>(2 * notes->samples, 40));
    return parseNumber(std::string_view(text.constData(), std::max<qsizetype>(text.indexOf('\x14'), 0)));
}

void readRecords(const OpenFile& input, const Header& header, const std::array<Signal, 3>& acc,
                 const std::optional<std::array<Signal, 3>>& gyro, BufferBuilder& builder)
{
    const qint64 data_bytes = input.device.size() - (std::ssize(header.all) + 1) * field_bytes;
    const qint64 present = data_bytes / header.record_bytes;
    const qint64 records = header.promised_records >= 1 && header.promised_records < static_cast<double>(present)
                               ? static_cast<qint64>(header.promised_records)
                               : present;
    builder.checkLimit(static_cast<double>(records * acc[0].samples));
    if (records < present) {
        builder.warn(
            Text::tr("The file goes on after its last record, number %1. The rest was left out.").arg(records));
    } else if (header.promised_records > static_cast<double>(present) || data_bytes % header.record_bytes != 0) {
        builder.warn(Text::tr("The file is cut off after record %1.").arg(present));
    }
    for (qint64 index = 0; index < records; ++index) {
        const qint64 byte = input.device.pos();
        const QByteArray record = input.device.read(header.record_bytes);
        if (record.size() < header.record_bytes) {
            break;
        }
        const std::optional<double> start_s =
            header.has_gaps ? startOfRecord(header, record) : static_cast<double>(index) * header.record_s;
        if (!start_s) {
            throw damaged(input, byte, Text::tr("The recording has gaps, but this record does not give its time."));
        }
        for (qint64 at = 0; at < acc[0].samples; ++at) {
            const auto sample = [&](const std::array<Signal, 3>& three) {
                return Triple{three[0].value(record, at), three[1].value(record, at), three[2].value(record, at)};
            };
            const double time_s =
                *start_s + header.record_s * static_cast<double>(at) / static_cast<double>(acc[0].samples);
            if (gyro) {
                builder.add(time_s, sample(acc), sample(*gyro));
            } else {
                builder.add(time_s, sample(acc));
            }
        }
        input.progress.report(static_cast<double>(index) / static_cast<double>(records));
    }
}

} // namespace

Match probe(const OpenFile& input)
{
    static const QRegularExpression date_and_time(R"(^([ \d]\d\D){2}[ \d]\d[ \d]\d\D)");
    const bool dated = QString::fromLatin1(input.head.mid(168, 16)).contains(date_and_time);
    // A table of aligned numbers can start the same way, but has ended its first line by then.
    return input.head.startsWith("0       ") && (dated || !input.head.left(field_bytes).contains('\n')) ? Match::Certain
                                                                                                        : Match::No;
}

QStringList signalLabels(const OpenFile& input)
{
    return labelsIn(readHeader(input));
}

Recording read(OpenFile& input)
{
    const Header header = readHeader(input);
    std::vector<ColumnName> names;
    names.reserve(header.all.size());
    for (const Signal& signal : header.all) {
        names.push_back(parseColumnName(signal.label, signal.unit));
    }
    const std::vector<Triad> triads = candidates(input, header, names);
    const PartChoice part = choosePart(input, labelsOf(triads));
    const Triad& triad = triads[part.index];
    const std::optional<std::array<Signal, 3>> acc = signalsOf(header, triad, accelerationScale);
    if (!acc || !isPossibleRate(static_cast<double>((*acc)[0].samples) / header.record_s)) {
        throw damaged(input, field_bytes,
                      Text::tr("The three acceleration signals lack a common rate or their calibration."));
    }
    const std::optional<Triad> gyro_triad = gyroscopeFor(triad, names);
    std::optional<std::array<Signal, 3>> gyro =
        gyro_triad ? signalsOf(header, *gyro_triad, angularRateScale) : std::nullopt;
    BufferBuilder builder(input);
    if (gyro && (*gyro)[0].samples != (*acc)[0].samples) {
        builder.warn(Text::tr("The gyroscope has another rate than the accelerometer, so it is not used."));
        gyro.reset();
    }
    readRecords(input, header, *acc, gyro, builder);
    Recording recording = builder.finish({.rate_hz = static_cast<double>((*acc)[0].samples) / header.record_s,
                                          .scale_ms2 = accelerationScale((*acc)[0].unit),
                                          .gravity_removed = triad.kind == ColumnKind::FreeAcceleration,
                                          .gyro_scale_deg_s = gyro ? angularRateScale((*gyro)[0].unit) : std::nullopt,
                                          .epoch_s = header.started_s});
    if (input.head.mid(192, 4) == "EDF+") { // Its patient field is a code, sex, birth date and name, with X for none.
        const QStringList patient = QString::fromLatin1(input.head.mid(8, 80)).split(' ');
        QStringList given{patient.value(0), patient.value(3)};
        given.removeAll("X");
        recording.source.person = given.join(' ').trimmed();
    }
    if (triad.body_axes) {
        recording.source.named_axes = Axes{};
    }
    part.noteIn(recording.source);
    return recording;
}

Format format()
{
    return {.key = "edf", .glob = "*.edf", .probe = probe, .read = read};
}

} // namespace gaitdesk::edf
