#include "core/io/sensors/sample_clock.h"

#include <algorithm>
#include <cmath>

namespace gaitdesk {

void SampleClock::flush()
{
    if (pending_.empty()) {
        return;
    }
    Piece piece{.first_s = pending_.front(), .count = pending_.size()};
    piece.period_s = (pending_.back() - piece.first_s) / std::max(1.0, static_cast<double>(piece.count) - 1);
    bool even = true;
    for (int at = 0; even && at < static_cast<int>(piece.count); ++at) {
        even = std::abs(pending_[at] - piece.first_s - at * piece.period_s) < 2e-6;
    }
    if (!even) {
        piece.offsets = offsets_s_.size();
        for (const double time_s : pending_) {
            offsets_s_.push_back(static_cast<float>(time_s - piece.first_s));
        }
    }
    pieces_.push_back(piece);
    pending_.clear();
}

void SampleClock::appendEven(double first_s, double period_s, std::size_t count)
{
    flush();
    const auto continues = [&](const Piece& last) {
        return !last.offsets && std::abs(last.period_s - period_s) * static_cast<double>(count) < 1e-6 &&
               std::abs(last.first_s + static_cast<double>(last.count) * last.period_s - first_s) < 1e-6;
    };
    if (!pieces_.empty() && continues(pieces_.back())) {
        pieces_.back().count += count;
    } else if (count > 0) {
        pieces_.push_back({.first_s = first_s, .period_s = period_s, .count = count});
    }
}

void SampleClock::appendAnchored(std::span<const Knot> anchors, std::size_t first, std::size_t last, double period_s)
{
    for (std::size_t at = 0; first < last; ++at) {
        const Knot& from = anchors[at];
        std::size_t until = last;
        if (at + 1 < anchors.size()) {
            const Knot& to = anchors[at + 1];
            period_s = (to.time_s - from.time_s) / (to.index - from.index);
            if (at + 2 < anchors.size()) {
                until = static_cast<std::size_t>(
                    std::clamp(to.index, static_cast<double>(first), static_cast<double>(last)));
            }
        }
        appendEven(from.time_s + (static_cast<double>(first) - from.index) * period_s, period_s, until - first);
        first = until;
    }
}

void SampleClock::stretch(double factor)
{
    for (Piece& piece : pieces_) {
        piece.first_s *= factor;
        piece.period_s *= factor;
    }
    LongSeries stretched_s;
    const Cursor offsets_s(offsets_s_);
    for (std::size_t at = 0; at < offsets_s_.size(); ++at) {
        stretched_s.push_back(static_cast<float>(offsets_s[at] * factor));
    }
    offsets_s_ = std::move(stretched_s);
}

void SampleClock::erase(std::span<const IndexRange> ranges)
{
    std::deque<Piece> kept;
    LongSeries kept_offsets_s;
    const Cursor offsets_s(offsets_s_);
    auto range = ranges.begin();
    std::size_t first = 0;
    for (const Piece& piece : pieces_) {
        const std::size_t end = first + piece.count;
        for (std::size_t at = first; at < end;) {
            if (range != ranges.end() && range->first <= at) {
                at = std::min(range->last, end);
                range += at == range->last ? 1 : 0;
                continue;
            }
            const std::size_t until = range == ranges.end() ? end : std::min(range->first, end);
            const double offset_s = piece.offsetAt(at - first, offsets_s);
            kept.push_back({.first_s = piece.first_s + offset_s,
                            .period_s = piece.period_s,
                            .count = until - at,
                            .offsets = piece.offsets ? std::optional(kept_offsets_s.size()) : std::nullopt});
            for (; at < until && piece.offsets; ++at) {
                kept_offsets_s.push_back(static_cast<float>(piece.offsetAt(at - first, offsets_s) - offset_s));
            }
            at = until;
        }
        first = end;
    }
    pieces_ = std::move(kept);
    offsets_s_ = std::move(kept_offsets_s);
}

} // namespace gaitdesk
