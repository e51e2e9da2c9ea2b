#include "app/compare_options.h"

#include "core/base/text.h"

namespace gaitdesk {

void addComparisonOptions(Arguments& arguments)
{
    arguments.add("out", Text::tr("The folder to write to."), "DIR");
    arguments.add("no-pdf", Text::tr("Write no report.pdf."));
    arguments.add("tolerance", Text::tr("How far apart two events may lie and still match. The default is 0.25."),
                  "SECONDS");
    arguments.add("leave-out-ambiguous", Text::tr("Compare only the passes whose place is certain."));
}

ComparisonSettings comparisonSettings(const Arguments& arguments)
{
    return {arguments.number("tolerance", 0.01, 1).value_or(ComparisonSettings().tolerance_s),
            arguments.has("leave-out-ambiguous")};
}

} // namespace gaitdesk
