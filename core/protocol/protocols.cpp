#include "core/base/language.h"
#include "core/base/text.h"
#include "core/protocol/protocol.h"

#include "core/measure/cycles.h"
#include <cmath>

// Each is a function that returns a Protocol.
// clang-format off
#define GAITDESK_PROTOCOLS(X) \
    X(walk) \
    X(tenMetreWalk) \
    X(twoMinuteWalk) \
    X(sixMinuteWalk) \
    X(timedUpAndGo) \
    X(fiveRises) \
    X(chairStand) \
    X(standingBalance) \
    X(dailyLife)
// clang-format on

namespace gaitdesk {

#define GAITDESK_DECLARE(name) Protocol name##Protocol();
GAITDESK_PROTOCOLS(GAITDESK_DECLARE)

const std::vector<Protocol>& protocols()
{
#define GAITDESK_CALL(name) name##Protocol(),
    return oncePerVoice([] {
        std::vector all{GAITDESK_PROTOCOLS(GAITDESK_CALL)};
        for (Protocol& protocol : all) {
            for (const char* key : {"time_frozen_pct", "freezes", "freeze_longest_s"}) {
                if (protocol.has_steps) {
                    protocol.headline.push_back({.key = key, .only_if_measured = true});
                }
            }
        }
        return all;
    });
}

const Protocol* findProtocol(const QString& key)
{
    const auto found = std::ranges::find(protocols(), key, &Protocol::key);
    return found == protocols().end() ? nullptr : &*found;
}

const Protocol& protocolOf(const Trial& trial)
{
    for (const QString& key : {trial.info.details.protocol, trial.detection.provenance.test}) {
        if (const Protocol* chosen = findProtocol(key)) {
            return *chosen;
        }
    }
    const Protocol* suited = &protocols().front();
    for (const Protocol& protocol : protocols()) {
        suited = protocol.suits != nullptr && protocol.suits(trial.recording) ? &protocol : suited;
    }
    return *suited;
}

Tested testedIn(const Patient& patient, const TrialDetails& details, const Parameters& settings)
{
    const Conditions& conditions = details.conditions;
    return {.age_years = patient.ageOn(details.recorded_at.date()),
            .sex = patient.sex,
            .plain = conditions.pace.value_or(Pace::Usual) == Pace::Usual && !conditions.dual_task,
            .settings = settings};
}

QStringList thresholdFindings(const Protocol& protocol, const Results& results, const Tested& tested)
{
    QStringList findings;
    if (protocol.thresholds == nullptr) {
        return findings;
    }
    for (const Threshold& threshold : protocol.thresholds(tested)) {
        const OrReason<double>& value = resultOf(results, threshold.key).value;
        if (value && !threshold.value) {
            findings << threshold.meaning;
        } else if (value) {
            const double scale = std::pow(10, findMeasure(threshold.key)->decimals); // Judged as it is shown.
            const bool above = std::round(*value * scale) / scale >= *threshold.value;
            findings << threshold.meaning + ' ' +
                            (above == threshold.worse_above
                                 ? Text::tr("This result is on the worse side of that cut-off.")
                                 : Text::tr("This result is on the better side of that cut-off."));
        }
    }
    return findings;
}

ParameterSpecs askedBy(const Protocol& protocol)
{
    ParameterSpecs specs;
    for (const QString& key : protocol.asks) {
        specs.push_back(*std::ranges::find(analysisParameters(), key, &ParameterSpec::key));
    }
    return specs;
}

ParameterSpecs unaskedParameters()
{
    ParameterSpecs specs = analysisParameters();
    std::erase_if(specs, [](const ParameterSpec& spec) {
        return std::ranges::any_of(protocols(), [&](const Protocol& test) { return test.asks.contains(spec.key); });
    });
    return specs;
}

Parameters choicesIn(const Protocol& protocol, const Parameters& settings)
{
    ParameterSpecs specs = askedBy(protocol);
    std::erase_if(specs, [](const ParameterSpec& spec) { return spec.choices.isEmpty(); });
    return resolve(specs, settings);
}

bool hasMeasure(const Protocol& protocol, const Measure& measure)
{
    return measure.tests.isEmpty() ? protocol.has_steps : measure.tests.contains(protocol.key);
}

Analysis analyse(const Trial& trial, const Progress& progress)
{
    Analyser analyser(trial.recording, trial.detection.provenance, settingsWithMass(trial));
    analyser.recall(trial.measured);
    return analyser.run(trial.annotation, progress);
}

} // namespace gaitdesk
