#include "core/base/version.h"

namespace gaitdesk {

QString version()
{
    return GAITDESK_VERSION;
}

} // namespace gaitdesk
