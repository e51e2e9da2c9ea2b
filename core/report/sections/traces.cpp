#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/edit/edit_events.h"
#include "core/model/capture.h"
#include "core/model/wall_clock.h"
#include "core/report/evenly_spread.h"
#include "core/report/trace_source.h"
#include "core/report/visit_report.h"

namespace gaitdesk {
namespace {

constexpr double longest_stretch_s = 15;
constexpr std::size_t most_stretches = 6;

/// A part of a walk that fills the page's width.
struct Stretch {
    Interval span;
    int pass = 0;
    QString title;
};

std::vector<Stretch> stretchesOf(const std::vector<Walk>& walks)
{
    std::vector<Stretch> stretches;
    int number = 0;
    for (const Walk& walk : walks) {
        const Interval span = walk.span.widened(0.25);
        const int parts = std::max(1, static_cast<int>(std::min(1e5, std::ceil(span.duration() / longest_stretch_s))));
        const double each_s = std::min(longest_stretch_s, span.duration() / parts);
        ++number;
        const QString name = walk.name.isEmpty() ? Text::tr("Walk %1").arg(number) : walk.name;
        for (int part = 0; part < parts; ++part) {
            stretches.push_back(
                {{span.from_s + part * each_s, span.from_s + (part + 1) * each_s},
                 walk.pass,
                 parts == 1
                     ? name
                     : Text::tr("%1, part %2 of %3").arg(name, QString::number(part + 1), QString::number(parts))});
        }
    }
    return stretches;
}

QString markerName(EventKind kind, Side side)
{
    return side == Side::Unknown ? displayName(kind) : eventName({.kind = kind, .side = side});
}

std::vector<Series> markersOn(const Chart& row, const Events& events)
{
    std::vector<Series> markers;
    for (const Side side : {Side::Left, Side::Right, Side::Unknown}) {
        for (const EventKind kind : {EventKind::HeelStrike, EventKind::ToeOff}) {
            Series series{markerName(kind, side), kind == EventKind::HeelStrike ? Look::HeelStrikes : Look::ToeOffs,
                          inkOf(side)};
            for (const Event& event : events) {
                if (const auto height =
                        event.side == side && event.kind == kind ? heightOn(row, event) : std::nullopt) {
                    series.x.push_back(event.time_s);
                    series.y.push_back(*height);
                }
            }
            if (!series.x.empty()) {
                markers.push_back(std::move(series));
            }
        }
    }
    return markers;
}

/// Where each pass of a walkway has its own clock, the other passes would be drawn over this one.
TraceSource sourceFor(const Trial& trial, int pass)
{
    Recording recording{.sensors = trial.recording.sensors, .capture = trial.recording.capture};
    if (pass != 0 && recording.capture && !recording.capture->footfalls.empty()) {
        auto capture = std::make_shared<Capture>(*recording.capture);
        std::erase_if(capture->footfalls, [pass](const Footfall& foot) { return foot.pass != pass; });
        recording.capture = std::move(capture);
    }
    return {recording, trial.detection.provenance.mounting};
}

/// The lines end at the stretch, and an empty series spans it, so that all rows have one time axis.
void clipTo(Chart& row, Interval span)
{
    for (Series& line : row.series) {
        const auto first = std::ranges::lower_bound(line.x, span.from_s) - line.x.begin();
        const auto last = std::ranges::upper_bound(line.x, span.to_s) - line.x.begin();
        line.x = {line.x.begin() + first, line.x.begin() + last};
        line.y = {line.y.begin() + first, line.y.begin() + last};
    }
    row.series.push_back({.x = {span.from_s, span.to_s}, .y = {std::nan(""), std::nan("")}});
}

std::vector<Chart> rowsOf(const Trial& trial, const Stretch& stretch)
{
    const Interval span = stretch.span;
    Events events;
    std::ranges::copy_if(trial.annotation.events, std::back_inserter(events), [&](const Event& event) {
        return span.contains(event.time_s) && (stretch.pass == 0 || event.pass == stretch.pass);
    });
    std::vector<Chart> rows = sourceFor(trial, stretch.pass).rows(span, 1500);
    const std::vector<Exclusion> left_out = leftOut(trial.annotation);
    for (Chart& row : rows) {
        const std::vector<Series> markers = markersOn(row, events);
        clipTo(row, span);
        row.series.insert(row.series.end(), markers.begin(), markers.end());
        for (const Exclusion& excluded : left_out) {
            if (excluded.span.overlaps(span)) {
                row.guides.push_back({Guide::At::X, std::max(span.from_s, excluded.span.from_s),
                                      std::min(span.to_s, excluded.span.to_s),
                                      &row == &rows.front() ? displayName(excluded.kind) : QString()});
            }
        }
    }
    return rows;
}

void build(const SectionSource& source, Report& report)
{
    const Trial& trial = source.trial;
    std::vector<Stretch> all = stretchesOf(trial.annotation.walks);
    QString introduction = Text::tr("Times are in seconds. Shaded spans are left out of the measures.");
    if (all.empty()) {
        const Interval extent = sourceFor(trial, 0).extent();
        all.push_back({.span = {extent.from_s, std::min(extent.to_s, extent.from_s + 4 * longest_stretch_s)},
                       .title = Text::tr("The start of the recording")});
        introduction =
            protocolOf(trial).has_steps ? Text::tr("No walk was found. Times are in seconds.") : introduction;
    } else if (all.size() > most_stretches) {
        introduction +=
            ' ' +
            Text::tr("Of %1 stretches of walking, %2 are shown, evenly spread.").arg(all.size()).arg(most_stretches);
    }
    const std::vector<Stretch> shown = evenlySpread(all, most_stretches);
    for (const Stretch& stretch : shown) {
        const std::vector<Chart> rows = rowsOf(trial, stretch);
        if (rows.empty()) {
            return;
        }
        const QDateTime clock = wallClockAt(trial.recording.source, stretch.span.from_s);
        const QString title = clock.isValid() && isDailyLife(trial)
                                  ? Text::tr("Traces: %1 (%2)").arg(stretch.title, dateTimeText(clock))
                                  : Text::tr("Traces: %1").arg(stretch.title);
        report.sections
            .emplace_back(
                ReportSection{.title = title, .chart_height_mm = rows.size() > 3 ? 26 : 23.5, .stacked = true})
            .add(rows);
        if (&stretch == &shown.front()) {
            report.sections.push_back({.table = {.notes = {introduction}}});
        }
    }
}

} // namespace

Section tracesSection()
{
    return {.build = build};
}

} // namespace gaitdesk
