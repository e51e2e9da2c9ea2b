#include "core/report/visit_report.h"

#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/measure/baker_2009.h"
#include "core/report/result_text.h"

namespace gaitdesk {

namespace {

void addList(QStringList& sentences, const QString& sentence, const QStringList& names)
{
    if (!names.isEmpty()) {
        sentences << sentence.arg(names.join("; "));
    }
}

/// The first measure's value, and which lie outside their bands.
QString levelText(const PatientRecord& record, const TrialSummary& group)
{
    const Norms norms = record.normsFor(group);
    QStringList sentences;
    std::map<Standing, QStringList> names;
    QStringList at_the_edge;
    QStringList too_few;
    for (const HeadlineEntry& entry : headlineOf(group)) {
        const Result& result = resultOf(group.results, *findMeasure(entry.key));
        if (result.value && sentences.isEmpty()) {
            sentences << Text::tr("%1. %2: %3.")
                             .arg(group.title(), nameOf(entry),
                                  withMarks(valueText(*findMeasure(entry.key), result), originText(result)));
        } else if (result.value && group.protocol == daily_key && sentences.size() < 3) {
            sentences << Text::tr("%1: %2.").arg(
                nameOf(entry), withMarks(valueText(*findMeasure(entry.key), result), originText(result)));
        }
        if (const Norm* band = bandOf(norms, entry.key); band != nullptr && result.value) {
            const Standing standing = standingOf(*result.value, *band);
            const auto outside = [band](double end) { return standingOf(end, *band) != Standing::Within; };
            const bool unsure =
                standing == Standing::Within && result.interval_95 && std::ranges::any_of(*result.interval_95, outside);
            // Outside the band, but on so few steps that its interval reaches into it.
            const bool chance = outside(*result.value) && result.steps < findMeasure(entry.key)->enough_steps &&
                                result.interval_95 && !std::ranges::all_of(*result.interval_95, outside);
            (chance ? too_few : unsure ? at_the_edge : names[standing]) << nameOf(entry);
        }
    }
    addList(sentences, Text::tr("Below normal: %1."), names[Standing::Below]);
    addList(sentences, Text::tr("Above normal: %1."), names[Standing::Above]);
    addList(sentences, Text::tr("At the edge of normal: %1."), at_the_edge);
    addList(sentences, Text::tr("Perhaps outside normal, but from too few steps: %1."), too_few);
    if (sentences.size() == 1 && !names[Standing::Within].isEmpty()) {
        sentences << Text::tr("No main measure lies outside its normal band.");
    }
    if (const Measure& score = *findMeasure(profile_score_key); resultOf(group.results, score).value) {
        sentences << Text::tr("%1: %2.").arg(score.name, valueText(score, resultOf(group.results, score)));
    }
    if (group.in_doubt) {
        sentences << Text::tr("These values are in doubt: see the warnings.");
    }
    return sentences.join(' ');
}

QString changeText(const PatientRecord& record, const TrialSummary& group, const TrialSummary& earlier)
{
    const Norms norms = record.normsFor(group);
    std::map<Verdict, QStringList> names;
    QString why_not;
    for (const HeadlineEntry& entry : headlineOf(group)) {
        const MeasureChange change = changeBetween(*findMeasure(entry.key), earlier, group, norms);
        names[change.verdict] << withMarks(
            nameOf(entry), change.meaningful ? Text::tr("%1, meaningful").arg(change.text) : change.text);
        why_not = why_not.isEmpty() ? change.sentence : why_not;
    }
    const QString date = dateText(earlier.date());
    QStringList sentences;
    addList(sentences, Text::tr("Better than on %2: %1.").replace("%2", date), names[Verdict::Better]);
    addList(sentences, Text::tr("Worse than on %2: %1.").replace("%2", date), names[Verdict::Worse]);
    addList(sentences, Text::tr("Other than on %2: %1.").replace("%2", date), names[Verdict::Changed]);
    if (sentences.isEmpty()) {
        return names[Verdict::WithinVariation].isEmpty()
                   ? Text::tr("The change since %1 is not judged. %2").arg(date, why_not)
                   : Text::tr("No change beyond normal variation was found since %1.").arg(date);
    }
    if (!names[Verdict::WithinVariation].isEmpty()) {
        sentences << Text::tr("No other change is beyond normal variation.");
    }
    return sentences.join(' ');
}

QString effectText(const PatientRecord& record, const Effect& effect)
{
    const HeadlineEntry& entry = effect.with->test().headline.front();
    const MeasureChange change =
        changeBetween(*findMeasure(entry.key), *effect.without, *effect.with, record.normsFor(*effect.with));
    const std::optional<double> percent = effect.percent(entry.key);
    if (!percent) {
        return {};
    }
    if (effect.of == Effect::Of::ClosedEyes) {
        return Text::tr("%1: %2.").arg(Text::tr("Ratio of closed to open eyes"),
                                       numberText(effect.ratio(entry.key).value_or(0), 2));
    }
    const QString cause =
        std::array{Text::tr("With a second task"), Text::tr("With the walking aid"),
                   Text::tr("With the footwear or orthosis"), Text::tr("On medication")}[std::to_underlying(effect.of)];
    return Text::tr("%1: %2 %3 % (%4).").arg(cause, nameOf(entry), signedText(*percent, 0), change.verdictText());
}

} // namespace

QStringList conclusionOf(const PatientRecord& record, const VisitSummary& visit)
{
    QStringList points;
    QStringList tests;
    for (const TrialSummary& group : visit.groups) {
        if (!group.hasResults() || tests.contains(group.protocol)) {
            continue;
        }
        tests << group.protocol;
        const TrialSummary* earlier = record.earlier(group);
        points << levelText(record, group) +
                      (earlier != nullptr ? ' ' + changeText(record, group, *earlier) : QString());
        QStringList effects;
        for (const Effect& effect : effectsIn(visit.groups)) {
            effects << (effect.without == &group || effect.with == &group ? effectText(record, effect) : QString());
        }
        effects.removeAll({});
        points << effects.join(' ');
    }
    points.removeAll({});
    return points.isEmpty() ? QStringList{Text::tr("Nothing was measured at this visit.")} : points;
}

} // namespace gaitdesk
