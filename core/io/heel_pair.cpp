#include "core/io/heel_pair.h"

#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/io/archive/container.h"
#include "core/io/formats.h"
#include "core/io/opened_file.h"
#include "core/io/sensors/sensor_table.h"

#include <QFileInfo>

namespace gaitdesk {
namespace {

Recording readHeel(const QString& path, const ReadOptions& options, const Progress& progress)
{
    Recording recording = readRecording(path, options, progress);
    if (!recording.trunk()) {
        throw Error({.file = path,
                     .problem = Problem::WrongContent,
                     .cause = Text::tr("The file holds no acceleration."),
                     .remedy = Text::tr("Give the recording of a sensor worn on the heel.")});
    }
    return recording;
}

std::optional<double> timeColumnStart(const QString& path, const ReadOptions& options)
{
    OpenedFile file(path, options);
    OpenFile input = file.input();
    std::optional<double> start_s;
    container::lookInto(input, [&start_s](OpenFile& content) {
        if (const Format* format = recognise(content).format; format != nullptr && format->read == sensor_table::read) {
            start_s = sensor_table::firstSampleTime(content);
        }
    });
    return start_s;
}

/// How much later the right file starts by its own times. Nothing if the two files tell the time in different ways.
std::optional<double> statedLag(const Source& left, const Source& right, const ReadOptions& options)
{
    if (left.started.isValid() != right.started.isValid()) {
        return std::nullopt;
    }
    if (left.started.isValid()) {
        return static_cast<double>(left.started.msecsTo(right.started)) / 1000;
    }
    const std::optional<double> left_s = timeColumnStart(left.path, options);
    const std::optional<double> right_s = timeColumnStart(right.path, options);
    return left_s.has_value() == right_s.has_value() ? std::optional(right_s.value_or(0) - left_s.value_or(0))
                                                     : std::nullopt;
}

/// The lag by which to place the right file, with a warning unless both start together.
double settledLag(const Recording& left, const Recording& right, const ReadOptions& options, QStringList& warnings)
{
    constexpr double negligible_s = 0.01;
    const QString stakes =
        Text::tr("If that is wrong, so are step times and their asymmetry; strides are not affected.");
    const std::optional<double> lag_s = statedLag(left.source, right.source, options);
    if (!lag_s) {
        warnings << Text::tr("The two heel files have no clock in common, so they are taken to start together.") + ' ' +
                        stakes;
        return 0;
    }
    const QString apart_s = QString::number(std::abs(*lag_s), 'f', 3);
    if (std::abs(*lag_s) >= (*lag_s > 0 ? left : right).trunk()->runs().back().to_s) {
        warnings << Text::tr("By their own times the two heel files start %1 s apart and do not overlap. They are of "
                             "different walks or on different clocks, and are taken to start together.")
                            .arg(apart_s) +
                        ' ' + stakes;
        return 0;
    }
    if (std::abs(*lag_s) > negligible_s) {
        warnings << Text::tr("By their own times the two heel files start %1 s apart. They are taken to be on one "
                             "clock, and placed by it.")
                            .arg(apart_s) +
                        ' ' + stakes;
    }
    return *lag_s;
}

/// Another source's samples, this much later.
class Delayed final : public SampleSource {
public:
    Delayed(std::shared_ptr<const SampleSource> source, double by_s) : source_(std::move(source)), by_s_(by_s) {}

    [[nodiscard]] double rate() const override { return source_->rate(); }
    [[nodiscard]] std::vector<Interval> runs() const override
    {
        std::vector<Interval> spans = source_->runs();
        for (Interval& span : spans) {
            span = {span.from_s + by_s_, span.to_s + by_s_};
        }
        return spans;
    }
    [[nodiscard]] std::vector<Segment> read(Interval span) const override
    {
        std::vector<Segment> segments = source_->read({span.from_s - by_s_, span.to_s - by_s_});
        for (Segment& segment : segments) {
            segment.start_s += by_s_;
        }
        return segments;
    }

private:
    std::shared_ptr<const SampleSource> source_;
    double by_s_;
};

void delay(Recording& recording, double by_s)
{
    recording.sensors[Site::LowerBack] = std::make_shared<Delayed>(recording.trunk(), by_s);
    recording.source.started = recording.source.started.addMSecs(-std::llround(1000 * by_s));
}

} // namespace

Recording readHeelPair(const QString& left_path, const QString& right_path, const ReadOptions& options,
                       const Progress& progress)
{
    const InEnglish english;
    Recording left = readHeel(left_path, options, progress.part(0, 0.5));
    Recording right = readHeel(right_path, options, progress.part(0.5, 1));
    if (QFileInfo(left_path) == QFileInfo(right_path)) {
        throw Error({.file = left_path,
                     .problem = Problem::WrongContent,
                     .cause = Text::tr("The same file is given for both heels."),
                     .remedy = Text::tr("Give one file for each heel.")});
    }
    QStringList of_clocks;
    const double lag_s = settledLag(left, right, options, of_clocks);
    delay(lag_s > 0 ? right : left, std::abs(lag_s));
    Recording pair{.source = left.source,
                   .sensors = {{Site::LeftFoot, left.trunk()}, {Site::RightFoot, right.trunk()}}};
    for (const QString& warning : right.source.warnings) {
        pair.source.warnings << Text::tr("Right heel: %1").arg(warning);
    }
    pair.source.warnings += of_clocks;
    return pair;
}

} // namespace gaitdesk
