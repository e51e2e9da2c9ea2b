#pragma once

#include <QCoreApplication>
#include <QString>

namespace gaitdesk {

/// The translation context of all code that is not a QObject: `Text::tr("No steps were found.")`.
class Text {
    Q_DECLARE_TR_FUNCTIONS(gaitdesk::Text)
};

} // namespace gaitdesk
