#include "core/io/capture/companion.h"

#include "core/base/text.h"
#include "core/io/capture/mot.h"
#include "core/io/capture/trc.h"
#include "core/io/opened_file.h"
#include "core/mocap/body.h"
#include "core/mocap/markers.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace gaitdesk {
namespace {

/// A file's name without the words that only say which part of the trial it holds.
QStringList trialName(const QFileInfo& file)
{
    static const QRegularExpression breaks(R"([^\p{L}\p{N}]+|(?=grfs?$))");
    static const QStringList parts{"trc",    "mot",        "sto",         "grf",      "grfs",      "marker",  "markers",
                                   "force",  "forces",     "ground",      "reaction", "reactions", "data",    "ik",
                                   "angles", "kinematics", "coordinates", "inverse",  "dynamics",  "moments", "id"};
    QStringList words = file.completeBaseName().toLower().split(breaks, Qt::SkipEmptyParts);
    words.removeIf([](const QString& word) { return parts.contains(word); });
    return words;
}

/// Whether most loads that can be checked act near a foot.
bool forcesActUnderFeet(const Capture& capture)
{
    constexpr double loaded_n = 200;
    constexpr double near_m = 0.3;
    const MarkerBody body(capture);
    std::size_t near = 0;
    std::size_t far = 0;
    for (const Plate& plate : capture.plates) {
        for (std::size_t i = 0; i < plate.pressure_centre.size(); ++i) {
            if (!(plate.vertical_n[i] > loaded_n)) {
                continue;
            }
            const auto distance = [&](const Track& track) {
                const Point marker = body.at(track, plate.clock.time(static_cast<double>(i)));
                return length(level(marker - plate.pressure_centre[i], body.up));
            };
            const double left_m = std::fmin(distance(body.heel[0]), distance(body.toe[0]));
            const double right_m = std::fmin(distance(body.heel[1]), distance(body.toe[1]));
            near += left_m < near_m || right_m < near_m ? 1 : 0;
            far += left_m >= near_m && right_m >= near_m ? 1 : 0;
        }
    }
    return near >= 4 * far;
}

/// Adds what the other file has and `own` lacks, on the clock of `own`. Nothing if there is no such thing.
std::optional<Capture> joined(const Capture& own, const QString& other_path, const OpenFile& input,
                              QStringList& warnings)
{
    const ReadOptions options{.names = input.options.names};
    OpenedFile file(other_path, options);
    const OpenFile other = file.input();
    const bool is_table = mot::probe(other) != Match::No;
    if (!is_table && (!own.markers.empty() || trc::probe(other) == Match::No)) {
        return std::nullopt;
    }
    CaptureDraft part = is_table ? mot::readAlone(other) : trc::readMarkers(other);
    Capture capture = own;
    if (!is_table) {
        capture.markers = std::move(part.capture.markers);
        capture.marker_clock = part.capture.clock;
    } else if (own.plates.empty()) {
        capture.plates = std::move(part.capture.plates);
    }
    for (const Channel& channel : part.capture.channels) {
        if (!std::ranges::contains(own.channels, channel.curve, &Channel::curve)) {
            capture.channels.push_back(channel);
            capture.opensim_signs = true;
        }
    }
    if (capture.channels.size() > own.channels.size()) {
        capture.names.append_range(part.capture.names);
    } else if (is_table && capture.plates.size() == own.plates.size()) {
        return std::nullopt;
    }
    const QString name = QFileInfo(other_path).fileName();
    if (!capture.markers.empty()) {
        chooseMarkers(capture, input.options.markers);
    }
    if (!own.clock.span().overlaps(part.capture.clock.span()) || !forcesActUnderFeet(capture)) {
        warnings << Text::tr("%1 was not used: its times or places do not fit this file's.").arg(name);
        return std::nullopt;
    }
    capture.companion += (capture.companion.isEmpty() ? "" : ", ") + name;
    for (const QString& warning : part.warnings) {
        warnings << Text::tr("%1: %2").arg(name, warning);
    }
    return capture;
}

} // namespace

QStringList namedLikeTrial(const QString& path, const QStringList& globs)
{
    const QFileInfo own(path);
    const QStringList name = trialName(own);
    QStringList paths;
    for (const QFileInfo& other : own.dir().entryInfoList(globs, QDir::Files, QDir::Name)) {
        if (trialName(other) == name && other.fileName() != own.fileName()) {
            paths << other.filePath();
        }
    }
    return paths;
}

void addCompanion(CaptureDraft& draft, const OpenFile& input)
{
    if (!QFileInfo(input.path).isFile()) {
        return;
    }
    for (const QString& path : namedLikeTrial(input.path, {"*.trc", "*.mot", "*.sto"})) {
        const QFileInfo other(path);
        try {
            if (std::optional<Capture> capture = joined(draft.capture, other.filePath(), input, draft.warnings)) {
                draft.capture = std::move(*capture);
            }
        } catch (const Error& error) {
            if (error.fault().problem != Problem::WrongContent) {
                draft.warnings << Text::tr("%1 was not used. %2").arg(other.fileName(), error.fault().cause);
            }
        }
    }
}

QStringList openSimCompanions(const QFileInfo& file)
{
    static const QRegularExpression opensim(R"(\.(trc|mot|sto)\b)", QRegularExpression::CaseInsensitiveOption);
    return file.fileName().contains(opensim) ? namedLikeTrial(file.filePath(), {"*.trc", "*.mot", "*.sto"})
                                             : QStringList();
}

} // namespace gaitdesk
