#pragma once

#include "core/model/capture.h"

namespace gaitdesk {

/// A meaning for each of some labels.
using Names = std::map<QString, QString>;

/// What a label in a lab file stands for. It is written as the side, if there is one, and the thing:
///
///   events     heel_strike, left_toe_off    without a side, the event's context gives it
///   outputs    left_knee_angles, right_hip_moment, left_ankle_power
///   columns    left_knee_flexion, pelvis_tilt
///   channels   left_footswitch, right_emg_Soleus
///   any        ignore
struct Meaning {
    Side side = Side::Unknown;
    QString thing;

    [[nodiscard]] QString text() const;
    [[nodiscard]] bool fits(NameKind kind) const;
};

inline constexpr QLatin1String ignored_meaning("ignore");
inline constexpr QLatin1String footswitch_meaning("footswitch");

Meaning meaningOf(const QString& text);

/// What `chosen` says of the label, if a label of this kind can mean that; else empty.
QString chosenMeaning(const Names& chosen, NameKind kind, const QString& label);

/// The things that a label of this kind can stand for, each with its name on screen. EMG is `emg_prefix` alone.
std::vector<std::pair<QString, QString>> thingsFor(NameKind kind);

/// Those that the file was read with, to read it again in the same way.
Names namesInForce(const Capture& capture);

} // namespace gaitdesk
