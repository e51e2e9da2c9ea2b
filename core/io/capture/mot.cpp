#include "core/io/capture/mot.h"

#include "core/base/text.h"
#include "core/io/capture/companion.h"
#include "core/io/capture/frame_rows.h"
#include "core/io/capture/head_search.h"
#include "core/io/text/gait_words.h"
#include "core/signal/samples.h"

#include <QRegularExpression>

#include "core/io/text/units.h"
#include "core/mocap/curve_types.h"
#include "core/mocap/meanings.h"
#include <algorithm>
#include <ranges>

namespace gaitdesk::mot {
namespace {

struct Header {
    std::optional<double> rows;
    QStringList names; ///< In lower case.
    std::optional<bool> in_degrees;
};

/// One external load: "<prefix>vx", its partners, and the point of application if the file has it.
struct Load {
    QString prefix;
    std::vector<std::size_t> columns;
};

bool endsHeader(const QStringList& row)
{
    return simplifiedName(row.value(0)) == "endheader";
}

/// A cell may hold several names with spaces between them, or one whose underscores were turned into spaces.
QStringList namesOf(const QStringList& row)
{
    QStringList names;
    for (const QString& cell : row) {
        const QStringList words = wordsOf({cell.toLower()});
        names += cell.contains('_') || words.isEmpty() ? words : QStringList{words.join('_')};
    }
    return names;
}

Header readHeader(TableReader& table)
{
    Header header;
    seekRow(table, [&header](const QStringList& row) {
        if (startingWith("nrows")(row) || startingWith("datarows")(row)) {
            header.rows = firstNumberIn(row.join(' '));
        }
        if (const QString line = simplifiedName(row.join(' ')); line.startsWith("indegrees")) {
            header.in_degrees = line != "indegreesno";
        }
        return endsHeader(row);
    });
    header.names =
        namesOf(seekRow(table, [](const QStringList& row) { return clockColumnsOf(namesOf(row)).time.has_value(); }));
    return header;
}

/// Any run of white space separates the cells, unless single tabs already give the right number of them.
Dialect dialectOfRows(const OpenFile& input)
{
    TableReader table(input);
    Dialect dialect = table.dialect();
    const Header header = readHeader(table);
    const bool fits = table.next() && table.texts().size() == header.names.size();
    if (dialect.separator == ' ' ||
        (dialect.separator == '\t' && !fits && wordsOf(table.texts()).size() == header.names.size())) {
        dialect.separator = ' ';
        dialect.merge_spaces = true;
    }
    return dialect;
}

/// OpenSim names a plate's force and point "f1_1" to "f1_3" and "p1_1" to "p1_3" when it converts a C3D.
QStringList withPlatesNamed(QStringList names)
{
    static const QRegularExpression numbered(R"(^([fp])(\d+)_([xyz])$)");
    return withAxesForNumbers(std::move(names)).replaceInStrings(numbered, R"(plate\2_\1\3)");
}

std::vector<Load> loadsOf(const QStringList& names)
{
    static const QRegularExpression force_x("^(.*)([vf])x$");
    static const QRegularExpression force_words("force|grf|ground|plate|fp");
    std::vector<Load> loads;
    for (qsizetype x = 0; x < names.size() && loads.size() < most_plates; ++x) {
        const QRegularExpressionMatch match = force_x.match(names[x]);
        if (!match.hasMatch()) {
            continue;
        }
        Load load{.prefix = match.captured(1), .columns = {static_cast<std::size_t>(x)}};
        const QString force = load.prefix + match.captured(2);
        // Older files repeat the names for the second foot, so a partner is the next column of its name.
        for (const QString& name :
             QStringList{force + 'y', force + 'z', load.prefix + "px", load.prefix + "py", load.prefix + "pz"}) {
            const qsizetype column = names.indexOf(name, x) >= 0 ? names.indexOf(name, x) : names.indexOf(name);
            if (column < 0) {
                break;
            }
            load.columns.push_back(static_cast<std::size_t>(column));
        }
        if (load.columns.size() == 6 || (load.columns.size() >= 3 && load.prefix.contains(force_words))) {
            load.columns.resize(load.columns.size() == 6 ? 6 : 3);
            loads.push_back(load);
        }
    }
    return loads;
}

/// OpenSim has Y up, but files converted from other programs may not. The body's weight shows the axis.
Plate takeForce(FrameRows& rows, std::size_t first_value)
{
    std::array<std::vector<float>, 3> axes{rows.take(first_value + 1), rows.take(first_value),
                                           rows.take(first_value + 2)};
    Plate plate;
    for (std::size_t i = 0; i < axes[0].size(); ++i) {
        plate.force_n.push_back({axes[1][i], axes[0][i], axes[2][i]});
    }
    plate.vertical_n = *std::ranges::max_element(axes, {}, [](const std::vector<float>& force) {
        return std::accumulate(force.begin(), force.end(), 0.0,
                               [](double sum, float value) { return std::isnan(value) ? sum : sum + std::abs(value); });
    });
    makeLoadsPositive(plate.vertical_n);
    return plate;
}

/// The meaning of a coordinate, or of its moment, under the names of OpenSim's gait models. Empty for any other.
QString usualMeaning(const QString& name)
{
    static const QRegularExpression parts("^(.*?)(?:_([lr]))?(_moment)?$");
    static const std::map<QString, QString> curves{{"pelvis_tilt", "pelvis_tilt"},
                                                   {"pelvis_list", "pelvis_obliquity"},
                                                   {"pelvis_rotation", "pelvis_rotation"},
                                                   {"hip_flexion", "hip_flexion"},
                                                   {"hip_adduction", "hip_adduction"},
                                                   {"hip_rotation", "hip_rotation"},
                                                   {"knee_angle", "knee_flexion"},
                                                   {"knee_flexion", "knee_flexion"},
                                                   {"knee_adduction", "knee_adduction"},
                                                   {"knee_rotation", "knee_rotation"},
                                                   {"ankle_angle", "ankle_dorsiflexion"},
                                                   {"hip_flexion_moment", "hip_sagittal_moment"},
                                                   {"hip_adduction_moment", "hip_frontal_moment"},
                                                   {"knee_angle_moment", "knee_sagittal_moment"},
                                                   {"ankle_angle_moment", "ankle_sagittal_moment"}};
    const QRegularExpressionMatch match = parts.match(name);
    const auto curve = curves.find(match.captured(1) + match.captured(3));
    const Meaning meaning{sideNamed(match.captured(2)), curve == curves.end() ? QString() : curve->second};
    return meaning.fits(NameKind::Column) ? meaning.text() : QString();
}

/// Lists the columns but for the clock and the forces, and returns those that hold curves.
std::vector<std::pair<std::size_t, Meaning>> curveColumns(const QStringList& names, const FrameColumns& taken,
                                                          const Names& chosen, Capture& capture)
{
    Names folded;
    for (const auto& [label, meaning] : chosen) {
        folded[label.toLower()] = meaning;
    }
    std::vector<std::pair<std::size_t, Meaning>> columns;
    for (std::size_t column = 0; std::cmp_less(column, names.size()); ++column) {
        const QString& name = names[static_cast<qsizetype>(column)];
        if (name.isEmpty() || column == taken.time || std::ranges::contains(taken.values, column)) {
            continue;
        }
        QString text = chosenMeaning(folded, NameKind::Column, name);
        text = text.isEmpty() ? usualMeaning(name) : text;
        capture.names.push_back({NameKind::Column, name, text});
        if (!text.isEmpty() && text != ignored_meaning) {
            columns.emplace_back(column, meaningOf(text));
        }
    }
    return columns;
}

/// A header that does not say is judged by the angles, since a walker's span many degrees and never many radians.
void convertAngles(std::optional<bool> in_degrees, CaptureDraft& draft)
{
    const auto is_angle = [](const Channel& channel) { return !channel.needs_mass; };
    float largest = 0;
    for (const Channel& channel : draft.capture.channels | std::views::filter(is_angle)) {
        std::ranges::for_each(channel.values, [&](float value) { largest = std::fmax(largest, std::abs(value)); });
    }
    const bool look_like_radians = largest > 0 && largest < std::numbers::pi;
    if (!in_degrees && look_like_radians) {
        draft.warnings << Text::tr(
            "The header does not say inDegrees. By their size, the angles were taken as radians.");
    }
    if (!in_degrees.value_or(!look_like_radians)) {
        for (Channel& channel : draft.capture.channels | std::views::filter(is_angle)) {
            std::ranges::for_each(channel.values, [](float& value) { value *= static_cast<float>(radian_deg); });
        }
    }
}

/// The point should be in metres, but some files keep the millimetres of their markers.
void convertPressureCentre(Plate& plate)
{
    constexpr double loaded_n = 200;
    constexpr double furthest_m = 40;
    std::vector<double> distances;
    for (std::size_t i = 0; i < plate.pressure_centre.size(); ++i) {
        if (plate.vertical_n[i] > loaded_n && plate.pressure_centre[i].seen()) {
            distances.push_back(length(plate.pressure_centre[i]));
        }
    }
    if (quantileOf(distances, 0.5) > furthest_m) {
        for (Point& point : plate.pressure_centre) {
            point = point * 0.001;
        }
    }
}

} // namespace

Match probe(const OpenFile& input)
{
    return headHasRow(input, QLatin1String("endheader"), endsHeader) ? Match::Certain : Match::No;
}

CaptureDraft readAlone(const OpenFile& input)
{
    TableReader table(input, dialectOfRows(input));
    const Header header = readHeader(table);
    const std::vector<Load> loads = loadsOf(withPlatesNamed(header.names));
    FrameColumns columns{.time = clockColumnsOf(header.names).time};
    for (const Load& load : loads) {
        columns.values.insert(columns.values.end(), load.columns.begin(), load.columns.end());
    }
    CaptureDraft draft{.kind = loads.empty() ? FileKind::Mocap : FileKind::Force};
    const auto curves = curveColumns(header.names, columns, input.options.names, draft.capture);
    if (loads.empty() && curves.empty()) {
        throw table.error(Problem::WrongContent,
                          Text::tr("The file has no ground reaction forces, and no joint angles under a known name."),
                          Text::tr("Open the trial's marker file (TRC), or say what its columns are (--name)."));
    }
    columns.values.append_range(curves | std::views::keys);
    FrameRows rows(input, columns, header.rows);
    rows.addRest(table);

    draft.capture.clock = rows.finish(std::nullopt, draft.warnings);
    draft.capture.up = {0, 1, 0};
    std::size_t value = 0;
    for (const Load& load : loads) {
        Plate plate = takeForce(rows, value);
        plate.clock = draft.capture.clock;
        plate.pressure_centre = load.columns.size() == 6 ? rows.takeTrack(value + 3) : Track();
        plate.side = sideInName(load.prefix);
        convertPressureCentre(plate);
        draft.capture.plates.push_back(std::move(plate));
        value += load.columns.size();
    }
    for (const Meaning& meaning : curves | std::views::values) {
        const std::vector<float> values = rows.take(value++);
        const bool is_angle = curveTypeOf(meaning.thing).value_or(CurveType()).kind == CurveKind::Angle;
        for (const Side side : both_sides) {
            if (meaning.side != opposite(side)) {
                draft.capture.channels.push_back({meaning.thing, side, draft.capture.clock, values, !is_angle});
            }
        }
    }
    draft.capture.opensim_signs = !curves.empty();
    convertAngles(header.in_degrees, draft);
    if (loads.size() == 2) {
        const std::size_t right = loads[0].prefix == "ground_force_" ? 0 : 1;
        if (loads[right].prefix == "ground_force_" && loads[1 - right].prefix.endsWith("ground_force_")) {
            draft.capture.plates[right].usual_side = Side::Right;
            draft.capture.plates[1 - right].usual_side = Side::Left;
        }
    }
    return draft;
}

Recording read(OpenFile& input)
{
    CaptureDraft draft = readAlone(input);
    addCompanion(draft, input);
    return finishCapture(std::move(draft), input);
}

Format format()
{
    return {.key = "mot", .glob = "*.mot *.sto", .probe = probe, .read = read, .companions = openSimCompanions};
}

} // namespace gaitdesk::mot
