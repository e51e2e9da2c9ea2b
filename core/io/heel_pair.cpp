#include "core/io/heel_pair.h"

#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/text.h"

#include <QFileInfo>

namespace gaitdesk {
namespace {

Trial readHeel(const QString& path, const ReadOptions& options, const Progress& progress)
{
    Trial trial = readTrial(path, options, progress);
    if (!trial.measured.trunk) {
        throw Error({.file = path,
                     .problem = Problem::WrongContent,
                     .cause = Text::tr("The file holds no acceleration."),
                     .remedy = Text::tr("Give the recording of a sensor worn on the heel.")});
    }
    return trial;
}

} // namespace

Trial readHeelPair(const QString& left_path, const QString& right_path, const ReadOptions& options,
                   const Progress& progress)
{
    const InEnglish english;
    const Trial left = readHeel(left_path, options, progress.part(0, 0.5));
    const Trial right = readHeel(right_path, options, progress.part(0.5, 1));
    if (QFileInfo(left_path) == QFileInfo(right_path)) {
        throw Error({.file = left_path,
                     .problem = Problem::WrongContent,
                     .cause = Text::tr("The same file is given for both heels."),
                     .remedy = Text::tr("Give one file for each heel.")});
    }
    Trial pair{.source = left.source,
               .measured = {.left_heel = left.measured.trunk, .right_heel = right.measured.trunk}};
    for (const QString& warning : right.source.warnings) {
        pair.source.warnings << Text::tr("Right heel: %1").arg(warning);
    }
    if (const qint64 lag_ms = left.source.started.msecsTo(right.source.started); std::abs(lag_ms) > 10) {
        pair.source.warnings << Text::tr("By their own clocks the two heel sensors started %1 s apart, but they are "
                                         "taken to start together. If they did not, step times are wrong; stride "
                                         "times are not affected.")
                                    .arg(std::abs(lag_ms) / 1000.0);
    }
    return pair;
}

} // namespace gaitdesk
