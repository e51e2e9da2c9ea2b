#include "ui/results/results_panel.h"

#include "core/protocol/protocol.h"
#include "core/report/result_text.h"
#include "ui/print/inks.h"
#include "ui/widgets/plain_text.h"

#include "core/base/translated.h"
#include "core/report/headline.h"
#include <QBoxLayout>
#include <QEvent>
#include <QHeaderView>
#include <QLabel>
#include <QTreeWidget>

namespace gaitdesk {
namespace {

/// Under its quantity's heading, a statistic needs only its own name.
QString displayName(Statistic statistic)
{
    switch (statistic) {
    case Statistic::Mean: return ResultsPanel::tr("Mean");
    case Statistic::Sd: return ResultsPanel::tr("Variability, all steps");
    case Statistic::PooledSd: return ResultsPanel::tr("Variability, pooled");
    case Statistic::Asymmetry: return ResultsPanel::tr("Asymmetry");
    case Statistic::PassAsymmetry: return ResultsPanel::tr("Asymmetry, by pass");
    case Statistic::Left: return ResultsPanel::tr("Left");
    case Statistic::Right: break;
    }
    return ResultsPanel::tr("Right");
}

const Measure* measureOn(const QTreeWidgetItem* row)
{
    return row == nullptr ? nullptr : findMeasure(row->data(0, Qt::UserRole).toString());
}

} // namespace

ResultsPanel::ResultsPanel(TrialDocument& document, QWidget* parent)
    : QWidget(parent), document_(document), cautions_(new CautionLabel), table_(new QTreeWidget), detail_(plainLabel())
{
    table_->setObjectName("results");
    table_->setAccessibleName(tr("Results"));
    table_->setHeaderLabels({tr("Measure"), tr("Value")});
    table_->setIndentation(10);
    table_->setUniformRowHeights(true);
    table_->setTextElideMode(Qt::ElideMiddle);
    table_->header()->setStretchLastSection(false);
    table_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    const QString widest = "⚠ " + valueText(*findMeasure("cadence_steps_min"), {.value = 100.0});
    table_->header()->resizeSection(1, fontMetrics().horizontalAdvance(widest) + fontMetrics().height());
    table_->headerItem()->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    QFont bold = font();
    bold.setBold(true);
    auto* headline = new QTreeWidgetItem(table_, {tr("Main results")});
    headline->setFont(0, bold);
    headline->setExpanded(true);
    std::map<QString, QTreeWidgetItem*> groups;
    for (const Measure& measure : measures()) {
        QTreeWidgetItem*& group = groups[measure.group];
        if (group == nullptr) {
            group = new QTreeWidgetItem(table_, {measure.group});
            group->setFont(0, bold);
            group->setFirstColumnSpanned(true);
        }
        auto* row = new QTreeWidgetItem(group, {measure.statistic ? displayName(*measure.statistic) : measure.name});
        row->setData(0, Qt::UserRole, measure.key);
        row->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    }
    detail_->setContentsMargins(6, 2, 6, 4);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    cautions_->setObjectName("result_cautions");
    layout->addWidget(cautions_);
    layout->addWidget(table_, 1);
    layout->addWidget(detail_);
    connect(&document, &TrialDocument::analysisChanged, this, &ResultsPanel::showResults);
    connect(table_, &QTreeWidget::currentItemChanged, this, &ResultsPanel::showDetail);
}

void ResultsPanel::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        showResults();
    }
}

void ResultsPanel::showResults()
{
    const Results& results = document_.analysis().results;
    const Inks inks = Inks::forScreen(palette());
    QTreeWidgetItem* headline = table_->topLevelItem(0);
    const std::vector<HeadlineEntry> entries =
        headlineOf({.results = results, .protocol = protocolOf(document_.trial()).key});
    while (headline->childCount() > std::ssize(entries)) {
        delete headline->child(0);
    }
    for (int index = 0; const HeadlineEntry& entry : entries) {
        QTreeWidgetItem* row = index < headline->childCount() ? headline->child(index) : new QTreeWidgetItem(headline);
        ++index;
        row->setText(0, nameOf(entry));
        row->setData(0, Qt::UserRole, entry.key);
        row->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    }
    const QStringList general = generalCautions(results);
    cautions_->setLines(translated(general));
    for (QTreeWidgetItemIterator row(table_); *row != nullptr; ++row) {
        if (const Measure* measure = measureOn(*row)) {
            const Result& result = resultOf(results, *measure);
            const bool cautioned = std::ranges::any_of(
                sentencesOf(result.caution), [&](const QString& sentence) { return !general.contains(sentence); });
            (*row)->setText(1, results.empty() ? "…" : (cautioned ? "⚠ " : "") + valueText(*measure, result));
            (*row)->setForeground(1, cautioned ? inks.caution : inks.text);
            const QString tip = plainToolTip(resultToolTip(*measure, result));
            (*row)->setToolTip(0, tip);
            (*row)->setToolTip(1, tip);
        }
    }
    const Protocol& test = protocolOf(document_.trial());
    for (int index = 0; index < table_->topLevelItemCount(); ++index) {
        QTreeWidgetItem* group = table_->topLevelItem(index);
        bool any = false;
        for (int row = 0; row < group->childCount(); ++row) {
            const bool applies = hasMeasure(test, *measureOn(group->child(row)));
            group->child(row)->setHidden(!applies);
            any = any || (applies && (results.empty() || resultOf(results, *measureOn(group->child(row))).value));
        }
        group->setHidden(!any && group != headline);
    }
    showDetail();
}

void ResultsPanel::showDetail()
{
    const Measure* measure = measureOn(table_->currentItem());
    detail_->setText(measure == nullptr
                         ? tr("Choose a row to see what it means, and why it is marked ⚠ or has no value.")
                         : resultToolTip(*measure, resultOf(document_.analysis().results, *measure)));
}

} // namespace gaitdesk
