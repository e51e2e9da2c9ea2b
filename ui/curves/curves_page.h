#pragma once

#include "core/report/curve_charts.h"
#include "ui/clinic/clinic_page.h"

class QCheckBox;
class QComboBox;
class QPushButton;

namespace gaitdesk {

class CautionLabel;
class ChartView;
class ReportView;

/// The gait curves of the open trial or of the visit, on the normal band and over those of another visit or condition.
class CurvesPage : public ClinicPage {
    Q_OBJECT
public:
    explicit CurvesPage(PatientDocument& document, QWidget* parent = nullptr);

    /// Whether the open trial has curves or, with none open, the visit.
    static bool suits(PatientDocument& document);

protected:
    QString fill() override;

private:
    QLayout* choiceRow();
    QWidget* cycleBar();
    /// Lists what can be shown and laid over it, and takes what is chosen.
    void takeSources();
    void listGrids();
    void showCharts(const CurveView& view, CurveGrid grid);
    [[nodiscard]] const Cycle* chosenCycle() const;
    void showCycle(const Cycle* cycle);
    void choose(const Cycle& cycle);

    PatientDocument& document_;
    std::shared_ptr<const Curves> shown_;
    std::shared_ptr<const Curves> other_;
    bool of_trial_ = false;
    std::optional<Cycle> chosen_;
    std::vector<CurveChart> charts_; ///< They point into `shown_`.
    QComboBox* grid_;
    QComboBox* source_;
    QComboBox* overlay_;
    QCheckBox* every_cycle_;
    CautionLabel* notes_;
    QLabel* caption_;
    QLabel* cycle_;
    QPushButton* reveal_;
    QPushButton* leave_out_;
    QWidget* cycle_bar_ = nullptr;
    QWidget* plots_;
    std::vector<ChartView*> views_;
    QPushButton* names_;
    ReportView* profile_;
};

} // namespace gaitdesk
