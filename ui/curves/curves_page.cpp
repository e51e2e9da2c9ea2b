#include "ui/curves/curves_page.h"

#include "core/base/locale_text.h"
#include "core/base/translated.h"
#include "core/edit/edit_spans.h"
#include "core/measure/cycles.h"
#include "core/report/visit_curves.h"
#include "core/workflow/lab_curves.h"
#include "ui/clinic/normal_curves_dialog.h"
#include "ui/curves/names_dialog.h"
#include "ui/widgets/chart_view.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/report_view.h"
#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QPushButton>
#include <ranges>

namespace gaitdesk {
namespace {

/// In the list of grids, after those of CurveGrid.
constexpr int profile_entry = 100;

struct Entry {
    QString text;
    QVariant key;
    std::shared_ptr<const Curves> curves;
};

/// Keeps the choice if it is still there, and hides a list that offers none. Returns the curves that are chosen.
std::shared_ptr<const Curves> offer(QComboBox& box, const std::vector<Entry>& entries)
{
    const QSignalBlocker quiet(box);
    bool same = box.count() == std::ssize(entries);
    for (int i = 0; same && i < box.count(); ++i) {
        same = box.itemText(i) == entries[i].text && box.itemData(i) == entries[i].key;
    }
    if (!same) {
        const QVariant chosen = box.currentData();
        box.clear();
        for (const Entry& entry : entries) {
            box.addItem(entry.text, entry.key);
        }
        box.setCurrentIndex(std::max(0, box.findData(chosen)));
    }
    box.setVisible(entries.size() > 1);
    return entries.empty() ? nullptr : entries[box.currentIndex()].curves;
}

QString keyOf(const TrialSummary& group)
{
    return QString("%1 %2 %3 %4")
        .arg(group.info.visit)
        .arg(group.protocol, group.conditionKey(),
             group.provenance.method_id + QString::number(group.provenance.method_version));
}

} // namespace

CurvesPage::CurvesPage(PatientDocument& document, QWidget* parent)
    : ClinicPage(parent), document_(document), grid_(new QComboBox), source_(new QComboBox), overlay_(new QComboBox),
      every_cycle_(new QCheckBox(tr("Every cycle"))), notes_(new CautionLabel), caption_(plainLabel()),
      cycle_(plainLabel()), reveal_(new QPushButton(tr("Show its events"))),
      leave_out_(new QPushButton(tr("Leave it out"))), plots_(new QWidget),
      names_(new QPushButton(tr("Names in the file…"))), profile_(new ReportView)
{
    setObjectName("curves_page");
    caption_->setObjectName("curves_caption");
    profile_->setObjectName("curves_profile");
    auto* grid = new QGridLayout(plots_);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    for (int column = 0; column < curve_columns; ++column) {
        grid->setColumnStretch(column, 1);
    }
    content().addLayout(choiceRow());
    content().addWidget(notes_);
    content().addWidget(cycle_bar_ = cycleBar());
    content().addWidget(plots_, 100);
    content().addWidget(profile_, 100);
    content().addWidget(caption_);
    content().addStretch(1);
    connect(&document, &PatientDocument::changed, this, &CurvesPage::refresh);
    connect(&document.trial(), &TrialDocument::analysisChanged, this, &CurvesPage::refresh);
}

bool CurvesPage::suits(PatientDocument& document)
{
    if (document.trial().isOpen()) {
        return hasCurves(document.trial().trial().recording);
    }
    const ReportSource* results = document.results();
    return results != nullptr && std::ranges::any_of(results->visit().groups, hasCycles);
}

QLayout* CurvesPage::choiceRow()
{
    auto* row = new QHBoxLayout;
    for (const auto& [box, name, text] : {std::tuple(grid_, "curves_grid", tr("What to show")),
                                          std::tuple(source_, "curves_source", tr("Which trials")),
                                          std::tuple(overlay_, "curves_overlay", tr("Compare with"))}) {
        box->setObjectName(name);
        box->setAccessibleName(text);
        box->setToolTip(text);
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        box->setMinimumWidth(7 * fontMetrics().height());
        row->addWidget(box);
        connect(box, &QComboBox::currentIndexChanged, this, &CurvesPage::refresh);
    }
    every_cycle_->setObjectName("every_cycle");
    connect(every_cycle_, &QCheckBox::toggled, this, &CurvesPage::refresh);
    auto* normal = new QPushButton(tr("Normal curves…"));
    normal->setObjectName("normal_curves");
    connect(normal, &QPushButton::clicked, this, [this] { NormalCurvesDialog(document_.workspace(), this).exec(); });
    row->addWidget(every_cycle_);
    row->addStretch();
    connect(names_, &QPushButton::clicked, this, [this] { NamesDialog(document_.trial(), this).exec(); });
    row->addWidget(names_);
    row->addWidget(normal);
    return row;
}

QWidget* CurvesPage::cycleBar()
{
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins({});
    row->addWidget(cycle_, 1);
    row->addWidget(reveal_);
    row->addWidget(leave_out_);
    bar->setMinimumHeight(reveal_->sizeHint().height());
    cycle_->setObjectName("chosen_cycle");
    leave_out_->setObjectName("leave_cycle_out");
    leave_out_->setToolTip(plainToolTip(tr("Its steps then leave the measures too. Undo brings it back.")));
    connect(reveal_, &QPushButton::clicked, this, [this] {
        if (const Cycle* cycle = chosenCycle()) {
            document_.trial().reveal(cycle->span.from_s);
        }
    });
    connect(leave_out_, &QPushButton::clicked, this, [this] {
        if (const Cycle* cycle = chosenCycle()) {
            TrialDocument& trial = document_.trial();
            trial.perform(exclude(trial.annotation(), cycle->span, ExclusionKind::Artefact, {}));
        }
    });
    return bar;
}

void CurvesPage::takeSources()
{
    const TrialDocument& trial = document_.trial();
    const ReportSource* results = document_.visit().id != 0 ? document_.results() : nullptr;
    std::vector<Entry> sources;
    if (trial.isOpen()) {
        sources.push_back({tr("This trial"), QString(), ofTrial(trial.analysis().curves, trial.trial().info.id)});
    }
    std::vector<Entry> others{{tr("No comparison"), QString(), nullptr}};
    if (results != nullptr) {
        for (const TrialSummary& group : results->visit().groups | std::views::filter(hasCycles)) {
            sources.push_back({tr("%1 (trials: %2)").arg(group.title()).arg(group.trials), keyOf(group), group.curves});
        }
    }
    shown_ = offer(*source_, sources);
    // A trial is looked at to check its cycles, and a visit to read its mean.
    if (const bool of_trial = trial.isOpen() && source_->currentIndex() == 0;
        std::exchange(of_trial_, of_trial) != of_trial) {
        every_cycle_->setChecked(of_trial);
    }
    for (const VisitSummary& visit :
         results != nullptr ? std::span(results->record.visits) : std::span<const VisitSummary>()) {
        for (const TrialSummary& group : visit.groups | std::views::filter(hasCycles)) {
            const bool same =
                source_->currentData() == keyOf(group) ||
                (group.trials == 1 && source_->currentIndex() == 0 && group.info.id == trial.trial().info.id);
            if (!same) {
                others.push_back({datedTitle(group), keyOf(group), group.curves});
            }
        }
    }
    other_ = offer(*overlay_, others);
}

void CurvesPage::listGrids()
{
    std::vector<Entry> entries;
    for (const CurveGrid grid : gridsOf(*shown_)) {
        entries.push_back({displayName(grid), std::to_underlying(grid)});
        if (grid == CurveGrid::Angles) {
            entries.push_back({tr("Gait Profile Score"), profile_entry});
        }
    }
    offer(*grid_, entries);
}

QString CurvesPage::fill()
{
    charts_.clear();
    takeSources();
    if (!shown_) {
        return document_.trial().isAnalysing() || !document_.trial().isOpen() ? document_.obstacle()
                                                                              : tr("This trial has no curves.");
    }
    listGrids();
    const bool is_emg = grid_->currentData() == std::to_underlying(CurveGrid::Muscles);
    notes_->setLines(translated(is_emg ? shown_->emg_notes : shown_->notes));
    names_->setVisible(hasNames(document_.trial().trial().recording));
    const bool is_profile = grid_->currentData() == profile_entry;
    const bool has_plots = grid_->count() > 0 && !is_profile;
    const CurveView view{*shown_, other_.get(), every_cycle_->isChecked(), chosenCycle()};
    profile_->setVisible(is_profile);
    plots_->setVisible(has_plots);
    every_cycle_->setVisible(has_plots);
    cycle_bar_->setVisible(has_plots && view.every_cycle);
    caption_->setText(grid_->count() > 0 || !shown_->notes.isEmpty()
                          ? QString()
                          : tr("No gait cycle has curves. One needs two heel strikes of the same foot, "
                               "and forces need a clean plate contact."));
    if (is_profile) {
        profile_->setReport({.sections = {profileSection(view, overlay_->currentText())}}, false);
    } else if (has_plots) {
        showCharts(view, static_cast<CurveGrid>(grid_->currentData().toInt()));
        showCycle(view.chosen);
    }
    return {};
}

void CurvesPage::showCharts(const CurveView& view, CurveGrid grid)
{
    charts_ = curveCharts(view, grid);
    caption_->setText(curveCaption(view, grid, overlay_->currentText()));
    while (views_.size() < charts_.size()) {
        const auto index = static_cast<int>(views_.size());
        ChartView* plot = views_.emplace_back(new ChartView);
        plot->setMinimumSize(10 * fontMetrics().height(), 7 * fontMetrics().height());
        plot->setMaximumHeight(16 * fontMetrics().height());
        plot->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        qobject_cast<QGridLayout*>(plots_->layout())->addWidget(plot, index / curve_columns, index % curve_columns);
        connect(plot, &ChartView::pointClicked, this, [this, index](int series) {
            if (const Cycle* cycle = index < std::ssize(charts_) ? charts_[index].cycles.at(series) : nullptr) {
                choose(*cycle);
            }
        });
    }
    for (std::size_t i = 0; i < views_.size(); ++i) {
        views_[i]->setVisible(i < charts_.size());
        views_[i]->setChart(i < charts_.size() ? charts_[i].chart : Chart());
    }
}

const Cycle* CurvesPage::chosenCycle() const
{
    if (!shown_ || !chosen_) {
        return nullptr;
    }
    // By its middle, so that it stays chosen while its strikes are corrected.
    const auto found = std::ranges::find_if(shown_->cycles, [&chosen = *chosen_](const Cycle& cycle) {
        return cycle.trial == chosen.trial && cycle.side == chosen.side && cycle.span.contains(chosen.span.middle());
    });
    return found == shown_->cycles.end() ? nullptr : &*found;
}

void CurvesPage::showCycle(const Cycle* cycle)
{
    const TrialInfo& open = document_.trial().trial().info;
    const bool at_hand = cycle != nullptr && cycle->trial == open.id;
    reveal_->setVisible(at_hand);
    leave_out_->setVisible(at_hand);
    cycle_->setText(at_hand ? tr("%1: the cycle from %2 s to %3 s in %4")
                                  .arg(displayName(cycle->side), numberText(cycle->span.from_s, 2),
                                       numberText(cycle->span.to_s, 2), open.source_name)
                            : tr("Click a curve that stands apart to go to its cycle."));
}

void CurvesPage::choose(const Cycle& cycle)
{
    chosen_ = cycle;
    if (TrialDocument& trial = document_.trial(); cycle.trial == trial.trial().info.id) {
        trial.setCursor(cycle.span.from_s);
    } else {
        trial.open(cycle.trial);
    }
    refresh();
}

} // namespace gaitdesk
