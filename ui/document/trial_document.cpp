#include "ui/document/trial_document.h"

#include "core/base/language.h"
#include "core/base/translated.h"
#include "core/detect/methods.h"
#include "core/edit/doubts.h"
#include "core/measure/cycles.h"
#include "core/model/capture.h"
#include "core/protocol/marking.h"
#include "core/store/deleted_records.h"
#include "core/store/history.h"
#include "core/store/measured.h"
#include "core/workflow/lab_curves.h"

namespace gaitdesk {

/// Both directions are logged, so the history shows an undo too.
class TrialDocument::EditCommand final : public QUndoCommand {
public:
    /// For an edit that has just been committed.
    EditCommand(TrialDocument& document, Edit edit)
        : QUndoCommand(edit.description), document_(document), edit_(std::move(edit))
    {
    }

    void undo() override { replay(inverse(edit_)); }

    void redo() override
    {
        if (std::exchange(pushed_, true)) {
            replay(edit_);
        }
    }

private:
    void replay(const Edit& edit)
    {
        if (!document_.commit(edit)) {
            // The stack has moved and the trial has not, so the stack is no longer true.
            QMetaObject::invokeMethod(&document_.undo_stack_, &QUndoStack::clear, Qt::QueuedConnection);
        } else if (!edit.after.events.empty()) {
            document_.select(idsOf(edit.after.events));
        }
    }

    TrialDocument& document_;
    Edit edit_;
    bool pushed_ = false;
};

/// Undoing it stores the earlier detection again, with its corrections, so the edits below it stay true.
class TrialDocument::DetectionCommand final : public QUndoCommand {
public:
    using State = std::pair<Detection, Edit>;

    DetectionCommand(TrialDocument& document, State before, State after)
        : document_(document), before_(std::move(before)), after_(std::move(after))
    {
    }

    void undo() override { restore(before_); }

    void redo() override
    {
        if (std::exchange(pushed_, true)) {
            restore(after_);
        }
    }

private:
    void restore(const State& state)
    {
        if (!document_.commit(state.first, state.second)) {
            QMetaObject::invokeMethod(&document_.undo_stack_, &QUndoStack::clear, Qt::QueuedConnection);
        }
    }

    TrialDocument& document_;
    State before_;
    State after_;
    bool pushed_ = false;
};

TrialDocument::TrialDocument(Workspace& workspace) : workspace_(workspace)
{
    connect(&loads_, &JobQueue::failed, &workspace_, &Workspace::failed);
    connect(&analyses_, &JobQueue::failed, this, [this](const QString& message) {
        analysis_ = {}; // Rather none than those of the events before.
        emit analysisChanged();
        emit workspace_.failed(message);
    });
    connect(&workspace_, &Workspace::recordsChanged, this, &TrialDocument::refreshRecords);
}

void TrialDocument::open(qint64 trial_id)
{
    loads_.abandon();
    loads_.start(
        {},
        [path = workspace_.database().path(), trial_id](const Progress&) {
            Database database(path);
            Trial trial = loadTrial(database, trial_id);
            for (const auto& [site, samples] : trial.recording.sensors) {
                std::ignore = samples->pyramid(); // Here, so that the first frame need not wait for it.
            }
            return trial;
        },
        [this](Trial trial) { adopt(std::move(trial)); });
}

void TrialDocument::close()
{
    loads_.abandon();
    adopt({});
}

void TrialDocument::adopt(Trial trial)
{
    trial_ = std::move(trial);
    undo_stack_.clear();
    selection_.clear();
    lanes_.clear();
    doubts_.clear();
    cursor_s_ = annotation().events.empty() ? 0 : annotation().events.front().time_s;
    restartAnalysis();
    emit opened();
    emit detectionChanged();
    emit lanesChanged();
    emit analysisChanged();
    annotationWasChanged();
    emit selectionChanged();
    emit cursorMoved(cursor_s_);
}

bool TrialDocument::store(const std::function<void()>& change)
{
    if (!isOpen() || (!trial_.info.details.left_out && !workspace_.mayChange(trial_.info.visit))) {
        return false;
    }
    return workspace_.attempt([&] {
        try {
            change();
        } catch (const Error& error) {
            // Only after a conflict, since a locked file would be waited for a second time.
            if (const TrialInfo& seen = trial_.info;
                error.fault().problem == Problem::Conflict &&
                !absenceOf(workspace_.database(), RecordKind::Trial, seen.id) &&
                loadTrialInfo(workspace_.database(), seen.id).revision != seen.revision) {
                open(seen.id); // Shows what the other person did.
            }
            throw;
        }
    });
}

bool TrialDocument::commit(const Edit& edit)
{
    if (!store([&] { recordEdit(workspace_.database(), trial_.info, edit, workspace_.operatorName()); })) {
        return false;
    }
    apply(trial_.annotation, edit);
    annotationWasChanged();
    emit workspace_.notice(
        workspace_.operatorName().isEmpty()
            ? tr("%1. Stored without a name: choose yours at the top right.").arg(translated(edit.description))
            : translated(edit.description));
    return true;
}

bool TrialDocument::commit(const Detection& detection, const Edit& corrections)
{
    if (!store([&] {
            recordDetection(workspace_.database(), trial_.info, detection, corrections, workspace_.operatorName());
        })) {
        return false;
    }
    trial_.detection = detection;
    trial_.annotation = detection.annotation;
    apply(trial_.annotation, corrections);
    select({});
    restartAnalysis();
    emit detectionChanged();
    emit analysisChanged();
    annotationWasChanged();
    return true;
}

bool TrialDocument::perform(const Edit& edit)
{
    if (edit.isEmpty() || !commit(edit)) {
        return false;
    }
    undo_stack_.push(new EditCommand(*this, edit));
    return true;
}

void TrialDocument::detectAgain(const DetectRequest& request)
{
    workspace_.jobs().start(
        tr("Finding steps…"),
        [recording = trial_.recording, request, test = protocolOf(trial_).key,
         marking = trial_.detection.provenance.parameters](const Progress& progress) {
            return marked(detect(recording, request, progress.part(0, 0.9)), recording, test, marking,
                          progress.part(0.9, 1));
        },
        [this, id = trial_.info.id](const Detection& detection) {
            if (id != trial_.info.id) {
                return;
            }
            const Edit carried = carryOver(trial_.detection.annotation, annotation(), detection.annotation);
            Edit earlier = difference(trial_.detection.annotation, annotation());
            {
                const InEnglish stored;
                earlier.description = tr("Bring back the earlier corrections");
            }
            auto command = std::make_unique<DetectionCommand>(*this, std::pair(trial_.detection, earlier),
                                                              std::pair(detection, carried));
            if (!commit(detection, carried)) {
                return;
            }
            undo_stack_.push(command.release());
            emit workspace_.notice(
                tr("Detected again. Corrections kept: %1. Compare results only with sessions of the same method.")
                    .arg(changeCount(carried)));
        });
}

void TrialDocument::setReviewed(bool reviewed)
{
    if (reviewed != trial_.info.reviewed_at.isValid()) {
        store([&] { recordReview(workspace_.database(), trial_.info, reviewed, workspace_.operatorName()); });
        followSettings();
    }
    emit detailsChanged();
}

void TrialDocument::setCapture(const Capture& capture)
{
    if (store([&] { changeCapture(workspace_.database(), trial_.info, capture, workspace_.operatorName()); })) {
        Trial changed = trial_;
        changed.recording.capture = std::make_shared<Capture>(capture);
        adopt(std::move(changed));
        const Provenance& last = trial_.detection.provenance;
        detectAgain(requestLike(last));
    }
}

void TrialDocument::setReading(const Recording& recording)
{
    const auto switches = [](const Recording& of) {
        QStringList found;
        for (const NameInFile& name : of.capture->names) {
            found += name.meaning.endsWith(footswitch_meaning) ? QStringList{name.label, name.meaning} : QStringList();
        }
        return found;
    };
    const auto essence = [](const Event& event) {
        return std::tuple(qRound64(1e4 * event.time_s), event.kind, event.side);
    };
    const bool other_events = !std::ranges::equal(recording.stored, trial_.recording.stored, {}, essence, essence) ||
                              switches(recording) != switches(trial_.recording);
    if (store([&] { changeReading(workspace_.database(), trial_.info, recording, workspace_.operatorName()); })) {
        Trial changed = trial_;
        changed.recording = recording;
        adopt(std::move(changed));
        if (const Provenance& last = trial_.detection.provenance;
            other_events && findMethod(last.method, recording) != nullptr) {
            detectAgain(requestLike(last));
        }
    }
}

void TrialDocument::refreshRecords()
{
    const qint64 id = trial_.info.id;
    Database& database = workspace_.database();
    std::optional<Fault> gone;
    const bool read = isOpen() && workspace_.attempt([&] {
        gone = absenceOf(database, RecordKind::Trial, id);
        if (gone) {
            return;
        }
        const TrialInfo stored = loadTrialInfo(database, id);
        trial_.patient = loadPatient(database, stored.details.patient);
        trial_.info.details = stored.details;
        trial_.info.patient_code = stored.patient_code;
        if (stored.revision == trial_.info.revision) {
            trial_.info = stored;
        } else if (!loads_.isBusy()) {
            open(id); // Shows what the other person did.
        }
    });
    if (gone) {
        adopt({});
        emit workspace_.notice(gone->cause);
        return;
    }
    if (read) {
        followSettings();
    }
    if (read && analysis_.curves) { // The lab's normal curves or the patient's age may be new.
        scoreCurves();
        emit analysisChanged();
    }
    emit detailsChanged();
}

void TrialDocument::followSettings()
{
    if (analysed_with_ != settingsWithMass(trial_)) {
        restartAnalysis();
        emit analysisChanged();
        analyse();
    }
}

void TrialDocument::annotationWasChanged()
{
    followSettings();
    analyse();
    doubts_ = doubtsOf(trial_);
    select(idsOf(selected(annotation(), selection_)));
    emit annotationChanged();
    emit detailsChanged();
}

void TrialDocument::restartAnalysis()
{
    analyses_.abandon();
    analysis_ = {};
    analyser_.reset();
    keeps_measured_ = isOpen() && isOfDailyLife(trial_.detection.provenance, trial_.recording);
    analysed_with_ = settingsWithMass(trial_);
    if (isOpen()) {
        workspace_.attempt([this] {
            analyser_ = std::make_shared<Analyser>(trial_.recording, trial_.detection.provenance, analysed_with_);
            analyser_->recall(trial_.measured);
        });
    }
}

void TrialDocument::analyse()
{
    if (!analyser_) {
        return;
    }
    // A run that is under way finishes, since the next builds on it. Only the latest of those that wait is needed.
    analyses_.dropWaiting();
    analyses_.start(
        {},
        [analyser = analyser_, corrected = annotation(), id = trial_.info.id, stored = trial_.measured,
         path = std::exchange(keeps_measured_, false) ? workspace_.database().path()
                                                      : QString()](const Progress& progress) {
            Analysis analysis = analyser->run(corrected, progress);
            if (!path.isEmpty()) {
                keepMeasured(path, id, stored, analyser->measured());
            }
            return analysis;
        },
        [this](Analysis analysis) {
            analysis_ = std::move(analysis);
            scoreCurves();
            emit analysisChanged();
        });
}

void TrialDocument::scoreCurves()
{
    try {
        gaitdesk::scoreCurves(workspace_.database(), trial_, analysis_);
    } catch (const Error& error) { // The curves then show without their band, and say that there is no score.
        emit workspace_.notice(error.message());
    }
}

void TrialDocument::select(Selection selection)
{
    if (selection != selection_) {
        selection_ = std::move(selection);
        emit selectionChanged();
    }
    if (const Event* only = selection_.size() == 1 ? findById(annotation().events, *selection_.begin()) : nullptr) {
        setCursor(only->time_s);
    }
}

void TrialDocument::setCursor(double time_s)
{
    if (std::exchange(cursor_s_, time_s) != time_s) {
        emit cursorMoved(time_s);
    }
}

void TrialDocument::reveal(double time_s)
{
    constexpr double close_s = 0.25;
    const Events& events = annotation().events;
    const auto nearest =
        std::ranges::min_element(events, {}, [&](const Event& event) { return std::abs(event.time_s - time_s); });
    setCursor(time_s);
    select(nearest != events.end() && std::abs(nearest->time_s - time_s) <= close_s ? Selection{nearest->id}
                                                                                    : Selection{});
    emit revealRequested(time_s);
}

void TrialDocument::setLane(const QString& key, EventLane lane)
{
    std::ranges::stable_sort(lane.events, {}, &Event::time_s);
    lanes_[key] = std::move(lane);
    emit lanesChanged();
}

void TrialDocument::removeLane(const QString& key)
{
    if (lanes_.erase(key) > 0) {
        emit lanesChanged();
    }
}

} // namespace gaitdesk
