#pragma once

#include "core/base/progress.h"
#include "core/store/database.h"

namespace gaitdesk {

// Whole database files, copied under SQLite's locks.

/// The end of the name of what is still being written, or was when its program was killed.
inline constexpr auto partial_suffix = ".partial";

/// `fill` writes an empty file beside `path`, which takes that name only if it returns. The file is as private as
/// `like`.
void writeWholeDatabase(const QString& path, const Database& like, const std::function<void(const QString&)>& fill);

/// A copy lets others write between its steps, and must then begin again. This is what it does when they keep on.
enum class WhenBusy { HoldThemUp, GiveUp };

/// Writes one consistent state of the database into an empty file.
void copyPages(Database& from, const QString& to_path, WhenBusy when_busy, const Progress& progress = {});

/// Puts `from` in place of what the file at `path` holds, damaged or not, in one transaction, so that others who have
/// it open see the one or the other. Under the same lock, its bytes are first copied to `keep_path`.
void replacePages(const QString& path, Database& from, const QString& keep_path, const Progress& progress = {});

} // namespace gaitdesk
