#include "core/io/capture/emg.h"

#include "core/io/text/gait_words.h"
#include "core/mocap/curve_types.h"
#include "core/mocap/markers.h"
#include "core/mocap/meanings.h"
#include "core/mocap/seen_runs.h"
#include "core/signal/butterworth.h"
#include <QRegularExpression>
#include <algorithm>

namespace gaitdesk {

QString muscleMeaning(const QString& label, const QString& description)
{
    constexpr auto any_case = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression breaks(R"([^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})|(?<=^[LR])(?=\p{Lu}\p{Ll}))");
    static const QRegularExpression device("^(voltage|emg|analog|sensor|m?v|[uµ]v)$", any_case);
    static const QRegularExpression muscle(
        "^(rect|vast|vmed|vlat|quad|ham|semi|bice|gast|sole|tib|peron|fibul|glut|addu|tensor|erect|psoas)|"
        "^(rf|vl|vm|bf|st|ta|gm|gl|mg|lg|sol|pl|tfl)$",
        any_case);
    static const QRegularExpression other_signal("^(acc|gyr|mag|ang|gon|imu|[xyz]$)", any_case);
    Side side = Side::Unknown;
    QStringList words;
    for (const QString& word : markerName(label).split(breaks, Qt::SkipEmptyParts)) {
        if (side == Side::Unknown && sideNamed(word) != Side::Unknown) {
            side = sideNamed(word);
        } else if (!word.contains(device)) {
            words << word;
        }
    }
    const bool is_emg = (label + description).contains("emg", Qt::CaseInsensitive) || !words.filter(muscle).isEmpty();
    if (side == Side::Unknown || words.isEmpty() || !is_emg || !words.filter(other_signal).isEmpty()) {
        return {};
    }
    return Meaning{side, emg_prefix + words.join(' ')}.text();
}

Channel emgEnvelope(std::vector<float> values_mv, const FrameClock& clock)
{
    constexpr double high_pass_hz = 20;
    constexpr double low_pass_hz = 10;
    constexpr double kept_hz = 200;
    for (const IndexRange& run : seenRuns(values_mv)) {
        const std::span<float> part = std::span(values_mv).subspan(run.first, run.size());
        const Samples slow = lowPass(part, 2, high_pass_hz, clock.rate_hz);
        // Raw EMG swings as far below its baseline as above it, whatever the amplifier's offset.
        const std::vector<double> all(part.begin(), part.end());
        const double middle = medianOf(all);
        const bool rectified = quantileOf(all, 0.99) - middle > 4 * (middle - quantileOf(all, 0.01));
        for (std::size_t i = 0; i < part.size(); ++i) {
            part[i] = std::abs(rectified ? part[i] : part[i] - slow[i]);
        }
        std::ranges::copy(lowPass(part, 2, low_pass_hz, clock.rate_hz), part.begin());
    }
    const auto every = static_cast<std::size_t>(std::max(1.0, clock.rate_hz / kept_hz));
    Channel channel;
    for (std::size_t i = 0; i < values_mv.size(); i += every) {
        channel.values.push_back(values_mv[i] < 0 ? 0 : values_mv[i]);
    }
    channel.clock = {clock.start_s, clock.rate_hz / static_cast<double>(every), channel.values.size()};
    return channel;
}

} // namespace gaitdesk
