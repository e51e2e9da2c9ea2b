#pragma once

#include "core/mocap/figure.h"

#include <QWidget>

namespace gaitdesk {

/// What the body was doing at the cursor's time: a stick figure from markers, which dragging or the arrow keys turn, or
/// the footfalls of a walkway's pass.
class CaptureView : public QWidget {
    Q_OBJECT
public:
    explicit CaptureView(QWidget* parent = nullptr);

    /// Whether there is anything to draw for this recording.
    static bool canShow(const Capture& capture);

    /// Null clears the view.
    void setData(std::shared_ptr<const Capture> capture);
    void setTime(double time_s);

    /// The words above the picture, which say what it shows.
    [[nodiscard]] QString caption() const;
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void turn(QPointF by_deg);

    std::shared_ptr<const Capture> capture_;
    std::unique_ptr<FigureMaker> figures_;
    double time_s_ = 0;
    Viewpoint viewpoint_;
    QPointF grabbed_at_;
};

} // namespace gaitdesk
