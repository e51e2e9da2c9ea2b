#pragma once

#include <QDateTimeEdit>
#include <QKeyEvent>
#include <QLineEdit>

#include <utility>

namespace gaitdesk {

/// A QDateEdit or QDateTimeEdit that takes a date typed as it is written. Qt's own drops the first number typed over
/// the whole text, and skips a part when a separator follows a part that it has already left by itself.
template <typename Field>
class DateField : public Field {
public:
    using Field::Field;

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->text().isEmpty() && event->modifiers() != Qt::NoModifier) {
            Field::keyPressEvent(event); // A separator may need Shift.
            return;
        }
        const QChar typed = event->text().isEmpty() ? QChar() : event->text().front();
        if (std::exchange(moved_on_, false) && (typed.isPunct() || typed == ' ')) {
            return;
        }
        if (typed.isDigit() && this->lineEdit()->selectedText() == this->text()) {
            this->setCurrentSectionIndex(0);
            this->setSelectedSection(this->sectionAt(0));
        }
        const int part = this->currentSectionIndex();
        Field::keyPressEvent(event);
        moved_on_ = typed.isDigit() && this->currentSectionIndex() != part;
    }

private:
    bool moved_on_ = false;
};

} // namespace gaitdesk
