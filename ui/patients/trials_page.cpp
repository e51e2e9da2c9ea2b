#include "ui/patients/trials_page.h"

#include "core/base/locale_text.h"
#include "core/report/result_text.h"
#include "core/store/trials.h"
#include "ui/patients/conditions_form.h"
#include "ui/widgets/date_field.h"
#include "ui/widgets/deferred_refresh.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/plain_text.h"
#include <QBoxLayout>
#include <QComboBox>
#include <QDateEdit>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>
#include <ranges>

namespace gaitdesk {

TrialsPage::TrialsPage(PatientDocument& document, QWidget* parent)
    : QWidget(parent), document_(document), table_(new QTreeWidget), warnings_(new CautionLabel), form_(new QWidget),
      conditions_(new ConditionsForm(3)), test_(new QComboBox), date_(new DateField<QDateEdit>),
      set_date_(new QPushButton(tr("Set this date")))
{
    arrange();
    connect(table_, &QTreeWidget::itemSelectionChanged, this, &TrialsPage::showChoice);
    connect(table_, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* row) {
        change({trials_[table_->indexOfTopLevelItem(row)]},
               [out = row->checkState(0) != Qt::Checked](TrialDetails& details) { details.left_out = out; });
    });
    connect(table_, &QTreeWidget::itemDoubleClicked, this,
            [this](QTreeWidgetItem* row) { emit trialWanted(trials_[table_->indexOfTopLevelItem(row)].id); });
    connect(conditions_, &ConditionsForm::edited, this, [this](const ConditionsForm::Change& how) {
        change(chosen(), [&how](TrialDetails& details) { how(details.conditions); });
    });
    connect(test_, &QComboBox::activated, this, [this] {
        const QString test = test_->currentData().toString();
        for (const TrialInfo& trial : chosen()) {
            document_.workspace().chooseTest(trial, test);
        }
    });
    connect(set_date_, &QPushButton::clicked, this, [this] {
        change(chosen(), [date = date_->date()](TrialDetails& details) {
            details.recorded_at.setDate(date);
            details.date_guessed = false;
        });
    });
    connect(&document, &PatientDocument::changed, new DeferredRefresh(this, [this] { showTrials(); }),
            &DeferredRefresh::request);
}

void TrialsPage::arrange()
{
    setObjectName("trials_page");
    table_->setObjectName("trials");
    table_->setAccessibleName(tr("Trials"));
    table_->setHeaderLabels(
        {tr("Counts in the results"), tr("Test"), tr("Conditions"), tr("Steps"), tr("Result"), tr("Review", "noun")});
    table_->setRootIsDecorated(false);
    table_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    table_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->header()->setMinimumSectionSize(5 * fontMetrics().height());
    warnings_->setObjectName("filing_warnings");
    test_->setObjectName("test");
    for (const Protocol& test : protocols()) {
        test_->addItem(test.name, test.key);
    }
    date_->setObjectName("date");
    date_->setDisplayFormat(dateFormat());
    date_->setCalendarPopup(true);
    set_date_->setObjectName("set_date");

    auto* row = new QHBoxLayout;
    for (const auto& [text, field] : {std::pair<QString, QWidget*>(tr("Test:"), test_), {tr("Date:"), date_}}) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        row->addWidget(label);
        row->addWidget(field);
    }
    row->addWidget(set_date_);
    row->addStretch();
    auto* form = new QVBoxLayout(form_);
    form->setContentsMargins({});
    form->addWidget(conditions_);
    form->addLayout(row);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(warnings_);
    layout->addWidget(table_, 1);
    layout->addWidget(plainLabel(tr("Select one or more trials and set their conditions. Those of like conditions are "
                                    "pooled. Double-click one to see its events.")));
    layout->addWidget(form_);
}

void TrialsPage::showTrials()
{
    const std::vector<TrialInfo> selected = chosen();
    const ReportSource* results = document_.results();
    const QSignalBlocker quiet(table_);
    Workspace& workspace = document_.workspace();
    workspace.attempt([&] { trials_ = trialsOfVisit(workspace.database(), document_.visit().id); });
    while (table_->topLevelItemCount() > std::ssize(trials_)) {
        delete table_->topLevelItem(0);
    }
    const std::vector<TrialSummary> none;
    const std::vector<TrialSummary>& summaries = results != nullptr ? results->visit().trials : none;
    for (int index = 0; const TrialInfo& info : trials_) {
        QTreeWidgetItem* row =
            index < table_->topLevelItemCount() ? table_->topLevelItem(index) : new QTreeWidgetItem(table_);
        ++index;
        const Conditions& stated = info.details.conditions;
        QStringList cells{
            info.source_name,  "…", displayName(stated.isPlain() ? Conditions{.pace = Pace::Usual} : stated), "…", "…",
            reviewStatus(info)};
        if (const auto summary =
                std::ranges::find(summaries, info.id, [](const TrialSummary& of) { return of.info.id; });
            summary != summaries.end()) {
            const Measure& first = *findMeasure(summary->test().headline.front().key);
            cells[1] = summary->test().name;
            cells[2] = summary->choices().empty() ? cells[2] : summary->conditionText();
            cells[3] = numberText(summary->measuredSteps(), 0);
            cells[4] = valueText(first, resultOf(summary->results, first)) + (summary->warnings.isEmpty() ? "" : " ⚠");
            row->setToolTip(4, plainToolTip(summary->warnings.join('\n')));
        }
        for (const auto& [column, text] : std::views::enumerate(cells)) {
            row->setText(static_cast<int>(column), text);
        }
        row->setCheckState(0, info.details.left_out ? Qt::Unchecked : Qt::Checked);
        row->setSelected(std::ranges::contains(selected, info.id, &TrialInfo::id));
    }
    warnings_->setLines(results != nullptr ? results->visit().warnings : QStringList());
    table_->viewport()->update();
    showChoice();
}

std::vector<TrialInfo> TrialsPage::chosen() const
{
    std::vector<TrialInfo> trials;
    for (QTreeWidgetItem* row : table_->selectedItems()) {
        trials.push_back(trials_[table_->indexOfTopLevelItem(row)]);
    }
    return trials;
}

void TrialsPage::showChoice()
{
    const std::vector<TrialInfo> trials = chosen();
    form_->setEnabled(!trials.empty());
    conditions_->setConditions(
        {std::from_range, trials | std::views::transform([](const TrialInfo& of) { return of.details.conditions; })});
    QStringList tests;
    for (const QTreeWidgetItem* row : table_->selectedItems()) {
        tests << row->text(1);
    }
    tests.removeDuplicates();
    test_->setCurrentIndex(tests.size() == 1 ? test_->findText(tests.front()) : -1);
    if (!date_->hasFocus()) {
        date_->setDate(document_.visit().date);
    }
}

void TrialsPage::change(const std::vector<TrialInfo>& trials, const std::function<void(TrialDetails&)>& how)
{
    Workspace& workspace = document_.workspace();
    for (const TrialInfo& seen : trials) {
        TrialDetails details = seen.details;
        how(details);
        if (!workspace.changeDetails(seen, details)) {
            emit workspace.recordsChanged(); // Takes back what the form shows.
            return;
        }
    }
}

} // namespace gaitdesk
