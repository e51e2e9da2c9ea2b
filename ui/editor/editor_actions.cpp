#include "ui/editor/editor_actions.h"

#include "core/edit/edit_phases.h"
#include "core/edit/edit_spans.h"
#include "core/measure/clinical_tests.h"
#include "core/protocol/protocol.h"
#include "ui/editor/exclusion_dialog.h"

#include <QInputDialog>
#include <QMenu>

namespace gaitdesk {
namespace {

/// A span that starts or ends at an event reaches this far past it, so that it holds the event.
constexpr double hair_s = 0.02;

} // namespace

EditorActions::EditorActions(TrialDocument& document, TraceView& view, EditorMouse& mouse)
    : QObject(&view), document_(document), view_(view)
{
    addEventActions(mouse);
    addWalkActions();
    addPhaseActions();
    addViewActions();
    for (const auto change : {&TrialDocument::selectionChanged, &TrialDocument::annotationChanged}) {
        connect(&document, change, this, &EditorActions::enable);
    }
    connect(&document, &TrialDocument::cursorMoved, this, &EditorActions::enable);
    connect(&view, &TraceView::rangeChanged, this, &EditorActions::enable);
    enable();

    view.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&view, &QWidget::customContextMenuRequested, this, [this](QPoint position) {
        QMenu menu(&view_);
        for (const QList<QAction*>& group : {events_, walks_}) {
            for (QAction* action : group) {
                if (action->isEnabled()) {
                    menu.addAction(action);
                }
            }
            menu.addSeparator();
        }
        menu.exec(view_.mapToGlobal(position));
    });
}

QAction* EditorActions::add(QList<QAction*>& group, const char* name, const QString& text,
                            const QList<QKeySequence>& keys, Needs needs, const std::function<void()>& act)
{
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    action->setShortcuts(keys);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setShortcutVisibleInContextMenu(true);
    connect(action, &QAction::triggered, this, act);
    view_.addAction(action);
    group << action;
    needs_.emplace_back(action, needs);
    return action;
}

void EditorActions::addEventActions(EditorMouse& mouse)
{
    const auto onSelection = [this](Edit (*edit)(const Annotation&, const Selection&)) {
        return [this, edit] { document_.perform(edit(document_.annotation(), document_.selection())); };
    };
    add(events_, "add_strike", tr("Add &heel strike at cursor"), {Qt::Key_H}, Needs::Trial,
        [this] { addAtCursor(EventKind::HeelStrike); });
    add(events_, "add_toe_off", tr("Add &toe-off at cursor"), {Qt::Key_T}, Needs::Trial,
        [this] { addAtCursor(EventKind::ToeOff); });
    add(events_, "delete", tr("&Delete"), {Qt::Key_Delete, Qt::Key_Backspace}, Needs::Selection,
        onSelection(removeEvents));
    add(events_, "swap_side", tr("&Swap side"), {Qt::Key_S}, Needs::Selection, onSelection(swapSides));
    add(events_, "swap_rest", tr("Swap all sides to the end of the &walk"), {Qt::SHIFT | Qt::Key_S}, Needs::Selection,
        [this] {
            document_.perform(swapSidesToEndOfWalk(document_.annotation(),
                                                   selected(document_.annotation(), document_.selection()).front().id));
        });
    add(events_, "swap_all", tr("Swap &all sides"), {}, Needs::Trial,
        [this] { document_.perform(swapAllSides(document_.annotation())); });
    add(events_, "swap_kind", tr("Swap heel strike and toe-&off"), {Qt::Key_K}, Needs::Selection,
        onSelection(swapKinds));
    add(events_, "nudge_back", tr("One sample earlier"), {Qt::Key_Left}, Needs::Trial, [this] { nudge(-1); });
    add(events_, "nudge_on", tr("One sample later"), {Qt::Key_Right}, Needs::Trial, [this] { nudge(1); });
    add(events_, "leap_back", tr("Ten samples earlier"), {Qt::SHIFT | Qt::Key_Left}, Needs::Trial,
        [this] { nudge(-10); });
    add(events_, "leap_on", tr("Ten samples later"), {Qt::SHIFT | Qt::Key_Right}, Needs::Trial, [this] { nudge(10); });
    QAction* snap = add(events_, "snap", tr("S&nap to the signal when dragging"), {Qt::Key_G}, Needs::Trial, [] {});
    snap->setCheckable(true);
    connect(snap, &QAction::toggled, &mouse, &EditorMouse::setSnapping);
}

void EditorActions::addWalkActions()
{
    add(walks_, "exclude", tr("E&xclude the marked span…"), {Qt::Key_X}, Needs::Range, [this] { excludeRange(); });
    add(walks_, "include", tr("&Count the excluded span again"), {Qt::SHIFT | Qt::Key_X}, Needs::Trial, [this] {
        performOnRange(include(document_.annotation(),
                               range().value_or(Interval{document_.cursor(), document_.cursor()}.widened(hair_s))));
    });
    add(walks_, "add_walk", tr("Make the marked span a &walk"), {Qt::Key_W}, Needs::Range,
        [this] { performOnRange(addWalk(document_.annotation(), range().value_or(Interval{}))); });
    add(walks_, "start_walk", tr("&Start the walk at cursor"), {Qt::Key_I}, Needs::Trial, [this] { trimWalk(true); });
    add(walks_, "end_walk", tr("&End the walk at cursor"), {Qt::Key_O}, Needs::Trial, [this] { trimWalk(false); });
    add(walks_, "split_walk", tr("S&plit the walk at cursor"), {Qt::Key_B}, Needs::Walk,
        [this] { document_.perform(splitWalk(document_.annotation(), document_.cursor())); });
    add(walks_, "name_walk", tr("&Name the walk…"), {Qt::Key_F2}, Needs::Walk, [this] { nameWalk(); });
    add(walks_, "remove_walk", tr("&Remove the walk, keeping its events"), {Qt::SHIFT | Qt::Key_W}, Needs::Walk,
        [this] { document_.perform(removeWalk(document_.annotation(), walkAtCursor()->id)); });
}

void EditorActions::addPhaseActions()
{
    add(walks_, "add_phase", tr("Make the marked span a phase…"), {Qt::Key_P}, Needs::Range, [this] { markRange(); });
    add(walks_, "remove_phase", tr("Remove the phase at cursor"), {Qt::SHIFT | Qt::Key_P}, Needs::Phase, [this] {
        document_.perform(removePhase(document_.annotation(), phaseAt(document_.annotation(), document_.cursor())->id));
    });
}

void EditorActions::addViewActions()
{
    const auto view = [this](const char* name, const QString& text, const QList<QKeySequence>& keys,
                             const std::function<void()>& act) { add(views_, name, text, keys, Needs::Trial, act); };
    const auto zoom = [this](double factor) {
        view_.zoom(factor, view_.view().contains(document_.cursor()) ? document_.cursor() : view_.view().middle());
    };
    const auto page = [this](double direction) {
        const Interval before = view_.view();
        view_.setView(
            {before.from_s + 0.8 * direction * before.duration(), before.to_s + 0.8 * direction * before.duration()});
        document_.select({});
        document_.setCursor(view_.view().middle());
    };
    view("zoom_in", tr("Zoom &in"), {Qt::Key_Plus, Qt::Key_Equal, QKeySequence::ZoomIn}, [zoom] { zoom(0.5); });
    view("zoom_out", tr("Zoom &out"), {Qt::Key_Minus, QKeySequence::ZoomOut}, [zoom] { zoom(2); });
    view("zoom_all", tr("&Whole recording"), {Qt::Key_0, Qt::CTRL | Qt::Key_0},
         [this] { view_.setView(view_.source().extent()); });
    view("page_back", tr("Page back"), {Qt::Key_PageUp}, [page] { page(-1); });
    view("page_on", tr("Page forward"), {Qt::Key_PageDown}, [page] { page(1); });
    view("previous_walk", tr("Previous walk"), {Qt::CTRL | Qt::Key_Up}, [this] { goToWalk(-1); });
    view("next_walk", tr("Next walk"), {Qt::CTRL | Qt::Key_Down}, [this] { goToWalk(1); });
    view("previous_event", tr("Previous event"), {Qt::CTRL | Qt::Key_Left}, [this] { goToNeighbour(-1, false); });
    view("next_event", tr("Next event"), {Qt::CTRL | Qt::Key_Right}, [this] { goToNeighbour(1, false); });
    view("select_back", tr("Also select the previous event"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Left},
         [this] { goToNeighbour(-1, true); });
    view("select_on", tr("Also select the next event"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Right},
         [this] { goToNeighbour(1, true); });
    view("select_view", tr("Select all events in view"), {QKeySequence::SelectAll},
         [this] { document_.select(idsOf(during(document_.annotation().events, view_.view()))); });
    view("deselect", tr("Select nothing"), {Qt::Key_Escape}, [this] {
        view_.setPreview({});
        document_.select({});
    });
}

void EditorActions::enable()
{
    const bool has_range = view_.preview().range || document_.selection().size() > 1;
    const bool in_walk = walkAtCursor() != nullptr;
    const bool in_phase = phaseAt(document_.annotation(), document_.cursor()) != nullptr;
    for (const auto& [action, needs] : needs_) {
        action->setEnabled(document_.isOpen() && (needs != Needs::Selection || !document_.selection().empty()) &&
                           (needs != Needs::Range || has_range) && (needs != Needs::Walk || in_walk) &&
                           (needs != Needs::Phase || in_phase));
    }
}

std::optional<Interval> EditorActions::range() const
{
    if (view_.preview().range || document_.selection().size() < 2) {
        return view_.preview().range;
    }
    const Events events = selected(document_.annotation(), document_.selection());
    return Interval{events.front().time_s, events.back().time_s}.widened(hair_s);
}

const Walk* EditorActions::walkAtCursor() const
{
    return findAt(document_.annotation().walks, document_.cursor());
}

void EditorActions::nudge(int samples)
{
    const double by_s = samples * view_.source().period();
    const Interval extent = view_.source().extent();
    const Events events = selected(document_.annotation(), document_.selection());
    const double lead_s = events.empty() ? document_.cursor() : (samples < 0 ? events.front() : events.back()).time_s;
    if (!extent.contains(lead_s + by_s) && extent.contains(lead_s)) {
        return;
    }
    if (events.empty() || document_.perform(moveEvents(document_.annotation(), document_.selection(), by_s))) {
        document_.setCursor(lead_s + by_s);
        view_.keepInView(lead_s + by_s);
    }
}

void EditorActions::goToNeighbour(int direction, bool extend)
{
    const Events& events = document_.annotation().events;
    const double from_s = document_.cursor();
    // Two events may share a time, so the way on from a selected one is by its place in the list.
    const auto here = std::ranges::find_if(
        events, [&](const Event& e) { return e.time_s == from_s && document_.selection().contains(e.id); });
    const std::ptrdiff_t index = here != events.end() ? here - events.begin() + direction
                                                      : std::ranges::lower_bound(events, from_s, {}, &Event::time_s) -
                                                            events.begin() - (direction < 0 ? 1 : 0);
    if (index < 0 || index >= std::ssize(events)) {
        return;
    }
    Selection selection = extend ? document_.selection() : Selection{};
    selection.insert(events[index].id);
    view_.setPreview({});
    document_.select(selection);
    document_.setCursor(events[index].time_s);
    view_.scene().showsEvents() ? view_.keepInView(events[index].time_s) : view_.closeUp(events[index].time_s);
}

void EditorActions::goToWalk(int direction)
{
    const std::vector<Walk>& walks = document_.annotation().walks;
    const auto start = [](const Walk& walk) { return walk.span.from_s; };
    const auto after = direction > 0 ? std::ranges::upper_bound(walks, document_.cursor(), {}, start)
                                     : std::ranges::lower_bound(walks, document_.cursor(), {}, start);
    if (after != (direction > 0 ? walks.end() : walks.begin())) {
        const Interval span = (direction > 0 ? after : after - 1)->span;
        document_.select({});
        document_.setCursor(span.from_s);
        view_.setView({span.from_s - 1, std::min(span.to_s + 1, span.from_s + 20)});
    }
}

void EditorActions::addAtCursor(EventKind kind)
{
    const double time_s = document_.cursor();
    const auto there =
        during(document_.annotation().events, Interval{time_s, time_s}.widened(view_.source().period() / 2));
    if (std::ranges::find(there, kind, &Event::kind) != there.end()) {
        emit document_.workspace().notice(
            tr("There is one here already. Press Esc, then move the cursor with the arrow keys."));
        return;
    }
    // Too near another to be the next foot's, it is that one's better place, as when it is read from a video.
    const Events& all = document_.annotation().events;
    const auto same = std::ranges::find_if(all, [&](const Event& event) {
        return event.kind == kind && std::abs(event.time_s - time_s) <= shortest_step_s;
    });
    const Edit edit = same != all.end()
                          ? moveEvents(document_.annotation(), {same->id}, time_s - same->time_s)
                          : addEvent(document_.annotation(), guessEvent(document_.annotation(), time_s, kind));
    if (document_.perform(edit)) {
        document_.select({edit.after.events.front().id});
        view_.keepInView(time_s);
    }
}

void EditorActions::trimWalk(bool start)
{
    const std::vector<Walk>& walks = document_.annotation().walks;
    const double time_s = document_.cursor();
    // The walk at the cursor, else the one that would grow to reach it.
    const auto later = std::ranges::find_if(
        walks, [&](const Walk& w) { return start ? w.span.to_s > time_s : w.span.from_s >= time_s; });
    if (later != (start ? walks.end() : walks.begin())) {
        const Walk& walk = start ? *later : *(later - 1);
        const Interval span =
            start ? Interval{time_s - hair_s, walk.span.to_s} : Interval{walk.span.from_s, time_s + hair_s};
        document_.perform(resizeWalk(document_.annotation(), walk.id, span));
    }
}

void EditorActions::nameWalk()
{
    const Walk walk = *walkAtCursor();
    bool given = false;
    const QString name =
        QInputDialog::getText(&view_, tr("Name the walk"), tr("Name:"), QLineEdit::Normal, walk.name, &given);
    if (given) {
        document_.perform(renameWalk(document_.annotation(), walk.id, name));
    }
}

void EditorActions::excludeRange()
{
    const Interval span = range().value_or(Interval{});
    ExclusionDialog dialog(span, &view_);
    if (dialog.exec() == QDialog::Accepted) {
        performOnRange(exclude(document_.annotation(), span, dialog.kind(), dialog.note()));
    }
}

void EditorActions::markRange()
{
    const Interval span = range().value_or(Interval{});
    std::vector kinds{PhaseKind::Turn, PhaseKind::Freeze, PhaseKind::Pause, PhaseKind::SitToStand,
                      PhaseKind::StandToSit};
    if (protocolOf(document_.trial()).key == balance_key) {
        kinds = {PhaseKind::Stance};
    } else if (isDailyLife(document_.trial())) {
        kinds.insert_range(kinds.begin(), std::array{PhaseKind::NotWorn, PhaseKind::Lying, PhaseKind::Stairs,
                                                     PhaseKind::Running, PhaseKind::OtherActivity});
    } else if (protocolOf(document_.trial()).key == walk_key && !document_.trial().recording.capture) {
        kinds.append_range(std::array{PhaseKind::Stairs, PhaseKind::Running, PhaseKind::OtherActivity});
    }
    QStringList names;
    for (const PhaseKind kind : kinds) {
        names << displayName(kind);
    }
    bool given = true;
    const QString name = names.size() == 1 ? names.front()
                                           : QInputDialog::getItem(&view_, tr("Mark a phase"), tr("What happened:"),
                                                                   names, 0, false, &given);
    if (given) {
        performOnRange(addPhase(document_.annotation(), span, kinds.at(names.indexOf(name))));
    }
}

void EditorActions::performOnRange(const Edit& edit)
{
    if (document_.perform(edit)) {
        view_.setPreview({});
        document_.select({});
    }
}

} // namespace gaitdesk
