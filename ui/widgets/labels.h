#pragma once

#include <QLabel>

namespace gaitdesk {

// Both take plain text.

QLabel* headingLabel(const QString& text);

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
