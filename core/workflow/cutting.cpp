#include "core/workflow/cutting.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/edit/edit.h"
#include "core/store/history.h"
#include "core/store/trials.h"
#include "core/store/videos.h"
#include <QFileInfo>
#include <ranges>

namespace gaitdesk {

namespace {

Annotation partOf(Annotation marked, Interval span)
{
    std::erase_if(marked.events, [&](const Event& event) { return !span.contains(event.time_s); });
    const auto clip = [&](auto& items) {
        std::erase_if(items, [&](const auto& item) { return !item.span.overlaps(span); });
        for (auto& item : items) {
            item.span = {std::max(item.span.from_s, span.from_s), std::min(item.span.to_s, span.to_s)};
        }
    };
    clip(marked.walks);
    clip(marked.exclusions);
    clip(marked.phases);
    return marked;
}

/// It keeps the clock of the whole.
Recording partOf(const Recording& whole, Interval span, qsizetype number)
{
    Recording part{.source = whole.source};
    const QFileInfo file(whole.source.path);
    part.source.path =
        QString("%1/%2 (%3).%4").arg(file.path(), file.completeBaseName(), QString::number(number), file.suffix());
    for (const auto& [site, samples] : whole.sensors) {
        auto buffer = std::make_shared<SampleBuffer>();
        buffer->rate_hz = samples->rate();
        buffer->segments = samples->read(span);
        if (!buffer->segments.empty()) {
            part.sensors[site] = std::move(buffer);
        }
    }
    return part;
}

} // namespace

bool canBeCut(const Trial& trial)
{
    return !trial.recording.capture && !trial.recording.sensors.empty() && trial.annotation.walks.size() > 1 &&
           trial.patient.id != 0;
}

std::vector<qint64> cutTrial(Database& database, const Trial& trial, const std::vector<double>& cuts_s,
                             const QString& operator_name)
{
    const InEnglish english;
    constexpr double beyond_s = 1e8;
    std::vector<double> ends{-beyond_s};
    ends.append_range(cuts_s);
    ends.push_back(beyond_s);
    std::vector<std::tuple<Interval, Recording, PackedSignals>> parts;
    for (const auto& [from_s, to_s] : ends | std::views::pairwise) {
        const Recording part = partOf(trial.recording, {from_s, to_s}, std::ssize(parts) + 1);
        parts.emplace_back(Interval{from_s, to_s}, part, packSignals(part));
    }

    std::vector<qint64> ids;
    database.transaction([&] {
        TrialInfo whole = trial.info;
        recordEdit(database, whole, {.description = Text::tr("Cut into %1 trials").arg(parts.size())}, operator_name);
        for (const auto& [span, recording, packed] : parts) {
            const Detection detection{partOf(trial.detection.annotation, span), trial.detection.provenance};
            TrialDetails details = trial.info.details;
            details.left_out = false;
            for (const char* of_the_whole :
                 {"timed_distance_m", "timed_duration_s", "stopwatch_s", "tape_m", "counted_rises"}) {
                details.settings.erase(of_the_whole);
            }
            const ImportKey key{trial.info.source_sha256, QString("cut=%1").arg(span.from_s)};
            TrialInfo added = loadTrialInfo(
                database, addPackedTrial(database, recording, packed, detection, key, details, operator_name));
            if (Edit corrections = difference(detection.annotation, partOf(trial.annotation, span));
                !corrections.isEmpty()) {
                corrections.description = Text::tr("Take over the corrections of trial %1").arg(trial.info.id);
                recordEdit(database, added, corrections, operator_name);
            }
            for (const VideoLink& video : videosOf(database, trial.info.id)) {
                linkVideo(database, added.id, video);
            }
            ids.push_back(added.id);
        }
        TrialDetails left_out = trial.info.details;
        left_out.left_out = true;
        changeDetails(database, trial.info.id, trial.info.details, left_out, {}, operator_name);
    });
    return ids;
}

} // namespace gaitdesk
