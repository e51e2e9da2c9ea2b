#include "ui/results/result_text.h"

#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/base/translated.h"

namespace gaitdesk {

QString valueText(const Measure& measure, const Result& result)
{
    return result.value ? (numberText(*result.value, measure.decimals) + QChar::Nbsp + measure.unit).trimmed() : "–";
}

QString intervalText(const Measure& measure, const Result& result)
{
    if (!result.value || !result.interval_95) {
        return {};
    }
    const auto [low, high] = *result.interval_95;
    return Text::tr("%1 to %2").arg(numberText(low, measure.decimals), numberText(high, measure.decimals));
}

QString resultToolTip(const Measure& measure, const Result& result)
{
    QStringList lines{measure.name, measure.explanation, Text::tr("Source: %1").arg(measure.source),
                      translated(result.value.reason())};
    if (result.value && result.steps > 0) {
        lines << Text::tr("Steps behind this value: %1").arg(result.steps);
    }
    if (const QString interval = intervalText(measure, result); !interval.isEmpty()) {
        lines << Text::tr("95 % confidence interval: %1").arg(interval);
    }
    lines << translated(result.caution);
    lines.removeAll({});
    return lines.join('\n');
}

} // namespace gaitdesk
