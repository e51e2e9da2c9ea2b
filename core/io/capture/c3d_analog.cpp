#include "core/io/capture/c3d_analog.h"

#include "core/io/capture/capture_draft.h"
#include "core/io/text/gait_words.h"

#include "core/io/capture/emg.h"
#include "core/mocap/curve_types.h"
#include "core/mocap/markers.h"
#include "core/mocap/meanings.h"
#include <QRegularExpression>
#include <algorithm>

namespace gaitdesk::c3d {

namespace {

/// Files from before the parameter FORMAT show unsigned samples by a zero level in the middle of 16 bits.
bool isUnsigned(const File& file)
{
    if (const QString format = file.parameters.text("ANALOG:FORMAT"); !format.isEmpty() || file.hasFloats()) {
        return format.toUpper() == "UNSIGNED";
    }
    return std::ranges::any_of(file.parameters.counts("ANALOG:OFFSET"),
                               [](double offset) { return std::abs(offset - 32768) < 4096; });
}

QString switchMeaning(const QString& label)
{
    static const QRegularExpression named(
        R"((foot|heel|toe)[ ._-]?sw|(^|[^a-z])[lr]?fs[wr]?([^a-z]|$)|)"
        R"((^|[.:])((left|right|[lr])[ ._-]?(heel|toe)|(heel|toe)[ ._-](left|right|[lr]))$)",
        QRegularExpression::CaseInsensitiveOption);
    return label.contains(named) ? Meaning{sideInName(markerName(label)), footswitch_meaning}.text() : QString();
}

double millivoltsIn(const QString& unit)
{
    const QString name = unit.trimmed().toLower();
    return name == "mv" ? 1 : name == "uv" || name == "µv" ? 0.001 : 1000;
}

/// More than two switches without sides cannot be sorted into feet.
std::vector<FootLoad> feetOf(const std::map<Side, std::vector<std::vector<float>>>& switches, const FrameClock& clock)
{
    std::vector<FootLoad> feet;
    for (const auto& [side, levels] : switches) {
        if (side != Side::Unknown) {
            feet.push_back({.side = side, .clock = clock, .load = combinedSwitches(levels)});
        } else if (feet.empty() && levels.size() <= 2) {
            for (const std::vector<float>& level : levels) {
                feet.push_back({.clock = clock, .load = level});
            }
        }
    }
    return feet;
}

} // namespace

Analog::Analog(const File& file, const FrameClock& frames)
    : file_(file), labels_(file.parameters.texts("ANALOG:LABELS")), units_(file.parameters.texts("ANALOG:UNITS")),
      unsigned_(isUnsigned(file)), scales_(file.parameters.numbers("ANALOG:SCALE"))
{
    const std::size_t samples = file.channels > 0 ? file.analog_values / file.channels : 0;
    clock_ = {frames.start_s, frames.rate_hz * static_cast<double>(samples), frames.frames * samples};

    const QString offsets = file.parameters.find("ANALOG:OFFSET") != nullptr ? "ANALOG:OFFSET" : "ANALOG:OFFSETS";
    offsets_ = unsigned_ ? file.parameters.counts(offsets) : file.parameters.numbers(offsets);
    offsets_.resize(file.channels, 0);
    scales_.resize(file.channels, 1);
    const double general = file.parameters.number("ANALOG:GEN_SCALE").value_or(1);
    for (double& scale : scales_) {
        scale *= general;
    }
}

std::vector<float> Analog::values(std::size_t channel) const
{
    constexpr double largest = 1e12;
    std::vector<float> values;
    values.reserve(clock_.frames);
    for (std::size_t frame = 0; frame < file_.frames; ++frame) {
        for (std::size_t index = channel; index < file_.analog_values; index += file_.channels) {
            const double stored = file_.value(frame, 4 * file_.points + index, unsigned_);
            const double value = (stored - offsets_[channel]) * scales_[channel];
            values.push_back(std::abs(value) < largest ? static_cast<float>(value)
                                                       : std::numeric_limits<float>::quiet_NaN());
        }
    }
    return values;
}

void readSwitchesAndMuscles(const File& file, const Analog& analog, const Names& chosen, Capture& capture)
{
    const std::vector<double> of_plates = file.parameters.counts("FORCE_PLATFORM:CHANNEL");
    const QStringList descriptions = file.parameters.texts("ANALOG:DESCRIPTIONS");
    std::map<Side, std::vector<std::vector<float>>> switches;
    for (std::size_t index = 0; index < analog.size(); ++index) {
        const QString label = analog.label(index);
        const QString description = descriptions.value(static_cast<qsizetype>(index));
        QString text = chosenMeaning(chosen, NameKind::Analog, label);
        text = text.isEmpty() ? switchMeaning(label) : text;
        text = text.isEmpty() ? muscleMeaning(label, description) : text;
        const bool of_plate = std::ranges::contains(of_plates, static_cast<double>(index + 1)) ||
                              description.contains("force plate", Qt::CaseInsensitive);
        if (label.isEmpty() || (of_plate && text.isEmpty())) {
            continue;
        }
        capture.names.push_back({NameKind::Analog, markerName(label), text});
        const Meaning meaning = meaningOf(text);
        if (meaning.thing == footswitch_meaning) {
            switches[meaning.side].push_back(analog.values(index));
        } else if (meaning.thing.startsWith(emg_prefix) && analog.clock().frames > 0) {
            std::vector<float> values = analog.values(index);
            const auto scale = static_cast<float>(millivoltsIn(analog.unit(index)));
            std::ranges::for_each(values, [scale](float& value) { value *= scale; });
            Channel& channel = capture.channels.emplace_back(emgEnvelope(std::move(values), analog.clock()));
            channel.curve = meaning.thing;
            channel.side = meaning.side;
        }
    }
    capture.feet = feetOf(switches, analog.clock());
}

} // namespace gaitdesk::c3d
