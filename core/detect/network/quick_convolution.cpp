#include "core/detect/network/quick_convolution.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace gaitdesk::network {
namespace {

constexpr int weight_bits = 12; ///< One more than the weights have, since Winograd's are halves.
constexpr int group = 16;       ///< Outputs to two vectors of sums.
constexpr int rows = 6;         ///< Frames whose sums are held in registers.
constexpr int widest = 128;     ///< Inputs to a frame, over all taps.

/// Two vectors of sums are packed into one by halves, so each holds its outputs in this order.
int outputAt(int lane)
{
    return lane % 4 + (lane % 8 / 4) * 8 + (lane / 8) * 4;
}

#ifdef __x86_64__

#define GAITDESK_AVX2 [[gnu::target("avx2"), gnu::always_inline]] inline

// Unaligned, so that no place on the stack needs to be aligned.
using Sums = __m256i_u[2 * rows];

GAITDESK_AVX2 __m256i load(const void* from)
{
    return _mm256_loadu_si256(static_cast<const __m256i_u*>(from));
}

GAITDESK_AVX2 void store(void* to, __m256i values)
{
    _mm256_storeu_si256(static_cast<__m256i_u*>(to), values);
}

/// At most half the range, so that two can be added.
GAITDESK_AVX2 __m256i limited(const std::int16_t* from, std::int16_t lowest)
{
    return _mm256_min_epi16(_mm256_max_epi16(load(from), _mm256_set1_epi16(lowest)), _mm256_set1_epi16(16383));
}

/// Adds the products of `count` values in each row with the next weights.
GAITDESK_AVX2 void multiply(Sums& sums, const std::int16_t* values, int count, const std::int16_t*& weights)
{
    for (int at = 0; at < count; at += 2, weights += 2 * group) {
        const __m256i low = load(weights);
        const __m256i high = load(weights + group);
#pragma GCC unroll 6
        for (int row = 0; row < rows; ++row) {
            std::int32_t two = 0;
            std::memcpy(&two, values + row * widest + at, sizeof two);
            const __m256i pair = _mm256_set1_epi32(two);
            sums[2 * row] = _mm256_add_epi32(sums[2 * row], _mm256_madd_epi16(pair, low));
            sums[2 * row + 1] = _mm256_add_epi32(sums[2 * row + 1], _mm256_madd_epi16(pair, high));
            // Keeps the rows apart: interleaved, they need more registers than there are.
            asm volatile("" : "+x"(sums[2 * row]), "+x"(sums[2 * row + 1]));
        }
    }
}

GAITDESK_AVX2 void begin(Sums& sums, __m256i low, __m256i high)
{
#pragma GCC unroll 12
    for (int cell = 0; cell < 2 * rows; ++cell) {
        sums[cell] = cell % 2 == 0 ? low : high;
    }
}

GAITDESK_AVX2 void finish(const Sums& sums, const std::int16_t* residual, std::int16_t* output,
                          const std::array<std::ptrdiff_t, rows>& places)
{
#pragma GCC unroll 6
    for (int row = 0; row < rows; ++row) {
        const __m256i result = _mm256_packs_epi32(_mm256_srai_epi32(sums[2 * row], weight_bits),
                                                  _mm256_srai_epi32(sums[2 * row + 1], weight_bits));
        store(output + places[row],
              residual != nullptr ? _mm256_adds_epi16(result, load(residual + places[row])) : result);
    }
}

[[gnu::target("avx2")]] void convolveDirectly(const QuickLayer& layer, QuickPass pass)
{
    const auto [inputs, outputs, taps] = std::tuple(layer.shape.inputs, layer.shape.outputs, layer.shape.taps);
    std::array<std::int16_t, rows * widest> values{};
    std::array<std::ptrdiff_t, rows> places{};
    for (std::ptrdiff_t frame = 0; frame < pass.frames; frame += rows) {
        for (int row = 0; row < rows; ++row) {
            places[row] = (frame + row) * outputs;
            for (int at = 0; at < taps * inputs; at += group) {
                store(&values[row * widest + at],
                      limited(pass.input + (frame + row - taps / 2) * inputs + at, pass.rectify ? 0 : -16383));
            }
        }
        const std::int16_t* weights = layer.weights.data();
        for (int output = 0; output < outputs; output += group) {
            Sums sums;
            begin(sums, load(&layer.biases[output]), load(&layer.biases[output + group / 2]));
            multiply(sums, values.data(), taps * inputs, weights);
            finish(sums, pass.residual != nullptr ? pass.residual + output : nullptr, pass.output + output, places);
        }
    }
}

/// Winograd's F(2, 3), which gives two frames a dilation apart with four products in place of six:
///
///   y0 = m1 + m2 + m0,  m0 = (d0 − d2) g0,  m1 = (d1 + d2) (g0 + g1 + g2) / 2,
///   y1 = m1 − m2 + m3,  m3 = (d3 − d1) g2,  m2 = (d2 − d1) (g0 − g1 + g2) / 2
[[gnu::target("avx2")]] void convolveInPairs(const QuickLayer& layer, QuickPass pass)
{
    const int channels = layer.shape.inputs;
    const std::ptrdiff_t apart = layer.shape.dilation * channels;
    std::array<std::array<std::int16_t, rows * widest>, 4> values{};
    std::array<std::ptrdiff_t, rows> places{};
    for (std::ptrdiff_t place = 0, within = 0; place < pass.frames * channels;) {
        for (int row = 0; row < rows; ++row) {
            places[row] = place;
            for (int at = 0; at < channels; at += group) {
                const std::int16_t* d = pass.input + place + at;
                const __m256i d1 = limited(d, 0);
                const __m256i d2 = limited(d + apart, 0);
                store(&values[0][row * widest + at], _mm256_sub_epi16(limited(d - apart, 0), d2));
                store(&values[1][row * widest + at], _mm256_add_epi16(d1, d2));
                store(&values[2][row * widest + at], _mm256_sub_epi16(d2, d1));
                store(&values[3][row * widest + at], _mm256_sub_epi16(limited(d + 2 * apart, 0), d1));
            }
            within = within + 1 == layer.shape.dilation ? 0 : within + 1;
            place += channels + (within == 0 ? apart : 0);
        }
        const std::int16_t* weights = layer.weights.data();
        for (int output = 0; output < channels; output += group) {
            Sums sums;
            std::array<std::int32_t, rows * group> kept; // NOLINT: it is written before it is read.
            begin(sums, load(&layer.biases[output]), load(&layer.biases[output + group / 2]));
            multiply(sums, values[1].data(), channels, weights);
#pragma GCC unroll 12
            for (int cell = 0; cell < 2 * rows; ++cell) {
                store(&kept[8 * cell], _mm256_add_epi32(sums[cell], sums[cell]));
            }
            asm volatile("" : : "r"(kept.data()) : "memory"); // In memory, and not in the registers that the sums need.
            multiply(sums, values[2].data(), channels, weights);
#pragma GCC unroll 12
            for (int cell = 0; cell < 2 * rows; ++cell) {
                store(&kept[8 * cell], _mm256_sub_epi32(load(&kept[8 * cell]), sums[cell]));
            }
            asm volatile("" : : "r"(kept.data()) : "memory");
            multiply(sums, values[0].data(), channels, weights);
            finish(sums, pass.residual + output, pass.output + output, places);
#pragma GCC unroll 12
            for (int cell = 0; cell < 2 * rows; ++cell) {
                sums[cell] = load(&kept[8 * cell]);
            }
            multiply(sums, values[3].data(), channels, weights);
            finish(sums, pass.residual + output + apart, pass.output + output + apart, places);
        }
    }
}

#endif

} // namespace

QuickLayer::QuickLayer(const Layer& layer) : shape(layer), in_pairs(layer.taps == 3 && layer.inputs == layer.outputs)
{
    using Mix = std::array<float, 3>;
    const std::vector<Mix> mixes = in_pairs
                                       ? std::vector<Mix>{{0.5F, 0.5F, 0.5F}, {0.5F, -0.5F, 0.5F}, {1, 0, 0}, {0, 0, 1}}
                                       : std::vector<Mix>{{1}};
    const int count = in_pairs ? layer.inputs : layer.taps * layer.inputs;
    for (int first = 0; first < layer.outputs; first += group) {
        for (const Mix& mix : mixes) {
            for (int at = 0; at < count * group; ++at) {
                const int input = at / (2 * group) * 2 + at % 2;
                float weight = 0;
                for (int tap = 0; tap < (in_pairs ? 3 : 1); ++tap) {
                    weight += mix[tap] *
                              layer.weights[(tap * count + input) * layer.outputs + first + outputAt(at / 2 % group)];
                }
                weights.push_back(
                    static_cast<std::int16_t>(std::clamp(std::ldexp(weight, weight_bits), -32767.0F, 32767.0F)));
            }
        }
        for (int lane = 0; lane < group; ++lane) {
            // With the half that makes the shift round.
            biases.push_back(static_cast<std::int32_t>(
                std::ldexp(layer.biases[first + outputAt(lane)] * quick_unit + 0.5F, weight_bits)));
        }
    }
}

void convolve([[maybe_unused]] const QuickLayer& layer, [[maybe_unused]] const QuickPass& pass)
{
#ifdef __x86_64__
    (layer.in_pairs ? convolveInPairs : convolveDirectly)(layer, pass);
#endif
}

} // namespace gaitdesk::network
