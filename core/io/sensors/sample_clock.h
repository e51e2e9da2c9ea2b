#pragma once

#include "core/io/sensors/series.h"

#include <cstddef>
#include <deque>
#include <optional>
#include <span>
#include <vector>

namespace gaitdesk {

/// A sample's number and its time.
struct Knot {
    double index = 0;
    double time_s = 0;
};

/// The time of every sample, in next to no memory where the samples are evenly spaced. Times never go back.
class SampleClock {
public:
    void append(double time_s)
    {
        if (pending_.size() == piece_samples || (!pending_.empty() && time_s - pending_.front() > piece_s)) {
            flush();
        }
        pending_.push_back(time_s);
    }
    void appendEven(double first_s, double period_s, std::size_t count);
    /// Times for samples first … last − 1, on straight lines between the anchors and past both ends. The anchors rise
    /// in number and in time. `period_s` serves if there is only one.
    void appendAnchored(std::span<const Knot> anchors, std::size_t first, std::size_t last, double period_s);
    /// Call after the last `append`, before anything is read.
    void flush();

    /// The time of the first sample, of which there must be one.
    [[nodiscard]] double start() const { return pieces_.front().first_s; }

    /// Multiplies every time.
    void stretch(double factor);
    /// Takes out these samples, which are in order. The others keep their times.
    void erase(std::span<const IndexRange> ranges);

    /// Gives, in order, enough samples that all others lie on the straight line between their two neighbours.
    template <typename Visitor>
    void forEachKnot(Visitor visit) const
    {
        const Cursor offsets_s(offsets_s_);
        double first = 0;
        for (const Piece& piece : pieces_) {
            const auto last = static_cast<double>(piece.count - 1);
            visit(Knot{first, piece.first_s});
            for (std::size_t at = 1; piece.offsets && at < piece.count; ++at) {
                visit(Knot{first + static_cast<double>(at), piece.first_s + offsets_s[*piece.offsets + at]});
            }
            if (!piece.offsets && piece.count > 1) {
                visit(Knot{first + last, piece.first_s + last * piece.period_s});
            }
            first += last + 1;
        }
    }

    /// Gives each knot with the one after it.
    template <typename Visitor>
    void forEachSpan(Visitor visit) const
    {
        Knot previous;
        forEachKnot([&](const Knot& knot) {
            if (knot.index > 0) {
                visit(previous, knot);
            }
            previous = knot;
        });
    }

    /// Gives every sample's number and time.
    template <typename Visitor>
    void forEachSample(Visitor visit) const
    {
        const Cursor offsets_s(offsets_s_);
        std::size_t index = 0;
        for (const Piece& piece : pieces_) {
            for (std::size_t at = 0; at < piece.count; ++at) {
                visit(index++, piece.first_s + piece.offsetAt(at, offsets_s));
            }
        }
    }

private:
    static constexpr std::size_t piece_samples = 1024;
    static constexpr double piece_s = 64; ///< A float resolves 4 µs of this.

    struct Piece {
        double first_s = 0;
        double period_s = 0;
        std::size_t count = 0;
        std::optional<std::size_t> offsets; ///< Where its own begin. None where the period says it all.

        [[nodiscard]] double offsetAt(std::size_t at, const Cursor& offsets_s) const
        {
            return offsets ? offsets_s[*offsets + at] : static_cast<double>(at) * period_s;
        }
    };

    std::deque<Piece> pieces_;
    LongSeries offsets_s_; ///< From each piece's first_s.
    std::vector<double> pending_;
};

} // namespace gaitdesk
