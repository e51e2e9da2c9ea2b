#include "core/model/annotation.h"

#include "core/base/text.h"
#include "core/model/pauses.h"
#include "core/signal/spans.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QIODevice>
#include <algorithm>
#include <array>
#include <tuple>

namespace gaitdesk {
namespace {

/// Room around a walk's events, so that nudging the first or last keeps it in the walk.
constexpr double margin_s = 0.3;

/// How many runs start at or before this time. Equal for two times exactly when no run starts between them.
std::ptrdiff_t runsStarted(const std::vector<Interval>& runs, double time_s)
{
    return std::partition_point(runs.begin(), runs.end(), [&](const Interval& run) { return run.from_s <= time_s; }) -
           runs.begin();
}

ExclusionKind exclusionFor(PhaseKind kind)
{
    switch (kind) {
    case PhaseKind::Turn: return ExclusionKind::Turn;
    case PhaseKind::Freeze: return ExclusionKind::Freeze;
    case PhaseKind::Pause:
    case PhaseKind::Stance: return ExclusionKind::Pause;
    case PhaseKind::SitToStand:
    case PhaseKind::StandToSit: return ExclusionKind::Transition;
    default: return ExclusionKind::Other;
    }
}

} // namespace

std::vector<Walk> walksOf(const Events& events, const std::vector<Interval>& runs)
{
    std::vector<Walk> walks;
    const auto joins = [&](const Walk& walk, double time_s, int pass, double within_s) {
        const double nearest_s = std::clamp(time_s, walk.span.from_s, walk.span.to_s);
        return walk.pass == pass && std::abs(time_s - nearest_s) <= within_s &&
               runsStarted(runs, time_s) == runsStarted(runs, nearest_s);
    };
    std::vector<double> strikes_s;
    for (const Event& event : events) {
        if (event.kind == EventKind::HeelStrike) {
            strikes_s.push_back(event.time_s);
        }
    }
    std::size_t seen = 0;
    for (const Event& event : events) {
        if (event.kind != EventKind::HeelStrike) {
            continue;
        }
        const std::size_t strike = seen++;
        if (strike > 0 && !isPause(strikes_s, strike) &&
            joins(walks.back(), event.time_s, event.pass, slowest_step_s)) {
            walks.back().span.to_s = event.time_s;
        } else {
            walks.push_back({.span = {event.time_s, event.time_s}, .pass = event.pass});
        }
    }

    // Toe-offs before a walk's first strike and after its last belong to the nearer walk.
    const std::vector<Walk> strikes = walks;
    std::size_t at = 0;
    for (const Event& event : events) {
        while (at + 1 < strikes.size() &&
               std::pair(event.pass, event.time_s) >=
                   std::pair(strikes[at + 1].pass, strikes[at].pass == strikes[at + 1].pass
                                                       ? (strikes[at].span.to_s + strikes[at + 1].span.from_s) / 2
                                                       : event.time_s)) {
            ++at;
        }
        if (at < strikes.size() && joins(strikes[at], event.time_s, event.pass, max_step_s)) {
            walks[at].span = hullOf(walks[at].span, {event.time_s, event.time_s});
        }
    }

    const std::vector<Walk> bare = walks;
    for (std::size_t i = 0; i < walks.size(); ++i) {
        const bool before = i > 0 && bare[i - 1].pass == bare[i].pass;
        const bool after = i + 1 < bare.size() && bare[i + 1].pass == bare[i].pass;
        walks[i].span.from_s -=
            before ? std::min(margin_s, (bare[i].span.from_s - bare[i - 1].span.to_s) / 3) : margin_s;
        walks[i].span.to_s += after ? std::min(margin_s, (bare[i + 1].span.from_s - bare[i].span.to_s) / 3) : margin_s;
    }
    return walks;
}

void sortAndNumber(Annotation& annotation)
{
    sortEvents(annotation.events);
    std::stable_sort(annotation.walks.begin(), annotation.walks.end(), [](const Walk& a, const Walk& b) {
        return std::tie(a.pass, a.span.from_s) < std::tie(b.pass, b.span.from_s);
    });
    std::stable_sort(annotation.exclusions.begin(), annotation.exclusions.end(),
                     [](const Exclusion& a, const Exclusion& b) { return a.span.from_s < b.span.from_s; });
    std::ranges::stable_sort(annotation.phases, {}, [](const Phase& phase) { return phase.span.from_s; });
    Id next = 1;
    const auto number = [&next](auto& items) {
        for (auto& item : items) {
            item.id = next++;
        }
    };
    number(annotation.events);
    number(annotation.walks);
    number(annotation.exclusions);
    number(annotation.phases);
}

QString key(ExclusionKind kind)
{
    switch (kind) {
    case ExclusionKind::Turn: return "turn";
    case ExclusionKind::Start: return "start";
    case ExclusionKind::Stop: return "stop";
    case ExclusionKind::Stumble: return "stumble";
    case ExclusionKind::Artefact: return "artefact";
    case ExclusionKind::Freeze: return "freeze";
    case ExclusionKind::Pause: return "pause";
    case ExclusionKind::Transition: return "transition";
    case ExclusionKind::Other: break;
    }
    return "other";
}

QString displayName(ExclusionKind kind)
{
    switch (kind) {
    case ExclusionKind::Turn: return Text::tr("Turn", "a part of a walk");
    case ExclusionKind::Start: return Text::tr("Start", "a part of a walk");
    case ExclusionKind::Stop: return Text::tr("Stop", "a part of a walk");
    case ExclusionKind::Stumble: return Text::tr("Stumble", "a part of a walk");
    case ExclusionKind::Artefact: return Text::tr("Artefact");
    case ExclusionKind::Freeze: return displayName(PhaseKind::Freeze);
    case ExclusionKind::Pause: return displayName(PhaseKind::Pause);
    case ExclusionKind::Transition: return Text::tr("Rising or sitting down");
    case ExclusionKind::Other: break;
    }
    return Text::tr("Excluded");
}

QString key(PhaseKind kind)
{
    return std::array{"turn",   "freeze",  "pause",          "sit_to_stand", "stand_to_sit", "quiet_stance",
                      "stairs", "running", "other_activity", "not_worn",     "lying"}
        .at(static_cast<std::size_t>(kind));
}

QString displayName(PhaseKind kind)
{
    switch (kind) {
    case PhaseKind::Turn: return displayName(ExclusionKind::Turn);
    case PhaseKind::Freeze: return Text::tr("Freeze", "of gait");
    case PhaseKind::Pause: return Text::tr("Pause", "a part of a walk");
    case PhaseKind::SitToStand: return Text::tr("Rise", "from a chair");
    case PhaseKind::StandToSit: return Text::tr("Sitting down");
    case PhaseKind::Stance: return Text::tr("Quiet standing");
    case PhaseKind::Stairs: return Text::tr("Stairs");
    case PhaseKind::Running: return Text::tr("Running");
    case PhaseKind::OtherActivity: return Text::tr("Other activity");
    case PhaseKind::Lying: return Text::tr("Lying");
    case PhaseKind::NotWorn: break;
    }
    return Text::tr("Not worn");
}

std::vector<Interval> spansOf(const Annotation& annotation, PhaseKind kind)
{
    std::vector<Interval> spans;
    for (const Phase& phase : annotation.phases) {
        if (phase.kind == kind) {
            spans.push_back(phase.span);
        }
    }
    return spans;
}

std::vector<Exclusion> leftOut(const Annotation& annotation)
{
    const auto start = [](const Exclusion& exclusion) { return exclusion.span.from_s; };
    std::vector<Exclusion> all = annotation.exclusions;
    for (const Phase& phase : annotation.phases) {
        // A method's own turn is both.
        const auto twins = std::ranges::equal_range(annotation.exclusions, phase.span.from_s, {}, start);
        if (!phase.keeps_steps && std::ranges::find(twins, phase.span, &Exclusion::span) == twins.end()) {
            all.push_back({.span = phase.span, .kind = exclusionFor(phase.kind), .id = phase.id});
        }
    }
    std::ranges::stable_sort(all, {}, start);
    return all;
}

QString fingerprint(const Annotation& annotation)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    for (const Event& event : annotation.events) {
        stream << event.time_s << static_cast<qint8>(event.kind) << static_cast<qint8>(event.side);
    }
    for (const Walk& walk : annotation.walks) {
        stream << qint8{'w'} << walk.span.from_s << walk.span.to_s;
    }
    for (const Exclusion& exclusion : annotation.exclusions) {
        stream << static_cast<qint8>(exclusion.kind) << exclusion.span.from_s << exclusion.span.to_s;
    }
    for (const Phase& phase : annotation.phases) {
        stream << qint8{'p'} << static_cast<qint8>(phase.kind) << phase.span.from_s << phase.span.to_s
               << phase.keeps_steps;
    }
    return QString::fromLatin1(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex());
}

} // namespace gaitdesk
