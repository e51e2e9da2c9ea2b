#pragma once

#include "ui/clinic/daily_walking.h"

#include <QTableWidget>

// The widgets that the clinician's pages are made of. All take plain text.
namespace gaitdesk {

/// A table to read, as large as its contents: the page scrolls, not the table.
class ValueTable : public QTableWidget {
    Q_OBJECT
public:
    ValueTable(const QString& object_name, const QString& accessible_name);

    /// `alignment` has 'l' or 'r' for each column; the columns beyond it are aligned right.
    void setTable(const TextTable& table, const QString& alignment = "l");
    void emphasise(int row, int column);
    void explain(int row, int column, const QString& tip);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void measureColumns();
    void spreadColumns();

    std::vector<int> least_widths_;
};

} // namespace gaitdesk
