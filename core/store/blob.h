#pragma once

#include <QByteArray>

#include <span>
#include <vector>

namespace gaitdesk {

/// Zstandard, with a checksum.
QByteArray compress(const QByteArray& bytes);
/// Throws Error if the bytes are damaged.
QByteArray decompress(const QByteArray& bytes);

/// Compressed without loss. The floats' lowest bytes come first, then their second bytes and so on, which packs far
/// better than whole floats do.
QByteArray packFloats(std::span<const float> values);
std::vector<float> unpackFloats(const QByteArray& bytes);

} // namespace gaitdesk
