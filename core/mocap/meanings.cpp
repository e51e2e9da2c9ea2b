#include "core/mocap/meanings.h"

#include "core/base/text.h"
#include "core/mocap/curve_types.h"
#include "core/mocap/markers.h"
#include <algorithm>

namespace gaitdesk {

QString Meaning::text() const
{
    return side == Side::Unknown ? thing : key(side) + '_' + thing;
}

bool Meaning::fits(NameKind kind) const
{
    if (thing == ignored_meaning) {
        return side == Side::Unknown;
    }
    const bool may_lack_side = kind == NameKind::Event || (kind == NameKind::Column && thing.startsWith("pelvis"));
    if (side == Side::Unknown && !may_lack_side) {
        return false;
    }
    if (kind == NameKind::Analog && thing.startsWith(emg_prefix)) {
        return thing.size() > emg_prefix.size();
    }
    return std::ranges::contains(thingsFor(kind), thing, &std::pair<QString, QString>::first);
}

Meaning meaningOf(const QString& text)
{
    for (const Side side : both_sides) {
        if (const QString prefix = key(side) + '_'; text.startsWith(prefix)) {
            return {side, text.mid(prefix.size())};
        }
    }
    return {.thing = text};
}

QString chosenMeaning(const Names& chosen, NameKind kind, const QString& label)
{
    const auto found = chosen.find(markerName(label));
    return found != chosen.end() && meaningOf(found->second).fits(kind) ? found->second : QString();
}

std::vector<std::pair<QString, QString>> thingsFor(NameKind kind)
{
    switch (kind) {
    case NameKind::Event:
        return {{key(EventKind::HeelStrike), displayName(EventKind::HeelStrike)},
                {key(EventKind::ToeOff), displayName(EventKind::ToeOff)}};
    case NameKind::Analog: return {{emg_prefix, Text::tr("EMG")}, {footswitch_meaning, Text::tr("Footswitch")}};
    case NameKind::Output:
        return {{"pelvis_angles", Text::tr("Pelvis angles")},  {"hip_angles", Text::tr("Hip angles")},
                {"knee_angles", Text::tr("Knee angles")},      {"ankle_angles", Text::tr("Ankle angles")},
                {"foot_angles", Text::tr("Foot progression")}, {"hip_moment", Text::tr("Hip moment")},
                {"knee_moment", Text::tr("Knee moment")},      {"ankle_moment", Text::tr("Ankle moment")},
                {"hip_power", Text::tr("Hip power")},          {"knee_power", Text::tr("Knee power")},
                {"ankle_power", Text::tr("Ankle power")}};
    case NameKind::Column: break;
    }
    std::vector<std::pair<QString, QString>> things;
    for (const CurveType& type : curveTypes()) {
        if (type.kind != CurveKind::Force) {
            things.emplace_back(type.key, type.name);
        }
    }
    return things;
}

Names namesInForce(const Capture& capture)
{
    Names names;
    for (const NameInFile& name : capture.names) {
        if (!name.meaning.isEmpty()) {
            names[name.label] = name.meaning;
        }
    }
    return names;
}

} // namespace gaitdesk
