#pragma once

#include <QString>
#include <QStringList>

#include <optional>
#include <vector>

namespace gaitdesk {

/// What a series stands for. The painter picks the colour and, for greyscale, the dash and the symbol.
enum class Ink { Plain, Faint, Accent, Left, Right, Group1, Group2, Group3, Group4 };

enum class Look {
    Line, ///< A NaN in y breaks the line.
    Dots, ///< With error bars where `low` and `high` are given.
    Bars,
    HeelStrikes, ///< Diamonds.
    ToeOffs,     ///< Triangles.
    Box,         ///< One box plot of all the y, at x[0].
};

struct Series {
    QString name; ///< For the legend; may be empty.
    Look look = Look::Line;
    Ink ink = Ink::Plain;
    std::vector<double> x;
    std::vector<double> y;
    std::vector<double> low;
    std::vector<double> high;
};

/// A labelled straight line across a chart, or a shaded band if `to` is given.
struct Guide {
    enum class At { X, Y };
    At at = At::Y;
    double value = 0;
    std::optional<double> to;
    QString label;
    bool dashed = true;
};

/// A plot as plain values, so that `core` can describe what the window and the PDF draw.
struct Chart {
    QString title;
    QString x_label;
    QString y_label;
    std::vector<Series> series;
    std::vector<Guide> guides;
    QStringList categories; ///< Names for x = 0, 1, 2…, in place of numbers.
    bool identity = false;  ///< The same range on both axes, and the line y = x.
    bool from_zero = false; ///< The y axis includes 0.
    bool to_scale = false;  ///< One unit is as long on x as on y.
};

} // namespace gaitdesk
