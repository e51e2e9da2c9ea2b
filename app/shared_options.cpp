#include "app/shared_options.h"

#include "app/console.h"
#include "core/base/text.h"
#include "core/clinic/normal_curves.h"
#include "core/cohort/given_events.h"
#include "core/detect/methods.h"
#include "core/io/heel_pair.h"
#include "core/io/sensors/sensor_limits.h"
#include "core/measure/analysis.h"
#include "core/mocap/markers.h"
#include "core/mocap/meanings.h"
#include "core/protocol/marking.h"

namespace gaitdesk {
namespace {

QStringList methodKeys()
{
    QStringList keys;
    for (const Method& method : methods()) {
        keys << method.key;
    }
    keys.removeDuplicates();
    return keys;
}

QStringList testKeys()
{
    QStringList keys;
    std::ranges::transform(protocols(), std::back_inserter(keys), &Protocol::key);
    return keys;
}

ParameterSpecs methodParameters(const QString& key)
{
    ParameterSpecs specs = markingParameters();
    for (const Method& method : methods()) {
        if (method.key == key) {
            specs.insert(specs.end(), method.parameters.begin(), method.parameters.end());
        }
    }
    return specs;
}

QStringList keysOf(const ParameterSpecs& specs)
{
    QStringList keys;
    for (const ParameterSpec& spec : specs) {
        keys << spec.key;
    }
    keys.removeDuplicates();
    return keys;
}

std::pair<QString, QString> assignment(const Arguments& arguments, const QString& option, const QString& text)
{
    if (!text.contains('=')) {
        arguments.refuse(Text::tr("--%1 takes NAME=VALUE, not “%2”.").arg(option, text));
    }
    return {text.section('=', 0, 0).trimmed(), text.section('=', 1)};
}

/// The --set values that belong to `wanted`. A key that is not among the `known` is refused.
Parameters givenParameters(const Arguments& arguments, const ParameterSpecs& wanted, const QStringList& known)
{
    Parameters given;
    for (const QString& text : arguments.values("set")) {
        const auto [key, value] = assignment(arguments, "set", text);
        if (!known.contains(key)) {
            arguments.refuse(Text::tr("“%1” is not a parameter here. These are: %2.").arg(key, known.join(", ")));
        }
        const auto spec = std::ranges::find(wanted, key, &ParameterSpec::key);
        if (spec == wanted.end()) {
            continue;
        }
        const qsizetype choice = spec->choice_keys.indexOf(value.toLower());
        const std::optional<double> number = choice >= 0 ? std::optional<double>(choice) : parseArgumentNumber(value);
        if (!number) {
            const QString form = spec->choice_keys.isEmpty() ? Text::tr("a number") : spec->choice_keys.join(" | ");
            arguments.refuse(Text::tr("%1 takes %2, not “%3”.").arg(key, form, value));
        }
        given[key] = *number;
    }
    return given;
}

/// For a command that detects, and so knows the keys of the method and of the measures.
Parameters givenParameters(const Arguments& arguments, const ParameterSpecs& wanted)
{
    const QString method = arguments.has("method") ? arguments.value("method") : "auto";
    return givenParameters(arguments, wanted, keysOf(methodParameters(method)) + keysOf(analysisParameters()));
}

std::vector<Interval> givenWalks(const Arguments& arguments)
{
    std::vector<Interval> walks;
    for (const QString& text : arguments.values("walk")) {
        const std::optional<double> from_s = parseArgumentNumber(text.section(':', 0, 0));
        const std::optional<double> to_s = parseArgumentNumber(text.section(':', 1));
        if (!from_s || !to_s || *to_s <= *from_s) {
            arguments.refuse(Text::tr("--walk takes FROM:TO in seconds, such as 5:20.5, not “%1”.").arg(text));
        }
        walks.push_back({*from_s, *to_s});
    }
    std::ranges::sort(walks, {}, &Interval::from_s);
    if (std::ranges::adjacent_find(walks, &Interval::overlaps) != walks.end()) {
        arguments.refuse(Text::tr("Two of the walks given with --walk overlap."));
    }
    return walks;
}

} // namespace

void addReadOptions(Arguments& arguments)
{
    arguments.add("rate", Text::tr("The sample rate, in place of the file's."), "HZ");
    arguments.add("units", Text::tr("The unit of acceleration."), "g|ms2");
    arguments.add("scale", Text::tr("The value of 1 g, for counts or any other unit."), "N");
    arguments.add("axes", Text::tr("The sensor's axes that point up, right and forward, such as -x,y,z."), "V,ML,AP");
    arguments.add("columns", Text::tr("A table's columns, by name or number."), "[TIME,]X,Y,Z");
    arguments.add("part", Text::tr("Which sensor or trial of the file, by label or number."), "PART");
    arguments.add("marker", Text::tr("A marker for a role, such as left_heel=LCAL. May be repeated."), "ROLE=LABEL");
    arguments.add("name", Text::tr("What a lab file's label means, such as IC1=left_heel_strike. May be repeated."),
                  "LABEL=MEANING");
}

ReadOptions readOptions(const Arguments& arguments)
{
    ReadOptions options{.rate_hz = arguments.number("rate", 1, 100000), .part = arguments.value("part")};
    if (arguments.has("units")) {
        const QString units = arguments.value("units").toLower();
        if (units != "g" && units != "ms2") {
            arguments.refuse(Text::tr("--units takes g or ms2, not “%1”.").arg(units));
        }
        options.units = units == "g" ? Units::G : Units::Ms2;
    }
    options.units_per_g = arguments.number("scale", fewest_units_per_g, most_units_per_g);
    if (options.units && options.units_per_g) {
        arguments.refuse(Text::tr("Give either --units or --scale."));
    }
    options.columns = arguments.value("columns").split(',', Qt::SkipEmptyParts);
    for (const QString& text : arguments.values("marker")) {
        options.markers.insert(assignment(arguments, "marker", text));
    }
    for (const QString& text : arguments.values("name")) {
        const auto [label, meaning] = assignment(arguments, "name", text);
        if (std::ranges::none_of(std::array{NameKind::Event, NameKind::Output, NameKind::Analog, NameKind::Column},
                                 [&](NameKind kind) { return meaningOf(meaning).fits(kind); })) {
            arguments.refuse(Text::tr("“%1” is not a meaning. These are examples: %2.")
                                 .arg(meaning, "heel_strike, left_toe_off, left_knee_angles, right_hip_moment, "
                                               "left_knee_flexion, left_footswitch, right_emg_Soleus, ignore"));
        }
        options.names[markerName(label)] = meaning;
    }
    return options;
}

std::optional<Axes> statedAxes(const Arguments& arguments)
{
    const std::optional<Axes> axes = parseAxes(arguments.value("axes"));
    if (arguments.has("axes") && !axes) {
        arguments.refuse(
            Text::tr("--axes takes each of x, y and z once, such as -x,y,z, not “%1”.").arg(arguments.value("axes")));
    }
    return axes;
}

void addDetectOptions(Arguments& arguments)
{
    addReadOptions(arguments);
    arguments.add("method", Text::tr("One of: %1. The default is auto.").arg(methodKeys().join(", ")), "M");
    arguments.add("as-published", Text::tr("Use the paper's rules as printed, where the default amends them."));
    arguments.add("walk", Text::tr("Look for steps here only, in seconds. May be repeated."), "FROM:TO");
    arguments.add("set", Text::tr("Change a parameter; “gaitdesk methods” lists them. May be repeated."), "KEY=VALUE");
}

DetectRequest detectRequest(const Arguments& arguments)
{
    DetectRequest request;
    if (arguments.has("method")) {
        request.method = arguments.value("method");
    }
    if (!methodKeys().contains(request.method)) {
        arguments.refuse(
            Text::tr("There is no method “%1”. Choose from %2.").arg(request.method, methodKeys().join(", ")));
    }
    request.as_published = arguments.has("as-published");
    request.parameters = givenParameters(arguments, methodParameters(request.method));
    request.walks = givenWalks(arguments);
    request.axes = statedAxes(arguments);
    return request;
}

void addHeelOptions(Arguments& arguments)
{
    arguments.add("left-heel", Text::tr("A sensor on the left heel, in place of FILE."), "FILE");
    arguments.add("right-heel", Text::tr("A sensor on the right heel, started at the same moment."), "FILE");
}

bool hasHeels(const Arguments& arguments)
{
    const bool heels = arguments.has("left-heel") || arguments.has("right-heel");
    if (heels == !arguments.operands().isEmpty()) {
        arguments.refuse(Text::tr("Give either a file, or --left-heel and --right-heel."));
    }
    return heels;
}

Recording readHeels(const Arguments& arguments)
{
    return readHeelPair(arguments.required("left-heel"), arguments.required("right-heel"), readOptions(arguments));
}

void addAnalysisOptions(Arguments& arguments)
{
    addDetectOptions(arguments);
    arguments.add("events", Text::tr("Use these events in place of detection."), "CSV");
    arguments.add("height", Text::tr("The person's height, for step length and speed."), "METRES");
}

void addTestOption(Arguments& arguments)
{
    arguments.add("test",
                  Text::tr("One of: %1. The default is walk, or daily from two hours on.").arg(testKeys().join(", ")),
                  "T");
}

QString statedTest(const Arguments& arguments)
{
    const QString test = arguments.value("test");
    if (arguments.has("test") && findProtocol(test) == nullptr) {
        arguments.refuse(Text::tr("There is no test “%1”. Choose from %2.").arg(test, testKeys().join(", ")));
    }
    return test;
}

Parameters notedValues(const Arguments& arguments)
{
    const Protocol* test = findProtocol(statedTest(arguments));
    if (test == nullptr || test->asks.isEmpty()) {
        arguments.refuse(Text::tr("This test needs a recording."));
    }
    return givenParameters(arguments, askedBy(*test), test->asks);
}

void addCsvStyleOption(Arguments& arguments)
{
    arguments.add("decimal-comma", Text::tr("Write CSV with semicolons and decimal commas."));
}

CsvStyle csvStyle(const Arguments& arguments)
{
    return {.decimal_comma = arguments.has("decimal-comma")};
}

std::optional<double> statedHeight(const Arguments& arguments)
{
    const ParameterSpec& spec = *std::ranges::find(analysisParameters(), QString("height_m"), &ParameterSpec::key);
    return arguments.number("height", spec.min, spec.max);
}

Parameters analysisSettings(const Arguments& arguments)
{
    Parameters settings = givenParameters(arguments, analysisParameters());
    if (const std::optional<double> height_m = statedHeight(arguments)) {
        settings["height_m"] = *height_m;
    }
    const auto plain = [&](const Method& method) {
        return method.plain_pendulum && method.key == arguments.value("method");
    };
    if (arguments.has("events") && std::ranges::any_of(methods(), plain)) {
        settings.emplace("step_length_model", 1); // The plain pendulum, as with that method's own events.
    }
    resolve(analysisParameters(), settings); // Refuses a value out of range before any file is read.
    return settings;
}

Detection findEvents(const Recording& recording, const DetectRequest& request, const Arguments& arguments)
{
    return givenOrDetected(recording, request, arguments.has("events") ? arguments.required("events") : QString());
}

void addNormsOptions(Arguments& arguments)
{
    arguments.add("norms", Text::tr("Normal curves, for their band and the Gait Profile Score."), "CSV");
    arguments.add("norms-group", Text::tr("Which group of that table. The default is its first."), "NAME");
}

std::shared_ptr<const NormalCurves> statedNorms(const Arguments& arguments)
{
    if (!arguments.has("norms") && !arguments.has("norms-group")) {
        return nullptr;
    }
    const QString path = arguments.required("norms");
    const std::vector<NormalCurves> groups = readNormalCurves(path);
    QStringList names;
    std::ranges::transform(groups, std::back_inserter(names), &NormalCurves::name);
    const qsizetype index = arguments.has("norms-group") ? names.indexOf(arguments.value("norms-group")) : 0;
    if (index < 0) {
        arguments.refuse(Text::tr("%1 has no group “%2”. Choose from %3.")
                             .arg(path, arguments.value("norms-group"), names.join(", ")));
    }
    if (groups.size() > 1 && !arguments.has("norms-group")) {
        printWarnings(path,
                      {Text::tr("Of its groups, “%1” is used. For another, give --norms-group.").arg(names.front())});
    }
    return std::make_shared<NormalCurves>(groups[index]);
}

} // namespace gaitdesk
