#pragma once

#include <QStringList>

namespace gaitdesk {

/// The files beside this one that a reader may open along with it, judged by their names. A reader that opens another
/// file must be known here, or `analyze` would not notice that the file has changed.
QStringList companionFiles(const QString& path);

} // namespace gaitdesk
