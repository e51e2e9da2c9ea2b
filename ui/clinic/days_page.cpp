#include "ui/clinic/days_page.h"

#include "core/clinic/trial_summary.h"
#include "core/report/daily_walking.h"
#include "core/report/headline.h"
#include "ui/widgets/chart_view.h"
#include "ui/widgets/plain_text.h"

#include <QBoxLayout>
#include <QGridLayout>

namespace gaitdesk {

DaysPage::DaysPage(TrialDocument& document, QWidget* parent)
    : ClinicPage(parent), document_(document), warnings_(new CautionLabel), grid_(new QGridLayout),
      days_(new ValueTable("days_table", tr("Walking by day"))),
      outcomes_(new ValueTable("outcomes_table", tr("Outcomes of the week"))), notes_(plainLabel())
{
    setObjectName("days_page");
    content().addWidget(warnings_);
    content().addWidget(headingLabel(tr("Steps in each hour")));
    content().addLayout(grid_, 1);
    content().addWidget(headingLabel(tr("Walking by day")));
    content().addWidget(days_);
    content().addWidget(headingLabel(tr("Outcomes of the week")));
    content().addWidget(outcomes_);
    content().addWidget(notes_);
    connect(&document, &TrialDocument::analysisChanged, this, &DaysPage::refresh);
}

bool DaysPage::suits(const Trial& trial)
{
    return isDailyLife(trial);
}

QString DaysPage::fill()
{
    if (document_.analysis().results.empty()) {
        return document_.isAnalysing() ? tr("Working out the results…") : tr("The results could not be worked out.");
    }
    Footnotes notes;
    const std::vector<Day> days = daysOf(document_.trial(), document_.analysis());
    warnings_->setLines(reliabilityWarnings(document_.trial()));
    qDeleteAll(std::exchange(charts_, {}));
    for (const Chart& chart : dayCharts(days)) {
        const auto place = static_cast<int>(charts_.size());
        ChartView* view = charts_.emplace_back(new ChartView);
        view->setChart(chart);
        view->setFixedHeight(7 * fontMetrics().height());
        grid_->addWidget(view, place / 2, place % 2);
    }
    const ReportTable by_day = daysTable(days);
    const ReportTable outcomes = outcomesTable(document_.analysis().results, notes);
    days_->setTable(by_day);
    outcomes_->setTable(outcomes);
    notes_->setText((by_day.notes + outcomes.notes).join(' '));
    return {};
}

} // namespace gaitdesk
