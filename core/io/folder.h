#pragma once

#include <QStringList>

namespace gaitdesk {

/// Makes the folder and its parents, if need be. Throws Error (CannotWrite).
void makeFolder(const QString& path);

/// The paths in order, with each folder replaced by the files in and below it. Hidden files are left out.
QStringList filesIn(const QStringList& paths);

} // namespace gaitdesk
