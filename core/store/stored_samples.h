#pragma once

#include "core/base/progress.h"
#include "core/signal/pyramid.h"
#include "core/store/database.h"

#include <QCache>

#include <mutex>

namespace gaitdesk {

class ScratchFile;

/// A recording compressed for storing. Packing takes the time, so it is done before the database is locked.
struct PackedSamples {
    double rate_hz = 0;
    QByteArray runs;
    QByteArray extremes;
    std::vector<QByteArray> chunks;     ///< The first few hours'.
    std::shared_ptr<ScratchFile> later; ///< The other chunks, end to end,
    std::vector<qsizetype> later_sizes; ///< and their sizes.
};

PackedSamples packSamples(const SampleSource& samples, const Progress& progress = {});
void insertSamples(Database& database, qint64 trial, const QString& role, const PackedSamples& packed);

/// A stored recording, read chunk by chunk as it is needed, through a connection of its own.
class StoredSamples final : public SampleSource {
public:
    /// Null if the trial has no recording in this role.
    static std::shared_ptr<const StoredSamples> open(Database& database, qint64 trial, const QString& role);
    StoredSamples(const QString& path, qint64 trial, QString role, double rate_hz, const QByteArray& runs);

    [[nodiscard]] double rate() const override { return rate_hz_; }
    [[nodiscard]] std::vector<Interval> runs() const override;
    [[nodiscard]] std::vector<Segment> read(Interval span) const override;

    /// Read on first use.
    [[nodiscard]] const Pyramid* pyramid() const override;

private:
    struct Run {
        double start_s = 0;
        std::size_t size = 0;
        std::size_t channels = 3; ///< 6 with a gyroscope.
        qint64 first_chunk = 0;
    };
    [[nodiscard]] std::unique_lock<std::timed_mutex> locked() const;
    [[noreturn]] void throwMissing() const;
    [[nodiscard]] Segment readRun(const Run& run, IndexRange range) const;
    [[nodiscard]] const std::vector<float>& chunk(qint64 number) const;

    // Not the signal's id, which after a purge or a restore may come to be another patient's.
    qint64 trial_;
    QString role_;
    double rate_hz_;
    std::vector<Run> runs_;

    mutable std::timed_mutex guard_;
    mutable Database database_;
    mutable QCache<qint64, std::vector<float>> chunks_{64};
    mutable std::optional<Pyramid> pyramid_;
};

} // namespace gaitdesk
