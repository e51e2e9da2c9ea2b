#pragma once

#include "core/cohort/manifest.h"

namespace gaitdesk {

/// The paths in a list: one a line in any encoding, or separated by NUL bytes as from `find -print0`.
QStringList parseFileList(const QByteArray& bytes);

struct FoundFiles {
    QStringList files;
    QStringList left_out; ///< Those in folders whose names do not end like a recording's.
};

/// The paths in order, with each folder replaced by the recordings in and below it, sorted by name. Results below
/// such a folder, in `out` or from other runs, are passed over. Throws Error (BadArgument) if it is `out` itself.
FoundFiles recordingsIn(const QStringList& paths, const QString& out);

/// Cuts `files` down to the part `number` of `count`, which are consecutive and differ in size by one at most.
Shard takeShard(QStringList& files, int number, int count);

} // namespace gaitdesk
