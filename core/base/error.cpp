#include "core/base/error.h"

#include "core/base/text.h"
#include "core/base/translated.h"

namespace gaitdesk {

Error::Error(Fault fault) : fault_(std::move(fault)), what_(message().toUtf8()) {}

QString Error::message() const
{
    QString place = fault_.file;
    if (fault_.line) {
        place = Text::tr("%1, line %2").arg(fault_.file, QString::number(*fault_.line));
    } else if (fault_.byte) {
        place = Text::tr("%1, byte %2").arg(fault_.file, QString::number(*fault_.byte));
    }
    // Readers and detectors work in English, and so word their errors in it.
    const QString cause = translated(fault_.cause);
    const QString advice = fault_.remedy.isEmpty() ? cause : cause + ' ' + translated(fault_.remedy);
    return place.isEmpty() ? advice : place + ": " + advice;
}

} // namespace gaitdesk
