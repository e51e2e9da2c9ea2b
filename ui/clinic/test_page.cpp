#include "ui/clinic/test_page.h"

#include "core/protocol/marking.h"
#include "core/report/test_results.h"
#include "ui/methods/parameter_form.h"
#include "ui/widgets/chart_view.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/value_table.h"

#include "core/workflow/lab_norms.h"
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>

namespace gaitdesk {

TestPage::TestPage(TrialDocument& document, QWidget* parent)
    : ClinicPage(parent), document_(document), test_(new Steady<QComboBox>),
      freezing_(new QCheckBox(markingParameters().front().name)), instruction_(plainLabel()), noted_(new ParameterForm),
      table_(new ValueTable("test_results", tr("Results"))), findings_(plainLabel()), notes_(plainLabel()),
      chart_(new ChartView)
{
    setObjectName("test_page");
    test_->setObjectName("chosen_test");
    test_->setAccessibleName(tr("Test"));
    for (const Protocol& protocol : protocols()) {
        test_->addItem(protocol.name, protocol.key);
    }
    freezing_->setObjectName("look_for_freezing");
    freezing_->setToolTip(plainToolTip(markingParameters().front().origin));
    findings_->setObjectName("findings");
    chart_->setObjectName("test_chart");
    chart_->setFixedHeight(19 * fontMetrics().height());

    auto* choice = new QHBoxLayout;
    choice->addWidget(test_);
    choice->addWidget(freezing_, 1);
    auto* left = new QVBoxLayout;
    left->addLayout(choice);
    for (QWidget* part : std::initializer_list<QWidget*>{instruction_, noted_, table_}) {
        left->addWidget(part);
    }
    left->addStretch();
    auto* right = new QVBoxLayout;
    for (QWidget* part : std::initializer_list<QWidget*>{chart_, findings_, notes_}) {
        right->addWidget(part);
    }
    right->addStretch();
    auto* columns = new QHBoxLayout;
    columns->addLayout(left, 1);
    columns->addLayout(right, 1);
    content().addLayout(columns);

    // Until a choice is stored, and if that fails, the page shows what is.
    connect(test_, &QComboBox::activated, this, [this] {
        document_.workspace().chooseTest(document_.trial().info, test_->currentData().toString());
        refresh();
    });
    connect(freezing_, &QCheckBox::clicked, this, [this](bool wanted) {
        document_.workspace().chooseTest(document_.trial().info, protocolOf(document_.trial()).key, wanted);
        refresh();
    });
    connect(&document, &TrialDocument::analysisChanged, this, &TestPage::refresh);
    connect(&document, &TrialDocument::detailsChanged, this, &TestPage::refresh);
    connect(noted_, &ParameterForm::changed, this, &TestPage::storeNoted);
}

QString TestPage::fill()
{
    if (document_.analysis().results.empty()) {
        // The form stays while a number that was typed into it is worked in.
        if (document_.isAnalysing()) {
            return noted_->isVisible() ? QString() : tr("Working out the results…");
        }
        return tr("The results could not be worked out.");
    }
    const Trial& trial = document_.trial();
    const Analysis& analysis = document_.analysis();
    const Protocol& test = protocolOf(trial);
    test_->setCurrentIndex(test_->findData(test.key));
    test_->setEnabled(!isByHand(trial));
    freezing_->setChecked(wasSearchedForFreezing(trial));
    freezing_->setEnabled(canFreeze(trial));
    instruction_->setText(test.instruction);
    if (std::exchange(noted_for_, test.key) != test.key) {
        noted_->setSpecs(askedBy(test));
    }
    noted_->setValues(trial.info.details.settings);

    const ReportTable table = testResults(trial, analysis.results);
    table_->setTable(table);
    table_->setVisible(!table.rows.empty());
    notes_->setText(table.notes.join('\n'));
    LabNorms norms;
    document_.workspace().attempt([&] { norms = loadLabNorms(document_.workspace().database()); });
    findings_->setText(testFindings(trial, analysis.results, norms).join('\n'));
    const std::optional<Chart> chart = test.chart != nullptr ? test.chart(trial, analysis) : std::nullopt;
    chart_->setChart(chart.value_or(Chart()));
    chart_->setVisible(chart.has_value());
    return {};
}

void TestPage::storeNoted()
{
    const TrialInfo seen = document_.trial().info;
    TrialDetails details = seen.details;
    details.settings = noted_->replacedIn(details.settings);
    if (!document_.workspace().changeDetails(seen, details)) {
        refresh();
    }
}

} // namespace gaitdesk
