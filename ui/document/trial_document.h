#pragma once

#include "core/detect/method.h"
#include "core/edit/edit_events.h"
#include "core/edit/review.h"
#include "core/measure/analysis.h"
#include "core/store/trials.h"
#include "ui/document/workspace.h"

#include <QUndoStack>

namespace gaitdesk {

/// Events from another source, shown beside the trial's own and never edited.
struct EventLane {
    QString label;
    Events events;        ///< On the trial's clock.
    bool movable = false; ///< Whether the user may drag a pass along the time axis.
    std::set<int> doubtful_passes;
};

/// The open trial, which every panel observes. A window has one for life; it may hold no trial.
/// Each change is stored before it shows, and a change that cannot be stored does not happen.
class TrialDocument : public QObject {
    Q_OBJECT
public:
    explicit TrialDocument(Workspace& workspace);

    [[nodiscard]] Workspace& workspace() const { return workspace_; }
    [[nodiscard]] bool isOpen() const { return trial_.info.id != 0; }
    [[nodiscard]] const Trial& trial() const { return trial_; }
    [[nodiscard]] const Annotation& annotation() const { return trial_.annotation; }
    /// Worked out in the background: empty at first, and a moment behind each edit.
    [[nodiscard]] const Analysis& analysis() const { return analysis_; }
    [[nodiscard]] bool isAnalysing() const { return analyses_.isBusy(); }
    [[nodiscard]] const std::vector<ReviewItem>& doubts() const { return doubts_; }
    [[nodiscard]] QUndoStack& undoStack() { return undo_stack_; }

    /// Loads in the background.
    void open(qint64 trial_id);
    void close();

    /// One undoable step. An empty edit is ignored.
    bool perform(const Edit& edit);
    /// In the background, as one undoable step. The corrections are kept.
    void detectAgain(const DetectRequest& request);
    void setReviewed(bool reviewed);
    /// Stores other marker roles, and finds the events with them.
    void setCapture(const Capture& capture);
    /// Stores the file as it was read under other names, and finds the events again if that bears on them.
    void setReading(const Recording& recording);

    [[nodiscard]] const Selection& selection() const { return selection_; }
    void select(Selection selection);
    /// Where keys act, and the moment that the stick figure and a method's working show.
    [[nodiscard]] double cursor() const { return cursor_s_; }
    void setCursor(double time_s);
    /// Brings the editor to the front at this time, with the trial's nearest event selected if one is close.
    void reveal(double time_s);

    /// By any key that their owner picks. They are dropped when another trial opens.
    [[nodiscard]] const std::map<QString, EventLane>& lanes() const { return lanes_; }
    void setLane(const QString& key, EventLane lane);
    void removeLane(const QString& key);

signals:
    /// Another trial, or none. The signals below follow it.
    void opened();
    void detectionChanged();
    void annotationChanged();
    void analysisChanged();
    /// Of the trial, its review mark, or its patient.
    void detailsChanged();
    void selectionChanged();
    void cursorMoved(double time_s);
    void revealRequested(double time_s);
    void lanesChanged();
    /// The user dropped a pass of a movable lane. Its owner answers with `setLane`.
    void passDragged(const QString& key, int pass, double by_s);

private:
    class EditCommand;
    class DetectionCommand;

    void adopt(Trial trial);
    bool store(const std::function<void()>& change);
    bool commit(const Edit& edit);
    bool commit(const Detection& detection, const Edit& corrections);
    void refreshRecords();
    void followSettings();
    void annotationWasChanged();
    void restartAnalysis();
    void analyse();
    void scoreCurves();

    Workspace& workspace_;
    Trial trial_;
    Analysis analysis_;
    std::vector<ReviewItem> doubts_;
    Selection selection_;
    double cursor_s_ = 0;
    std::map<QString, EventLane> lanes_;
    QUndoStack undo_stack_;
    std::shared_ptr<Analyser> analyser_;
    bool keeps_measured_ = false; ///< Its next run is the first of a week, and worth storing.
    Parameters analysed_with_;
    JobQueue loads_;
    JobQueue analyses_;
};

} // namespace gaitdesk
