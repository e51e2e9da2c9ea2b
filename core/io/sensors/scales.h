#pragma once

#include "core/io/read.h"
#include "core/io/sensors/levels.h"
#include "core/io/sensors/sensor_facts.h"

namespace gaitdesk {

/// One of the file's units of acceleration in m/s²: as the user states it, else as the file does, else as gravity
/// shows it. Warns of a guess, and of a signal that does not fit. Throws Error (NeedsUnits), naming `path`.
double settleScale(const Magnitudes& size, const SensorFacts& facts, const ReadOptions& stated, const QString& path,
                   QStringList& warnings);

/// One unit in deg/s of a gyroscope that states none, beside acceleration in this unit. Nothing, with a warning, if its
/// values suit neither deg/s nor rad/s.
std::optional<double> guessGyroScale(const Channels& channels, double rate_hz, double scale_ms2, QStringList& warnings);

QString noGravityWarning();

} // namespace gaitdesk
