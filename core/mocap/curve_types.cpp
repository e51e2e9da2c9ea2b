#include "core/mocap/curve_types.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include <algorithm>
#include <array>
#include <utility>

namespace gaitdesk {

const std::vector<CurveType>& curveTypes()
{
    return oncePerVoice([] {
        using enum CurveKind;
        return std::vector<CurveType>{
            {"pelvis_tilt", Angle, Text::tr("Pelvic tilt"), "pelvis_angles", 0},
            {"pelvis_obliquity", Angle, Text::tr("Pelvic obliquity"), "pelvis_angles", 1},
            {"pelvis_rotation", Angle, Text::tr("Pelvic rotation"), "pelvis_angles", 2},
            {"hip_flexion", Angle, Text::tr("Hip flexion"), "hip_angles", 0},
            {"hip_adduction", Angle, Text::tr("Hip adduction"), "hip_angles", 1},
            {"hip_rotation", Angle, Text::tr("Hip rotation"), "hip_angles", 2},
            {"knee_flexion", Angle, Text::tr("Knee flexion"), "knee_angles", 0},
            {"knee_adduction", Angle, Text::tr("Knee adduction"), "knee_angles", 1},
            {"knee_rotation", Angle, Text::tr("Knee rotation"), "knee_angles", 2},
            {"ankle_dorsiflexion", Angle, Text::tr("Dorsiflexion"), "ankle_angles", 0},
            {"ankle_inversion", Angle, Text::tr("Ankle inversion"), "ankle_angles", 1},
            {"foot_progression", Angle, Text::tr("Foot progression"), "foot_angles", 2},
            {"hip_sagittal_moment", Moment, Text::tr("Hip moment, sagittal"), "hip_moment", 0},
            {"knee_sagittal_moment", Moment, Text::tr("Knee moment, sagittal"), "knee_moment", 0},
            {"ankle_sagittal_moment", Moment, Text::tr("Ankle moment, sagittal"), "ankle_moment", 0},
            {"hip_frontal_moment", Moment, Text::tr("Hip moment, frontal"), "hip_moment", 1},
            {"knee_frontal_moment", Moment, Text::tr("Knee moment, frontal"), "knee_moment", 1},
            {"ankle_frontal_moment", Moment, Text::tr("Ankle moment, frontal"), "ankle_moment", 1},
            {"hip_power", Power, Text::tr("Hip power"), "hip_power", 0},
            {"knee_power", Power, Text::tr("Knee power"), "knee_power", 0},
            {"ankle_power", Power, Text::tr("Ankle power"), "ankle_power", 0},
            {"vertical_force", Force, Text::tr("Vertical force")},
            {"forward_force", Force, Text::tr("Forward force")},
            {"medial_force", Force, Text::tr("Medial force")},
        };
    });
}

std::optional<CurveType> curveTypeOf(const QString& key)
{
    if (key.startsWith(emg_prefix) && key.size() > emg_prefix.size()) {
        return CurveType{.key = key, .kind = CurveKind::Emg, .name = key.mid(emg_prefix.size())};
    }
    const auto found = std::ranges::find(curveTypes(), key, &CurveType::key);
    return found == curveTypes().end() ? std::nullopt : std::optional(*found);
}

QString unitKey(CurveKind kind)
{
    return std::array{"deg", "N m/kg", "W/kg", "BW", "mV"}.at(std::to_underlying(kind));
}

QString unitText(CurveKind kind)
{
    return std::array<QString, 5>{"°", "N·m/kg", "W/kg", Text::tr("× body weight"), "mV"}.at(std::to_underlying(kind));
}

} // namespace gaitdesk
