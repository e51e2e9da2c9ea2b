#pragma once

#include <QString>

namespace gaitdesk {

/// The program's version, recorded with every result.
QString version();

} // namespace gaitdesk
