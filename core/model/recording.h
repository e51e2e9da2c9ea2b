#pragma once

#include "core/model/event.h"
#include "core/signal/mounting.h"
#include "core/signal/sample_source.h"

#include <QDateTime>
#include <QStringList>

#include <map>
#include <memory>

namespace gaitdesk {

struct Capture;

enum class FileKind { Sensor, Mocap, Force, Walkway, Footswitch, Events };

/// Where a sensor is worn. A file's one accelerometer is taken to be on the lower back.
enum class Site { LowerBack, LeftFoot, RightFoot };
inline constexpr std::array sites{Site::LowerBack, Site::LeftFoot, Site::RightFoot};

/// From this time of a recording on, the wall clock reads so much later than it would have: summer time.
struct ClockChange {
    double time_s = 0;
    double shift_s = 0;
    bool operator==(const ClockChange&) const = default;
};

/// What is known of a file besides its samples.
struct Source {
    QString path;
    FileKind kind = FileKind::Sensor;
    QString format; ///< The format's key: "axivity_cwa".
    QStringList warnings;
    QDateTime started;              ///< The wall clock at time 0, written as if it were UTC. Invalid if unknown.
    std::optional<Axes> named_axes; ///< Set when the columns name the body's axes.
    QStringList parts;              ///< The sensors or trials in the file, if it has more than one.
    int part = 0;                   ///< The one that was read.

    /// Of a sensor file's valid samples as stored, before resampling.
    std::size_t samples = 0;
    std::array<double, 3> mean_ms2{};

    QString person; ///< The name or ID that the file gives, if any.

    std::vector<ClockChange> clock_changes; ///< In order.
    std::vector<float> temperatures_c;      ///< The sensor's, for each minute from time 0. NaN where it is not known.
};

/// One file, read. Every reader gives one, and every method takes one.
struct Recording {
    Source source;
    std::map<Site, std::shared_ptr<const SampleSource>> sensors; ///< None is null.
    std::shared_ptr<const Capture> capture;                      ///< Null for a sensor's file.
    Events stored;                                               ///< Events that the file itself holds.

    /// Null if there is none.
    [[nodiscard]] std::shared_ptr<const SampleSource> sensor(Site site) const;
    [[nodiscard]] std::shared_ptr<const SampleSource> trunk() const { return sensor(Site::LowerBack); }
    /// Those of the lower back's sensor; empty without one.
    [[nodiscard]] std::vector<Interval> trunkRuns() const;
};

/// "sensor", "mocap", "force", "walkway", "footswitch" or "events".
QString key(FileKind kind);

/// As it is stored: "trunk", "left_heel", "right_heel".
QString key(Site site);

} // namespace gaitdesk
