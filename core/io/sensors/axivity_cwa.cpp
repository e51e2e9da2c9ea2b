#include "core/base/text.h"
#include "core/io/bytes.h"
#include "core/io/format.h"
#include "core/io/sensors/buffer_builder.h"
#include "core/io/text/clock_time.h"

#include <algorithm>
#include <bit>

/// Axivity AX3 and AX6: a header of 1024 bytes, then blocks of 512, each with a checksum and one time stamp.
namespace gaitdesk::axivity_cwa {
namespace {

constexpr qint64 header_bytes = 1024;
constexpr qint64 block_bytes = 512;
constexpr std::size_t most_in_block = 120;

struct Block {
    const char* bytes = nullptr;
    std::uint32_t number = 0;
    double rate_hz = 0; ///< Nominal. The true one is often 1 % lower.
    int axes = 0;
    bool packed = false;
    std::size_t count = 0;
    Knot anchor; ///< Counted from the block's first sample, in seconds since 1970.
    bool has_fraction = false;
};

bool sumsToZero(const char* bytes)
{
    std::uint16_t sum = 0;
    for (std::ptrdiff_t at = 0; at < block_bytes; at += 2) {
        sum += littleEndian<std::uint16_t>(bytes, at);
    }
    return sum == 0;
}

std::optional<double> wallClock(std::uint32_t packed)
{
    const auto field = [packed](int lowest, int bits) {
        return static_cast<int>(packed >> lowest & ((1U << bits) - 1));
    };
    const std::optional<double> midnight_s = midnightOf(2000 + field(26, 6), field(22, 4), field(17, 5));
    return midnight_s ? std::optional(*midnight_s + 3600 * field(12, 5) + 60 * field(6, 6) + field(0, 6))
                      : std::nullopt;
}

/// Nothing if the block is damaged.
std::optional<Block> parseBlock(const char* bytes)
{
    const auto rate_code = littleEndian<std::uint8_t>(bytes, 24);
    const bool early_firmware = rate_code == 0; // No checksum, and the rate in place of the stamp's sample.
    if (littleEndian<std::uint32_t>(bytes) != 0x01FC5841 || (!early_firmware && !sumsToZero(bytes))) {
        return std::nullopt;
    }
    const auto layout = littleEndian<std::uint8_t>(bytes, 25);
    const auto stamped = littleEndian<std::int16_t>(bytes, 26);
    const auto fraction = littleEndian<std::uint16_t>(bytes, 4);
    Block block{.bytes = bytes,
                .number = littleEndian<std::uint32_t>(bytes, 10),
                .rate_hz = early_firmware ? stamped : 3200.0 / (1 << (15 - (rate_code & 15))),
                .axes = layout >> 4,
                .packed = (layout & 15) == 0,
                .count = littleEndian<std::uint16_t>(bytes, 28),
                .has_fraction = !early_firmware && fraction >= 0x8000};
    const bool known_layout = layout == 0x30 || layout == 0x32 || layout == 0x62 || layout == 0x92;
    const std::optional<double> clock_s = wallClock(littleEndian<std::uint32_t>(bytes, 14));
    if (!known_layout || !clock_s || !isPossibleRate(block.rate_hz) ||
        block.count * (block.packed ? 4 : 2 * block.axes) > 480) {
        return std::nullopt;
    }
    // The firmware moves the stamped sample back by the fraction, for readers that ignore it. This undoes that.
    const double fraction_s = block.has_fraction ? (fraction & 0x7FFF) / 32768.0 : 0;
    block.anchor = {(early_firmware ? 0 : stamped) + std::floor(fraction_s * block.rate_hz), *clock_s + fraction_s};
    return block;
}

void appendPacked(const Block& block, Channels& channels)
{
    // The whole block is decoded whatever its count: a loop of fixed length is vectorised.
    std::array<std::uint32_t, most_in_block> words{};
    qFromLittleEndian<std::uint32_t>(block.bytes + 30, most_in_block, words.data());
    std::array<std::array<float, most_in_block>, 3> values{};
    for (std::size_t at = 0; at < most_in_block; ++at) {
        const std::uint32_t word = words[at];
        const float scale = std::bit_cast<float>((127 - 8 + (word >> 30)) << 23);
        values[0][at] = static_cast<float>(signedBits(word, 10)) * scale;
        values[1][at] = static_cast<float>(signedBits(word >> 10, 10)) * scale;
        values[2][at] = static_cast<float>(signedBits(word >> 20, 10)) * scale;
    }
    for (std::size_t axis = 0; axis < 3; ++axis) {
        channels[axis].append(std::span(values[axis]).first(block.count));
    }
}

void appendUnpacked(const Block& block, Channels& channels)
{
    const auto scales = littleEndian<std::uint16_t>(block.bytes, 18);
    const int gyro_code = scales >> 10 & 7;
    const auto acc_scale = static_cast<float>(1.0 / (256 << (scales >> 13)));
    const float gyro_scale = (gyro_code == 0 ? 2000 : 8000.0F / static_cast<float>(1 << gyro_code)) / 32768;
    const bool gyro = block.axes >= 6; // It is stored first.
    for (int channel = 0; channel < (gyro ? 6 : 3); ++channel) {
        const char* at = block.bytes + 30 + 2 * (gyro ? (channel + 3) % 6 : channel);
        for (std::size_t sample = 0; sample < block.count; ++sample, at += 2 * block.axes) {
            channels[channel].push_back(static_cast<float>(littleEndian<std::int16_t>(at)) *
                                        (channel < 3 ? acc_scale : gyro_scale));
        }
    }
}

/// Gathers the anchors of blocks that follow each other, and gives their samples times when the run ends.
class Timekeeper {
public:
    explicit Timekeeper(BufferBuilder& builder) : builder_(builder) {}

    /// Call before the block's samples are appended.
    void add(const Block& block)
    {
        origin_s_ = origin_s_.value_or(block.anchor.time_s);
        const Knot anchor{static_cast<double>(builder_.size()) + block.anchor.index, block.anchor.time_s - *origin_s_};
        if (!anchors_.empty() && !continues(block, anchor)) {
            endRun();
        }
        // At high rates, several blocks refer to the same second.
        if (anchors_.empty() || (anchor.time_s > anchors_.back().time_s && anchor.index > anchors_.back().index)) {
            anchors_.push_back(anchor);
        }
        if (const int raw = littleEndian<std::uint16_t>(block.bytes, 20) & 0x3FF; raw != 0) {
            builder_.addTemperature(anchor.time_s, raw * 75.0 / 256 - 50); // As Open Movement converts it.
        }
        number_ = block.number;
        rate_hz_ = block.rate_hz;
    }

    void endRun()
    {
        const std::size_t last = builder_.size();
        if (last > first_) {
            const std::size_t final = anchors_.size() - 1;
            const double start_s = timeOf(static_cast<double>(first_), 0, std::min<std::size_t>(1, final));
            // A run that would overlap the one before it by a little is moved to follow it.
            const double shift_s = std::max(builder_.steadied(start_s), builder_.lastTime() + 0.5 / rate_hz_) - start_s;
            for (Knot& anchor : anchors_) {
                anchor.time_s += shift_s;
            }
            builder_.clock().appendAnchored(anchors_, first_, last, 1 / rate_hz_);
            builder_.reached(timeOf(static_cast<double>(last - 1), std::max<std::size_t>(final, 1) - 1, final));
        }
        first_ = last;
        anchors_.clear();
    }

    [[nodiscard]] std::optional<double> origin() const { return origin_s_; }

private:
    [[nodiscard]] bool continues(const Block& block, const Knot& anchor) const
    {
        const double samples = anchor.index - anchors_.back().index;
        const double nominal = (anchor.time_s - anchors_.back().time_s) * block.rate_hz;
        return block.number == number_ + 1 && block.rate_hz == rate_hz_ &&
               std::abs(samples - nominal) <= std::max(0.1 * std::abs(nominal), 1.5);
    }

    [[nodiscard]] double timeOf(double index, std::size_t from, std::size_t to) const
    {
        const double period_s =
            from == to ? 1 / rate_hz_
                       : (anchors_[to].time_s - anchors_[from].time_s) / (anchors_[to].index - anchors_[from].index);
        return anchors_[from].time_s + (index - anchors_[from].index) * period_s;
    }

    BufferBuilder& builder_;
    std::vector<Knot> anchors_;
    std::optional<double> origin_s_;
    std::size_t first_ = 0;
    std::uint32_t number_ = 0;
    double rate_hz_ = 0;
};

Match probe(const OpenFile& input)
{
    const bool header = input.head.startsWith("MD\xFC\x03");
    const bool block = input.head.mid(header_bytes, 4) == "AX\xFC\x01";
    return header ? Match::Certain : block ? Match::Likely : Match::No;
}

Recording read(OpenFile& input)
{
    BufferBuilder builder(input);
    const auto size = static_cast<double>(input.device.size());
    const std::optional<Block> first = input.head.size() >= header_bytes + block_bytes
                                           ? parseBlock(input.head.constData() + header_bytes)
                                           : std::nullopt;
    const double expected = size / block_bytes * static_cast<double>(first ? first->count : most_in_block);
    builder.checkLimit(first ? expected : expected / 3);

    Timekeeper timekeeper(builder);
    qint64 blocks = 0;
    qint64 damaged = 0;
    qint64 first_damaged = 0;
    std::vector<char> buffer(256 * block_bytes);
    qint64 got = 0;
    qint64 left_over = 0;
    input.device.seek(header_bytes);
    while (left_over == 0 && (got = input.device.read(buffer.data(), std::ssize(buffer))) > 0) {
        for (qint64 at = 0; at + block_bytes <= got; at += block_bytes, ++blocks) {
            if (const std::optional<Block> block = parseBlock(buffer.data() + at)) {
                timekeeper.add(*block);
                (block->packed ? appendPacked : appendUnpacked)(*block, builder.channels());
            } else if (damaged++ == 0) {
                first_damaged = header_bytes + blocks * block_bytes;
            }
        }
        left_over = got % block_bytes;
        builder.checkLimit(static_cast<double>(builder.size()));
        input.progress.report(static_cast<double>(input.device.pos()) / size);
    }
    timekeeper.endRun();

    if (builder.size() == 0) {
        throw Error({.file = input.path,
                     .byte = std::min(header_bytes, input.device.size()),
                     .cause = blocks == 0 ? Text::tr("This Axivity file ends before its first block of samples.")
                                          : Text::tr("Every block of samples in this Axivity file is damaged."),
                     .remedy = Text::tr("Download the recording from the device again.")});
    }
    if (damaged > 0) {
        builder.warn(Text::tr("Damaged blocks were left out: %1 of %2, the first at byte %3.")
                         .arg(damaged)
                         .arg(blocks)
                         .arg(first_damaged));
    }
    if (left_over > 0 || got < 0) {
        builder.warn(Text::tr("The file is cut off inside its last block, which was left out."));
    }
    return builder.finish(
        {.scale_ms2 = static_cast<float>(gravity_ms2), .unit_is_certain = true, .epoch_s = timekeeper.origin()});
}

} // namespace

Format format()
{
    return {.key = "axivity_cwa", .glob = "*.cwa", .probe = probe, .read = read};
}

} // namespace gaitdesk::axivity_cwa
