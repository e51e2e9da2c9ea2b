#pragma once

#include "core/model/capture.h"

namespace gaitdesk {

/// A copy of the C3D file that `capture` was read from, with these events in place of its heel strikes and toe-offs.
/// They are written as Vicon Nexus writes them, which Visual3D and Mokka read too; those that were not edited keep
/// their descriptions. Other events, all other parameters and every byte of the frames are kept, and so is the file's
/// way of writing numbers. Throws Error: WrongContent if `capture` has no C3D or an event has no side, PastLimit if the
/// events do not fit.
QByteArray c3dWithEvents(const Capture& capture, const Events& events);

/// The original's own name without its folder, ending in .c3d.
QString c3dCopyName(const QString& original);

} // namespace gaitdesk
