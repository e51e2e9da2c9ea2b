#pragma once

#include "core/compare/comparison.h"
#include "core/stats/sample.h"

#include <QJsonObject>

namespace gaitdesk {

/// Who walked, and under what heading.
struct StudyLabels {
    QString person;
    QString group;     ///< May be empty, like the next.
    QString condition; ///< "fast", "dual task".
    std::optional<double> height_m;
};

/// What a study keeps of one recording.
struct StudyCase {
    StudyLabels labels;
    QString buffer;
    QString reference;
    QString method;
    QString reference_method;    ///< Its kind, and how its events were found.
    bool against_itself = false; ///< The reference is a detector that found the very same heel strikes.
    QJsonObject record;          ///< Its inputs, settings and placements.
    QStringList warnings;
    bool rough_toe_offs = false;

    int passes = 0;
    int ambiguous = 0;
    EventAgreement strikes;
    OrReason<StepTimeError> step_time;
    std::vector<TimedStep> timed_steps;

    /// By measure, on the same steps: the sensor's value, then the reference's.
    std::map<QString, stats::Sample> values;
    /// The same on the steps that a second reference has too, with its value last.
    std::map<QString, stats::Sample> three_ways;
    std::map<QString, QString> reasons; ///< For the measures that have no values.
    std::map<QString, double> features; ///< Of the sensor's signal.
};

/// A reference with where its passes lie.
struct PlacedReference {
    Reference reference;
    Placements placements;
};

/// Compares the recording with one reference, or with two.
StudyCase studyCase(StudyLabels labels, const SensorSide& sensor, const std::vector<PlacedReference>& references,
                    const ComparisonSettings& settings = {}, const Progress& progress = {});

struct Study {
    QString title;
    std::vector<StudyCase> cases;
    QStringList left_out; ///< Recordings that could not be compared, each with the reason.
};

/// One person's values in one group and condition. Several recordings are averaged, so that nobody counts twice.
struct PersonValues {
    StudyLabels labels;
    stats::Sample values;
};

/// The people who have the values that `pick` takes from a case. It returns none for a case that lacks them.
std::vector<PersonValues> byPerson(const std::vector<const StudyCase*>& cases,
                                   const std::function<stats::Sample(const StudyCase&)>& pick);
/// Sensor and reference.
std::vector<PersonValues> byPerson(const std::vector<const StudyCase*>& cases, const QString& measure);
stats::Sample column(const std::vector<PersonValues>& people, std::size_t index);

/// The cases that one table is about.
struct Stratum {
    QString group;
    QString condition;
    bool all_groups = false;
    std::vector<const StudyCase*> cases;

    /// "stroke, fast"; "All groups".
    [[nodiscard]] QString name() const;
};

/// For each condition: every group, and then all groups together if there are several.
std::vector<Stratum> strataOf(const Study& study);

/// The distinct groups or conditions, in order.
QStringList levelsOf(const std::vector<const StudyCase*>& cases, QString StudyLabels::*label);

} // namespace gaitdesk
