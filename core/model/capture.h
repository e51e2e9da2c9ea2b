#pragma once

#include "core/model/point.h"
#include "core/model/recording.h"

#include <QByteArray>
#include <QPointF>

namespace gaitdesk {

/// Evenly spaced frames on the file's own clock.
struct FrameClock {
    double start_s = 0;
    double rate_hz = 0;
    std::size_t frames = 0;

    /// The time of a frame, or of a position between two.
    [[nodiscard]] double time(double index) const { return start_s + index / rate_hz; }
    [[nodiscard]] double index(double time_s) const { return (time_s - start_s) * rate_hz; }
    /// The frame nearest to this time, if the recording reaches it.
    [[nodiscard]] std::optional<std::size_t> frameAt(double time_s) const;
    /// From the first frame to the last.
    [[nodiscard]] Interval span() const;
    bool operator==(const FrameClock&) const = default;
};

/// A position for each frame, in metres. Where the marker is hidden it is not `seen`.
using Track = std::vector<Point>;

struct Marker {
    QString label; ///< As in the file. A prefix up to ':' may be a person's name: messages use `markerName`.
    Track track;   ///< Empty for a model output (an angle, a force), which is counted but is no position.
};

/// Which markers stand for the body, as indices into Capture::markers.
struct MarkerRoles {
    std::array<std::optional<std::size_t>, 2> heel; ///< Left, right.
    std::array<std::optional<std::size_t>, 2> toe;
    std::vector<std::size_t> pelvis; ///< Their middle is used.
    bool operator==(const MarkerRoles&) const = default;
};

/// The load on a force plate.
struct Plate {
    FrameClock clock;
    std::vector<float> vertical_n;   ///< Upward on the foot, with the amplifier's offset still in it.
    Track pressure_centre;           ///< On the markers' axes. Empty if unknown, and meaningless under small loads.
    std::vector<Point> corners;      ///< Four in order around the plate, or none.
    Side side = Side::Unknown;       ///< Where the file names the foot.
    Side usual_side = Side::Unknown; ///< Where only a habit of naming suggests one.
    Track force_n;                   ///< On the markers' axes, acting on the foot or on the plate. Empty if unknown.
};

/// An insole's total force or a footswitch's level. It is high while the foot is on the ground.
struct FootLoad {
    Side side = Side::Unknown;
    FrameClock clock;
    std::vector<float> load;
    bool in_newtons = false;
};

/// One foot on a walkway. Places are in metres, x along the mat.
struct Footfall {
    int pass = 1;
    Side side = Side::Unknown;
    double first_contact_s = 0;
    std::optional<double> last_contact_s;
    std::optional<QPointF> heel_m;
    std::optional<QPointF> toe_m;
    std::optional<double> step_length_m; ///< The walkway's own figure, like the next.
    std::optional<double> step_width_m;  ///< Heel to heel, across the line of progression.
    QDateTime stamp; ///< The wall clock of its test, written as if it were UTC; good to a minute. Invalid if unknown.
    bool operator==(const Footfall&) const = default;
};

/// An angle, moment or power that the lab's model wrote, or the envelope of a muscle's EMG.
struct Channel {
    QString curve; ///< The key of a CurveType, in whose unit the values are.
    Side side = Side::Unknown;
    FrameClock clock;
    std::vector<float> values; ///< NaN in a gap.
    bool needs_mass = false;   ///< It has yet to be divided by the body's mass.
};

enum class NameKind : std::uint8_t { Event, Output, Analog, Column };

/// The label of a file's events, of a model's output, of an analog channel or of a column.
struct NameInFile {
    NameKind kind = NameKind::Event;
    QString label;
    QString meaning; ///< What it was taken for, as in core/mocap/meanings.h. Empty if it is not known.
};

/// What a motion-capture, force, walkway or footswitch file holds besides its events.
struct Capture {
    FrameClock clock;        ///< The file's own frames. A walkway has none.
    FrameClock marker_clock; ///< The same, unless the markers come from a companion file.
    std::vector<Marker> markers;
    MarkerRoles roles;
    Point up{0, 0, 1}; ///< A unit vector: the format's habit, until `chooseMarkers` finds it from the body.
    std::vector<Plate> plates;
    std::vector<FootLoad> feet;
    std::vector<Footfall> footfalls; ///< By pass, then by time.
    QString companion;               ///< The name of a second file that markers or forces were taken from.
    QByteArray c3d;                  ///< The whole file if it is a C3D, so that events can be written into a copy.
    std::vector<Channel> channels;
    bool opensim_signs = false;    ///< The channels have the signs of an OpenSim model, not those of Plug-in Gait.
    std::optional<double> mass_kg; ///< The person's, as the file states it.
    std::vector<NameInFile> names;
};

/// What `info` reports. A count that does not apply to the kind of file is absent.
struct CaptureCounts {
    std::optional<double> rate_hz;
    std::optional<double> duration_s;
    std::optional<std::size_t> frames;
    std::optional<std::size_t> markers;
    std::optional<std::size_t> footfalls;
    std::optional<std::size_t> passes;
};

CaptureCounts captureCounts(const Capture& capture);

/// From the first to the last frame or contact.
Interval captureSpan(const Capture& capture);

/// The first and last contacts of the footfalls.
Events eventsOf(const std::vector<Footfall>& footfalls);

/// The trial with passes whose clocks restart laid end to end, a few seconds apart, so that one time axis shows them
/// all. Events and footfalls are shifted alike and keep their pass. Any other trial comes back as it is.
Recording onOneClock(Recording recording);

/// The index of a side in arrays of left and right.
inline std::size_t footIndex(Side side)
{
    return side == Side::Right ? 1 : 0;
}

inline constexpr std::array both_sides{Side::Left, Side::Right};

} // namespace gaitdesk
