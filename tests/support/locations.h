#pragma once

#include <QString>

namespace gaitdesk::test {

/// A path inside the checkout.
QString sourcePath(const QString& relative);

/// A path inside the folder of public recordings: $GAITDESK_SHARED, or `shared` beside the checkout.
QString sharedPath(const QString& relative);

/// The built program.
QString programPath();

} // namespace gaitdesk::test
