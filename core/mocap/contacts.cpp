#include "core/mocap/contacts.h"

#include "core/mocap/seen_runs.h"

#include <algorithm>

namespace gaitdesk {
namespace {

struct ContactRule {
    double loaded = 0;     ///< A level that every contact reaches and no idle stretch does.
    double above_idle = 0; ///< The threshold.
    double bounce_s = 0;   ///< A shorter dip does not end a contact.
    double shortest_s = 0;
};

double quantileOfSeen(SampleView x, double share, double below = std::numeric_limits<double>::infinity())
{
    std::vector<double> values;
    std::ranges::copy_if(x, std::back_inserter(values), [below](float value) { return value < below; });
    return quantileOf(std::move(values), share);
}

/// The samples above `level`, joined across short dips, and without short spikes.
std::vector<IndexRange> loadedRanges(SampleView x, const ContactRule& rule, double rate_hz)
{
    std::vector<IndexRange> ranges;
    for (std::size_t i = 0; i < x.size(); ++i) {
        if (x[i] <= rule.loaded) {
            continue;
        }
        if (ranges.empty() ||
            (i > ranges.back().last && static_cast<double>(i - ranges.back().last) > rule.bounce_s * rate_hz)) {
            ranges.push_back({i, i});
        }
        ranges.back().last = i + 1;
    }
    std::erase_if(ranges, [&](const IndexRange& range) {
        const bool inside = range.first > 0 && range.last < x.size();
        return inside && static_cast<double>(range.size()) < rule.shortest_s / 2 * rate_hz;
    });
    return ranges;
}

/// Where the load first falls to `level`, going from sample `from` toward `limit`. Nothing if it never does.
std::optional<double> crossing(SampleView x, std::ptrdiff_t from, std::ptrdiff_t limit, double level)
{
    const std::ptrdiff_t step = limit > from ? 1 : -1;
    for (std::ptrdiff_t i = from; i != limit; i += step) {
        if (x[i + step] <= level) {
            const double share = std::clamp((x[i] - level) / (x[i] - x[i + step]), 0.0, 1.0);
            return static_cast<double>(i) + static_cast<double>(step) * share;
        }
    }
    return std::nullopt;
}

void addContacts(SampleView x, const FrameClock& clock, const ContactRule& rule, std::vector<Contact>& contacts)
{
    constexpr double shortest_idle_s = 0.15;
    const double usual_idle = quantileOfSeen(x, 0.5, rule.loaded);
    const auto threshold = [&](std::size_t from, std::size_t to) {
        const bool long_enough = static_cast<double>(to - from) >= shortest_idle_s * clock.rate_hz;
        return rule.above_idle + (long_enough ? quantileOfSeen(x.subspan(from, to - from), 0.5) : usual_idle);
    };
    const std::vector<IndexRange> ranges = loadedRanges(x, rule, clock.rate_hz);
    std::optional<Contact> open;
    for (std::size_t k = 0; k < ranges.size(); ++k) {
        const std::size_t before = k > 0 ? ranges[k - 1].last : 0;
        const std::size_t after = k + 1 < ranges.size() ? ranges[k + 1].first : x.size();
        const auto at = [](std::size_t index) { return static_cast<std::ptrdiff_t>(index); };
        const auto on = crossing(x, at(ranges[k].first), at(before), threshold(before, ranges[k].first));
        const auto off = crossing(x, at(ranges[k].last - 1), at(after - 1), threshold(ranges[k].last, after));
        // A dip that stays above the threshold joins two ranges into one contact.
        Contact contact = open.value_or(Contact{.span = {clock.time(on.value_or(0))}, .starts = on.has_value()});
        contact.span.to_s = off ? clock.time(*off) : clock.span().to_s;
        contact.ends = off.has_value();
        open = off || k + 1 == ranges.size() ? std::nullopt : std::optional(contact);
        if (!open && (contact.span.duration() >= rule.shortest_s || !contact.starts || !contact.ends)) {
            contacts.push_back(contact);
        }
    }
}

std::vector<Contact> contactsBy(const ContactRule& rule, SampleView load, const FrameClock& clock)
{
    std::vector<Contact> contacts;
    for (const IndexRange& run : seenRuns(load)) {
        const FrameClock part{clock.time(static_cast<double>(run.first)), clock.rate_hz, run.size()};
        addContacts(load.subspan(run.first, run.size()), part, rule, contacts);
    }
    return contacts;
}

} // namespace

std::vector<Contact> contactsOf(const Plate& plate, double threshold_n)
{
    // A small child's weight is still well above this, and no idle plate reads more.
    constexpr double least_load_n = 100;
    const double idle_n = std::fmin(quantileOfSeen(plate.vertical_n, 0.05), least_load_n);
    return contactsBy({.loaded = idle_n + std::max(least_load_n, 2 * threshold_n),
                       .above_idle = threshold_n,
                       .bounce_s = 0.01,
                       .shortest_s = 0.2},
                      plate.vertical_n, plate.clock);
}

std::vector<Contact> contactsOf(const FootLoad& foot, double threshold_n, bool inverted)
{
    const Samples load = inverted && !foot.in_newtons ? negated(foot.load) : foot.load;
    const double low = quantileOfSeen(load, 0.01);
    const double high = quantileOfSeen(load, 0.99);
    const double range = high - low;
    const auto between =
        std::ranges::count_if(load, [&](float value) { return std::abs(value - low - range / 2) < 0.3 * range; });
    const bool is_switch = !foot.in_newtons && 10 * between < std::ssize(load);
    if (!(range > (foot.in_newtons ? 4 * threshold_n : 0))) {
        return {};
    }
    // In an unknown unit, the threshold is about the share of the range that 20 N is of an adult's load.
    const double above_idle = is_switch ? range / 2 : foot.in_newtons ? threshold_n : 0.04 * range;
    return contactsBy({.loaded = low + (is_switch ? 0.5 : 0.3) * range,
                       .above_idle = above_idle,
                       .bounce_s = 0.1,
                       .shortest_s = 0.15},
                      load, foot.clock);
}

} // namespace gaitdesk
