#pragma once

#include <QIcon>

namespace gaitdesk {

enum class Glyph { Open, Undo, Redo, ZoomIn, ZoomOut, ZoomAll, Next, Check, Report, Circle };

/// A line drawing in the palette's text colour, sharp at any scale.
QIcon icon(Glyph glyph);
QIcon applicationIcon();

} // namespace gaitdesk
