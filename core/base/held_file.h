#pragma once

#include <QString>

#include <functional>
#include <optional>

namespace gaitdesk {

/// Calls `replace`, which puts a new file at `path` or returns the system's reason why it could not. Throws Error.
/// Windows refuses while another program has either file open. A virus scanner soon lets go, so there it is tried
/// again for some seconds.
void replacePatiently(const QString& path, const std::function<std::optional<QString>()>& replace);

} // namespace gaitdesk
