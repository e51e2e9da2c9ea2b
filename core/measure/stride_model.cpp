#include "core/measure/stride_model.h"

#include <Eigen/Core>

#include <cmath>

namespace gaitdesk {
namespace {

using Complex = std::complex<double>;

// As in tools/step_length/stride_features.py, whose axes are V, ML and AP.
constexpr std::array<std::size_t, 3> axes{0, 2, 1};
constexpr std::array<std::size_t, 8> band_edges{0, 1, 2, 3, 4, 7, 12, 20};
constexpr std::array<int, 7> telling{0, 2, 3, 5, 7, 11, 13};
constexpr int inputs = 2 + 21 + 12 + 32 + 1;
constexpr int prototype_count = 64;

using Inputs = Eigen::Matrix<float, inputs, 1>;

enum Calibration { ErrorAtOne, ErrorPower, FamiliarDistance, CalibrationCount };

double sizeOf(Complex z)
{
    return std::sqrt(std::norm(z));
}

Inputs inputsOf(const StrideSignal& stride)
{
    const auto harmonic = [&stride](std::size_t axis, std::size_t k) {
        return k < stride.harmonics[axis].size() ? stride.harmonics[axis][k] : Complex();
    };
    Inputs x;
    Eigen::Index next = 0;
    const auto add = [&](double value) { x[next++] = static_cast<float>(value); };
    const auto addBoth = [&](Complex z) {
        add(z.real());
        add(z.imag());
    };
    add(std::log(stride.duration_s));
    add(std::abs(stride.first_step - 0.5));
    for (std::size_t band = 1; band < band_edges.size(); ++band) {
        for (const std::size_t axis : axes) {
            double power = 0.02 * 0.02;
            for (std::size_t k = band_edges[band - 1]; k < band_edges[band]; ++k) {
                power += std::norm(harmonic(axis, k));
            }
            add(std::log(power) / 2);
        }
    }
    std::array<std::array<Complex, 4>, 3> phases;
    for (const std::size_t axis : axes) {
        for (std::size_t k = 0; k < 4; ++k) {
            const double size = sizeOf(harmonic(axis, k));
            add(std::sqrt(size) * stride.duration_s / static_cast<double>(k + 1));
            phases[axis][k] = harmonic(axis, k) / (size + 0.05);
        }
    }
    for (std::size_t axis = 0; axis < 2; ++axis) {
        for (std::size_t k = 1; k < 8; k += 2) {
            addBoth(harmonic(axis, k) / std::sqrt(sizeOf(harmonic(axis, k)) + 0.05));
        }
    }
    const auto& [v, ap, ml] = phases;
    for (std::size_t k = 0; k < 4; ++k) {
        addBoth(v[k] * std::conj(ap[k]));
    }
    addBoth(v[3] * std::conj(v[1] * v[1]));
    addBoth(ap[3] * std::conj(ap[1] * ap[1]));
    addBoth(ml[0] * ml[0] * std::conj(v[1]));
    addBoth(ml[0] * ml[2] * std::conj(v[1] * v[1]));
    add(1);
    return x;
}

constexpr float shipped_weights[] = {
#include "resources/step_length/weights.inc"
};

} // namespace

const StrideModel& StrideModel::shipped()
{
    static const StrideModel model(shipped_weights);
    return model;
}

StrideEstimate StrideModel::estimate(const StrideSignal& stride) const
{
    std::span<const float> rest = weights_.subspan(CalibrationCount);
    const auto take = [&rest](Eigen::Index rows, Eigen::Index columns) {
        using Matrix = Eigen::Matrix<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
        return Eigen::Map<const Matrix>(std::exchange(rest, rest.subspan(rows * columns)).data(), rows, columns);
    };
    const auto scale = take(1, telling.size());
    const auto prototypes = take(prototype_count, telling.size());
    const auto linear = take(1, inputs);
    const Eigen::Index units = std::ssize(rest) / (inputs + 1);
    const auto out = take(1, units);
    const auto hidden = take(units, inputs);

    const Inputs x = inputsOf(stride);
    Eigen::ArrayXf z(units);
    for (Eigen::Index unit = 0; unit < units; ++unit) {
        z[unit] = Inputs::Map(hidden.row(unit).data()).dot(x);
    }
    const Eigen::VectorXf ramp = (z + (z.square() + 1).sqrt()) / 2;
    const Eigen::RowVectorXf place = x(telling).transpose().cwiseProduct(scale.row(0));
    return {.length_m = std::exp(linear.row(0).dot(x) + out.row(0).dot(ramp)),
            .strangeness = std::sqrt((prototypes.rowwise() - place).rowwise().squaredNorm().minCoeff()) /
                           weights_[FamiliarDistance]};
}

double StrideModel::error95(double speed_m_s) const
{
    return weights_[ErrorAtOne] * std::pow(speed_m_s, weights_[ErrorPower]);
}

} // namespace gaitdesk
