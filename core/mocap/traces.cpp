#include "core/mocap/traces.h"

#include "core/base/text.h"
#include "core/mocap/body.h"
#include "core/mocap/markers.h"

#include "core/mocap/clean_contacts.h"
#include "core/mocap/curve_types.h"
#include "core/signal/sample_source.h"
#include <algorithm>

namespace gaitdesk {
namespace {

constexpr double gap = std::numeric_limits<double>::quiet_NaN();
constexpr std::array plate_inks{Ink::Group1, Ink::Group2, Ink::Group3, Ink::Group4};

Series lineOf(Side side)
{
    const Ink ink = side == Side::Left ? Ink::Left : Ink::Right;
    return {.name = displayName(side), .ink = side == Side::Unknown ? Ink::Plain : ink};
}

Series sampled(Series series, const FrameClock& clock, const std::function<double(std::size_t)>& value)
{
    for (std::size_t i = 0; i < clock.frames; ++i) {
        series.x.push_back(clock.time(static_cast<double>(i)));
        series.y.push_back(value(i));
    }
    return series;
}

/// Adds the row, without those of its lines that have no value, if any line is left.
void addRow(std::vector<Chart>& rows, const QString& title, const QString& unit, std::vector<Series> lines)
{
    std::erase_if(lines, [](const Series& line) {
        return std::ranges::none_of(line.y, [](double y) { return std::isfinite(y); });
    });
    if (!lines.empty()) {
        rows.push_back({.title = title, .x_label = Text::tr("Time (s)"), .y_label = unit, .series = std::move(lines)});
    }
}

void addBodyRows(std::vector<Chart>& rows, const Capture& capture)
{
    const MarkerBody body(capture);
    const Track forward = body.forward();
    const auto add = [&](const QString& title, const std::function<double(std::size_t, std::size_t)>& value) {
        addRow(rows, title, Text::tr("m"),
               {sampled(lineOf(Side::Left), body.clock, [&](std::size_t i) { return value(0, i); }),
                sampled(lineOf(Side::Right), body.clock, [&](std::size_t i) { return value(1, i); })});
    };
    add(Text::tr("Heel height"), [&](std::size_t foot, std::size_t i) { return dot(body.heel[foot][i], body.up); });
    add(Text::tr("Toe height"), [&](std::size_t foot, std::size_t i) { return dot(body.toe[foot][i], body.up); });
    const bool has_pelvis = !capture.roles.pelvis.empty();
    add(has_pelvis ? Text::tr("Heel ahead of pelvis") : Text::tr("Heel ahead of the other"),
        [&](std::size_t foot, std::size_t i) {
            return dot(body.heel[foot][i] - (has_pelvis ? body.pelvis[i] : body.heel[1 - foot][i]), forward[i]);
        });
}

/// Until the user says which marker is which, the heights of the lowest ones are the best view of the feet.
void addLowestMarkers(std::vector<Chart>& rows, const Capture& capture)
{
    std::vector<std::pair<double, const Marker*>> by_height;
    for (const Marker& marker : capture.markers) {
        double sum_m = 0;
        for (const Point& point : marker.track) {
            sum_m += point.seen() ? dot(point, capture.up) : 0;
        }
        if (const std::size_t seen = framesSeen(marker.track); seen > 0) {
            by_height.emplace_back(sum_m / static_cast<double>(seen), &marker);
        }
    }
    std::ranges::sort(by_height);
    std::vector<Series> lines;
    for (std::size_t k = 0; k < std::min(by_height.size(), plate_inks.size()); ++k) {
        const Marker& marker = *by_height[k].second;
        lines.push_back(sampled({.name = markerName(marker.label), .ink = plate_inks[k]}, capture.marker_clock,
                                [&](std::size_t i) { return dot(marker.track[i], capture.up); }));
    }
    addRow(rows, Text::tr("Lowest markers"), Text::tr("m"), std::move(lines));
}

/// A line for each foot with its clean contacts, on which only its events are drawn, and the other loads in grey.
/// Where there is no clean contact, each plate has a line.
std::vector<Series> plateLines(const Capture& capture)
{
    constexpr double margin_s = 0.06;
    std::vector<Series> plates;
    for (const Plate& plate : capture.plates) {
        const Series numbered{.name = Text::tr("Plate %1").arg(plates.size() + 1),
                              .ink = plate_inks[plates.size() % plate_inks.size()]};
        plates.push_back(sampled(plate.side == Side::Unknown ? numbered : lineOf(plate.side), plate.clock,
                                 [&](std::size_t i) { return plate.vertical_n[i]; }));
    }
    const std::vector<CleanContact> contacts = cleanContacts(capture, MarkerBody(capture));
    if (contacts.empty()) {
        return plates;
    }
    std::vector<Series> lines{lineOf(Side::Left), lineOf(Side::Right)};
    for (const CleanContact& contact : contacts) {
        const FrameClock& clock = capture.plates[contact.plate].clock;
        const IndexRange range = samplesIn(contact.span.widened(margin_s), clock.start_s, clock.frames, clock.rate_hz);
        Series& plate = plates[contact.plate];
        Series& foot = lines[footIndex(contact.side)];
        for (std::size_t i = range.first; i < range.last; ++i) {
            if (foot.x.empty() || plate.x[i] > foot.x.back()) {
                foot.x.push_back(plate.x[i]);
                foot.y.push_back(i + 1 < range.last ? std::exchange(plate.y[i], gap) : gap);
            }
        }
    }
    QString legend = Text::tr("No clean contact");
    for (Series& plate : plates) {
        const bool loaded = std::ranges::any_of(plate.y, [](double load_n) { return load_n > 5 * usual_threshold_n; });
        plate.name = loaded ? std::exchange(legend, {}) : QString();
        plate.ink = Ink::Faint;
    }
    lines.append_range(plates);
    return lines;
}

/// The sagittal angles of the legs, for a file with angles and no markers.
void addAngleRows(std::vector<Chart>& rows, const Capture& capture)
{
    for (const CurveType& type : curveTypes()) {
        std::vector<Series> lines;
        for (const Channel& channel : capture.channels) {
            if (channel.curve == type.key && type.kind == CurveKind::Angle && type.axis == 0 &&
                !type.key.startsWith("pelvis")) {
                lines.push_back(
                    sampled(lineOf(channel.side), channel.clock, [&](std::size_t i) { return channel.values[i]; }));
            }
        }
        addRow(rows, type.name, unitText(type.kind), std::move(lines));
    }
}

void addLoadRows(std::vector<Chart>& rows, const Capture& capture)
{
    addRow(rows, Text::tr("Vertical force"), Text::tr("N"), plateLines(capture));
    for (const FootLoad& foot : capture.feet) {
        addRow(rows, foot.side == Side::Right ? Text::tr("Right foot") : Text::tr("Left foot"),
               foot.in_newtons ? Text::tr("N") : QString(),
               {sampled(lineOf(foot.side), foot.clock, [&](std::size_t i) { return foot.load[i]; })});
    }
}

void addWalkwayRows(std::vector<Chart>& rows, std::vector<Footfall> footfalls)
{
    constexpr double unknown_stance_s = 0.1;
    constexpr double edge_s = 0.001;
    std::ranges::stable_sort(footfalls, {}, &Footfall::first_contact_s);
    std::vector<Series> contact{lineOf(Side::Left), lineOf(Side::Right)};
    std::vector<Series> place = contact;
    const auto extend = [](Series& line, std::initializer_list<std::pair<double, double>> points) {
        for (const auto& [x, y] : points) {
            line.x.push_back(line.x.empty() ? x : std::max(x, line.x.back()));
            line.y.push_back(y);
        }
    };
    for (const Footfall& foot : footfalls) {
        const double on_s = foot.first_contact_s;
        const double off_s = foot.last_contact_s.value_or(on_s + unknown_stance_s);
        extend(contact[footIndex(foot.side)],
               {{on_s - edge_s, 0}, {on_s, 1}, {off_s, 1}, {off_s + edge_s, foot.last_contact_s ? 0 : gap}});
        if (foot.heel_m) {
            extend(place[footIndex(foot.side)],
                   {{on_s, foot.heel_m->x()}, {off_s, foot.toe_m.value_or(*foot.heel_m).x()}, {off_s + edge_s, gap}});
        }
    }
    addRow(rows, Text::tr("Left foot on the mat"), {}, {contact[0]});
    addRow(rows, Text::tr("Right foot on the mat"), {}, {contact[1]});
    addRow(rows, Text::tr("Place along the mat"), Text::tr("m"), std::move(place));
}

} // namespace

std::vector<Chart> captureTraces(const Capture& capture)
{
    constexpr std::size_t most_rows = 4;
    std::vector<Chart> rows;
    if (capture.roles != MarkerRoles{}) {
        addBodyRows(rows, capture);
    }
    if (rows.empty()) {
        addLowestMarkers(rows, capture);
    }
    if (rows.empty()) {
        addAngleRows(rows, capture);
    }
    addLoadRows(rows, capture);
    addWalkwayRows(rows, capture.footfalls);
    rows.resize(std::min(rows.size(), most_rows));
    return rows;
}

std::optional<PelvisPath> pelvisPath(const Capture& capture)
{
    if (capture.roles.pelvis.empty()) {
        return std::nullopt;
    }
    return PelvisPath{.clock = capture.marker_clock, .up = capture.up, .track = MarkerBody(capture).pelvis};
}

} // namespace gaitdesk
