#include "core/detect/network/networks.h"

#include <Eigen/Core>
#include <algorithm>
#include <cstring>
#include <memory>
#include <stdexcept>

namespace gaitdesk::network {
namespace {

constexpr float weight_scale = 2048;
constexpr std::uintptr_t line_bytes = 64;
constexpr int input_channels = std::tuple_size_v<Feature>;
constexpr int fine_channels = 32;
constexpr int coarse_channels = 48;
constexpr int scout_channels = 32;
constexpr int head_channels = 16;

constexpr std::array early_dilations{1, 2};
constexpr std::array coarse_dilations{1, 2, 4, 8, 16, 1, 3, 6, 1};
constexpr std::array late_dilations{4, 2, 1};
constexpr std::array scout_dilations{1, 2, 4, 8, 16, 1};

void addResiduals(std::vector<Layer>& layers, int channels, std::span<const int> dilations)
{
    for (const int dilation : dilations) {
        layers.push_back({channels, channels, 3, dilation});
    }
}

std::vector<Layer> stepLayers()
{
    std::vector<Layer> layers{{input_channels, fine_channels, 7}};
    addResiduals(layers, fine_channels, early_dilations);
    layers.push_back({fine_channels * pool, coarse_channels});
    addResiduals(layers, coarse_channels, coarse_dilations);
    layers.push_back({coarse_channels, fine_channels * pool});
    addResiduals(layers, fine_channels, late_dilations);
    layers.push_back({fine_channels, head_channels});
    return layers;
}

std::vector<Layer> scoutLayers()
{
    std::vector<Layer> layers{{input_channels * pool, scout_channels, 3}};
    addResiduals(layers, scout_channels, scout_dilations);
    layers.push_back({scout_channels, head_channels});
    return layers;
}

/// The first address from `values` on that starts a cache line, where the widest vectors load fastest.
float* aligned(float* values)
{
    const std::size_t skipped_bytes = (line_bytes - reinterpret_cast<std::uintptr_t>(values) % line_bytes) % line_bytes;
    const std::size_t skipped = skipped_bytes / sizeof(float);
    return values + skipped;
}

/// Writes the weights to `storage`, points the layers at them, and returns the first place that is still free.
float* attach(std::vector<Layer>& layers, Weights weights, float* storage)
{
    float* end = std::transform(weights.begin(), weights.end(), storage, [](auto w) { return w / weight_scale; });
    for (Layer& layer : layers) {
        const std::ptrdiff_t count = layer.taps * layer.inputs * layer.outputs;
        if (end - storage < count + layer.outputs) {
            throw std::invalid_argument("The network has too few weights.");
        }
        layer.weights = {storage, storage + count};
        layer.biases = {storage + count, storage + count + layer.outputs};
        storage += count + layer.outputs;
    }
    if (storage != end) {
        throw std::invalid_argument("The network has too many weights.");
    }
    return end;
}

/// Unset values between two margins of zeros, which the taps read past the signal's ends.
class Buffer {
public:
    explicit Buffer(std::ptrdiff_t size)
        : storage_(std::make_unique_for_overwrite<float[]>(size + 3 * margin)), data_(aligned(storage_.get()) + margin)
    {
        std::fill_n(data_ - margin, margin, 0.0F);
        std::fill_n(data_ + size, margin, 0.0F);
    }

    explicit Buffer(const Features& features) : Buffer(std::ssize(features) * input_channels)
    {
        std::ranges::copy(std::as_bytes(std::span(features)), reinterpret_cast<std::byte*>(data_));
    }

    [[nodiscard]] float* data() const { return data_; }

private:
    static constexpr std::ptrdiff_t margin = 16 * coarse_channels;
    std::unique_ptr<float[]> storage_;
    float* data_;
};

/// The signal that runs through the residual layers of one frame rate.
class Stream {
public:
    Stream(std::ptrdiff_t frames, int channels, Instructions instructions)
        : size_(frames * channels), sum_(size_), rectified_(size_), spare_(size_), instructions_(instructions)
    {
    }

    void start(const Layer& layer, const Features& features) { run(layer, Buffer(features).data(), false); }
    void start(const Layer& layer, const Stream& input) { run(layer, input.rectified(), false); }
    void add(const Layer& layer, const Stream& input) { run(layer, input.rectified(), true); }

    template <typename Output>
    [[nodiscard]] std::vector<Output> finish(const Layer& head)
    {
        std::vector<Output> outputs(size_ / head.inputs);
        convolve(head, {.input = rectified(), .frames = std::ssize(outputs), .sum = sum_.data()}, instructions_);
        for (std::size_t frame = 0; frame < outputs.size(); ++frame) {
            std::memcpy(&outputs[frame], sum_.data() + frame * head.outputs, sizeof(Output));
        }
        return outputs;
    }

private:
    [[nodiscard]] const float* rectified() const { return rectified_.data(); }

    void run(const Layer& layer, const float* input, bool residual)
    {
        convolve(layer, {input, size_ / layer.outputs, sum_.data(), residual, spare_.data()}, instructions_);
        std::swap(rectified_, spare_);
    }

    std::ptrdiff_t size_;
    Buffer sum_;
    Buffer rectified_;
    Buffer spare_;
    Instructions instructions_;
};

/// The same in whole numbers.
class QuickStream {
public:
    QuickStream(std::ptrdiff_t frames, int channels, Instructions /*instructions*/)
        : size_(frames * channels), margin_(quick_margin * channels),
          storage_(std::make_unique_for_overwrite<std::int16_t[]>(2 * size_ + 3 * margin_)), sum_(&storage_[margin_]),
          spare_(sum_ + size_ + margin_)
    {
        std::fill_n(storage_.get(), margin_, 0);
        clearMargins();
    }

    void start(const QuickLayer& layer, const Features& features)
    {
        QuickStream input(std::ssize(features), input_channels, {});
        for (std::size_t frame = 0; frame < features.size(); ++frame) {
            const Eigen::Array4f scaled =
                (Eigen::Array4f::Map(features[frame].data()) * quick_unit).max(-16383).min(16383);
            // Truncating rounds, once all are positive.
            Eigen::Array<std::int16_t, 4, 1>::Map(input.sum_ + input_channels * frame) =
                ((scaled + 16384.5F).cast<int>() - 16384).cast<std::int16_t>();
        }
        run(layer, {.input = input.sum_, .rectify = false});
    }
    void start(const QuickLayer& layer, const QuickStream& input) { run(layer, {.input = input.sum_}); }
    void add(const QuickLayer& layer, const QuickStream& input) { run(layer, {.input = input.sum_, .residual = sum_}); }

    template <typename Output>
    [[nodiscard]] std::vector<Output> finish(const QuickLayer& head)
    {
        std::vector<Output> outputs(size_ / head.shape.inputs);
        convolve(head, {.input = sum_, .frames = std::ssize(outputs), .output = spare_});
        for (std::size_t frame = 0; frame < outputs.size(); ++frame) {
            std::array<float, head_channels> values{};
            for (std::size_t at = 0; at < values.size(); ++at) {
                values[at] = spare_[frame * head_channels + at] * (1 / quick_unit);
            }
            std::memcpy(&outputs[frame], values.data(), sizeof(Output));
        }
        return outputs;
    }

private:
    void run(const QuickLayer& layer, QuickPass pass)
    {
        pass.frames = size_ / layer.shape.outputs;
        pass.output = spare_;
        convolve(layer, pass);
        std::swap(sum_, spare_);
        clearMargins();
    }

    void clearMargins()
    {
        std::fill_n(sum_ - margin_, margin_, 0);
        std::fill_n(sum_ + size_, margin_, 0);
    }

    std::ptrdiff_t size_;
    std::ptrdiff_t margin_;
    std::unique_ptr<std::int16_t[]> storage_;
    std::int16_t* sum_;
    std::int16_t* spare_;
};

/// Runs `count` residual layers from `layer` on, and moves it past them.
void deepen(auto& stream, const auto*& layer, std::size_t count)
{
    for (std::size_t done = 0; done < count; ++done) {
        stream.add(*layer++, stream);
    }
}

template <typename AnyStream>
std::vector<StepOutput> stepsBy(const auto* layer, const Features& features, Instructions instructions)
{
    AnyStream fine(std::ssize(features), fine_channels, instructions);
    fine.start(*layer++, features);
    deepen(fine, layer, early_dilations.size());

    // Four fine frames in a row are read as one coarse frame, and written as one on the way back.
    AnyStream coarse(std::ssize(features) / pool, coarse_channels, instructions);
    coarse.start(*layer++, fine);
    deepen(coarse, layer, coarse_dilations.size());
    fine.add(*layer++, coarse);

    deepen(fine, layer, late_dilations.size());
    return fine.template finish<StepOutput>(*layer);
}

template <typename AnyStream>
std::vector<ScoutOutput> scoutBy(const auto* layer, const Features& features, Instructions instructions)
{
    AnyStream coarse(std::ssize(features) / pool, scout_channels, instructions);
    coarse.start(*layer++, features);
    deepen(coarse, layer, scout_dilations.size());
    return coarse.template finish<ScoutOutput>(*layer);
}

} // namespace

Networks::Networks(const std::vector<Weights>& committee, Weights scout, Instructions instructions)
    : committee_(committee.size(), stepLayers()), scout_layers_(scoutLayers()), instructions_(instructions)
{
    std::size_t count = scout.size();
    for (const Weights& weights : committee) {
        count += weights.size();
    }
    storage_.resize(count + line_bytes / sizeof(float));
    float* next = attach(scout_layers_, scout, aligned(storage_.data()));
    for (std::size_t member = 0; member < committee.size(); ++member) {
        next = attach(committee_[member], committee[member], next);
    }
    if (instructions != Instructions::Portable && !committee.empty()) {
        quick_steps_ = std::vector<QuickLayer>(committee_.front().begin(), committee_.front().end());
        quick_scout_ = std::vector<QuickLayer>(scout_layers_.begin(), scout_layers_.end());
    }
}

std::vector<StepOutput> Networks::steps(const Features& features, std::size_t member) const
{
    return stepsBy<Stream>(committee_.at(member).data(), features, instructions_);
}

std::vector<ScoutOutput> Networks::scout(const Features& features) const
{
    return scoutBy<Stream>(scout_layers_.data(), features, instructions_);
}

std::vector<StepOutput> Networks::quickSteps(const Features& features) const
{
    return quick_steps_.empty() ? steps(features) : stepsBy<QuickStream>(quick_steps_.data(), features, instructions_);
}

std::vector<ScoutOutput> Networks::quickScout(const Features& features) const
{
    return quick_scout_.empty() ? scout(features) : scoutBy<QuickStream>(quick_scout_.data(), features, instructions_);
}

} // namespace gaitdesk::network
