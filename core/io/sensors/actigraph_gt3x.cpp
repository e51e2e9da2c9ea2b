#include "core/base/text.h"
#include "core/io/archive/zip_archive.h"
#include "core/io/bytes.h"
#include "core/io/format.h"
#include "core/io/sensors/buffer_builder.h"
#include "core/io/sensors/levels.h"
#include "core/io/sensors/parts.h"
#include "core/io/text/encoding.h"
#include "core/io/text/number.h"

#include <QRegularExpression>

#include <map>

/// ActiGraph .gt3x: a zip file with info.txt and either log.bin, a record for each second, or the older activity.bin.
namespace gaitdesk::actigraph_gt3x {
namespace {

enum RecordType : quint8 { PackedYxz = 0, Parameters = 21, Plain = 26, PackedXyz = 27 };

constexpr qint64 block_bytes = 9 << 15; // Whole pairs of 12-bit samples.
constexpr qsizetype record_overhead = 9;

struct Device {
    std::optional<double> rate_hz;
    std::optional<double> counts_per_g;
    std::optional<double> usual_counts_per_g; ///< Of its model.
    std::optional<double> started_s;
    bool turned_axes = false;
    QString limb;
    QString subject;
};

Device deviceOf(const ZipArchive& archive)
{
    const std::unique_ptr<QIODevice> file = archive.open("info.txt");
    std::map<QString, QString> info;
    for (const QString& line : file ? decodeText(file->read(64 << 10)).split('\n') : QStringList()) {
        info[line.section(':', 0, 0).trimmed()] = line.section(':', 1).trimmed();
    }
    const QString model = info["Serial Number"].left(3);
    Device device{.rate_hz = parseNumber(info["Sample Rate"]),
                  .counts_per_g = parseNumber(info["Acceleration Scale"]),
                  .turned_axes = model == "MOS" && info["Firmware"] == "1.6.0",
                  .limb = info["Limb"],
                  .subject = info["Subject Name"]};
    if (QStringList{"NEO", "CLE", "MRA"}.contains(model)) {
        device.usual_counts_per_g = 341;
    } else if (model == "MOS" || model == "TAS") {
        device.usual_counts_per_g = 256;
    }
    if (const qint64 ticks = info["Start Date"].toLongLong(); ticks > 0) { // 100 ns since the year 1.
        const qint64 ms = ticks / 10'000 - 62'135'596'800'000;
        device.started_s = static_cast<double>(ms) / 1000;
    }
    return device;
}

/// Sample `index` of a stream of 12-bit values, most significant bit first.
Triple twelveBitSample(const char* bytes, qsizetype index)
{
    Triple sample{};
    for (qsizetype axis = 0; axis < 3; ++axis) {
        const qsizetype nibble = 9 * index + 3 * axis;
        const quint32 word = qFromBigEndian<quint16>(bytes + nibble / 2);
        sample[axis] = static_cast<float>(signedBits(nibble % 2 == 0 ? word >> 4 : word, 12));
    }
    return sample;
}

class Reader {
public:
    Reader(const OpenFile& input, const Device& device) : input_(input), device_(device), builder_(input) {}

    void readActivity(QIODevice& file)
    {
        const double rate_hz = rate();
        builder_.checkLimit(static_cast<double>(file.size()) / 4.5);
        double index = 0;
        for (QByteArray block; !(block = file.read(block_bytes)).isEmpty();) {
            for (qsizetype at = 0; at < 2 * block.size() / 9; ++at) {
                const Triple stored = twelveBitSample(block.constData(), at);
                add(index++ / rate_hz, {stored[1], stored[0], stored[2]});
            }
            report(file);
        }
        origin_s_ = device_.started_s;
        device_.usual_counts_per_g = 341;
    }

    void readLog(QIODevice& file)
    {
        builder_.checkLimit(static_cast<double>(file.size()) / 20);
        QByteArray bytes;
        for (bool more = true; more;) {
            const QByteArray block = file.read(block_bytes);
            more = !block.isEmpty();
            bytes += block;
            bytes.remove(0, takeRecords(bytes, more));
            report(file);
        }
        flushSeconds(0);
        if (damaged_bytes_ > 0) {
            builder_.warn(Text::tr("Damaged or cut-off records were left out. Bytes lost: %1 of %2.")
                              .arg(damaged_bytes_)
                              .arg(file.size()));
        }
    }

    Recording finish(bool cut_off)
    {
        if (builder_.size() == 0) {
            throw Error({.file = input_.path,
                         .problem = cut_off || damaged_bytes_ > 0 ? Problem::Damaged : Problem::WrongContent,
                         .cause = cut_off || damaged_bytes_ > 0
                                      ? Text::tr("This ActiGraph file is damaged or cut off before its first sample.")
                                      : Text::tr("This ActiGraph file holds only summaries, not raw acceleration."),
                         .remedy = Text::tr("Download the recording again, with the raw data.")});
        }
        if (cut_off) {
            builder_.warn(Text::tr("The file is damaged or cut off, so the end of the recording may be missing."));
        }
        if (zero_samples_ > 0) {
            builder_.warn(Text::tr("Samples left out because they are all zeros, which marks missing data: %1.")
                              .arg(zero_samples_));
        }
        const double counts_per_g = countsPerG();
        // The counts are no unit that the user could state.
        return builder_.finish({.rate_hz = rate(),
                                .scale_ms2 = gravity_ms2 / counts_per_g,
                                .unit_is_certain = true,
                                .epoch_s = origin_s_});
    }

private:
    struct Second {
        quint8 type = 0;
        QByteArray payload;
    };

    void report(const QIODevice& file) const
    {
        input_.progress.report(static_cast<double>(file.pos()) / static_cast<double>(std::max<qint64>(file.size(), 1)));
    }

    [[nodiscard]] double rate() const
    {
        for (const std::optional<double> rate_hz : {device_.rate_hz, logged_rate_hz_, input_.options.rate_hz}) {
            if (rate_hz && isPossibleRate(*rate_hz)) {
                return *rate_hz;
            }
        }
        throw Error({.file = input_.path,
                     .problem = Problem::NeedsRate,
                     .cause = Text::tr("The file gives no sampling rate."),
                     .remedy = rateRemedy()});
    }

    double countsPerG()
    {
        for (const std::optional<double> counts :
             {device_.counts_per_g, logged_counts_per_g_, device_.usual_counts_per_g}) {
            if (counts && *counts >= 1 && *counts < 1e6) {
                return *counts;
            }
        }
        // The two scales in use are a third apart, which gravity tells.
        const double counts = magnitudesOf(builder_.channels(), rate()).median > 298 ? 341 : 256;
        builder_.warn(
            Text::tr("The file does not give its scale. By the size of gravity, it is taken to be %1 counts to 1 g.")
                .arg(counts));
        return counts;
    }

    /// Returns how many bytes are dealt with.
    qsizetype takeRecords(const QByteArray& bytes, bool more)
    {
        // With the running XOR, a false record costs no more to rule out than a true one to confirm.
        std::vector<quint8> running(bytes.size() + 1);
        for (qsizetype at = 0; at < bytes.size(); ++at) {
            running[at + 1] = running[at] ^ static_cast<quint8>(bytes[at]);
        }
        qsizetype at = 0;
        while (at < bytes.size() && (!more || bytes.size() - at > 0xFFFF + record_overhead)) {
            const char* record = bytes.constData() + at;
            const qsizetype length = at + record_overhead <= bytes.size() ? littleEndian<quint16>(record, 6) : 0;
            const qsizetype end = at + record_overhead + length;
            if (*record == 0x1E && end <= bytes.size() && (running[at] ^ running[end]) == 0xFF &&
                (in_step_ || isFollowed(bytes, end))) {
                takeRecord(static_cast<quint8>(record[1]), littleEndian<quint32>(record, 2),
                           QByteArray(record + 8, length));
                in_step_ = true;
                at = end;
            } else {
                damaged_bytes_ += *record == 0 ? 0 : 1;
                in_step_ = in_step_ && *record == 0;
                ++at;
            }
        }
        return at;
    }

    /// One in 256 false records passes the checksum, so after damage a record must also end where another can begin.
    static bool isFollowed(const QByteArray& bytes, qsizetype end)
    {
        return end == bytes.size() || bytes[end] == 0x1E || bytes.mid(end, 2) == QByteArray(2, 0) ||
               bytes.mid(end, 2) == QByteArray("\0\x1E", 2);
    }

    void takeRecord(quint8 type, quint32 second, const QByteArray& payload)
    {
        if (type == Parameters) {
            takeParameters(payload);
        }
        if ((type != PackedYxz && type != Plain && type != PackedXyz) ||
            payload.size() < 5) { // One byte marks docking.
            return;
        }
        // Seconds wait here in case they are written again, when the later one holds.
        constexpr std::size_t held_back = 600;
        if (!seconds_.empty() && qint64{second} + qint64{held_back} < seconds_.rbegin()->first) {
            flushSeconds(0);
        }
        seconds_[second] = {type, payload};
        flushSeconds(held_back);
    }

    void takeParameters(const QByteArray& payload)
    {
        for (qsizetype at = 0; at + 8 <= payload.size(); at += 8) {
            const auto group = littleEndian<quint16>(payload.constData(), at);
            const auto id = littleEndian<quint16>(payload.constData(), at + 2);
            const auto value = littleEndian<quint32>(payload.constData(), at + 4);
            if (group == 1 && id == 10) {
                logged_rate_hz_ = value;
            } else if (group == 0 && id == 55) {
                logged_counts_per_g_ = std::ldexp(signedBits(value, 24), signedBits(value >> 24, 8) - 23);
            }
        }
    }

    static qsizetype samplesIn(const Second& second)
    {
        return second.type == Plain ? second.payload.size() / 6 : 2 * second.payload.size() / 9;
    }

    void flushSeconds(std::size_t kept)
    {
        for (; seconds_.size() > kept; seconds_.erase(seconds_.begin())) {
            const auto& [time_s, second] = *seconds_.begin();
            // Without info.txt, which a cut-off file has lost, a whole second still shows the rate.
            logged_rate_hz_ = logged_rate_hz_.value_or(samplesIn(second));
            origin_s_ = origin_s_.value_or(time_s);
            const double start_s = builder_.steadied(time_s - *origin_s_);
            const double rate_hz = std::max(rate(), static_cast<double>(samplesIn(second)));
            const char* bytes = second.payload.constData();
            for (qsizetype at = 0; at < samplesIn(second); ++at) {
                const auto plain = [&](qsizetype axis) {
                    return static_cast<float>(littleEndian<qint16>(bytes, 6 * at + 2 * axis));
                };
                Triple sample =
                    second.type == Plain ? Triple{plain(0), plain(1), plain(2)} : twelveBitSample(bytes, at);
                if (second.type == PackedYxz) {
                    std::swap(sample[0], sample[1]);
                }
                add(start_s + static_cast<double>(at) / rate_hz,
                    device_.turned_axes ? Triple{sample[1], -sample[0], sample[2]} : sample);
            }
        }
    }

    void add(double time_s, const Triple& counts)
    {
        if (counts == Triple{}) {
            ++zero_samples_;
        } else {
            builder_.add(time_s, counts);
        }
    }

    const OpenFile& input_;
    Device device_;
    BufferBuilder builder_;
    std::map<quint32, Second> seconds_;
    std::optional<double> logged_rate_hz_;
    std::optional<double> logged_counts_per_g_;
    std::optional<double> origin_s_;
    qint64 damaged_bytes_ = 0;
    qint64 zero_samples_ = 0;
    bool in_step_ = true;
};

Match probe(const OpenFile& input)
{
    if (!ZipArchive::startsLikeOne(input)) {
        return Match::No;
    }
    const ZipArchive archive(input);
    const bool summaries = archive.contains("info.txt") && archive.contains("epoch.bin");
    return archive.contains("log.bin") || archive.contains("activity.bin") || summaries ? Match::Certain : Match::No;
}

Recording read(OpenFile& input)
{
    const ZipArchive archive(input);
    static const QRegularExpression uncalibrated(R"("isCalibrated"\s*:\s*false)");
    if (const auto calibration = archive.open("calibration.json");
        calibration && decodeText(calibration->read(1 << 20)).contains(uncalibrated)) {
        throw Error(
            {.file = input.path,
             .problem = Problem::WrongContent,
             .cause = Text::tr("This ActiGraph file holds counts that only the maker's software can calibrate."),
             .remedy = Text::tr("Export the raw data from ActiLife as CSV.")});
    }
    const Device device = deviceOf(archive);
    Reader reader(input, device);
    std::unique_ptr<UnpackedDevice> file = archive.open("log.bin");
    if (file && (file->size() > 0 || !archive.contains("activity.bin"))) {
        reader.readLog(*file);
    } else if (file = archive.open("activity.bin"); file) {
        reader.readActivity(*file);
    }
    Recording recording = reader.finish(archive.cutOff() || (file && file->damaged()));
    recording.source.person = device.subject;
    noteIfOnWrist(device.limb, recording.source);
    return recording;
}

} // namespace

Format format()
{
    return {.key = "actigraph_gt3x", .glob = "*.gt3x", .probe = probe, .read = read};
}

} // namespace gaitdesk::actigraph_gt3x
