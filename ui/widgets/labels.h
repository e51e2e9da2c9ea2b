#pragma once

#include <QLabel>

namespace gaitdesk {

// All take plain text.

QLabel* headingLabel(const QString& text);

/// One line that begins at the left, whatever its script, and ends in an ellipsis where there is no more room.
class OneLineLabel : public QLabel {
public:
    OneLineLabel();

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// Sentences to be read with care, behind a coloured bar. Hidden while there are none.
class CautionLabel : public QLabel {
    Q_OBJECT
public:
    explicit CautionLabel(QWidget* parent = nullptr);
    void setLines(const QStringList& lines, const QString& separator = "\n");

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace gaitdesk
