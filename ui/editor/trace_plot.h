#pragma once

#include "ui/editor/editor_scene.h"
#include "ui/print/inks.h"

#include <QDateTime>

#include <functional>

class QCustomPlot;
class QPainter;
class QWidget;

namespace gaitdesk {

struct Source;

/// The editor's axes and traces, in QCustomPlot, whose slow header only this file's source includes.
class TracePlot {
public:
    using Painter = std::function<void(QPainter&)>;

    /// Fills `parent`, and leaves the mouse to it. `under` and `over` paint below and above the traces, each as one
    /// item however many events there are.
    TracePlot(QWidget* parent, Painter under, Painter over);

    /// `started` is the wall clock at time 0, if known; wide views are labelled with it.
    void show(const EditorScene& scene, const Inks& inks, const Source& source);

private:
    QCustomPlot* plot_;
};

} // namespace gaitdesk
