#include "core/clinic/warnings.h"

#include "core/base/language.h"
#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/base/translated.h"
#include "core/detect/method.h"
#include "core/protocol/marking.h"

namespace gaitdesk {

QStringList reliabilityWarnings(const Trial& trial)
{
    QStringList warnings;
    if (!protocolOf(trial).has_steps || isByHand(trial)) {
        return warnings;
    }
    if (std::ranges::count(trial.annotation.events, EventKind::HeelStrike, &Event::kind) == 0) {
        warnings << Text::tr("No steps were found in this recording.");
    } else if (trial.detection.provenance.low_confidence) {
        warnings << Text::tr("Low confidence: the signal is unlike what the method was made for. Check the events "
                             "before relying on any value.");
    }
    return warnings;
}

QStringList doubtWarnings(bool reviewed, std::size_t doubts)
{
    if (doubts == 0) {
        return {};
    }
    return {(reviewed ? Text::tr("Doubtful steps that the review left open: %1.")
                      : Text::tr("The events have not been reviewed. Doubtful steps: %1."))
                .arg(doubts)};
}

QString firstReleaseNotice()
{
    return Text::tr("These are the numbers that were signed in gaitdesk 0.1. Its estimate of speed and step length is "
                    "too high in slow walkers, and its intervals leave out the method's error.");
}

QStringList trialWarnings(const Trial& trial, const Analysis& analysis)
{
    QStringList stored = analysis.warnings + trial.recording.source.warnings + trial.detection.provenance.warnings;
    stored.removeDuplicates();
    stored.removeAll("No steps were found."); // The first warning says so, until steps are added by hand.
    if (trial.annotation.events.empty()) {
        const InEnglish as_stored;
        stored.removeAll(noWalkingWarning()); // The first warning says so.
    }
    if (trial.info.signed_in_first_release) {
        stored.prepend(firstReleaseNotice());
    }
    QStringList warnings = reliabilityWarnings(trial) + translated(stored);
    if (trial.patient.freezes && canFreeze(trial) && !wasSearchedForFreezing(trial)) {
        warnings << Text::tr("Freezing was not looked for.");
    }
    return warnings;
}

bool wouldGainFromHeight(const Trial& trial)
{
    const Parameters settings = trial.analysisSettings();
    const auto given = [&](const char* key) { return settings.contains(key); };
    return trial.recording.trunk() && !trial.recording.capture && protocolOf(trial).has_steps &&
           std::ranges::none_of(
               std::array{"height_m", "leg_length_m", "sensor_height_m", "belt_speed_m_s", "timed_distance_m"}, given);
}

QString guessedDateWarning(const QString& file, QDate date)
{
    return Text::tr("“%1” holds no clear date, so %2 is only the day on which the file was saved. Check it.")
        .arg(file, dateText(date));
}

} // namespace gaitdesk
