#include "core/detect/capture/plate_events.h"

#include "core/base/text.h"
#include "core/mocap/clean_contacts.h"

#include <algorithm>

namespace gaitdesk {
namespace {

/// How long after the markers' event a plate's may come and still be the same. The heel's lead grows in slow walking.
constexpr Interval strike_window{-0.08, 0.18};
constexpr Interval toe_off_window{-0.1, 0.1};

/// The start or the end of a contact.
struct Edge {
    const Plate& plate;
    const Contact& contact;
    EventKind kind;

    [[nodiscard]] bool isStrike() const { return kind == EventKind::HeelStrike; }
    [[nodiscard]] double time() const { return isStrike() ? contact.span.from_s : contact.span.to_s; }
    [[nodiscard]] double settled() const { return time() + (isStrike() ? settled_s : -settled_s); }
    [[nodiscard]] const Track& marker(const MarkerBody& body, Side side) const
    {
        return (isStrike() ? body.heel : body.toe)[footIndex(side)];
    }
};

const Event* sameEvent(const Edge& edge, const Events& by_markers)
{
    const Interval window = edge.isStrike() ? strike_window : toe_off_window;
    const Event* nearest = nullptr;
    for (auto event = std::ranges::lower_bound(by_markers, edge.time() - window.to_s, {}, &Event::time_s);
         event != by_markers.end() && window.contains(edge.time() - event->time_s); ++event) {
        if (event->kind == edge.kind &&
            (nearest == nullptr || std::abs(event->time_s - edge.time()) < std::abs(nearest->time_s - edge.time()))) {
            nearest = &*event;
        }
    }
    return nearest;
}

/// The foot that is nearer to the load, if its marker is on the plate.
Side footOnPlate(const Edge& edge, const MarkerBody& body)
{
    const double time_s = edge.settled();
    const auto is_on = [&](Side side) {
        return isOnPlate(body.at(edge.marker(body, side), time_s), edge.plate, time_s, body.up, heel_margin_m)
            .value_or(false);
    };
    const auto distance = [&](Side side) {
        return length(body.at(edge.marker(body, side), time_s) - pressureCentreAt(edge.plate, time_s));
    };
    if (is_on(Side::Left) != is_on(Side::Right)) {
        return is_on(Side::Left) ? Side::Left : Side::Right;
    }
    const double left_nearer_m = distance(Side::Right) - distance(Side::Left);
    return !is_on(Side::Left) || std::isnan(left_nearer_m) ? Side::Unknown
           : left_nearer_m > 0                             ? Side::Left
                                                           : Side::Right;
}

/// Whether another plate bears a load so close by that one foot must be on both.
bool straddles(const Edge& edge, const Capture& capture)
{
    constexpr double one_foot_m = 0.15;
    constexpr double half_settled = 0.5;
    const double time_s = edge.time() + half_settled * (edge.settled() - edge.time());
    return std::ranges::any_of(capture.plates, [&](const Plate& other) {
        return &other != &edge.plate &&
               length(pressureCentreAt(other, time_s) - pressureCentreAt(edge.plate, time_s)) < one_foot_m;
    });
}

/// Whether the last of the load at this edge lies under the other foot, as when that one clips the plate.
bool otherFootBears(const Edge& edge, const MarkerBody& body, Side side)
{
    constexpr int tries = 16;
    for (int k = 0; k <= tries; ++k) {
        const double time_s = edge.time() + (edge.settled() - edge.time()) * k / tries;
        const Point centre = pressureCentreAt(edge.plate, time_s);
        const auto distance = [&](Side foot) {
            return std::fmin(length(level(body.at(body.heel[footIndex(foot)], time_s) - centre, body.up)),
                             length(level(body.at(body.toe[footIndex(foot)], time_s) - centre, body.up)));
        };
        if (centre.seen()) {
            return distance(opposite(side)) < distance(side);
        }
    }
    return false;
}

class Judge {
public:
    Judge(const Capture& capture, const MarkerBody& body, const Events& by_markers)
        : capture_(capture), body_(body), by_markers_(by_markers)
    {
    }

    void consider(const Edge& edge)
    {
        const std::optional<Side> side = edge.plate.side != Side::Unknown ? namedSide(edge) : sideIfClean(edge);
        if (!side) {
            ++dropped_;
            return;
        }
        found_.events.push_back({.time_s = edge.time(), .kind = edge.kind, .side = *side});
        if (edge.isStrike()) {
            stances_.push_back(edge.contact.span);
        }
    }

    PlateEvents finish()
    {
        sortEvents(found_.events);
        // The next strike comes before this foot has left, or just after it in running. A later one is not the next.
        constexpr double longest_flight_s = 0.2;
        std::ranges::sort(stances_, {}, &Interval::from_s);
        for (std::size_t i = 1; i < stances_.size(); ++i) {
            if (stances_[i].from_s > stances_[i - 1].to_s + longest_flight_s) {
                found_.cuts_s.push_back((stances_[i - 1].to_s + stances_[i].from_s) / 2);
            }
        }
        warn(dropped_,
             Text::tr("Some starts or ends of a load (%1) were left out, as the foot was not cleanly on one plate."));
        warn(unchecked_,
             Text::tr("No foot marker confirms some plate events (%1), so a partial contact could pass unnoticed."));
        warn(by_habit_,
             Text::tr("The sides of some events (%1) follow OpenSim's habit of putting the right foot first."));
        warn(contradicted_,
             Text::tr("For some events (%1) the markers show another foot than the forces' column names."));
        return found_;
    }

private:
    void warn(int count, const QString& sentence)
    {
        if (count > 0) {
            found_.warnings << sentence.arg(count);
        }
    }

    void noteDelay(const Edge& edge, const Event& by_marker)
    {
        found_.after_markers_s[edge.isStrike() ? 0 : 1].push_back(edge.time() - by_marker.time_s);
    }

    /// Forces that are already assigned to a foot are taken as they are.
    Side namedSide(const Edge& edge)
    {
        if (const Event* same = sameEvent(edge, by_markers_); same != nullptr && same->side == edge.plate.side) {
            noteDelay(edge, *same);
        } else if (same != nullptr) {
            ++contradicted_;
        }
        return edge.plate.side;
    }

    /// Whether the markers would have shown an event of this foot here.
    [[nodiscard]] bool watched(const Edge& edge, Side side) const
    {
        constexpr double reach_s = 0.2;
        return std::ranges::all_of(std::array{-reach_s, -reach_s / 2, 0.0, reach_s / 2, reach_s}, [&](double offset_s) {
            return body_.at(edge.marker(body_, side), edge.time() + offset_s).seen() &&
                   (capture_.roles.pelvis.empty() || body_.at(body_.pelvis, edge.time() + offset_s).seen());
        });
    }

    std::optional<Side> sideIfClean(const Edge& edge)
    {
        if (const Event* same = sameEvent(edge, by_markers_)) {
            const Point marker = body_.at(edge.marker(body_, same->side), edge.settled());
            if (!isOnPlate(marker, edge.plate, edge.settled(), body_.up, heel_margin_m).value_or(true) ||
                otherFootBears(edge, body_, same->side)) {
                return std::nullopt;
            }
            noteDelay(edge, *same);
            return same->side;
        }
        const Side side = footOnPlate(edge, body_);
        const bool unwatched =
            side == Side::Unknown ? !watched(edge, Side::Left) || !watched(edge, Side::Right) : !watched(edge, side);
        if (!unwatched || straddles(edge, capture_)) {
            return std::nullopt;
        }
        if (side != Side::Unknown) {
            return otherFootBears(edge, body_, side) ? std::nullopt : std::optional(side);
        }
        ++(edge.plate.usual_side == Side::Unknown ? unchecked_ : by_habit_);
        return edge.plate.usual_side;
    }

    const Capture& capture_;
    const MarkerBody& body_;
    const Events& by_markers_;
    PlateEvents found_;
    std::vector<Interval> stances_;
    int dropped_ = 0;
    int unchecked_ = 0;
    int by_habit_ = 0;
    int contradicted_ = 0;
};

} // namespace

PlateEvents plateEvents(const Capture& capture, const MarkerBody& body, const Events& by_markers, double threshold_n)
{
    Judge judge(capture, body, by_markers);
    for (const Plate& plate : capture.plates) {
        for (const Contact& contact : contactsOf(plate, threshold_n)) {
            if (contact.starts) {
                judge.consider({plate, contact, EventKind::HeelStrike});
            }
            if (contact.ends) {
                judge.consider({plate, contact, EventKind::ToeOff});
            }
        }
    }
    return judge.finish();
}

} // namespace gaitdesk
