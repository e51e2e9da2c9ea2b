#include "core/base/text.h"
#include "core/io/bytes.h"
#include "core/io/format.h"
#include "core/io/sensors/buffer_builder.h"
#include "core/io/sensors/parts.h"
#include "core/io/text/clock_time.h"
#include "core/io/text/encoding.h"
#include "core/io/text/line_reader.h"
#include "core/io/text/number.h"

#include <algorithm>

/// GENEActiv .bin, which is text: a header with the calibration, then pages of 300 samples in hexadecimal.
namespace gaitdesk::geneactiv_bin {
namespace {

constexpr std::size_t sample_digits = 12;
constexpr std::size_t page_digits = 300 * sample_digits;
constexpr std::string_view page_title = "Recorded Data";

struct Header {
    std::array<double, 3> gain{};
    std::array<double, 3> offset{NAN, NAN, NAN};
    std::optional<double> rate_hz;
    double pages = 0;
    QString location;
    QString subject;
};

/// What follows "key:", if the line starts so.
std::optional<std::string_view> valueOf(std::string_view line, std::string_view key)
{
    return line.starts_with(key) && line.substr(key.size()).starts_with(':')
               ? std::optional(line.substr(key.size() + 1))
               : std::nullopt;
}

std::optional<double> numberOf(std::string_view line, std::string_view key)
{
    const std::optional<std::string_view> value = valueOf(line, key);
    return value ? firstNumberIn(decodeNarrow(value->substr(0, 80))) : std::nullopt;
}

/// Reads up to and including the first page's title.
Header readHeader(LineReader& lines)
{
    Header header;
    for (std::string_view line; lines.line() < 1000 && line != page_title && lines.peek();) {
        line = trimmed(lines.next().value_or(""));
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const std::string name(1, static_cast<char>('x' + axis));
            header.gain[axis] = numberOf(line, name + " gain").value_or(header.gain[axis]);
            header.offset[axis] = numberOf(line, name + " offset").value_or(header.offset[axis]);
        }
        header.rate_hz = header.rate_hz ? header.rate_hz : numberOf(line, "Measurement Frequency");
        header.pages = numberOf(line, "Number of Pages").value_or(header.pages);
        if (const std::optional<std::string_view> location = valueOf(line, "Device Location Code")) {
            header.location = decodeNarrow(location->substr(0, 80)).remove(QChar(0)).trimmed();
        } else if (const std::optional<std::string_view> code = valueOf(line, "Subject Code")) {
            header.subject = decodeNarrow(code->substr(0, 80)).remove(QChar(0)).trimmed();
        }
    }
    for (std::size_t axis = 0; axis < 3; ++axis) {
        if (!(header.gain[axis] >= 1 && std::abs(header.offset[axis]) < 1e6)) {
            throw Error({.file = lines.path(),
                         .line = lines.line(),
                         .cause = Text::tr("The header of this GENEActiv file lacks its calibration."),
                         .remedy = Text::tr("Extract the recording from the device again.")});
        }
    }
    return header;
}

/// Negative for anything else.
int hexDigit(char byte)
{
    const int letter = byte | 32;
    return byte >= '0' && byte <= '9' ? byte - '0' : letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
}

void addPage(std::string_view digits, const Header& header, double start_s, double rate_hz, BufferBuilder& builder)
{
    for (std::size_t index = 0; index < digits.size() / sample_digits; ++index) {
        Triple sample{};
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const char* at = digits.data() + index * sample_digits + 3 * axis;
            const int value = signedBits(256 * hexDigit(at[0]) + 16 * hexDigit(at[1]) + hexDigit(at[2]), 12);
            sample[axis] = static_cast<float>((100 * value - header.offset[axis]) / header.gain[axis]);
        }
        builder.add(start_s + static_cast<double>(index) / rate_hz, sample);
    }
}

Match probe(const OpenFile& input)
{
    return input.head_text.startsWith("Device Identity") ? Match::Certain : Match::No;
}

Recording read(OpenFile& input)
{
    LineReader lines(input.device, input.path, input.progress);
    const Header header = readHeader(lines);
    BufferBuilder builder(input);
    builder.checkLimit(static_cast<double>(lines.size()) / 13);

    std::optional<double> origin_s;
    std::optional<double> page_s;
    double rate_hz = header.rate_hz.value_or(0);
    qint64 pages = 1;
    qint64 whole_pages = 0;
    bool cut_off = false;
    while (const std::optional<std::string_view> next = lines.next()) {
        const std::string_view line = trimmed(*next);
        const bool samples = !line.empty() && std::ranges::all_of(line, [](char byte) { return hexDigit(byte) >= 0; });
        cut_off = lines.unterminated() && !line.empty() && line.size() < page_digits;
        if (line == page_title) {
            ++pages;
            page_s.reset();
        } else if (const std::optional<std::string_view> stamp = valueOf(line, "Page Time")) {
            page_s = parseDateTime(*stamp);
        } else if (const std::optional<double> degrees_c = numberOf(line, "Temperature"); degrees_c && page_s) {
            builder.addTemperature(*page_s - origin_s.value_or(*page_s), *degrees_c);
        } else if (const std::optional<double> page_hz =
                       cut_off ? std::nullopt : numberOf(line, "Measurement Frequency")) {
            rate_hz = isPossibleRate(*page_hz) ? *page_hz : rate_hz;
        } else if (samples && page_s && isPossibleRate(rate_hz) && (line.size() == page_digits || cut_off)) {
            origin_s = origin_s.value_or(*page_s);
            addPage(line, header, builder.steadied(*page_s - *origin_s), rate_hz, builder);
            whole_pages += cut_off ? 0 : 1;
            page_s.reset();
        }
    }
    if (const qint64 damaged = pages - whole_pages - (cut_off ? 1 : 0); damaged > 0) {
        builder.warn(Text::tr("Damaged pages were left out: %1 of %2.").arg(damaged).arg(pages));
    }
    if (cut_off) {
        builder.warn(Text::tr("The file is cut off in page %1. Its whole samples were kept.").arg(pages));
    } else if (header.pages > static_cast<double>(pages)) {
        builder.warn(Text::tr("The header promises %1 pages, but the file ends after %2.")
                         .arg(header.pages, 0, 'f', 0)
                         .arg(pages));
    }
    Recording recording =
        builder.finish({.rate_hz = rate_hz, .scale_ms2 = gravity_ms2, .unit_is_certain = true, .epoch_s = origin_s});
    recording.source.person = header.subject;
    noteIfOnWrist(header.location, recording.source);
    return recording;
}

} // namespace

Format format()
{
    return {.key = "geneactiv_bin", .glob = "*.bin", .probe = probe, .read = read};
}

} // namespace gaitdesk::geneactiv_bin
