#include "core/measure/baker_2009.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/model/capture.h"
#include <algorithm>
#include <cmath>
#include <span>

namespace gaitdesk {
namespace {

constexpr std::size_t pelvic_curves = 3;

double variableScore(const CycleValues& own, const CycleValues& normal)
{
    double sum = 0;
    double count = 0;
    for (std::size_t point = 0; point < cycle_points; point += 2) {
        sum += std::pow(own[point] - normal[point], 2);
        ++count;
    }
    return std::sqrt(sum / count);
}

/// Why the curves can have no score at all; empty if they can.
QString obstacleTo(const Curves& curves)
{
    if (curves.opensim_signs) {
        return Text::tr("The score is defined for the angles of Plug-in Gait, and these are an OpenSim model's.");
    }
    if (!std::ranges::contains(curves.types(), CurveKind::Angle, &CurveType::kind)) {
        return Text::tr("It needs joint angles over a whole gait cycle.");
    }
    if (!curves.normal || curves.normal->opensim_signs) {
        return Text::tr("It needs normal curves for the patient's age. Add them under “Normal curves” (--norms).");
    }
    const bool complete =
        std::ranges::all_of(GaitProfile::curves, [&](const char* key) { return curves.normal->curves.contains(key); });
    return complete ? QString() : Text::tr("The normal curves lack some of the score's nine angles.");
}

Result rootMeanSquare(const std::vector<std::optional<double>>& scores_deg)
{
    double sum = 0;
    for (const std::optional<double>& score_deg : scores_deg) {
        if (!score_deg) {
            return {.value = Absent{Text::tr("Not all nine angles have a whole cycle without a gap.")}};
        }
        sum += *score_deg * *score_deg;
    }
    return {.value = std::sqrt(sum / static_cast<double>(scores_deg.size()))};
}

} // namespace

GaitProfile gaitProfile(const Curves& curves)
{
    const InEnglish english;
    GaitProfile profile;
    if (const QString obstacle = obstacleTo(curves); !obstacle.isEmpty()) {
        profile.overall = profile.sides[0] = profile.sides[1] = {.value = Absent{obstacle}};
        return profile;
    }
    std::vector<std::optional<double>> all;
    for (const Side side : both_sides) {
        auto& variables = profile.variables_deg[footIndex(side)];
        int cycles = 0;
        for (std::size_t k = 0; k < variables.size(); ++k) {
            const char* key = GaitProfile::curves[k];
            if (const std::optional<MeanCurve> own = curves.mean(key, side)) {
                variables[k] = variableScore(own->mean, curves.normal->curves.at(key).mean);
                cycles = std::max(cycles, own->count);
            }
        }
        Result& result = profile.sides[footIndex(side)] = rootMeanSquare({variables.begin(), variables.end()});
        result.steps = cycles;
        all.append_range(std::span(variables).subspan(side == Side::Left ? 0 : pelvic_curves));
    }
    profile.overall = rootMeanSquare(all);
    profile.overall.steps = profile.sides[0].steps + profile.sides[1].steps;
    if (curves.notes.contains(turningNote())) {
        for (Result* result : {&profile.overall, profile.sides.data(), &profile.sides[1]}) {
            result->warn(turningNote());
        }
    }
    return profile;
}

void addProfileScores(const Curves& curves, Results& results)
{
    const GaitProfile profile = gaitProfile(curves);
    results[profile_score_key] = profile.overall;
    for (const Side side : both_sides) {
        results[QString(side_score_key).arg(key(side))] = profile.sides[footIndex(side)];
    }
}

void scoreAgainst(std::shared_ptr<const NormalCurves> normal, std::shared_ptr<const Curves>& curves, Results& results)
{
    if (curves && curves->normal != normal) {
        auto judged = std::make_shared<Curves>(*curves);
        judged->normal = std::move(normal);
        curves = std::move(judged);
        addProfileScores(*curves, results);
    }
}

} // namespace gaitdesk
