#pragma once

#include <QtEndian>

#include <cstdint>

namespace gaitdesk {

/// The little-endian number at a place that need not be aligned.
template <typename Number>
Number littleEndian(const char* bytes, std::ptrdiff_t offset = 0)
{
    return qFromLittleEndian<Number>(bytes + offset);
}

/// The low `bits` bits as a two's complement number.
inline int signedBits(std::uint32_t word, int bits)
{
    return static_cast<std::int32_t>(word << (32 - bits)) >> (32 - bits);
}

} // namespace gaitdesk
