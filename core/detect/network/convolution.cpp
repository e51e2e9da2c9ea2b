#include "core/detect/network/convolution.h"

#include <Eigen/Core>

#if defined(__x86_64__) && defined(__GNUC__) // On Windows this rests on a switch in installer/windows/toolchain.cmake.
#define GAITDESK_WIDE_VECTORS
#endif

namespace gaitdesk::network {
namespace {

const float* tapInput(const Layer& layer, const LayerPass& pass, std::ptrdiff_t frame, int tap)
{
    return pass.input + (frame + (tap - layer.taps / 2) * layer.dilation) * layer.inputs;
}

void convolvePortably(const Layer& layer, const LayerPass& pass)
{
    using Matrix = Eigen::Map<Eigen::MatrixXf>;
    using Given = Eigen::Map<const Eigen::MatrixXf>;
    Matrix sum(pass.sum, layer.outputs, pass.frames);
    if (!pass.residual) {
        sum.setZero();
    }
    sum.colwise() += Eigen::Map<const Eigen::VectorXf>(layer.biases.data(), layer.outputs);
    for (int tap = 0; tap < layer.taps; ++tap) {
        const Given weights(&layer.weights[tap * layer.inputs * layer.outputs], layer.outputs, layer.inputs);
        sum.noalias() += weights * Given(tapInput(layer, pass, 0, tap), layer.inputs, pass.frames);
    }
    if (pass.rectified != nullptr) {
        Matrix(pass.rectified, layer.outputs, pass.frames) = sum.cwiseMax(0.0F);
    }
}

#ifdef GAITDESK_WIDE_VECTORS

// Eigen fixes its instructions when it is compiled, so the wide code uses the compiler's own vectors. These
// templates are inlined into the two functions below, and so take on each one's instructions.
using Floats8 = float __attribute__((vector_size(32), aligned(4), may_alias));
using Floats16 = float __attribute__((vector_size(64), aligned(4), may_alias));

template <int Lanes>
struct Wide;
template <>
struct Wide<8> {
    using Floats = Floats8;
};
template <>
struct Wide<16> {
    using Floats = Floats16;
};

/// `Rows` frames by `Columns` vectors of outputs, all held in registers until they are complete.
template <int Lanes, int Columns, int Rows>
[[gnu::always_inline]] inline void convolveTile(const Layer& layer, const LayerPass& pass, std::ptrdiff_t frame,
                                                int output)
{
    using Floats = typename Wide<Lanes>::Floats;
    const std::ptrdiff_t inputs = layer.inputs;
    const std::ptrdiff_t outputs = layer.outputs;
    Floats sums[Rows * Columns];
#pragma GCC unroll 24
    for (int cell = 0; cell < Rows * Columns; ++cell) {
        sums[cell] = reinterpret_cast<const Floats*>(&layer.biases[output])[cell % Columns];
    }
    const float* weights = &layer.weights[output];
    for (int tap = 0; tap < layer.taps; ++tap) {
        const float* values = tapInput(layer, pass, frame, tap);
        for (std::ptrdiff_t input = 0; input < inputs; ++input, weights += outputs) {
#pragma GCC unroll 24
            for (int cell = 0; cell < Rows * Columns; ++cell) {
                sums[cell] +=
                    values[cell / Columns * inputs + input] * reinterpret_cast<const Floats*>(weights)[cell % Columns];
            }
        }
    }
    const LayerPass to = pass; // A copy, which the stores below cannot change.
#pragma GCC unroll 24
    for (int cell = 0; cell < Rows * Columns; ++cell) {
        const std::ptrdiff_t at = (frame + cell / Columns) * outputs + output + cell % Columns * Lanes;
        auto* sum = reinterpret_cast<Floats*>(to.sum + at);
        const Floats value = to.residual ? sums[cell] + *sum : sums[cell];
        *sum = value;
        if (to.rectified != nullptr) {
            *reinterpret_cast<Floats*>(to.rectified + at) = value > 0 ? value : Floats{};
        }
    }
}

template <int Lanes, int Columns, int Rows>
[[gnu::always_inline]] inline void convolveTiles(const Layer& layer, const LayerPass& pass)
{
    std::ptrdiff_t frame = 0;
    for (; frame + Rows <= pass.frames; frame += Rows) {
        for (int output = 0; output < layer.outputs; output += Lanes * Columns) {
            convolveTile<Lanes, Columns, Rows>(layer, pass, frame, output);
        }
    }
    for (; frame < pass.frames; ++frame) {
        for (int output = 0; output < layer.outputs; output += Lanes * Columns) {
            convolveTile<Lanes, Columns, 1>(layer, pass, frame, output);
        }
    }
}

[[gnu::target("avx2,fma")]] void convolveAvx2(const Layer& layer, const LayerPass& pass)
{
    convolveTiles<8, 2, 6>(layer, pass);
}

[[gnu::target("avx512f,fma")]] void convolveAvx512(const Layer& layer, const LayerPass& pass)
{
    if (layer.outputs % 48 == 0) {
        convolveTiles<16, 3, 8>(layer, pass);
    } else if (layer.outputs % 32 == 0) {
        convolveTiles<16, 2, 8>(layer, pass);
    } else {
        convolveTiles<16, 1, 8>(layer, pass);
    }
}

#endif

} // namespace

Instructions fastestInstructions()
{
#ifdef GAITDESK_WIDE_VECTORS
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
        return __builtin_cpu_supports("avx512f") ? Instructions::Avx512 : Instructions::Avx2;
    }
#endif
    return Instructions::Portable;
}

void convolve(const Layer& layer, const LayerPass& pass, Instructions instructions)
{
    switch (instructions) {
#ifdef GAITDESK_WIDE_VECTORS
    case Instructions::Avx512: return convolveAvx512(layer, pass);
    case Instructions::Avx2: return convolveAvx2(layer, pass);
#endif
    default: return convolvePortably(layer, pass);
    }
}

} // namespace gaitdesk::network
