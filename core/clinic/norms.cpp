#include "core/clinic/norms.h"

#include "core/base/language.h"
#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/base/translated.h"
#include "core/measure/estimates.h"
#include "core/signal/samples.h"

#include <cmath>

namespace gaitdesk {
namespace {

constexpr double oldest_years = 150;

QString valuesText(const Norm& norm, bool with_unit)
{
    const Measure* measure = findMeasure(norm.measure);
    const auto number = [&](double value, bool last = true) {
        const QString digits = numberText(value, measure ? measure->decimals : 2);
        return with_unit && last && measure ? (digits + ' ' + measure->unit).trimmed() : digits;
    };
    QStringList parts;
    if (norm.mean) {
        parts << Text::tr("mean %1").arg(number(*norm.mean));
    }
    if (norm.sd && (with_unit || !(norm.low || norm.high))) {
        parts << Text::tr("SD %1").arg(number(*norm.sd));
    }
    if (norm.low && norm.high) {
        parts << Text::tr("%1 to %2").arg(number(*norm.low, false), number(*norm.high));
    } else if (norm.low) {
        parts << Text::tr("at least %1").arg(number(*norm.low));
    } else if (norm.high) {
        parts << Text::tr("at most %1").arg(number(*norm.high));
    }
    if (norm.detectable_change && parts.isEmpty()) {
        parts << Text::tr("normal variation %1").arg(number(*norm.detectable_change));
    }
    return parts.join(", ");
}

} // namespace

const Norms& publishedNorms()
{
    return oncePerVoice([] {
        constexpr std::array ages{20.0, 30.0, 40.0, 50.0, 60.0, 70.0, 80.0, 100.0};
        constexpr std::array men_m_s{1.358, 1.433, 1.434, 1.433, 1.339, 1.262, 0.968};
        constexpr std::array women_m_s{1.341, 1.337, 1.390, 1.313, 1.241, 1.132, 0.943};
        Norms values;
        for (std::size_t i = 0; i < men_m_s.size(); ++i) {
            for (const Sex sex : {Sex::Male, Sex::Female}) {
                values.push_back(
                    {.measure = speed_key,
                     .sex = sex,
                     .age_from = ages[i],
                     .age_to = ages[i + 1] - 1,
                     .mean = sex == Sex::Male ? men_m_s[i] : women_m_s[i],
                     .source = "Bohannon & Williams Andrews 2011, Physiotherapy 97:182–189",
                     .note = Text::tr("It is the mean of healthy adults at a comfortable pace, not a normal "
                                      "range, and may not suit short walks or walks with a turn.")});
            }
        }
        return values;
    });
}

Norms normsOfGroup(const std::vector<std::vector<Results>>& people, const QString& name)
{
    const InEnglish english;
    constexpr int enough_repeats = 10;
    constexpr int fewest = 5;
    constexpr int enough_for_percentiles = 40;
    Norms norms;
    for (const Measure& measure : measures()) {
        std::vector<double> values;
        Moments moments;
        Moments variances;
        for (const std::vector<Results>& trials : people) {
            Moments own;
            double last = 0;
            for (const Results& results : trials) {
                if (const OrReason<double>& value = resultOf(results, measure).value) {
                    own.add(last = *value);
                }
            }
            if (own.count() > 0) {
                moments.add(values.emplace_back(last));
            }
            if (own.count() > 1) {
                variances.add(own.variance());
            }
        }
        if (moments.count() < fewest) {
            continue;
        }
        const double tail = moments.count() >= enough_for_percentiles ? 0.025 : 0;
        norms.push_back({.measure = measure.key,
                         .mean = moments.mean(),
                         .sd = std::sqrt(moments.variance()),
                         .low = quantileOf(values, tail),
                         .high = quantileOf(values, 1 - tail),
                         .count = moments.count(),
                         .source = name,
                         .note = tail > 0 ? Text::tr("The range is the middle 95 % of the group's sessions.")
                                          : Text::tr("The range is the lowest to the highest of a small group.")});
        if (variances.count() >= enough_repeats) {
            norms.back().detectable_change = 1.96 * std::sqrt(2 * variances.mean());
        }
    }
    return norms;
}

const Norm* findNorm(const Norms& values, const QString& measure, std::optional<double> age_years, Sex sex)
{
    const auto breadth = [](const Norm& value) {
        return std::pair(value.age_to.value_or(oldest_years) - value.age_from.value_or(0), value.sex == Sex::Unstated);
    };
    const Norm* best = nullptr;
    for (const Norm& value : values) {
        const bool age_fits = age_years ? *age_years >= value.age_from.value_or(0) &&
                                              std::floor(*age_years) <= value.age_to.value_or(oldest_years)
                                        : !value.age_from && !value.age_to;
        if (value.measure == measure && age_fits && (value.sex == Sex::Unstated || value.sex == sex) &&
            (!best || breadth(value) < breadth(*best))) {
            best = &value;
        }
    }
    return best;
}

Standing standingOf(double value, const Norm& norm)
{
    if (!norm.low && !norm.high) {
        return Standing::NoRange;
    }
    return value < norm.low.value_or(value)    ? Standing::Below
           : value > norm.high.value_or(value) ? Standing::Above
                                               : Standing::Within;
}

QString groupText(const Norm& norm)
{
    QStringList parts;
    if (norm.sex != Sex::Unstated) {
        parts << (norm.sex == Sex::Female ? Text::tr("women") : Text::tr("men"));
    }
    if (norm.age_to) {
        parts << Text::tr("age %1 to %2").arg(norm.age_from.value_or(0)).arg(*norm.age_to);
    } else if (norm.age_from) {
        parts << Text::tr("age %1 and over").arg(*norm.age_from);
    }
    if (norm.count) {
        parts << Text::tr("n = %1").arg(*norm.count);
    }
    return parts.join(", ");
}

QString shortText(const Norm& norm)
{
    return valuesText(norm, false);
}

QString fullText(const Norm& norm)
{
    const QString group = groupText(norm);
    const QString values = valuesText(norm, true);
    return Text::tr("Reference: %1. Source: %2. %3")
        .arg(group.isEmpty() ? values : QString("%1 (%2)").arg(values, group), norm.source, translated(norm.note))
        .trimmed();
}

} // namespace gaitdesk
