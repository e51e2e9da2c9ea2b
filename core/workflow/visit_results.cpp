#include "core/workflow/visit_results.h"

#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/clinic/normal_curves.h"
#include "core/clinic/pooling.h"
#include "core/clinic/warnings.h"
#include "core/measure/baker_2009.h"
#include "core/store/lab_settings.h"
#include "core/store/patients.h"
#include "core/store/trials.h"
#include "core/store/visits.h"
#include "core/workflow/lab_curves.h"
#include "core/workflow/lab_norms.h"
#include "core/workflow/pseudonyms.h"
#include "core/workflow/signing.h"
#include <QLocale>
#include <ranges>

namespace gaitdesk {
namespace {

/// A lab file's corrected copy has its name and nearly its speed, but other bytes.
bool isCopyOf(const TrialSummary& trial, const TrialSummary& other)
{
    const auto speed = [](const TrialSummary& of) {
        return resultOf(of.results, *findMeasure(speed_key)).value.optional().value_or(NAN);
    };
    return trial.kind == FileKind::Mocap && !other.info.details.left_out &&
           trial.info.source_name == other.info.source_name && std::abs(speed(trial) - speed(other)) < 0.02;
}

} // namespace
namespace {

void scoreTrials(Database& database, const std::shared_ptr<const NormalCurves>& given, VisitSummary& visit)
{
    if (std::ranges::none_of(visit.trials, [](const TrialSummary& trial) { return trial.curves != nullptr; })) {
        return;
    }
    const std::vector<NormalCurves> groups = loadNormalCurves(database);
    const std::optional<int> age = loadPatient(database, visit.visit.patient).ageOn(visit.visit.date);
    for (TrialSummary& trial : visit.trials) {
        const bool opensim_signs = trial.curves && trial.curves->opensim_signs;
        scoreAgainst(given ? given : normalCurvesFor(groups, age, opensim_signs), trial.curves, trial.results);
    }
}

/// The results that were signed, with the curves of the trials, which cannot have changed since.
std::vector<TrialSummary> signedWithCurves(Database& database, const VisitSummary& visit)
{
    std::vector<TrialSummary> groups = signedGroups(database, visit.visit);
    if (std::ranges::none_of(visit.trials, [](const TrialSummary& trial) { return trial.curves != nullptr; })) {
        return groups;
    }
    for (const TrialSummary& now : pooledByConditions(visit.trials)) {
        for (TrialSummary& group : groups) {
            group.curves = group.isLike(now) && measuredAlike(group, now) ? now.curves : group.curves;
        }
    }
    return groups;
}

} // namespace

TrialSummary SummaryCache::of(Database& database, const TrialInfo& info, const Progress& progress)
{
    const auto inputs = [](const TrialInfo& of) {
        return std::tuple(of.revision, of.source_sha256, of.analysisSettings(), of.details.protocol, of.body.mass_kg);
    };
    if (const auto known = summaries_.find(info.id);
        known == summaries_.end() || inputs(known->second.info) != inputs(info)) {
        const Trial trial = loadTrial(database, info.id);
        add(summaryOf(trial, analyse(trial, progress)));
    }
    TrialSummary summary = summaries_.at(info.id);
    summary.info = info;
    return summary;
}

VisitSummary loadVisitSummary(Database& database, qint64 visit, SummaryCache& cache, const Progress& progress,
                              const std::shared_ptr<const NormalCurves>& normal)
{
    VisitSummary summary;
    std::vector<TrialInfo> trials;
    database.snapshot([&] {
        summary = {.visit = loadVisit(database, visit), .inputs = visitInputs(database, visit)};
        trials = trialsOfVisit(database, visit);
    });
    const auto count = static_cast<double>(trials.size());
    for (const auto& [index, info] : std::views::enumerate(trials)) {
        try {
            summary.trials.push_back(cache.of(database, info, progress.part(index / count, (index + 1) / count)));
        } catch (const Error& error) {
            if (error.fault().problem == Problem::Locked) {
                throw;
            }
            summary.warnings << Text::tr("%1 is left out. %2").arg(info.source_name, error.message());
        }
    }
    scoreTrials(database, normal, summary);
    summary.groups =
        summary.visit.signature != 0 ? signedWithCurves(database, summary) : pooledByConditions(summary.trials);
    return summary;
}

Letterhead loadLetterhead(Database& database)
{
    const QByteArray paper = labSetting(database, LabSetting::Paper);
    const bool letter =
        paper.isEmpty() ? QLocale().measurementSystem() == QLocale::ImperialUSSystem : paper == "letter";
    return {QString::fromUtf8(labSetting(database, LabSetting::Name)), labSetting(database, LabSetting::Logo), letter};
}

void saveLetterhead(Database& database, const Letterhead& letterhead)
{
    database.transaction([&] {
        setLabSetting(database, LabSetting::Name, letterhead.name.toUtf8());
        setLabSetting(database, LabSetting::Logo, letterhead.logo_png);
        setLabSetting(database, LabSetting::Paper, letterhead.letter_paper ? "letter" : "a4");
    });
}

ReportSource loadReportSource(Database& database, const ReportRequest& request, SummaryCache& cache,
                              const Progress& progress)
{
    const InUsersLanguage for_reading;
    ReportSource source{.record = {.patient = loadPatient(database, request.patient), .norms = loadLabNorms(database)},
                        .letterhead = loadLetterhead(database)};
    PatientRecord& record = source.record;
    if (request.patient == 0) {
        const TrialSummary alone = cache.of(database, loadTrialInfo(database, request.trial), progress);
        record.visits = {{.visit = {.date = alone.date()}, .trials = {alone}}};
        scoreTrials(database, request.normal_curves, record.visits.front());
        record.visits.front().groups = record.visits.front().trials;
    }
    const std::vector<Visit> visits = listVisits(database, request.patient);
    const auto count = static_cast<double>(visits.size());
    for (const auto& [index, visit] : std::views::enumerate(visits)) {
        record.visits.push_back(loadVisitSummary(
            database, visit.id, cache, progress.part(index / count, (index + 1) / count), request.normal_curves));
    }
    if (record.visits.empty()) {
        return source;
    }
    source.visit_index = std::min<std::size_t>(std::ranges::find(visits, request.visit, &Visit::id) - visits.begin(),
                                               record.visits.size() - 1);

    VisitSummary& visit = record.visits[source.visit_index];
    const QStringList other_codes = otherCodes(database, request.patient);
    for (const TrialSummary& trial : visit.trials) {
        if (trial.info.details.left_out && request.patient != 0) {
            continue;
        }
        visit.warnings += filingWarnings(trial, record.patient, other_codes);
        if (std::any_of(std::as_const(visit.trials).data(), &trial,
                        [&](const TrialSummary& other) { return isCopyOf(trial, other); })) {
            visit.warnings << Text::tr("“%1” seems to be in this visit twice. Leave one out under Trials.")
                                  .arg(trial.info.source_name);
        }
        if (request.appendix == Appendix::With ||
            (trial.protocol != walk_key && !(request.on_screen && trial.protocol == daily_key))) {
            Trial whole = loadTrial(database, trial.info.id);
            Analysis analysis = analyse(whole, progress.part(1, 1));
            scoreAgainst(trial.curves ? trial.curves->normal : nullptr, analysis.curves, analysis.results);
            source.trials.push_back({std::move(whole), std::move(analysis)});
        }
    }
    const auto is_of_a_guess = [&](const QString& warning) {
        return std::ranges::any_of(visit.trials, [&](const TrialSummary& trial) {
            return warning == guessedDateWarning(trial.info.source_name, trial.date());
        });
    };
    if (const auto guesses = std::ranges::count_if(visit.warnings, is_of_a_guess); guesses > 1) {
        visit.warnings.removeIf(is_of_a_guess);
        visit.warnings << Text::tr("%1 files hold no clear date, so %2 is only the day on which they were saved. Check "
                                   "it, and set it under Trials.")
                              .arg(guesses)
                              .arg(dateText(visit.visit.date));
    }
    if (request.pseudonymise) {
        return Pseudonyms(database).of(std::move(source));
    }
    if (visit.visit.signature != 0) {
        source.as_signed = signedReport(database, visit.visit.signature);
    }
    return source;
}

} // namespace gaitdesk
