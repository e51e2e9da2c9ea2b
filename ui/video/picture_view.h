#pragma once

#include <QImage>
#include <QWidget>

namespace gaitdesk {

/// A video's picture, or a sentence in its place. The wheel zooms in on the pointer, and dragging pans.
class PictureView : public QWidget {
    Q_OBJECT
public:
    explicit PictureView(QWidget* parent = nullptr);

    /// The text shows if the picture is null.
    void setPicture(const QImage& picture, const QString& text);
    void showWhole();
    [[nodiscard]] QSize sizeHint() const override { return {400, 240}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    /// Where the whole picture lies, which may be beyond the edges.
    [[nodiscard]] QRectF place() const;
    void moveTo(QPointF shift);

    QImage picture_;
    QString text_;
    double zoom_ = 1;
    QPointF shift_; ///< Of the picture's middle from the widget's.
    QPointF grabbed_at_;
};

} // namespace gaitdesk
