#pragma once

#include "ui/clinic/clinic_page.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/value_table.h"

class QGridLayout;

namespace gaitdesk {

class ChartView;

/// A recording of daily life: each day by the hour, and the outcomes of the week.
class DaysPage : public ClinicPage {
    Q_OBJECT
public:
    explicit DaysPage(TrialDocument& document, QWidget* parent = nullptr);

    /// Whether the trial is long enough for this page.
    static bool suits(const Trial& trial);

protected:
    QString fill() override;

private:
    TrialDocument& document_;
    CautionLabel* warnings_;
    QGridLayout* grid_;
    std::vector<ChartView*> charts_;
    ValueTable* days_;
    ValueTable* outcomes_;
    QLabel* notes_;
};

} // namespace gaitdesk
