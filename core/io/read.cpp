#include "core/io/read.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/formats.h"
#include "core/io/opened_file.h"

namespace gaitdesk {

const Format* formatOf(const Input& input)
{
    const Format* surest = nullptr;
    Match best = Match::No;
    for (const Format& format : formats()) {
        input.device.seek(0);
        if (const Match match = format.probe(input); match > best) {
            best = match;
            surest = &format;
        }
    }
    input.device.seek(0);
    return surest;
}

Trial readTrial(Input& input)
{
    const Format* format = formatOf(input);
    if (format == nullptr) {
        throw Error({.file = input.path,
                     .problem = Problem::UnknownFormat,
                     .cause = Text::tr("The file is in no format that gaitdesk reads.")});
    }
    Trial trial = format->read(input);
    trial.source.path = input.path;
    if (trial.source.format.isEmpty()) {
        trial.source.format = format->key;
    }
    sortEvents(trial.stored);
    return trial;
}

Trial readTrial(const QString& path, const ReadOptions& options, const Progress& progress)
{
    OpenedFile file(path, options, progress);
    Input input = file.input();
    return readTrial(input);
}

QString fileDialogFilter()
{
    QStringList globs{"*.xlsx", "*.zip", "*.gz"};
    for (const Format& format : formats()) {
        globs << QString(format.glob).split(' ');
    }
    globs.sort();
    globs.removeDuplicates();
    return Text::tr("Recordings (%1);;All files (*)").arg(globs.join(' '));
}

} // namespace gaitdesk
