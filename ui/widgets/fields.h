#pragma once

#include <QDoubleSpinBox>
#include <QWheelEvent>

namespace gaitdesk {

/// Takes a decimal point or comma in any locale. Qt's own box drops the other mark, and so reads 1.72 as 172.
class DecimalBox : public QDoubleSpinBox {
public:
    QValidator::State validate(QString& text, int& position) const override;
};

/// A field that scrolling past does not change.
template <typename Field>
class Steady : public Field {
public:
    Steady() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override
    {
        if (this->hasFocus()) {
            Field::wheelEvent(event);
        } else {
            event->ignore();
        }
    }
};

} // namespace gaitdesk
