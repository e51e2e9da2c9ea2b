#include "app/commands.h"

namespace gaitdesk {

const std::vector<Command>& commands()
{
    static const std::vector<Command> all{
        {"info", "info FILE [--json]", runInfo},
        {"events", "events FILE [--method M] [--walk FROM:TO]…", runEvents},
        {"analyze", "analyze FILE… --out DIR [--height METRES]", runAnalyze, true},
        {"methods", "methods", runMethods},
    };
    return all;
}

} // namespace gaitdesk
