#pragma once

#include "ui/shell/main_window.h"

namespace gaitdesk {

// Each returns a window that is not shown yet, or throws Error.

/// Offers a restore first if the database is damaged.
std::unique_ptr<MainWindow> windowOn(const QString& database_path, QWidget* parent = nullptr);

/// On the lab's database. If that cannot be had, as when a network drive is away, the user is told and may go on with
/// this computer's own, and failing that with any other. A new, empty one is never made in its place.
std::unique_ptr<MainWindow> windowOnLabDatabase();

} // namespace gaitdesk
