#pragma once

#include "core/signal/mounting.h"

#include <QGroupBox>

#include <array>

class QCheckBox;
class QComboBox;
class QLabel;

namespace gaitdesk {

/// Says in plain words how the lower-back sensor sat, and lets the user state otherwise.
class MountingBox : public QGroupBox {
    Q_OBJECT
public:
    explicit MountingBox(QWidget* parent = nullptr);

    void setMounting(const Mounting& mounting);
    /// The user's axes. Nothing if they are left to the file and the data. They always name x, y and z once each.
    [[nodiscard]] std::optional<Axes> statedAxes() const;

private:
    [[nodiscard]] QString describe(const Mounting& mounting) const;
    void choose(std::size_t place, SignedAxis axis);
    void showAxes();

    std::array<SignedAxis, 3> axes_; ///< Up, right, forward.
    QLabel* words_;
    QCheckBox* state_;
    QWidget* choices_;
    std::array<QComboBox*, 3> fields_{};
};

} // namespace gaitdesk
