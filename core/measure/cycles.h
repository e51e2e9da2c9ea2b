#pragma once

#include "core/measure/curves.h"
#include "core/mocap/clean_contacts.h"
#include "core/model/trial.h"

namespace gaitdesk {

/// Whether the file has angles, EMG, or plates that markers can assign to a foot.
bool hasCurves(const Recording& recording);

/// The trial's settings, and for one with curves the visit's body mass too.
Parameters settingsWithMass(const Trial& trial);

/// The cycles that count, as yet without curves. Each lies in one walk, has at most one strike of the other foot and
/// one toe-off of its own, and touches nothing that is left out. But an artefact that spans just one cycle takes out
/// that one alone, and not the other foot's that overlap it.
std::vector<Cycle> cyclesOf(const Annotation& annotation);

/// Cuts a file's channels and forces into cycles, by linear interpolation. Moments, powers and forces come only from
/// cycles that begin on a clean plate contact.
class CycleCutter {
public:
    /// `capture` must outlive this. `mass_kg` outranks the file's.
    CycleCutter(const Capture& capture, std::optional<double> mass_kg);

    [[nodiscard]] Curves cut(const Annotation& annotation) const;

private:
    [[nodiscard]] const CleanContact* contactAtStart(const Cycle& cycle) const;
    void addForces(Cycle& cycle, const CleanContact& contact, double mass_kg) const;

    const Capture& capture_;
    std::optional<double> mass_kg_;
    MarkerBody body_;
    Track forward_;
    std::vector<CleanContact> contacts_;
    QStringList muscle_notes_;
};

} // namespace gaitdesk
