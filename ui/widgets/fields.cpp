#include "ui/widgets/fields.h"

namespace gaitdesk {

QValidator::State DecimalBox::validate(QString& text, int& position) const
{
    const qsizetype end = text.size() - (text.endsWith(suffix()) ? suffix().size() : 0);
    for (qsizetype at = 0; at < end; ++at) {
        if (text[at] == '.' || text[at] == ',') {
            text[at] = locale().decimalPoint().front();
        }
    }
    return QDoubleSpinBox::validate(text, position);
}

} // namespace gaitdesk
