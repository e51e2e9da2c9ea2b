#pragma once

#include "core/mocap/body.h"

#include <QLineF>

namespace gaitdesk {

/// Where the eye is. It goes along with the person.
struct Viewpoint {
    double turn_deg = 0; ///< Around them: 0 is on their right, 90 in front, 180 on their left.
    double tilt_deg = 0; ///< 0 is level, 90 overhead.
};

/// A person as the eye sees them, without perspective, in metres from the floor beneath the body's middle. From their
/// right, x is ahead and y is up.
struct Figure {
    struct Stick {
        QLineF line;
        Side side = Side::Unknown;
    };
    struct Dot {
        QPointF place;
        Side side = Side::Unknown; ///< Known for the heels and toes that have roles.
    };
    std::vector<Stick> sticks; ///< The farthest first.
    std::vector<Dot> dots;
    std::vector<QLineF> forces; ///< Upward from each centre of pressure, a metre for 1000 N.
    std::vector<QLineF> floor;  ///< A grid that stays in the lab, and so moves under the body.
    QStringList hidden;         ///< The names of the markers that have roles and are not seen.
};

/// Joins markers into a stick figure, by their roles and by the usual names of the joints.
class FigureMaker {
public:
    explicit FigureMaker(std::shared_ptr<const Capture> capture);

    /// Empty outside the recording.
    [[nodiscard]] Figure at(double time_s, Viewpoint from = {}) const;
    /// Of the highest marker above the floor, over the whole recording.
    [[nodiscard]] double height() const { return top_m_ - floor_m_; }

private:
    /// Joints from the body outward, each the middle of some markers. A hidden one is passed over.
    struct Limb {
        std::vector<std::vector<std::size_t>> joints;
        Side side = Side::Unknown;
    };

    void addLimbs();
    [[nodiscard]] Point joint(const std::vector<std::size_t>& markers, std::size_t frame) const;

    std::shared_ptr<const Capture> capture_;
    Track forward_;
    double handedness_; ///< −1 if the lab's axes are mirrored.
    std::vector<std::size_t> drawn_;
    std::vector<Limb> limbs_;
    double floor_m_ = 0;
    double top_m_ = 0;
};

/// A footfall seen from above with the walk going up the page, in metres: x is to the walker's right, y is ahead.
struct Footprint {
    std::size_t footfall = 0; ///< Index into Capture::footfalls.
    QPointF heel;
    QPointF toe;
};

/// The pass that is under way at this time, or else the nearest. 0 if there are no footfalls.
int passAt(const Capture& capture, double time_s);

/// The footfalls of a pass that have places. If none has, they are laid out by their step lengths.
std::vector<Footprint> footprintsOf(const Capture& capture, int pass);

} // namespace gaitdesk
