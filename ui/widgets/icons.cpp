#include "ui/widgets/icons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

namespace gaitdesk {
namespace {

/// On a square of 24.
QPainterPath outline(Glyph glyph)
{
    QPainterPath path;
    const auto line = [&](const QList<QPointF>& points) { path.addPolygon(points); };
    switch (glyph) {
    case Glyph::Open: line({{3, 19}, {3, 5}, {9, 5}, {11, 8}, {21, 8}, {21, 19}, {3, 19}}); break;
    case Glyph::Undo:
    case Glyph::Redo:
        line({{9, 4}, {4, 9}, {9, 14}});
        line({{4, 9}, {14, 9}});
        path.cubicTo(22, 9, 22, 20, 13, 20);
        return glyph == Glyph::Undo ? path : QTransform(-1, 0, 0, 1, 24, 0).map(path);
    case Glyph::ZoomIn: line({{10, 7}, {10, 13}}); [[fallthrough]];
    case Glyph::ZoomOut:
        line({{7, 10}, {13, 10}});
        line({{15, 15}, {21, 21}});
        path.addEllipse(QPointF(10, 10), 7, 7);
        break;
    case Glyph::ZoomAll:
        line({{7, 8}, {3, 12}, {7, 16}});
        line({{17, 8}, {21, 12}, {17, 16}});
        line({{3, 12}, {21, 12}});
        break;
    case Glyph::Next: line({{6, 21}, {6, 4}, {19, 8.5}, {6, 13}}); break;
    case Glyph::Check: line({{4, 13}, {10, 19}, {20, 6}}); break;
    case Glyph::Report:
        line({{5, 3}, {15, 3}, {19, 7}, {19, 21}, {5, 21}, {5, 3}});
        line({{8, 16}, {11, 11}, {13, 15}, {16, 11}});
        break;
    case Glyph::Circle: path.addEllipse(QPointF(12, 12), 4, 4); break;
    }
    return path;
}

class GlyphEngine final : public QIconEngine {
public:
    explicit GlyphEngine(Glyph glyph) : glyph_(glyph) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor colour =
            QApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                          mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::Text);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(rect.topLeft());
        painter->scale(rect.width() / 24.0, rect.height() / 24.0);
        painter->strokePath(outline(glyph_), QPen(colour, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

    [[nodiscard]] QIconEngine* clone() const override { return new GlyphEngine(glyph_); }

private:
    Glyph glyph_;
};

} // namespace

QIcon icon(Glyph glyph)
{
    return QIcon(new GlyphEngine(glyph));
}

QIcon applicationIcon()
{
    return QIcon(":/gaitdesk.png");
}

} // namespace gaitdesk
