#pragma once

#include "core/io/read.h"

namespace gaitdesk {

/// The top of a file, for a person to say what its columns are.
struct FilePreview {
    QStringList names;             ///< One for each column, empty where it has none. No columns if it is no table.
    std::vector<QStringList> rows; ///< The first few.
    /// The columns that would be read as time, x, y and z, from 0. −1 where none is found.
    std::array<int, 4> found{-1, -1, -1, -1};
    /// The same for files whose columns, and what they say of their rate, are the same. Empty if it is no table.
    QString layout;
};

/// Looks inside workbooks and archives, at the part that `options` choose. Throws Error.
FilePreview previewOf(const QString& path, const ReadOptions& options = {});

} // namespace gaitdesk
