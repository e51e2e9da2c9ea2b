#include "core/detect/methods.h"
#include "app/arguments.h"
#include "app/commands.h"
#include "app/console.h"
#include "core/base/text.h"
#include "core/measure/analysis.h"
#include "core/protocol/marking.h"

namespace gaitdesk {
namespace {

QString valueText(const ParameterSpec& spec, double value)
{
    return spec.choice_keys.value(static_cast<int>(value), QString::number(value));
}

void printParameters(const ParameterSpecs& specs)
{
    for (const ParameterSpec& spec : specs) {
        const QString range = spec.choice_keys.isEmpty() ? Text::tr("%1 to %2").arg(spec.min).arg(spec.max)
                                                         : spec.choice_keys.join(" | ");
        QString line =
            QString("  %1=%2  (%3)").arg(spec.key, spec.standard ? valueText(spec, *spec.standard) : "…", range);
        if (spec.published) {
            line += "  " + Text::tr("as published: %1").arg(valueText(spec, *spec.published));
        }
        printLine(line + "\n      " + spec.origin);
    }
    printLine({});
}

} // namespace

ExitCode runMethods(const QStringList& words)
{
    Arguments arguments("methods", Text::tr("Lists the methods, and the parameters that --set changes."));
    arguments.parse(words, 0, 0);
    QStringList listed;
    for (const Method& method : methods()) {
        if (listed.contains(method.key + method.id + method.name)) {
            continue;
        }
        listed << method.key + method.id + method.name;
        printLine(QString("%1: %2\n  %3").arg(method.key, method.name, method.citation));
        printParameters(method.parameters);
    }
    printLine(Text::tr("Measures, with any method:"));
    printParameters(analysisParameters());
    printParameters(markingParameters());
    return Done;
}

} // namespace gaitdesk
