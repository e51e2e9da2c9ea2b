#include "core/io/capture/c3d_outputs.h"

#include "core/base/text.h"
#include "core/io/text/names.h"
#include "core/io/text/units.h"
#include "core/mocap/curve_types.h"
#include "core/mocap/markers.h"
#include "core/mocap/meanings.h"
#include <QRegularExpression>
#include <algorithm>

namespace gaitdesk::c3d {
namespace {

struct Output {
    std::size_t point = 0;
    QString label;
    QString meaning;
    QString ending; ///< What follows the usual name. Each run of a model has its own.
    bool chosen = false;

    [[nodiscard]] QString family() const { return meaning.section('_', -1); }
};

Output usualOutput(std::size_t point, const QString& label)
{
    static const QRegularExpression usual(
        "^(left|right|l|r)[ _]?(pelvis|hip|knee|ankle|footprogress)(?:ion)?[ _]?(angle|moment|power)s?(.*)$",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = usual.match(label);
    const QString what = match.captured(3).toLower();
    const Meaning meaning{match.captured(1).startsWith('l', Qt::CaseInsensitive) ? Side::Left : Side::Right,
                          match.captured(2).toLower().remove("progress") + '_' + (what == "angle" ? "angles" : what)};
    return {point, label, meaning.fits(NameKind::Output) ? meaning.text() : QString(), match.captured(4)};
}

/// The prefix of the person whose heel has the role. The roles are given later, so this goes by a copy.
QString prefixOfPerson(const Capture& capture, const OpenFile& input)
{
    if (std::ranges::none_of(capture.markers, [](const Marker& marker) { return marker.label.contains(':'); })) {
        return {};
    }
    MarkerRoles roles;
    try {
        roles = withMarkers(capture, input.options.markers)->roles;
    } catch (const Error&) {
        return {}; // It is thrown again, with the file's name, when the roles are given.
    }
    const auto heel = roles.heel[0] ? roles.heel[0] : roles.heel[1];
    const QString label = heel ? capture.markers[*heel].label : QString();
    return label.left(label.lastIndexOf(':') + 1);
}

std::vector<Output> outputsOf(const File& file, const OpenFile& input, const Capture& capture)
{
    const QStringList listed = file.parameters.texts("POINT:ANGLES") + file.parameters.texts("POINT:MOMENTS") +
                               file.parameters.texts("POINT:POWERS");
    const QString prefix = prefixOfPerson(capture, input);
    std::vector<Output> outputs;
    for (std::size_t point = 0; point < capture.markers.size(); ++point) {
        const QString& label = capture.markers[point].label;
        Output output = usualOutput(point, markerName(label));
        if (const QString text = chosenMeaning(input.options.names, NameKind::Output, label); !text.isEmpty()) {
            output.meaning = text;
            output.chosen = true;
        }
        if ((label.startsWith(prefix) || !label.contains(':')) &&
            (!output.meaning.isEmpty() || listed.contains(label))) {
            outputs.push_back(output);
        }
    }
    return outputs;
}

/// Leaves one output for each meaning, so that no grid mixes two runs of a model: the user's, else the one with the
/// ending that most outputs of its family have. The plain names win a tie.
void keepOneRun(std::vector<Output>& outputs, QStringList& warnings)
{
    for (const QString family : {"angles", "moment", "power"}) {
        std::map<QString, int> counts;
        for (const Output& output : outputs) {
            if (!output.chosen && output.family() == family) {
                ++counts[output.ending];
            }
        }
        const auto most = std::ranges::max_element(counts, {}, &std::pair<const QString, int>::second);
        QStringList rivals;
        for (Output& output : outputs) {
            if (output.chosen || output.family() != family) {
                continue;
            }
            const bool replaced = std::ranges::any_of(
                outputs, [&](const Output& other) { return other.chosen && other.meaning == output.meaning; });
            if (replaced || output.ending != most->first) {
                rivals +=
                    !replaced && counts[output.ending] == most->second ? QStringList{output.label} : QStringList();
                output.meaning.clear();
            }
        }
        if (!rivals.isEmpty() && family == "angles") {
            warnings << Text::tr("The file holds a second set of angles, which was not read: %1. To read that one, "
                                 "choose it under “Names in the file” (--name).")
                            .arg(listedNames(rivals));
        }
    }
}

/// From the stored unit to that of the curves. Plug-in Gait divides by the mass without saying so in the unit.
double scaleOf(CurveKind kind, const ParameterSection& parameters)
{
    if (kind == CurveKind::Angle) {
        return parameters.text("POINT:ANGLE_UNITS").startsWith("rad", Qt::CaseInsensitive) ? radian_deg : 1;
    }
    const QString moment = simplifiedName(parameters.text("POINT:MOMENT_UNITS"));
    return kind == CurveKind::Moment && moment != "nm" && moment != "nmkg" ? 0.001 : 1;
}

Channel channelOf(const File& file, std::size_t point, const CurveType& type)
{
    const double scale = (file.hasFloats() ? 1 : file.scale) * scaleOf(type.kind, file.parameters);
    Channel channel{.curve = type.key};
    for (std::size_t frame = 0; frame < file.frames; ++frame) {
        const auto stored = [&](int k) { return file.value(frame, 4 * point + static_cast<std::size_t>(k)); };
        const double value = type.kind == CurveKind::Power ? stored(0) + stored(1) + stored(2) : stored(type.axis);
        const bool all_zero = stored(0) == 0 && stored(1) == 0 && stored(2) == 0;
        const bool known = !(stored(3) < 0) && std::abs(value) < 1e6 && !(all_zero && type.kind == CurveKind::Angle);
        channel.values.push_back(known ? static_cast<float>(value * scale) : std::numeric_limits<float>::quiet_NaN());
    }
    return channel;
}

} // namespace

void readModelOutputs(const File& file, const OpenFile& input, CaptureDraft& draft)
{
    Capture& capture = draft.capture;
    std::vector<Output> outputs = outputsOf(file, input, capture);
    keepOneRun(outputs, draft.warnings);
    for (const Output& output : outputs) {
        capture.names.push_back({NameKind::Output, output.label, output.meaning});
        const Meaning meaning = meaningOf(output.meaning);
        for (const CurveType& type : curveTypes()) {
            if (!type.output.isEmpty() && type.output == meaning.thing) {
                Channel& channel = capture.channels.emplace_back(channelOf(file, output.point, type));
                channel.side = meaning.side;
                channel.clock = capture.clock;
            }
        }
    }
    const std::optional<double> mass_kg = file.parameters.number("PROCESSING:BODYMASS");
    if (mass_kg >= 5 && mass_kg <= 350) {
        capture.mass_kg = mass_kg;
    }
}

} // namespace gaitdesk::c3d
