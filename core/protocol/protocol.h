#pragma once

#include "core/base/chart.h"
#include "core/measure/analysis.h"
#include "core/model/daily_life.h"
#include "core/model/trial.h"

namespace gaitdesk {

/// One of the few measures that a clinician reads first.
struct HeadlineEntry {
    const char* key = nullptr;
    const char* sides = nullptr; ///< The key of each foot's measure, with %1 for the side.
    QString name;                ///< If not the measure's.
    bool only_if_measured = false;
};

/// A published cut-off.
struct Threshold {
    const char* key = nullptr;   ///< Of the measure.
    std::optional<double> value; ///< None where a sentence is all that can be said.
    bool worse_above = true;     ///< The value itself counts as above.
    QString meaning;             ///< A sentence with the figure, whom it holds for, and its source.
};

/// What decides which cut-offs apply.
struct Tested {
    std::optional<int> age_years;
    Sex sex = Sex::Unstated;
    bool plain = true; ///< At the usual pace, with no second task.
    Parameters settings;
};

Tested testedIn(const Patient& patient, const TrialDetails& details, const Parameters& settings);

struct Transition;

/// A clinical test.
struct Protocol {
    QString key; ///< On the command line and in the database. Never changes.
    QString name;
    /// Whether a recording for which no test was chosen is taken for this one. May be null.
    bool (*suits)(const Recording& recording) = nullptr;
    std::vector<HeadlineEntry> headline;
    bool comfortable_walk = false; ///< Norms for walking at the usual pace apply to it.
    bool has_steps = true;         ///< Finding no walking in it is worth a warning.
    QString instruction;           ///< For the tester.
    QStringList asks;              ///< The keys of analysisParameters() that the tester may fill in.
    std::vector<Threshold> (*thresholds)(const Tested& tested) = nullptr;
    /// Adds its own phases to those of any recording, from the lower back and its likely transitions. May be null.
    void (*mark)(const SampleSource& trunk, const std::vector<Transition>& transitions,
                 Annotation& annotation) = nullptr;
    /// Its picture, or nothing if there is nothing to draw. May be null.
    std::optional<Chart> (*chart)(const Trial& trial, const Analysis& analysis) = nullptr;
};

const std::vector<Protocol>& protocols();
/// Null if there is none.
const Protocol* findProtocol(const QString& key);
/// The chosen one, or else the last that suits the recording.
const Protocol& protocolOf(const Trial& trial);

inline constexpr const char* walk_key = "walk";
std::vector<HeadlineEntry> walkHeadline();

inline bool isDailyLife(const Trial& trial)
{
    return protocolOf(trial).key == daily_key;
}

/// The format and the method of a trial that was entered from a stopwatch or a tape, and has no samples.
inline constexpr const char* by_hand_key = "hand";

inline bool isByHand(const Trial& trial)
{
    return trial.recording.source.format == by_hand_key;
}

/// A sentence for each of the test's thresholds: on which side the result lies, and what that means.
QStringList thresholdFindings(const Protocol& protocol, const Results& results, const Tested& tested);

/// The parameters that the test asks for.
ParameterSpecs askedBy(const Protocol& protocol);
/// Those of analysisParameters() that no test asks for.
ParameterSpecs unaskedParameters();
/// The choices among a test's settings, such as the eyes. They are conditions, and set its trials apart.
Parameters choicesIn(const Protocol& protocol, const Parameters& settings);
/// Whether a trial of this test has the measure.
bool hasMeasure(const Protocol& protocol, const Measure& measure);

Analysis analyse(const Trial& trial, const Progress& progress = {});

} // namespace gaitdesk
