#include "core/signal/pyramid.h"

#include <algorithm>

namespace gaitdesk {
namespace {

constexpr std::size_t fan_in = 4;

std::pair<float, float> rangeOf(const float* values, std::size_t count)
{
    constexpr std::size_t lanes = 4; // Kept apart, so that no comparison waits for the one before.
    std::array<float, lanes> min{};
    min.fill(values[0]);
    std::array<float, lanes> max = min;
    std::size_t at = 0;
    for (; at + lanes <= count; at += lanes) {
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            min[lane] = values[at + lane] < min[lane] ? values[at + lane] : min[lane];
            max[lane] = values[at + lane] > max[lane] ? values[at + lane] : max[lane];
        }
    }
    for (; at < count; ++at) {
        min[0] = std::min(min[0], values[at]);
        max[0] = std::max(max[0], values[at]);
    }
    return {std::ranges::min(min), std::ranges::max(max)};
}

void appendExtremes(const Segment& segment, double rate_hz, std::size_t each, std::vector<Extremes>& out)
{
    for (std::size_t first = 0; first < segment.size(); first += each) {
        const std::size_t last = std::min(segment.size(), first + each) - 1;
        Extremes bucket{.span = {segment.start_s + first / rate_hz, segment.start_s + last / rate_hz}};
        for (std::size_t axis = 0; axis < 3; ++axis) {
            std::tie(bucket.min[axis], bucket.max[axis]) = rangeOf(&segment.acc_ms2[axis][first], last - first + 1);
        }
        out.push_back(bucket);
    }
}

void absorb(Extremes& into, const Extremes& next)
{
    into.span.to_s = next.span.to_s;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        into.min[axis] = std::min(into.min[axis], next.min[axis]);
        into.max[axis] = std::max(into.max[axis], next.max[axis]);
    }
}

} // namespace

void Pyramid::summarise(const Segment& segment, double rate_hz, std::vector<Extremes>& finest)
{
    appendExtremes(segment, rate_hz, bucket_samples, finest);
}

Pyramid::Pyramid(std::vector<Extremes> finest, double rate_hz) : rate_hz_(rate_hz)
{
    levels_.push_back(std::move(finest));
    while (levels_.back().size() > 256) {
        std::vector<Extremes> coarser;
        std::size_t held = fan_in;
        for (const Extremes& bucket : levels_.back()) {
            if (held == fan_in || gapBetween(coarser.back(), bucket)) {
                coarser.push_back(bucket);
                held = 1;
            } else {
                absorb(coarser.back(), bucket);
                ++held;
            }
        }
        if (coarser.size() == levels_.back().size()) {
            break; // Every run is down to one bucket.
        }
        levels_.push_back(std::move(coarser));
    }
}

bool Pyramid::gapBetween(const Extremes& first, const Extremes& second) const
{
    return (second.span.from_s - first.span.to_s) * rate_hz_ > 1.5;
}

std::vector<Extremes> Pyramid::over(Interval span, int columns, const SampleSource& samples) const
{
    const double column_s = span.duration() / std::max(1, columns);
    const double column_samples = column_s * rate_hz_;
    std::vector<Extremes> out;
    // Buckets up to two columns wide look the same, and spare reading the samples.
    if (column_samples < bucket_samples / 2.0) {
        const std::size_t each = column_samples < 2 ? 1 : static_cast<std::size_t>(column_samples);
        for (const Segment& segment : samples.read(span.widened(1 / rate_hz_))) {
            appendExtremes(segment, rate_hz_, each, out);
        }
        return out;
    }
    std::size_t level = 0;
    for (double size = bucket_samples * fan_in; size <= column_samples && level + 1 < levels_.size(); size *= fan_in) {
        ++level;
    }
    const std::vector<Extremes>& buckets = levels_[level];
    auto bucket = std::partition_point(buckets.begin(), buckets.end(),
                                       [&](const Extremes& b) { return b.span.to_s < span.from_s; });
    for (; bucket != buckets.end() && bucket->span.from_s <= span.to_s; ++bucket) {
        if (!out.empty() && bucket->span.to_s - out.back().span.from_s <= column_s &&
            !gapBetween(out.back(), *bucket)) {
            absorb(out.back(), *bucket);
        } else {
            out.push_back(*bucket);
        }
    }
    return out;
}

} // namespace gaitdesk
