#pragma once

#include "core/measure/step.h"
#include "core/model/capture.h"

namespace gaitdesk {

/// Fills in the length, width and velocity of the steps that have a step time, where the file can tell them.
///
/// From markers, after Huxham et al. 2006, doi:10.1016/j.gaitpost.2005.01.001: the stride of the striking foot gives
/// the direction. Length is heel to heel along it, each heel at its own strike, and width is the same across it,
/// negative where the foot crosses over. On a
/// treadmill the belt's travel, measured on the standing foot, is added.
///
/// From a walkway: its own figures, or else the same geometry on its heel positions. A step whose two strikes are not
/// two successive footfalls gets none.
void measureCaptureSteps(const Capture& capture, const Annotation& annotation, std::vector<Step>& steps);

} // namespace gaitdesk
