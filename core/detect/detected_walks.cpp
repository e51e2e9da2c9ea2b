#include "core/detect/detected_walks.h"

#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/signal/spans.h"

#include <algorithm>

namespace gaitdesk {
namespace {

constexpr std::ptrdiff_t fewest_strikes = 4;

bool isStrike(const Event& event)
{
    return event.kind == EventKind::HeelStrike;
}

void leaveOutEnds(Events& events)
{
    const auto last = std::find_if(events.rbegin(), events.rend(), isStrike);
    events.erase(last == events.rend() ? events.begin() : std::prev(last.base()), events.end());
    if (!events.empty()) {
        events.erase(events.begin(), std::find_if(events.begin() + 1, events.end(), isStrike));
    }
}

QString seconds(double time_s)
{
    return numberText(time_s, 1);
}

} // namespace

ParameterSpec leaveOutEndsSpec()
{
    return switchSpec("leave_out_ends", Text::tr("Leave out first event and last step"),
                      Text::tr("Drops the first and the last heel strike of each walk. Micó-Amigo 2016 left out the "
                               "last step, and found the first event the least exact."));
}

ParameterSpec excludeTurnsSpec()
{
    return switchSpec("exclude_turns", Text::tr("Leave out turns"),
                      Text::tr("Steps in a turn are marked and left out of the measures, as the papers "
                               "measured straight walking only. Walks that you give are used whole."),
                      true);
}

bool wantsTurns(const DetectRequest& request)
{
    return request.walks.empty() && request.parameters.at("exclude_turns") != 0;
}

std::vector<Interval> walksToSearch(const SampleSource& source, WornOn place, const DetectRequest& request,
                                    QStringList& warnings, const Progress& progress)
{
    if (request.walks.empty()) {
        return findWalks(source, progress, place);
    }
    for (const Interval& walk : request.walks) {
        if (recordedParts(source, {walk}).empty()) {
            warnings << Text::tr("The recording has no samples in the walk from %1 s to %2 s.")
                            .arg(seconds(walk.from_s), seconds(walk.to_s));
        }
    }
    return recordedParts(source, request.walks);
}

std::optional<Interval> searchedPiece(std::vector<Interval> searched, const std::vector<Interval>& walk_parts)
{
    if (walk_parts.empty()) {
        return std::nullopt;
    }
    const Interval walk = walk_parts.front();
    const Interval start{walk.from_s, std::min(walk.to_s, walk.from_s + 1)};
    searched.push_back(walk);
    for (const Interval& span : searched) {
        for (const Interval& piece : piecesOf(span, longest_piece_s)) {
            if (piece.contains(start.middle())) {
                return piece;
            }
        }
    }
    return std::nullopt;
}

void appendPiece(Events& walk, const Events& found, Interval piece)
{
    // Two pieces place a strike at their seam a little differently, so each reaches over it and the first one counts.
    constexpr double seam_s = 0.15;
    const auto last = std::find_if(walk.rbegin(), walk.rend(), isStrike);
    if (last != walk.rend()) {
        piece.from_s = std::max(piece.from_s - seam_s, last->time_s + seam_s);
    }
    bool inside = false;
    for (const Event& event : found) {
        inside = isStrike(event) ? piece.contains(event.time_s) : inside;
        if (inside) {
            walk.push_back(event);
        }
    }
}

std::vector<Events> splitIntoWalks(const Events& events, const DetectRequest& request)
{
    if (!request.walks.empty()) {
        return {events};
    }
    const auto longest = request.parameters.find("max_step_s");
    const double pause_s = longest == request.parameters.end() ? max_step_s : longest->second;
    std::vector<Events> walks;
    double strike_s = 0;
    for (const Event& event : events) {
        if (walks.empty() || (isStrike(event) && event.time_s - strike_s > pause_s)) {
            walks.emplace_back();
        }
        strike_s = isStrike(event) ? event.time_s : strike_s;
        walks.back().push_back(event);
    }
    std::erase_if(walks, [](const Events& walk) { return std::ranges::count_if(walk, isStrike) < fewest_strikes; });
    return walks;
}

void addWalk(Detection& detection, Events events, Interval searched, const DetectRequest& request)
{
    if (request.parameters.at("leave_out_ends") != 0) {
        leaveOutEnds(events);
    }
    std::erase_if(events, [&](const Event& event) { return !searched.contains(event.time_s); });
    const bool given = !request.walks.empty();
    if (events.empty()) {
        if (given) {
            detection.provenance.warnings
                << Text::tr("No steps were found from %1 s to %2 s: the walk is too short or its signal too flat.")
                       .arg(seconds(searched.from_s), seconds(searched.to_s));
        }
        return;
    }
    Annotation& annotation = detection.annotation;
    Interval span = searched;
    if (!given) {
        constexpr double margin_s = 0.3; // Nudging the first or last event keeps it in the walk.
        const double earliest_s = annotation.walks.empty() ? searched.from_s : annotation.walks.back().span.to_s;
        span = {std::max({searched.from_s, earliest_s, events.front().time_s - margin_s}),
                std::min(searched.to_s, events.back().time_s + margin_s)};
    }
    annotation.walks.push_back({.span = span});
    annotation.events.insert(annotation.events.end(), events.begin(), events.end());
}

void finishDetection(Detection& detection, const DetectRequest& request)
{
    detection.provenance.variant = request.as_published ? Text::tr("as published") : Text::tr("amended");
    if (request.walks.empty() && detection.annotation.walks.empty()) {
        detection.provenance.warnings << Text::tr(
            "No walk of four steps or more was found. If there is one, give its start and end.");
    }
}

} // namespace gaitdesk
