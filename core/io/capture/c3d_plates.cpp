#include "core/io/capture/c3d_plates.h"

#include "core/base/text.h"
#include "core/io/capture/capture_draft.h"
#include "core/signal/samples.h"

#include <algorithm>
#include <set>

namespace gaitdesk::c3d {
namespace {

using Channels = std::vector<std::vector<float>>;

/// The centre of pressure means nothing under less.
constexpr double least_load_n = 50;

/// The group FORCE_PLATFORM.
struct PlateGroup {
    std::vector<double> types;
    std::vector<double> channels;
    std::size_t channel_stride = 0;
    std::vector<double> corners;
    std::vector<double> origins;
    std::vector<double> matrices;
    std::size_t used = 0;
};

PlateGroup plateGroup(const ParameterSection& parameters)
{
    const QString group = parameters.groupId("FORCE_PLATFORM") ? "FORCE_PLATFORM:" : "FORCE_PLATEFORM:";
    PlateGroup plates{.types = parameters.counts(group + "TYPE"),
                      .channels = parameters.counts(group + "CHANNEL"),
                      .corners = parameters.numbers(group + "CORNERS"),
                      .origins = parameters.numbers(group + "ORIGIN"),
                      .matrices = parameters.numbers(group + "CAL_MATRIX")};
    plates.used = std::min(parameters.count(group + "USED").value_or(plates.types.size()), most_plates);
    if (const Record* record = parameters.find(group + "CHANNEL"); record != nullptr && plates.used > 0) {
        plates.channel_stride = record->sizes.size() > 1 ? record->sizes[0] : plates.channels.size() / plates.used;
    }
    return plates;
}

Point pointAt(const std::vector<double>& values, std::size_t index, double metres)
{
    constexpr double furthest = 1e8;
    const auto part = [&](std::size_t k) {
        const bool real = 3 * index + k < values.size() && std::abs(values[3 * index + k]) < furthest;
        return real ? static_cast<float>(values[3 * index + k] * metres) : Point{}.x;
    };
    return {part(0), part(1), part(2)};
}

/// The plate's channels in order. None if one does not exist or is already taken.
Channels channelsOf(const PlateGroup& group, std::size_t plate, std::size_t count, const Analog& analog,
                    std::set<std::size_t>& taken)
{
    std::set<std::size_t> own;
    std::vector<std::size_t> order;
    for (std::size_t k = 0; k < count; ++k) {
        const std::size_t at = plate * group.channel_stride + k;
        const double number = k < group.channel_stride && at < group.channels.size() ? group.channels[at] : 0;
        if (!(number >= 1 && number <= static_cast<double>(analog.size()))) {
            return {};
        }
        order.push_back(static_cast<std::size_t>(number) - 1);
        if (taken.contains(order.back()) || !own.insert(order.back()).second) {
            return {};
        }
    }
    taken.merge(own);
    Channels channels;
    for (const std::size_t channel : order) {
        channels.push_back(analog.values(channel));
    }
    return channels;
}

Channels calibrated(const Channels& raw, std::span<const double> matrix)
{
    Channels out(6, std::vector<float>(raw[0].size(), 0));
    for (std::size_t i = 0; i < 6; ++i) {
        for (std::size_t j = 0; j < 6; ++j) {
            const auto weight = static_cast<float>(std::clamp(matrix[6 * j + i], -1e12, 1e12));
            for (std::size_t k = 0; k < raw[j].size(); ++k) {
                out[i][k] += weight * raw[j][k];
            }
        }
    }
    return out;
}

/// A Kistler plate's eight channels as forces and moments (N m). `origin` has the sensors' offsets a and b.
Channels summed(const Channels& in, Point origin)
{
    Channels out(5);
    for (std::size_t k = 0; k < in[0].size(); ++k) {
        out[0].push_back(in[0][k] + in[1][k]);
        out[1].push_back(in[2][k] + in[3][k]);
        out[2].push_back(in[4][k] + in[5][k] + in[6][k] + in[7][k]);
        out[3].push_back(std::abs(origin.y) * (in[4][k] + in[5][k] - in[6][k] - in[7][k]));
        out[4].push_back(std::abs(origin.x) * (in[5][k] + in[6][k] - in[4][k] - in[7][k]));
    }
    return out;
}

/// Metres in the length unit of channels 4 and 5, which labels often misstate. No plate is 3 m long, and no foot stays
/// within 3 mm of the middle.
double leverUnit(const Channels& channels, bool are_moments)
{
    std::vector<double> levers;
    for (std::size_t k = 0; k < channels[2].size(); ++k) {
        const double lever = std::hypot(channels[3][k], channels[4][k]) / (are_moments ? std::abs(channels[2][k]) : 1);
        if (std::abs(channels[2][k]) > 4 * least_load_n && std::isfinite(lever)) {
            levers.push_back(lever);
        }
    }
    return levers.empty() || quantileOf(levers, 0.75) > 3 ? 0.001 : 1;
}

/// `channels` are Fx, Fy, Fz, and then Mx and My about `origin`, or else the centre of pressure on the plate.
Track pressureCentre(const Channels& channels, const std::vector<Point>& corners, std::optional<Point> origin)
{
    const Point x_axis = unit(corners[0] - corners[1]);
    const Point y_axis = cross(unit(cross(x_axis, corners[0] - corners[3])), x_axis);
    const Point centre = (corners[0] + corners[1] + corners[2] + corners[3]) * 0.25;
    const double metres = leverUnit(channels, origin.has_value());
    Track track(channels[2].size());
    for (std::size_t k = 0; k < track.size(); ++k) {
        const Point force{channels[0][k], channels[1][k], channels[2][k]};
        Point place = Point{channels[3][k], channels[4][k], 0} * metres;
        if (std::abs(force.z) < least_load_n) {
            continue;
        }
        if (origin) {
            const Point moment = place + cross(force, *origin);
            place = {-moment.y / force.z, moment.x / force.z, 0};
        }
        track[k] = centre + x_axis * place.x + y_axis * place.y;
    }
    return track;
}

/// `channels` begin with Fx, Fy and Fz on the plate's own axes.
Track forceOnLabAxes(const Channels& channels, const std::vector<Point>& corners)
{
    const Point x_axis = unit(corners[0] - corners[1]);
    const Point z_axis = unit(cross(x_axis, corners[0] - corners[3]));
    const Point y_axis = cross(z_axis, x_axis);
    Track track(channels[2].size());
    for (std::size_t k = 0; k < track.size(); ++k) {
        track[k] = x_axis * channels[0][k] + y_axis * channels[1][k] + z_axis * channels[2][k];
    }
    return track;
}

Plate plateOf(const PlateGroup& group, std::size_t index, Channels channels, double metres)
{
    const double type = group.types[index];
    Point origin = pointAt(group.origins, index, metres);
    origin = origin.seen() ? origin : zero_point;
    if (type == 3) {
        channels = summed(channels, origin);
        origin = {0, 0, -std::abs(origin.z)};
    } else if (type == 4) {
        channels = calibrated(channels, std::span(group.matrices).subspan(36 * index, 36));
    }
    // Writers disagree on the sign of the origin.
    origin = origin.z > 0 ? zero_point - origin : origin;

    Plate plate{.vertical_n = channels[2]};
    makeLoadsPositive(plate.vertical_n);
    std::vector<Point> corners(4);
    for (std::size_t k = 0; k < corners.size(); ++k) {
        corners[k] = pointAt(group.corners, 4 * index + k, metres);
    }
    if (unit(cross(corners[0] - corners[1], corners[2] - corners[1])).seen() && corners[3].seen()) {
        plate.corners = corners;
        plate.force_n = forceOnLabAxes(channels, corners);
        plate.pressure_centre = pressureCentre(channels, corners, type == 1 ? std::nullopt : std::optional(origin));
    }
    return plate;
}

} // namespace

std::vector<Plate> readPlates(const File& file, const Analog& analog, double metres, QStringList& warnings)
{
    const PlateGroup group = plateGroup(file.parameters);
    std::vector<Plate> plates;
    std::set<std::size_t> taken;
    for (std::size_t index = 0; index < group.used; ++index) {
        const double type = index < group.types.size() ? group.types[index] : 0;
        if (type != 1 && type != 2 && type != 3 && type != 4) {
            warnings << Text::tr("Force plate %1 was left out: it is of type %2, and types 1 to 4 can be read.")
                            .arg(index + 1)
                            .arg(type);
            continue;
        }
        if (type == 4 && group.matrices.size() < 36 * (index + 1)) {
            warnings << Text::tr("Force plate %1 was left out: its calibration matrix is missing.").arg(index + 1);
            continue;
        }
        Channels channels = channelsOf(group, index, type == 3 ? 8 : 6, analog, taken);
        if (channels.empty()) {
            warnings
                << Text::tr("Force plate %1 was left out: its analog channels are not in the file.").arg(index + 1);
            continue;
        }
        plates.push_back(plateOf(group, index, std::move(channels), metres));
        plates.back().clock = analog.clock();
    }
    return plates;
}

} // namespace gaitdesk::c3d
