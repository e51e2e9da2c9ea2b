#include "core/clinic/retest.h"

#include "core/base/text.h"
#include "core/clinic/pooling.h"
#include "core/stats/model.h"
#include <QRegularExpression>

namespace gaitdesk {
namespace {

using Trials = std::vector<const RetestTrial*>;

QStringList visitsInOrder(const std::vector<RetestTrial>& trials)
{
    static const QRegularExpression number_or_date(R"(^(\d+|\d{4}-\d\d-\d\d)?$)");
    QStringList visits;
    for (const RetestTrial& trial : trials) {
        visits << trial.visit;
    }
    visits.removeDuplicates();
    return visits.filter(number_or_date) == visits ? stats::levelsOf(visits) : visits;
}

/// Why a trial takes no part; empty if it does.
QString obstacleOf(const TrialSummary& trial, const Trials& earlier)
{
    if (!trial.hasResults() || !trial.steps) {
        return Text::tr("It has no results of a test.");
    }
    if (trial.in_doubt) {
        return Text::tr("It has a warning that puts its values in doubt.");
    }
    // The parts of a trial that was cut have one checksum too, but not one result.
    const char* first = trial.test().headline.front().key;
    const auto is_same_file = [&](const RetestTrial* other) {
        return !trial.info.source_sha256.isEmpty() && other->summary.info.source_sha256 == trial.info.source_sha256 &&
               resultOf(other->summary.results, first).value.optional() ==
                   resultOf(trial.results, first).value.optional();
    };
    if (std::ranges::any_of(earlier, is_same_file)) {
        return Text::tr("It is a copy of another recording in the study.");
    }
    if (!earlier.empty() && !measuredAlike(earlier.front()->summary, trial, first)) {
        return Text::tr("It was measured with other equipment, methods or settings than the person's first test.");
    }
    return {};
}

/// From one person's like trials.
std::vector<TrialSummary> testsOf(Trials trials, const QStringList& visits, QStringList& cautions)
{
    std::ranges::stable_sort(trials, {}, [&](const RetestTrial* trial) { return visits.indexOf(trial->visit); });
    Trials taken;
    std::vector<std::vector<TrialSummary>> by_visit;
    for (const RetestTrial* trial : trials) {
        if (const QString obstacle = obstacleOf(trial->summary, taken); !obstacle.isEmpty()) {
            cautions << Text::tr("%1 is left out. %2").arg(trial->summary.info.source_name, obstacle);
            continue;
        }
        const bool same_visit = !taken.empty() && !trial->visit.isEmpty() && taken.back()->visit == trial->visit;
        (same_visit ? by_visit.back() : by_visit.emplace_back()).emplace_back(trial->summary).info.details.left_out =
            false;
        taken.push_back(trial);
    }
    std::vector<TrialSummary> tests;
    tests.reserve(by_visit.size());
    for (const std::vector<TrialSummary>& visit : by_visit) {
        tests.push_back(pooledByConditions(visit).front());
    }
    return tests;
}

/// Keeps the people with a repeat, and as many tests as all of them have.
void balance(RetestGroup& group, const QString& name, QStringList& cautions)
{
    QStringList alone;
    std::erase_if(group.people, [&](const RetestGroup::Person& person) {
        alone += person.tests.size() < 2 ? QStringList{person.name} : QStringList();
        return person.tests.size() < 2;
    });
    if (!alone.isEmpty()) {
        cautions << Text::tr("%1: these people have no second test, and are left out: %2.").arg(name, alone.join(", "));
    }
    if (group.people.empty()) {
        return;
    }
    const auto count = [](const RetestGroup::Person& person) { return person.tests.size(); };
    const std::size_t fewest = count(*std::ranges::min_element(group.people, {}, count));
    if (count(*std::ranges::max_element(group.people, {}, count)) > fewest) {
        cautions << Text::tr("%1: some people have more tests than others, so only the first %2 of each are used.")
                        .arg(name, QString::number(fewest));
    }
    for (RetestGroup::Person& person : group.people) {
        person.tests.resize(fewest);
    }
    if (!std::ranges::all_of(group.people, [&](const RetestGroup::Person& person) {
            return measuredAlike(group.first(), person.tests.front(), group.first().test().headline.front().key);
        })) {
        cautions << Text::tr("%1: the people were not all measured with the same equipment, methods and settings.")
                        .arg(name);
    }
}

QString nameOf(const QString& group, const TrialSummary& trial)
{
    return group.isEmpty() ? trial.title() : group + ", " + trial.title();
}

} // namespace

QString RetestGroup::name() const
{
    return nameOf(group, first());
}

RetestGroups retestGroups(const std::vector<RetestTrial>& trials)
{
    std::vector<Trials> alike;
    for (const RetestTrial& trial : trials) {
        const auto like = std::ranges::find_if(alike, [&](const Trials& those) {
            return those.front()->group == trial.group && those.front()->summary.isLike(trial.summary);
        });
        (like != alike.end() ? *like : alike.emplace_back()).push_back(&trial);
    }
    const QStringList visits = visitsInOrder(trials);
    RetestGroups found;
    for (const Trials& those : alike) {
        std::map<QString, Trials> by_person;
        for (const RetestTrial* trial : those) {
            by_person[trial->person].push_back(trial);
        }
        RetestGroup group{those.front()->group};
        for (const auto& [person, own] : by_person) {
            group.people.push_back({person, testsOf(own, visits, found.cautions)});
        }
        balance(group, nameOf(group.group, those.front()->summary), found.cautions);
        if (!group.people.empty()) {
            found.groups.push_back(std::move(group));
        }
    }
    return found;
}

bool Reliability::canBeAdopted() const
{
    return retest && retest->sem > 1e-9 && people() >= fewest_to_adopt;
}

Reliability reliabilityOf(const RetestGroup& group, const Measure& measure)
{
    std::vector<stats::Sample> tests(group.people.front().tests.size());
    for (const RetestGroup::Person& person : group.people) {
        if (std::ranges::all_of(person.tests, [&](const TrialSummary& test) {
                return static_cast<bool>(resultOf(test.results, measure).value);
            })) {
            for (std::size_t i = 0; i < tests.size(); ++i) {
                tests[i].push_back(*resultOf(person.tests[i].results, measure).value);
            }
        }
    }
    return {tests, stats::retest(tests), stats::pairedT(tests.back(), tests.front())};
}

} // namespace gaitdesk
