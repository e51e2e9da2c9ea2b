#pragma once

#include <QByteArray>
#include <QTemporaryFile>
#include <mutex>
#include <span>

namespace gaitdesk {

/// Room on disk for what would not fit in memory. It lies in the temporary folder, only its owner may read it, and it
/// goes with this object. On Linux it never has a name. Safe on any thread; every function throws Error.
class ScratchFile {
public:
    ScratchFile();

    /// Returns where the bytes begin.
    qint64 append(std::span<const std::byte> bytes);
    void read(qint64 offset, std::span<std::byte> bytes) const;

private:
    mutable std::mutex guard_;
    mutable QTemporaryFile file_;
    qint64 size_ = 0;
};

} // namespace gaitdesk
