#include "ui/comparison/session_references.h"

#include "core/base/translated.h"

#include <QPointer>

namespace gaitdesk {
namespace {

constexpr int pause_ms = 150;

QString laneKey(qint64 id)
{
    return QString("reference %1").arg(id, 9);
}

} // namespace

SessionReferences::SessionReferences(SessionDocument& document, QObject* parent) : QObject(parent), document_(document)
{
    pause_.setSingleShot(true);
    pause_.setInterval(pause_ms);
    connect(&pause_, &QTimer::timeout, this, &SessionReferences::recompute);
    connect(&jobs_, &JobQueue::failed, this, &SessionReferences::failed);
    connect(&document_, &SessionDocument::opened, this, &SessionReferences::load);
    connect(&document_, &SessionDocument::annotationChanged, this, &SessionReferences::invalidate);
    connect(&document_, &SessionDocument::detailsChanged, this, &SessionReferences::invalidate);
    connect(&document_, &SessionDocument::passDragged, this, [this](const QString& key, int pass, double by_s) {
        const auto dragged = std::ranges::find(references_, key, [](auto& attached) { return laneKey(attached.id); });
        if (dragged == references_.end()) {
            return;
        }
        if (const auto old = std::ranges::find(dragged->placements, pass, &Placement::pass);
            old != dragged->placements.end()) {
            settlePass(dragged->id, pass, {old->clock.offset_s + by_s, old->clock.drift}, PlacedBy::Dragged);
        }
    });
    load();
}

const AttachedReference* SessionReferences::current() const
{
    const auto found = std::ranges::find(references_, current_, &AttachedReference::id);
    return found != references_.end() ? &*found : references_.empty() ? nullptr : &references_.front();
}

void SessionReferences::setCurrent(qint64 id)
{
    current_ = id;
    invalidate();
    emit changed();
}

void SessionReferences::attach(const Source& source)
{
    Workspace& workspace = document_.workspace();
    workspace.jobs().start(
        tr("Attaching the reference…"),
        [session = document_.session(), source](const Progress& progress) {
            return placedAnew(session, {.reference = source(sensorSideOf(session), progress.part(0, 0.6))},
                              progress.part(0.6, 1));
        },
        [&workspace, self = QPointer(this), session = document_.session().info.id](const AttachedReference& made) {
            const qint64 id = attachReference(workspace.database(), session, made.reference, made.placements);
            if (self && session == self->document_.session().info.id) {
                self->current_ = id;
                self->load();
            }
        });
}

void SessionReferences::detachCurrent()
{
    Workspace& workspace = document_.workspace();
    if (current() && workspace.attempt([&] { detachReference(workspace.database(), current()->id); })) {
        document_.removeLane(laneKey(current()->id));
        load();
    }
}

void SessionReferences::settlePass(qint64 id, int pass, ClockMap clock, PlacedBy how)
{
    const auto attached = std::ranges::find(references_, id, &AttachedReference::id);
    if (attached == references_.end()) {
        return;
    }
    Placements placements = attached->placements;
    for (Placement& placement : placements) {
        if (placement.pass == pass) {
            placement.settle(clock, how);
        }
    }
    storePlacements(id, placements);
}

void SessionReferences::shareClock()
{
    if (current()) {
        storePlacements(current()->id, placeAt(current()->reference, 0));
    }
}

void SessionReferences::placeAutomatically()
{
    if (current()) {
        storePlacements(current()->id, {});
    }
}

void SessionReferences::setSettings(const ComparisonSettings& settings)
{
    settings_ = settings;
    invalidate();
}

void SessionReferences::setWatched(bool watched)
{
    watched_ = watched;
    if (watched && !draft_) {
        invalidate();
    }
}

void SessionReferences::load()
{
    references_.clear();
    if (document_.isOpen()) {
        Workspace& workspace = document_.workspace();
        workspace.attempt([&] { references_ = referencesOf(workspace.database(), document_.session().info.id); });
    }
    invalidate();
    showLanes();
}

void SessionReferences::storePlacements(qint64 id, const Placements& placements)
{
    Workspace& workspace = document_.workspace();
    const auto attached = std::ranges::find(references_, id, &AttachedReference::id);
    if (!workspace.attempt([&] { changePlacements(workspace.database(), id, attached->placements, placements); })) {
        load(); // Shows what is stored, which may be another person's.
        return;
    }
    attached->placements = placements;
    current_ = id;
    invalidate();
    showLanes();
}

void SessionReferences::invalidate()
{
    jobs_.abandon();
    draft_.reset();
    pause_.start();
    emit draftChanged();
}

void SessionReferences::recompute()
{
    if (references_.empty()) {
        return;
    }
    using Answer = std::pair<std::vector<AttachedReference>, std::optional<ReportDraft>>;
    jobs_.start(
        {},
        [session = document_.session(), references = references_, settings = settings_,
         wanted = watched_ ? current()->id : 0](const Progress& progress) {
            Answer answer;
            for (const AttachedReference& old : references) {
                const AttachedReference& placed = answer.first.emplace_back(placedAnew(session, old, progress));
                if (placed.id == wanted) {
                    answer.second = draftComparison(session, placed, settings, progress);
                }
            }
            return answer;
        },
        [this](Answer answer) {
            std::tie(references_, draft_) = std::move(answer);
            showLanes();
            emit draftChanged();
        });
}

void SessionReferences::showLanes()
{
    for (const auto& [id, reference, placements] : references_) {
        EventLane lane{translated(reference.name), placedEvents(reference, placements), !reference.shared_clock};
        if (reference.kind == ReferenceKind::Corrected) {
            // The corrected events are those that the editor shows anyway.
            lane = {tr("As detected"), document_.session().detection.annotation.events};
        }
        std::ranges::stable_sort(lane.events, {}, &Event::time_s);
        for (const Placement& placement : placements) {
            if (placement.ambiguous) {
                lane.doubtful_passes.insert(placement.pass);
            }
        }
        if (!reference.step_count) {
            document_.setLane(laneKey(id), std::move(lane));
        }
    }
    emit changed();
}

} // namespace gaitdesk
