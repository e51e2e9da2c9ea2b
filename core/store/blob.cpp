#include "core/store/blob.h"

#include "core/store/database_error.h"

#include <zstd.h>

#include "core/base/error.h"
#include "core/base/text.h"
#include <bit>
#include <memory>
#include <mutex>
#include <utility>

namespace gaitdesk {
namespace {

/// SQLite's own limit for a blob. A frame that claims more is damaged.
constexpr unsigned long long max_bytes = 1'000'000'000;
/// Loops of a fixed length, into an array of their own, are vectorised.
constexpr std::size_t block = 16;

/// A context takes longer to set up than a chunk to compress, so those that are idle are kept.
class Contexts {
public:
    using Context = std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)>;

    Context take()
    {
        const std::scoped_lock lock(mutex_);
        if (idle_.empty()) {
            return {ZSTD_createCCtx(), ZSTD_freeCCtx};
        }
        Context context = std::move(idle_.back());
        idle_.pop_back();
        return context;
    }

    void giveBack(Context context)
    {
        const std::scoped_lock lock(mutex_);
        idle_.push_back(std::move(context));
    }

private:
    std::mutex mutex_;
    std::vector<Context> idle_;
};

} // namespace

QByteArray compress(const QByteArray& bytes)
{
    if (std::cmp_greater(bytes.size(), max_bytes)) { // It could not be read again.
        throw Error(
            {.problem = Problem::PastLimit,
             .cause = Text::tr("The recording is too large to store: its markers and forces take more than 1 GB."),
             .remedy = Text::tr("Export a shorter part of the trial, or leave out its model outputs.")});
    }
    static Contexts contexts;
    Contexts::Context context = contexts.take();
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_compressionLevel, 1);
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
    QByteArray packed(static_cast<qsizetype>(ZSTD_compressBound(bytes.size())), Qt::Uninitialized);
    const std::size_t size =
        ZSTD_compress2(context.get(), packed.data(), packed.size(), bytes.constData(), bytes.size());
    contexts.giveBack(std::move(context));
    if (ZSTD_isError(size) != 0) {
        throw std::bad_alloc(); // With room for the worst case, nothing else can fail.
    }
    return {packed.constData(), static_cast<qsizetype>(size)};
}

QByteArray decompress(const QByteArray& bytes)
{
    const unsigned long long size = ZSTD_getFrameContentSize(bytes.constData(), bytes.size());
    if (size > max_bytes) {
        throwDamagedBlob();
    }
    QByteArray plain(static_cast<qsizetype>(size), Qt::Uninitialized);
    if (ZSTD_decompress(plain.data(), size, bytes.constData(), bytes.size()) != size) {
        throwDamagedBlob();
    }
    return plain;
}

QByteArray packFloats(std::span<const float> values)
{
    const std::size_t count = values.size();
    QByteArray planes(static_cast<qsizetype>(4 * count), Qt::Uninitialized);
    char* out = planes.data();
    std::size_t i = 0;
    for (; i + block <= count; i += block) {
        for (std::size_t plane = 0; plane < 4; ++plane) {
            std::array<char, block> bytes{};
            for (std::size_t at = 0; at < block; ++at) {
                bytes[at] = static_cast<char>(std::bit_cast<quint32>(values[i + at]) >> (8 * plane));
            }
            std::ranges::copy(bytes, out + plane * count + i);
        }
    }
    for (; i < count; ++i) {
        const auto bits = std::bit_cast<quint32>(values[i]);
        for (std::size_t plane = 0; plane < 4; ++plane) {
            out[plane * count + i] = static_cast<char>(bits >> (8 * plane));
        }
    }
    return compress(planes);
}

std::vector<float> unpackFloats(const QByteArray& bytes)
{
    const QByteArray planes = decompress(bytes);
    const std::size_t count = planes.size() / 4;
    const auto* in = reinterpret_cast<const quint8*>(planes.constData());
    std::vector<float> values(count);
    const auto valueAt = [in, count](std::size_t i) {
        return std::bit_cast<float>(quint32{in[i]} | quint32{in[count + i]} << 8 | quint32{in[2 * count + i]} << 16 |
                                    quint32{in[3 * count + i]} << 24);
    };
    std::size_t i = 0;
    for (; i + block <= count; i += block) {
        std::array<float, block> some{};
        for (std::size_t at = 0; at < block; ++at) {
            some[at] = valueAt(i + at);
        }
        std::ranges::copy(some, &values[i]);
    }
    for (; i < count; ++i) {
        values[i] = valueAt(i);
    }
    return values;
}

} // namespace gaitdesk
