#pragma once

namespace gaitdesk {

/// A closed span of time.
struct Interval {
    double from_s = 0;
    double to_s = 0;

    [[nodiscard]] double duration() const { return to_s - from_s; }
    [[nodiscard]] double middle() const { return (from_s + to_s) / 2; }
    [[nodiscard]] bool contains(double time_s) const { return from_s <= time_s && time_s <= to_s; }
    /// Spans that only touch do not overlap.
    [[nodiscard]] bool overlaps(const Interval& other) const { return from_s < other.to_s && other.from_s < to_s; }
    [[nodiscard]] Interval widened(double margin_s) const { return {from_s - margin_s, to_s + margin_s}; }
    bool operator==(const Interval&) const = default;
};

} // namespace gaitdesk
