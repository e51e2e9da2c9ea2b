#include "core/io/capture/named_event.h"

#include "core/base/text.h"
#include "core/io/text/gait_words.h"
#include "core/mocap/markers.h"

#include "core/io/text/names.h"
#include "core/mocap/meanings.h"
#include <QRegularExpression>
#include <algorithm>

namespace gaitdesk {
namespace {

/// About ten years. No clock of a recording reaches it.
constexpr double latest_event_s = 3e8;

/// Some programs leave the label empty, and write "LHS" as the context.
QString labelOf(const NamedEvent& named)
{
    return named.label.isEmpty() ? named.context : named.label;
}

/// The meaning of a label that says how the event was found as well: "Foot_Strike_GS" for a gold standard, "mFS" for
/// one that was measured. Empty for any other, such as "eFS" for an estimate.
QString qualifiedMeaning(const QString& label)
{
    static const QRegularExpression qualified("^(?|(.{6,})(?:gs|manual|ref)|m(fs|fo|hs|to))$");
    const std::optional<EventKind> kind = eventNamed(qualified.match(simplifiedName(label)).captured(1));
    return kind ? key(*kind) : QString();
}

} // namespace

std::vector<NameInFile> eventNames(const std::vector<NamedEvent>& named, const Names& chosen)
{
    std::vector<NameInFile> names;
    std::map<QString, std::size_t> places;
    for (const NamedEvent& event : named) {
        const QString label = markerName(labelOf(event));
        if (label.isEmpty()) {
            continue;
        }
        const auto [place, is_new] = places.try_emplace(label, names.size());
        if (is_new) {
            names.push_back({NameKind::Event, label, chosenMeaning(chosen, NameKind::Event, label)});
        }
        QString& meaning = names[place->second].meaning;
        if (!meaning.isEmpty()) {
            continue;
        }
        if (const std::optional<Event> known = gaitEventOf(event)) {
            meaning = Meaning{sidedEventNamed(label) ? known->side : Side::Unknown, key(known->kind)}.text();
        } else if (isOneOf(simplifiedName(label), " event general marker start begin stop end sync trigger ")) {
            meaning = ignored_meaning;
        } else if (sideNamed(event.context) != Side::Unknown) {
            meaning = qualifiedMeaning(label);
        }
    }
    return names;
}

NamedEvent renamed(NamedEvent event, const std::vector<NameInFile>& names)
{
    const QString label = markerName(labelOf(event));
    const auto name = std::ranges::find_if(
        names, [&label](const NameInFile& known) { return known.kind == NameKind::Event && known.label == label; });
    if (name != names.end() && !name->meaning.isEmpty()) {
        const Meaning meaning = meaningOf(name->meaning);
        event.context = meaning.side != Side::Unknown ? key(meaning.side)
                        : event.label.isEmpty()       ? QString()
                                                      : event.context;
        event.label = meaning.thing;
    }
    return event;
}

QStringList unknownEventsWarning(const std::vector<NameInFile>& names)
{
    QStringList labels;
    for (const NameInFile& name : names) {
        if (name.kind == NameKind::Event && name.meaning.isEmpty()) {
            labels << name.label;
        }
    }
    if (labels.isEmpty()) {
        return {};
    }
    return {
        Text::tr("Stored events with unknown labels were not read: %1. If they are heel strikes or toe-offs, say so "
                 "under “Names in the file” (--name).")
            .arg(listedNames(labels))};
}

std::optional<Event> gaitEventOf(const NamedEvent& named)
{
    const QString label = foldedMarkerName(labelOf(named));
    const QString context = foldedMarkerName(named.context);
    if (!(std::abs(named.time_s) < latest_event_s)) {
        return std::nullopt;
    }
    if (std::optional<Event> event = sidedEventNamed(label)) {
        event->time_s = named.time_s;
        return event;
    }
    // Without a side, a short label such as "ON" could mean anything.
    constexpr qsizetype longest_short_label = 3;
    const Side side = sideNamed(context);
    const auto kind = eventNamed(label);
    if (kind && (side != Side::Unknown || (context.isEmpty() && label.size() > longest_short_label))) {
        return Event{.time_s = named.time_s, .kind = *kind, .side = side};
    }
    return std::nullopt;
}

QString walkingSubject(const std::vector<NamedEvent>& named, const Capture& capture)
{
    const auto heel = capture.roles.heel[0] ? capture.roles.heel[0] : capture.roles.heel[1];
    const QString label = heel ? capture.markers[*heel].label : QString();
    QString first;
    for (const NamedEvent& event : named) {
        if (event.subject.isEmpty() || !gaitEventOf(event)) {
            continue;
        }
        if (label.startsWith(event.subject + ':')) {
            return event.subject;
        }
        first = first.isEmpty() ? event.subject : first;
    }
    return first;
}

bool isGaitEventOf(const NamedEvent& named, const QString& subject)
{
    return gaitEventOf(named) && (named.subject.isEmpty() || named.subject == subject);
}

Events gaitEventsOf(const std::vector<NamedEvent>& named, const Capture& capture, QStringList& warnings)
{
    std::vector<NamedEvent> understood;
    std::ranges::transform(named, std::back_inserter(understood),
                           [&capture](const NamedEvent& event) { return renamed(event, capture.names); });
    const QString subject = walkingSubject(understood, capture);
    Events found;
    Events under_other_labels;
    bool others = false;
    for (std::size_t k = 0; k < named.size(); ++k) {
        if (const auto event = gaitEventOf(understood[k]); event && isGaitEventOf(understood[k], subject)) {
            (gaitEventOf(named[k]) ? found : under_other_labels).push_back(*event);
        } else if (event) {
            others = true;
        }
    }
    // A file may hold a second opinion on the same steps. The usual labels then hold.
    constexpr double same_step_s = 0.15;
    for (const Event& extra : under_other_labels) {
        if (std::ranges::none_of(found, [&extra](const Event& event) {
                return event.kind == extra.kind && event.side == extra.side &&
                       std::abs(event.time_s - extra.time_s) < same_step_s;
            })) {
            found.push_back(extra);
        }
    }
    if (others) {
        warnings << Text::tr("The file has gait events of several people. Only those of one were read.");
    }
    sortEvents(found);

    constexpr double same_event_s = 0.001;
    Events events;
    std::map<std::pair<EventKind, Side>, double> latest_s;
    for (const Event& event : found) {
        const auto [before, is_first] = latest_s.try_emplace({event.kind, event.side}, event.time_s);
        if (is_first || event.time_s - before->second > same_event_s) {
            events.push_back(event);
            before->second = event.time_s;
        }
    }
    return events;
}

} // namespace gaitdesk
