#include "app/console.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QJsonDocument>

#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace gaitdesk {
namespace {

bool put(std::FILE* stream, const QByteArray& bytes)
{
    const auto size = static_cast<std::size_t>(bytes.size());
    return std::fwrite(bytes.constData(), 1, size, stream) == size && std::fflush(stream) == 0;
}

} // namespace

void printBytes(const QByteArray& bytes)
{
    if (!put(stdout, bytes)) {
        throw Error({.problem = Problem::CannotWrite,
                     .cause = Text::tr("The output could not be written whole."),
                     .remedy = Text::tr("Check that the disk has room.")});
    }
}

void printLine(const QString& text)
{
    printBytes(text.toUtf8() + '\n');
}

void printJson(const QJsonDocument& document)
{
    printBytes(document.toJson());
}

void printNote(const QString& text)
{
    put(stderr, text.toUtf8() + '\n');
}

void printNoteInPlace(const QString& text)
{
    put(stderr, text.toUtf8() + '\r');
}

bool notesGoToTerminal()
{
#ifdef Q_OS_WIN
    return _isatty(_fileno(stderr)) != 0;
#else
    return isatty(STDERR_FILENO) != 0;
#endif
}

void printWarnings(const QString& file, const QStringList& warnings)
{
    for (const QString& warning : warnings) {
        printNote(Text::tr("%1: warning: %2").arg(file, warning));
    }
}

} // namespace gaitdesk
