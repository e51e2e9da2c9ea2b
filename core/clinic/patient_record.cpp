#include "core/clinic/patient_record.h"

#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/clinic/detectable_change.h"
#include "core/clinic/warnings.h"
#include "core/measure/clinical_tests.h"
#include <QRegularExpression>
#include <ranges>

namespace gaitdesk {
namespace {

QStringList wordsOf(const QString& text)
{
    static const QRegularExpression between(R"([^\p{L}\p{N}]+)");
    return text.toCaseFolded().split(between, Qt::SkipEmptyParts);
}

/// Whether the words of `name` stand in `text`, with or without the signs between them.
bool mentions(const QString& text, const QString& name)
{
    const QStringList words = wordsOf(name);
    const QString padded = ' ' + wordsOf(text).join(' ') + ' ';
    return !words.isEmpty() &&
           (padded.contains(' ' + words.join(' ') + ' ') || padded.contains(' ' + words.join(QString()) + ' '));
}

/// A date with the year first, which alone is beyond doubt.
QDate dateIn(const QString& file_name)
{
    static const QRegularExpression date(R"((?<!\d)((?:19|20)\d\d)([-_.]?)(\d\d)\2(\d\d)(?!\d))");
    const QRegularExpressionMatch found = date.match(file_name);
    return {found.captured(1).toInt(), found.captured(3).toInt(), found.captured(4).toInt()};
}

} // namespace

QString VisitSummary::comments() const
{
    QStringList all;
    for (const TrialSummary& trial : trials) {
        all << trial.info.details.comment.trimmed();
    }
    all << visit.comment.trimmed();
    all.removeAll({});
    all.removeDuplicates();
    return all.join("\n\n");
}

const TrialSummary* PatientRecord::earlier(const TrialSummary& group) const
{
    for (const VisitSummary& visit : std::views::reverse(visits)) {
        const TrialSummary* found = nullptr;
        for (const TrialSummary& other : visit.groups) {
            if (other.date() < group.date() && other.isLike(group) && other.hasResults() &&
                (found == nullptr || measuredAlike(other, group, group.test().headline.front().key))) {
                found = &other;
            }
        }
        if (found != nullptr) {
            return found;
        }
    }
    return nullptr;
}

Norms PatientRecord::normsFor(const TrialSummary& group) const
{
    return gaitdesk::normsFor(patient, group, norms);
}

PatientRecord recordOf(const Trial& trial, const Analysis& analysis)
{
    const TrialSummary summary = summaryOf(trial, analysis);
    return {trial.patient, {{{.date = summary.date(), .body = trial.info.body}, {summary}, {summary}}}};
}

std::optional<double> Effect::percent(const QString& measure) const
{
    const OrReason<double>& base = resultOf(without->results, measure).value;
    const OrReason<double>& value = resultOf(with->results, measure).value;
    return base && value && *base > 0 ? std::optional(100 * (*value - *base) / *base) : std::nullopt;
}

std::optional<double> Effect::ratio(const QString& measure) const
{
    return percent(measure).transform([](double share) { return 1 + share / 100; });
}

std::optional<double> Effect::reported(const QString& measure) const
{
    const std::optional<DetectableChange> known = detectableChangeOf(measure);
    const bool turned = of == Of::DualTask && (!known || known->better != DetectableChange::Better::Lower);
    return percent(measure).transform([turned](double share) { return turned ? -share : share; });
}

std::vector<Effect> effectsIn(const std::vector<TrialSummary>& groups)
{
    std::vector<Effect> effects;
    for (const TrialSummary& with : groups) {
        const Conditions& all = with.conditions();
        std::array less{all, all, all, all}; // In the order of Effect::Of.
        less[0].dual_task = false;
        less[1].aid.reset();
        less[2].footwear.clear();
        less[3].medication = all.medication == Medication::On ? Medication::Off : all.medication;
        for (std::size_t of = 0; of < less.size(); ++of) {
            const auto without = std::ranges::find_if(groups, [&](const TrialSummary& other) {
                return other.protocol == with.protocol && other.conditions().isLike(less[of]) &&
                       other.choices() == with.choices() &&
                       measuredAlike(other, with, with.test().headline.front().key);
            });
            if (!less[of].isLike(all) && without != groups.end()) {
                effects.push_back({static_cast<Effect::Of>(of), &*without, &with});
            }
        }
        TrialSummary seeing{.info = with.info, .protocol = with.protocol, .settings = with.settings};
        seeing.settings.erase(eyes_key);
        const auto open = std::ranges::find_if(
            groups, [&](const TrialSummary& other) { return other.isLike(seeing) && measuredAlike(other, with); });
        if (!seeing.isLike(with) && open != groups.end()) {
            effects.push_back({Effect::Of::ClosedEyes, &*open, &with});
        }
    }
    return effects;
}

QStringList filingWarnings(const TrialSummary& trial, const Patient& patient, const QStringList& other_codes)
{
    const QString& file = trial.info.source_name;
    QStringList warnings;
    if (const QDate named = trial.file_date.isValid() ? trial.file_date : dateIn(file);
        named.isValid() && named != trial.date()) {
        warnings << Text::tr("“%1” is dated %2, which is not the day of this visit.").arg(file, dateText(named));
    } else if (trial.info.details.date_guessed && !named.isValid()) {
        warnings << guessedDateWarning(file, trial.date());
    }
    if (trial.date() > QDate::currentDate().addDays(1)) {
        warnings << Text::tr("“%1” is dated %2, which has not come yet.").arg(file, dateText(trial.date()));
    }
    if (trial.info.reviewed_at.isValid()) {
        return warnings; // Whoever reviewed it has seen whose it is.
    }
    const auto is_named = [&](const QString& text) {
        return mentions(trial.person, text) || mentions(text, trial.person);
    };
    if (patient.id != 0 && !trial.person.isEmpty() && !is_named(patient.code) &&
        std::ranges::none_of(wordsOf(patient.name), is_named)) {
        warnings << Text::tr("“%1” names the person “%2”. Check that it is this patient's.").arg(file, trial.person);
    } else if (!mentions(file, patient.code)) {
        // A short number in a file's name is more often the trial's than a patient's.
        const auto other = std::ranges::find_if(other_codes, [&](const QString& code) {
            return code.size() >= (code.toInt() > 0 ? 5 : 3) && mentions(file, code);
        });
        if (other != other_codes.end()) {
            warnings
                << Text::tr("The name of “%1” holds another patient's ID. Check that it is this patient's.").arg(file);
        }
    }
    return warnings;
}

} // namespace gaitdesk
