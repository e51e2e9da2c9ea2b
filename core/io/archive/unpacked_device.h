#pragma once

#include <QIODevice>

#include <memory>
#include <optional>

namespace gaitdesk {

enum class Packing { Stored, Deflate, Zlib, Gzip };

/// Where packed data lie in a file.
struct PackedRange {
    qint64 offset = 0;
    qint64 packed_bytes = 0;
    Packing packing = Packing::Deflate;
    std::optional<qint64> bytes; ///< Once unpacked. Counted if it is not given.
    std::optional<quint32> crc;
};

/// Packed data as a file of their own, unpacked as they are read. Seeking backwards starts again from the beginning.
/// Data that are damaged or cut off end early.
class UnpackedDevice final : public QIODevice {
public:
    /// Throws Error, naming `path`, if the data expand past the limits. `source` must outlive this.
    UnpackedDevice(QIODevice& source, const PackedRange& range, const QString& path);
    ~UnpackedDevice() override;
    Q_DISABLE_COPY_MOVE(UnpackedDevice)

    [[nodiscard]] qint64 size() const override { return size_; }
    bool seek(qint64 position) override;

    /// What has been read ended early or failed its checksum.
    [[nodiscard]] bool damaged() const { return damaged_; }
    /// How much of the source the data fill, once they have been counted.
    [[nodiscard]] qint64 packedBytes() const { return packed_bytes_; }

private:
    struct Stream;

    qint64 readData(char* data, qint64 wanted) override;
    qint64 writeData(const char* /*data*/, qint64 /*size*/) override { return -1; }
    void rewind();
    qint64 pull(char* data, qint64 wanted);
    bool feed();

    QIODevice& source_;
    PackedRange range_;
    std::unique_ptr<Stream> stream_;
    qint64 size_ = 0;
    qint64 packed_bytes_ = 0;
    qint64 position_ = 0;
    bool damaged_ = false;
};

} // namespace gaitdesk
