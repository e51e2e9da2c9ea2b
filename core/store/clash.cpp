#include "core/store/clash.h"

#include "core/base/text.h"

namespace gaitdesk {

Clash::Clash(const QString& theirs)
    : Error({.problem = Problem::Conflict,
             .cause = Text::tr("Someone else has changed this meanwhile, so your change has not been stored.")}),
      theirs_(theirs)
{
}

} // namespace gaitdesk
