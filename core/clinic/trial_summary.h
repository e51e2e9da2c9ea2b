#pragma once

#include "core/protocol/protocol.h"

namespace gaitdesk {

/// A trial, or several that are pooled, reduced to what a visit's report needs.
struct TrialSummary {
    TrialInfo info; ///< Of the first, if they are pooled.
    Results results;
    QString protocol = walk_key;
    FileKind kind = FileKind::Sensor;
    Provenance provenance;
    Parameters settings;
    int trials = 1;
    bool in_doubt = false; ///< The signal is unlike what the method was made for, or a result is impossible.
    QStringList warnings;  ///< In the language in which it was made.
    int doubts = 0;        ///< Steps in the review queue.
    int manual_edits = 0;
    QString person; ///< As its file gives them, like the next.
    QDate file_date;
    std::shared_ptr<const std::vector<Step>> steps; ///< Null for daily life, which is never pooled.
    std::shared_ptr<const Curves> curves;           ///< As in Analysis.

    [[nodiscard]] QDate date() const { return info.details.recorded_at.date(); }
    [[nodiscard]] const Conditions& conditions() const { return info.details.conditions; }
    [[nodiscard]] const Protocol& test() const;
    /// How many steps have a time.
    [[nodiscard]] int measuredSteps() const;
    /// Whether any of its test's headline measures has a value.
    [[nodiscard]] bool hasResults() const;
    [[nodiscard]] Parameters choices() const { return choicesIn(test(), settings); }
    /// The same test, under the same conditions and with the same choices.
    [[nodiscard]] bool isLike(const TrialSummary& that) const;
    /// As it is exported: "fast", "eyes=closed"; "usual" if nothing is stated.
    [[nodiscard]] QString conditionKey() const;
    /// The conditions and the choices: "Fast, Dual task". Empty if there are none.
    [[nodiscard]] QString conditionText() const;
    /// "Walk: Fast, Dual task"
    [[nodiscard]] QString title() const;
};

TrialSummary summaryOf(const Trial& trial, const Analysis& analysis);

/// By one method, from one kind of equipment, with the same settings for the measures.
bool measuredAlike(const TrialSummary& first, const TrialSummary& second);
/// The same for one measure. Two values that the tester noted are alike whatever else was recorded.
bool measuredAlike(const TrialSummary& first, const TrialSummary& second, const QString& measure);

/// Whether two walks lie on one curve against speed: they are of one day, and differ in nothing but pace.
bool onOneSpeedCurve(const TrialSummary& first, const TrialSummary& second);

} // namespace gaitdesk
