#pragma once

#include "core/measure/analysis.h"
#include "core/measure/curves.h"
#include "core/mocap/meanings.h"
#include "core/model/trial.h"
#include "core/store/database.h"

namespace gaitdesk {

/// The lab's groups of normal curves, in the order in which they are tried.
std::vector<NormalCurves> loadNormalCurves(Database& database);
void saveNormalCurves(Database& database, const std::vector<NormalCurves>& groups);
QByteArray encode(const std::vector<NormalCurves>& groups);

/// Scores a stored trial's curves, if it has any, against the lab's normal ones for the patient's age.
void scoreCurves(Database& database, const Trial& trial, Analysis& analysis);

/// What the lab has said that labels mean. Every import follows it.
Names loadLabNames(Database& database);
/// Adds to them. An empty meaning forgets the label.
void rememberNames(Database& database, const Names& names);

/// Whether `readAgain` suits it: a C3D or an OpenSim file.
bool hasNames(const Recording& recording);
/// The trial's file with the same markers and these names: a C3D from the copy that was kept, any other from where it
/// was imported. Throws Error.
Recording readAgain(const Trial& trial, const Names& names);

} // namespace gaitdesk
