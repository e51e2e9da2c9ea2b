#pragma once

#include "core/io/capture/capture_draft.h"

namespace gaitdesk {

/// OpenSim keeps a trial's markers in a TRC file, and its forces, angles and moments in MOT and STO files. This adds
/// the missing parts from files in the same folder whose names are the same but for words such as "grf" and "ik"
/// (walk1.trc, walk1_grf.mot, walk1_ik.mot), provided that they cover the same time and the forces act under the feet.
void addCompanion(CaptureDraft& draft, const OpenFile& input);

/// The other files in the folder that match `globs` and have such a name.
QStringList namedLikeTrial(const QString& path, const QStringList& globs);

/// As Format::companions, for TRC, MOT and STO files.
QStringList openSimCompanions(const QFileInfo& file);

} // namespace gaitdesk
