#include "core/io/archive/unpacked_device.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <zlib.h>

#include <algorithm>
#include <vector>

namespace gaitdesk {
namespace {

constexpr qint64 block_bytes = 64 << 10;

void checkExpansion(qint64 bytes, qint64 packed_bytes, const QString& path)
{
    // Recordings pack by a factor of 3 to 50, and a bomb by 1000.
    constexpr qint64 most_bytes = qint64{32} << 30;
    constexpr qint64 always_allowed_bytes = 32 << 20;
    constexpr qint64 highest_ratio = 250;
    if (bytes < 0 || bytes > most_bytes || (bytes > always_allowed_bytes && bytes / highest_ratio > packed_bytes)) {
        throw Error(
            {.file = path,
             .problem = Problem::PastLimit,
             .cause = Text::tr("The packed data would expand past the limit of 32 GiB or of %1 times their size.")
                          .arg(highest_ratio),
             .remedy = Text::tr("If this is a real recording, unpack it first or export it again.")});
    }
}

} // namespace

struct UnpackedDevice::Stream {
    explicit Stream(Packing packing)
    {
        const int window_bits = packing == Packing::Gzip   ? 16 + MAX_WBITS
                                : packing == Packing::Zlib ? MAX_WBITS
                                                           : -MAX_WBITS;
        if (inflateInit2(&state, window_bits) != Z_OK) {
            throw std::bad_alloc();
        }
    }
    ~Stream() { inflateEnd(&state); }
    Q_DISABLE_COPY_MOVE(Stream)

    z_stream state{};
    QByteArray packed;
    qint64 fed = 0;
    qint64 produced = 0;
    uLong crc = 0;
    bool ended = false;
};

UnpackedDevice::UnpackedDevice(QIODevice& source, const PackedRange& range, const QString& path)
    : source_(source), range_(range)
{
    range_.offset = std::clamp<qint64>(range.offset, 0, source.size());
    range_.packed_bytes = std::clamp<qint64>(range.packed_bytes, 0, source.size() - range_.offset);
    packed_bytes_ = range_.packed_bytes;
    rewind();
    if (range.packing == Packing::Stored) {
        size_ = range_.packed_bytes;
        damaged_ = size_ != range.bytes.value_or(size_);
    } else if (range.bytes) {
        size_ = *range.bytes;
        checkExpansion(size_, range_.packed_bytes, path);
    } else {
        std::vector<char> scratch(block_bytes);
        while (pull(scratch.data(), block_bytes) > 0) {
            checkExpansion(stream_->produced, stream_->fed, path);
        }
        size_ = stream_->produced;
        packed_bytes_ = stream_->fed - stream_->state.avail_in;
    }
    QIODevice::open(ReadOnly | Unbuffered);
}

UnpackedDevice::~UnpackedDevice() = default;

bool UnpackedDevice::seek(qint64 position)
{
    if (position < 0 || !QIODevice::seek(position)) {
        return false;
    }
    position_ = position;
    return true;
}

void UnpackedDevice::rewind()
{
    stream_ = std::make_unique<Stream>(range_.packing);
}

bool UnpackedDevice::feed()
{
    source_.seek(range_.offset + stream_->fed);
    stream_->packed = source_.read(std::min(block_bytes, range_.packed_bytes - stream_->fed));
    stream_->fed += stream_->packed.size();
    stream_->state.next_in = reinterpret_cast<Bytef*>(stream_->packed.data());
    stream_->state.avail_in = static_cast<uInt>(stream_->packed.size());
    return !stream_->packed.isEmpty();
}

qint64 UnpackedDevice::pull(char* data, qint64 wanted)
{
    z_stream& state = stream_->state;
    state.next_out = reinterpret_cast<Bytef*>(data);
    state.avail_out = static_cast<uInt>(wanted);
    while (state.avail_out > 0 && !stream_->ended) {
        if (state.avail_in == 0) {
            feed();
        }
        const int result = inflate(&state, Z_NO_FLUSH);
        // A gzip file may be several, one after the other.
        if (result == Z_STREAM_END && range_.packing == Packing::Gzip && (state.avail_in > 0 || feed()) &&
            *state.next_in == 0x1F) {
            inflateReset(&state);
        } else if (result != Z_OK) {
            stream_->ended = true;
            damaged_ = damaged_ || result != Z_STREAM_END;
        }
    }
    const qint64 got = wanted - state.avail_out;
    stream_->produced += got;
    if (range_.crc) {
        stream_->crc = crc32(stream_->crc, reinterpret_cast<const Bytef*>(data), static_cast<uInt>(got));
        damaged_ = damaged_ || ((stream_->produced == size_ || got < wanted) && stream_->crc != range_.crc);
    }
    return got;
}

qint64 UnpackedDevice::readData(char* data, qint64 wanted)
{
    wanted = std::clamp<qint64>(size_ - position_, 0, std::min<qint64>(wanted, 1 << 30));
    if (wanted == 0) {
        return 0;
    }
    qint64 got = 0;
    if (range_.packing == Packing::Stored) {
        source_.seek(range_.offset + position_);
        got = std::max<qint64>(source_.read(data, wanted), 0);
        if (position_ == stream_->produced) {
            stream_->crc = crc32(stream_->crc, reinterpret_cast<const Bytef*>(data), static_cast<uInt>(got));
            stream_->produced += got;
            damaged_ = damaged_ || (stream_->produced == size_ && range_.crc && stream_->crc != range_.crc);
        } else if (position_ == 0) {
            rewind();
            return readData(data, wanted);
        }
    } else {
        if (position_ < stream_->produced) {
            rewind();
        }
        std::vector<char> scratch(std::min(position_ - stream_->produced, block_bytes));
        while (stream_->produced < position_ && !stream_->ended) {
            pull(scratch.data(), std::min(position_ - stream_->produced, block_bytes));
        }
        got = stream_->ended ? 0 : pull(data, wanted);
    }
    position_ += got;
    return got;
}

} // namespace gaitdesk
