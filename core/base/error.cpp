#include "core/base/error.h"

#include "core/base/text.h"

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
    const QString advice = fault_.remedy.isEmpty() ? fault_.cause : fault_.cause + ' ' + fault_.remedy;
    return place.isEmpty() ? advice : place + ": " + advice;
}

} // namespace gaitdesk
