#include "core/measure/analysis_settings.h"

#include "core/base/language.h"
#include "core/base/text.h"

namespace gaitdesk {
namespace {

constexpr double sensor_share_of_height = 0.53;   // Del Din 2016, section II.E.1.d.
constexpr double measured_share_of_height = 0.59; // Of the sensors in the Mobilise-D example recordings.

ParameterSpecs lengthParameters()
{
    const QString metres = Text::tr("m");
    return {
        {"height_m", Text::tr("Height"), metres, std::nullopt, 0.5, 2.5, 2,
         Text::tr("It scales the estimate of step length. The papers' pendulum is 0.53 of it (Del Din 2016).")},
        {"leg_length_m", Text::tr("Leg length"), metres, std::nullopt, 0.2, 1.4, 2,
         Text::tr("Times its factor, this is the pendulum (Del Din 2016), unless a sensor height is given.")},
        {"mass_kg", Text::tr("Mass"), Text::tr("kg"), std::nullopt, 1, 500, 1,
         Text::tr("Ground reaction forces are divided by this body's weight. It outranks the file's.")},
        {"leg_length_factor",
         Text::tr("Leg length factor"),
         {},
         1.0,
         0.5,
         2,
         2,
         Text::tr("From leg length to pendulum length. Del Din 2016 gives no value; the default is ours.")},
        {"sensor_height_m", Text::tr("Sensor height"), metres, std::nullopt, 0.2, 1.6, 2,
         Text::tr("From the floor to the sensor, standing. It is the pendulum of Godfrey 2015.")},
        {"step_length_factor",
         Text::tr("Step length correction"),
         {},
         1.147,
         0.5,
         2,
         3,
         Text::tr(
             "The pendulum gives steps that are too short. The default is mobgap's; Zijlstra and Hof 2003 use 1.25.")},
        {.key = "step_length_model",
         .name = Text::tr("Step length"),
         .standard = 0.0,
         .origin = Text::tr(
             "The papers' methods use the plain pendulum. The others use the best estimate, which is a learned model."),
         .choices = {Text::tr("As the method does"), Text::tr("Plain pendulum"), Text::tr("Best estimate"),
                     Text::tr("Corrected pendulum")},
         .choice_keys = {"method", "plain", "best", "corrected"}},
        {"belt_speed_m_s", Text::tr("Belt speed"), Text::tr("m/s"), std::nullopt, 0.05, 7, 2,
         Text::tr("On a treadmill, step length is this speed times step time, in place of an estimate.")},
        {"timed_distance_m", Text::tr("Timed distance"), metres, std::nullopt, 1, 100000, 2,
         Text::tr("A measured distance (Moe-Nilssen 2004). Step length and speed are calibrated to it.")},
        {"timed_duration_s", Text::tr("Time for that distance"), Text::tr("s"), std::nullopt, 0.5, 100000, 2,
         Text::tr("By stopwatch or photocells. Without it, the distance is that of all the walks together.")},
    };
}

ParameterSpecs protocolParameters()
{
    const QString steps = Text::tr("steps");
    return {
        {"skip_first_steps", Text::tr("Leave out at the start"), steps, 0.0, 0, 1000, 0,
         Text::tr("Of each walk. Del Din 2016 leaves out 4, which miss its walkway.")},
        {"skip_last_steps", Text::tr("Leave out at the end"), steps, 0.0, 0, 1000, 0,
         Text::tr("Of each walk. Del Din 2016 leaves out 4, which miss its walkway.")},
        {"pass_steps", Text::tr("Steps in a pass"), steps, std::nullopt, 1, 10000, 0,
         Text::tr("Cuts a continuous walk into passes by counting steps (Godfrey 2015).")},
        {"steps_between_passes", Text::tr("Steps between passes"), steps, 0.0, 0, 10000, 0,
         Text::tr("The rest of the circuit, which is left out (Godfrey 2015).")},
        {.key = "first_foot",
         .name = Text::tr("First foot"),
         .standard = 0.0,
         .origin = Text::tr("If it is known, sides alternate from the first strike of each walk (Godfrey 2015)."),
         .choices = {Text::tr("As marked"), Text::tr("Left"), Text::tr("Right")},
         .choice_keys = {"marked", "left", "right"}},
        switchSpec("measure_at_50_hz", Text::tr("Measure at 50 Hz"),
                   Text::tr("Downsamples before step length and the signal's measures, as Del Din 2016 does.")),
        switchSpec("measure_as_0_1", Text::tr("Measure as gaitdesk 0.1 did"),
                   Text::tr("For a study that began with that version, whose speeds are less exact.")),
    };
}

ParameterSpecs testParameters()
{
    const auto condition = [](const char* key, const QString& name, const QStringList& choices,
                              const QStringList& keys) {
        return ParameterSpec{
            .key = key,
            .name = name,
            .standard = 0.0,
            .origin = Text::tr("A condition of a balance test. Only stands under the same conditions are compared."),
            .choices = choices,
            .choice_keys = keys};
    };
    return {
        {"stopwatch_s", Text::tr("Time by stopwatch"), Text::tr("s"), std::nullopt, 0.5, 1000, 1,
         Text::tr("The tester's own result. The sensor's is shown beside it.")},
        {"tape_m", Text::tr("Distance by tape"), Text::tr("m"), std::nullopt, 0, 1500, 1,
         Text::tr("The distance walked in a timed walk. For the 10 m walk, the timed distance if that is not 10 m.")},
        {"counted_rises",
         Text::tr("Rises counted"),
         {},
         std::nullopt,
         0,
         60,
         0,
         Text::tr("The tester's own result. The sensor's is shown beside it.")},
        condition("eyes", Text::tr("Eyes"), {Text::tr("Eyes open"), Text::tr("Eyes closed")}, {"open", "closed"}),
        condition("surface", Text::tr("Surface"), {Text::tr("Firm floor"), Text::tr("Foam")}, {"firm", "foam"}),
        condition("feet", Text::tr("Feet"),
                  {Text::tr("Feet apart"), Text::tr("Feet together"), Text::tr("Semi-tandem"), Text::tr("Tandem"),
                   Text::tr("One leg")},
                  {"apart", "together", "semi-tandem", "tandem", "one-leg"}),
    };
}

} // namespace

const ParameterSpecs& analysisParameters()
{
    return oncePerVoice([] {
        ParameterSpecs specs = lengthParameters();
        for (const ParameterSpecs& more : {protocolParameters(), testParameters()}) {
            specs.insert(specs.end(), more.begin(), more.end());
        }
        return specs;
    });
}

AnalysisSettings::AnalysisSettings(const Parameters& overrides)
{
    const Parameters values = resolve(analysisParameters(), overrides);
    const auto given = [&values](const char* key) {
        const auto found = values.find(key);
        return found == values.end() ? std::nullopt : std::optional(found->second);
    };
    const auto count = [&given](const char* key) { return static_cast<int>(given(key).value_or(0)); };
    rules = {.skip_first = count("skip_first_steps"),
             .skip_last = count("skip_last_steps"),
             .pass_steps = count("pass_steps"),
             .steps_between = count("steps_between_passes"),
             .first_foot = std::array{Side::Unknown, Side::Left, Side::Right}.at(count("first_foot"))};
    mass_kg = given("mass_kg");
    if (const auto sensor_m = given("sensor_height_m")) {
        pendulum_m = sensor_m;
    } else if (const auto leg_m = given("leg_length_m")) {
        pendulum_m = *leg_m * values.at("leg_length_factor");
    } else if (const auto height_m = given("height_m")) {
        pendulum_m = *height_m * sensor_share_of_height;
    }
    if (const auto leg_m = given("leg_length_m"); given("height_m") || !pendulum_m) {
        height_m = given("height_m");
    } else {
        height_m = leg_m ? *leg_m / sensor_share_of_height : *pendulum_m / measured_share_of_height;
    }
    first_release = count("measure_as_0_1") == 1;
    rules.first_release = first_release;
    correction_factor = values.at("step_length_factor");
    length_model = static_cast<LengthModel>(count("step_length_model"));
    belt_speed_m_s = given("belt_speed_m_s");
    timed_distance_m = given("timed_distance_m");
    timed_duration_s = given("timed_duration_s");
    stopwatch_s = given("stopwatch_s");
    tape_m = given("tape_m");
    counted_rises = given("counted_rises");
    downsample = count("measure_at_50_hz") == 1;
}

} // namespace gaitdesk
