#include "core/store/stored_samples.h"

#include "core/base/large_vector.h"
#include "core/base/text.h"
#include "core/store/blob.h"
#include "core/store/database_error.h"

#include "core/base/scratch_file.h"
#include <QDataStream>
#include <QIODevice>
#include <QScopeGuard>
#include <sqlite3.h>

namespace gaitdesk {
namespace {

/// A whole number of the pyramid's buckets. Stored files depend on it.
constexpr std::size_t chunk_samples = 8192;
static_assert(Pyramid::bucket_samples == 128 && chunk_samples % Pyramid::bucket_samples == 0);

/// Channel after channel: acceleration x, y, z, then the gyroscope's if there is one.
QByteArray packChunk(const Segment& segment)
{
    std::vector<float> values;
    values.reserve(6 * segment.size());
    for (const Triaxial* sensor : {&segment.acc_ms2, &segment.gyro_deg_s}) {
        for (const std::vector<float>& channel : *sensor) {
            values.insert(values.end(), channel.begin(), channel.end());
        }
    }
    return packFloats(values);
}

/// For each of the pyramid's finest buckets, the three minima and then the three maxima.
void addExtremes(const Segment& segment, double rate_hz, std::vector<float>& extremes)
{
    std::vector<Extremes> finest;
    Pyramid::summarise(segment, rate_hz, finest);
    for (const Extremes& bucket : finest) {
        extremes.insert(extremes.end(), bucket.min.begin(), bucket.min.end());
        extremes.insert(extremes.end(), bucket.max.begin(), bucket.max.end());
    }
}

void addChunk(const QByteArray& chunk, PackedSamples& packed)
{
    constexpr std::size_t most_in_memory = 128;
    if (packed.chunks.size() < most_in_memory) {
        packed.chunks.push_back(chunk);
        return;
    }
    packed.later = packed.later ? packed.later : std::make_shared<ScratchFile>();
    packed.later->append(std::as_bytes(std::span(chunk)));
    packed.later_sizes.push_back(chunk.size());
}

} // namespace

PackedSamples packSamples(const SampleSource& samples, const Progress& progress)
{
    PackedSamples packed{.rate_hz = samples.rate()};
    QDataStream runs(&packed.runs, QIODevice::WriteOnly);
    std::vector<float> extremes;
    const std::vector<Interval> spans = samples.runs();
    for (const Interval& span : spans) {
        const auto size = static_cast<std::size_t>(std::llround(span.duration() * packed.rate_hz)) + 1;
        bool gyro = false;
        for (std::size_t first = 0; first < size; first += chunk_samples) {
            const std::size_t last = std::min(size, first + chunk_samples) - 1;
            const Interval part{span.from_s + first / packed.rate_hz, span.from_s + last / packed.rate_hz};
            const Segment segment = std::move(samples.read(part).at(0));
            if (segment.size() != last - first + 1) {
                throw std::logic_error("The runs of a recording overlap.");
            }
            gyro = segment.hasGyro();
            addExtremes(segment, packed.rate_hz, extremes);
            addChunk(packChunk(segment), packed);
            progress.report((part.to_s - spans.front().from_s) / (spans.back().to_s - spans.front().from_s + 1e-9));
        }
        runs << span.from_s << static_cast<quint64>(size) << gyro;
    }
    packed.extremes = packFloats(extremes);
    return packed;
}

void insertSamples(Database& database, qint64 trial, const QString& role, const PackedSamples& packed)
{
    const qint64 signal =
        database.insert("INSERT INTO signals (session_id, role, rate_hz, runs, extremes) VALUES (?, ?, ?, ?, ?)",
                        {trial, role, packed.rate_hz, packed.runs, packed.extremes});
    qint64 number = 0;
    const auto insert = [&](const QByteArray& chunk) {
        database.run("INSERT INTO chunks (signal_id, number, samples) VALUES (?, ?, ?)", {signal, number++, chunk});
    };
    std::ranges::for_each(packed.chunks, insert);
    qint64 offset = 0;
    for (const qsizetype size : packed.later_sizes) {
        QByteArray chunk(size, Qt::Uninitialized);
        packed.later->read(std::exchange(offset, offset + size), std::as_writable_bytes(std::span(chunk)));
        insert(chunk);
    }
}

std::shared_ptr<const StoredSamples> StoredSamples::open(Database& database, qint64 trial, const QString& role)
{
    std::optional<std::pair<double, QByteArray>> found;
    for (Statement row =
             database.query("SELECT rate_hz, runs FROM signals WHERE session_id = ? AND role = ?", {trial, role});
         row.next();) {
        found = {row.real(0).value_or(0), row.blob(1)};
    }
    // Only now, with the lock let go: a writer that waits for it would hold up the new connection.
    return found ? std::make_shared<StoredSamples>(database.path(), trial, role, found->first, found->second) : nullptr;
}

StoredSamples::StoredSamples(const QString& path, qint64 trial, QString role, double rate_hz, const QByteArray& runs)
    : trial_(trial), role_(std::move(role)), rate_hz_(rate_hz), database_(path, Database::Open::Read)
{
    qint64 chunks = 0;
    for (QDataStream in(runs); !in.atEnd();) {
        double start_s = 0;
        quint64 size = 0;
        bool gyro = false;
        in >> start_s >> size >> gyro;
        if (in.status() != QDataStream::Ok || size == 0 || size > (1ULL << 32) || !(rate_hz > 0)) {
            throwDamagedBlob();
        }
        runs_.push_back({start_s, static_cast<std::size_t>(size), gyro ? 6U : 3U, chunks});
        chunks += static_cast<qint64>((size + chunk_samples - 1) / chunk_samples);
    }
}

std::vector<Interval> StoredSamples::runs() const
{
    std::vector<Interval> spans;
    spans.reserve(runs_.size());
    for (const Run& run : runs_) {
        spans.push_back({run.start_s, run.start_s + (run.size - 1) / rate_hz_});
    }
    return spans;
}

std::vector<Segment> StoredSamples::read(Interval span) const
{
    std::vector<Segment> parts;
    auto run = std::partition_point(runs_.begin(), runs_.end(),
                                    [&](const Run& r) { return r.start_s + r.size / rate_hz_ < span.from_s; });
    for (; run != runs_.end() && run->start_s <= span.to_s + 1 / rate_hz_; ++run) {
        if (const IndexRange range = samplesIn(span, run->start_s, run->size, rate_hz_); range.size() > 0) {
            parts.push_back(readRun(*run, range));
        }
    }
    return parts;
}

std::unique_lock<std::timed_mutex> StoredSamples::locked() const
{
    // Another thread may hold it while it waits for the database.
    std::unique_lock lock(guard_, std::chrono::milliseconds(Database::longestWaitOfThisThread()));
    if (!lock) {
        throwDatabaseError(database_.path(), SQLITE_BUSY);
    }
    return lock;
}

void StoredSamples::throwMissing() const
{
    if (database_.number("SELECT 1 FROM sessions WHERE id = ?", {trial_}) == 0) {
        throw Error({.problem = Problem::Conflict, .cause = Text::tr("The record is no longer in this database.")});
    }
    throwDamagedBlob();
}

Segment StoredSamples::readRun(const Run& run, IndexRange range) const
{
    Segment segment{.start_s = run.start_s + range.first / rate_hz_};
    for (std::size_t first = range.first / chunk_samples * chunk_samples; first < range.last; first += chunk_samples) {
        const std::unique_lock lock = locked();
        const std::vector<float>& values = chunk(run.first_chunk + static_cast<qint64>(first / chunk_samples));
        const std::size_t size = std::min(chunk_samples, run.size - first);
        if (values.size() != size * run.channels) {
            throwDamagedBlob();
        }
        for (std::size_t channel = 0; channel < run.channels; ++channel) {
            std::vector<float>& out = (channel < 3 ? segment.acc_ms2 : segment.gyro_deg_s)[channel % 3];
            const float* in = values.data() + channel * size;
            out.reserve(range.size());
            out.insert(out.end(), in + (std::max(range.first, first) - first), in + std::min(range.last - first, size));
        }
    }
    return segment;
}

/// The caller holds the lock. It is let go while the chunk is unpacked, so that other threads can read meanwhile.
const std::vector<float>& StoredSamples::chunk(qint64 number) const
{
    const auto fetch = [&] {
        Statement row = database_.query("SELECT samples FROM chunks JOIN signals ON id = signal_id "
                                        "WHERE session_id = ? AND role = ? AND number = ?",
                                        {trial_, role_, number});
        if (!row.next()) {
            throwMissing();
        }
        return row.blob(0);
    };
    const auto unpack = [this](const QByteArray& packed) {
        guard_.unlock();
        const auto relock = qScopeGuard([this] { guard_.lock(); });
        return unpackFloats(packed);
    };
    if (!chunks_.contains(number)) {
        std::vector<float> values = unpack(fetch());
        chunks_.insert(number, new std::vector<float>(std::move(values)));
    }
    return *chunks_.object(number);
}

const Pyramid* StoredSamples::pyramid() const
{
    const std::unique_lock lock = locked();
    if (pyramid_) {
        return &*pyramid_;
    }
    Statement row = database_.query("SELECT extremes FROM signals WHERE session_id = ? AND role = ?", {trial_, role_});
    if (!row.next()) {
        throwMissing();
    }
    const std::vector<float> values = unpackFloats(row.blob(0));
    std::vector<Extremes> finest;
    reserveLarge(finest, values.size() / 6);
    for (const Run& run : runs_) {
        for (std::size_t first = 0; first < run.size; first += Pyramid::bucket_samples) {
            if (6 * finest.size() + 6 > values.size()) {
                throwDamagedBlob();
            }
            const float* at = values.data() + 6 * finest.size();
            const std::size_t last = std::min(run.size, first + Pyramid::bucket_samples) - 1;
            finest.push_back({{run.start_s + first / rate_hz_, run.start_s + last / rate_hz_},
                              {at[0], at[1], at[2]},
                              {at[3], at[4], at[5]}});
        }
    }
    return &pyramid_.emplace(std::move(finest), rate_hz_);
}

} // namespace gaitdesk
