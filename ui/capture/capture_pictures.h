#pragma once

#include "core/mocap/figure.h"
#include "ui/print/inks.h"

#include <QRectF>

class QPainter;

namespace gaitdesk {

/// Draws the figure on its floor, to a scale at which a person of `height_m` in full stride fits the box.
void paintFigure(QPainter& painter, const QRectF& box, const Figure& figure, double height_m, double tilt_deg,
                 const Inks& inks);

/// Draws the pass that is under way at this time to scale, with the length of each step. Feet that are down are filled.
void paintFootprints(QPainter& painter, const QRectF& box, const Capture& capture, double time_s, const Inks& inks);

} // namespace gaitdesk
