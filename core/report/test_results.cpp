#include "core/report/test_results.h"

#include "core/base/text.h"
#include "core/clinic/detectable_change.h"
#include "core/report/headline.h"
#include "core/report/result_text.h"

namespace gaitdesk {

ReportTable testResults(const Trial& trial, const Results& results)
{
    const Protocol& test = protocolOf(trial);
    ReportTable table{
        .header = {Text::tr("Measure"), Text::tr("Value"), Text::tr("Note", "narrow column of footnote letters")},
        .widths = {60, 23, 13},
        .alignment = "lrl"};
    Footnotes notes;
    for (const bool own : {true, false}) {
        for (const Measure& measure : measures()) {
            const Result& result = resultOf(results, measure);
            const bool wanted = own ? !measure.tests.isEmpty() : measure.tests.isEmpty() && !measure.from_steps;
            if (wanted && hasMeasure(test, measure) && (result.value || (own && !isByHand(trial) && !measure.beside))) {
                table.rows.push_back({measure.name, valueText(measure, result), notes.mark(result)});
            }
        }
    }
    table.notes = notes.takeLines();
    return table;
}

QStringList testFindings(const Trial& trial, const Results& results, const LabNorms& norms)
{
    const Protocol& test = protocolOf(trial);
    QStringList findings =
        thresholdFindings(test, results, testedIn(trial.patient, trial.info.details, trial.info.details.settings));
    const Measure& first = *findMeasure(test.headline.front().key);
    const Norms fitting = normsFor(trial.patient, {.info = trial.info, .protocol = test.key}, norms);
    if (const auto change = first.tests.isEmpty() ? std::nullopt : detectableChangeOf(first.key, fitting)) {
        findings << Text::tr("Normal variation reaches %1, going by %2.")
                        .arg(valueText(first, {.value = change->size}), change->source);
    }
    return findings;
}

} // namespace gaitdesk
