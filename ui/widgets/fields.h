#pragma once

#include <QDoubleSpinBox>
#include <QWheelEvent>

namespace gaitdesk {

/// Never stores another number than was typed. Qt's own box drops the other locale's decimal mark, and so reads 1.72 as
/// 172. It also drops the digits that pass its range, and so reads a height of 180 as 1.
class DecimalBox : public QDoubleSpinBox {
public:
    DecimalBox();

    QValidator::State validate(QString& text, int& position) const override;
    /// Says what the range is. Qt then puts the earlier value back.
    void fixup(QString& text) const override;

protected:
    void keyPressEvent(QKeyEvent* event) override;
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
