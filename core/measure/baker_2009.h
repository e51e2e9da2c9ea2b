#pragma once

#include "core/measure/curves.h"
#include "core/model/result.h"

namespace gaitdesk {

/// The Gait Profile Score and its Movement Analysis Profile. Baker et al. 2009, doi:10.1016/j.gaitpost.2009.05.020.
///
///   gait variable score = the RMS difference from the normal mean, at 0, 2, … 100 % of the cycle
///   a side's score = the RMS of its nine;  overall = the RMS of 15: the pelvis counts once, from the left
///
/// It is a side's mean curve that is scored. Scoring each cycle and averaging gives higher values.
struct GaitProfile {
    static constexpr std::array<const char*, 9> curves{"pelvis_tilt",  "pelvis_obliquity",   "pelvis_rotation",
                                                       "hip_flexion",  "hip_adduction",      "hip_rotation",
                                                       "knee_flexion", "ankle_dorsiflexion", "foot_progression"};

    std::array<std::array<std::optional<double>, curves.size()>, 2> variables_deg; ///< Left, right.
    std::array<Result, 2> sides;
    Result overall;
};

/// Against Curves::normal. Reasons and cautions are in English.
GaitProfile gaitProfile(const Curves& curves);

inline constexpr const char* profile_score_key = "gait_profile_score_deg";
/// With %1 for the side.
inline constexpr const char* side_score_key = "gait_profile_score_%1_deg";

/// Puts the three scores among the results.
void addProfileScores(const Curves& curves, Results& results);

/// Gives the curves their normal ones, which may be null, and the results their scores. Null curves stay as they are.
void scoreAgainst(std::shared_ptr<const NormalCurves> normal, std::shared_ptr<const Curves>& curves, Results& results);

} // namespace gaitdesk
