#include "ui/clinic/normal_curves_dialog.h"

#include "core/clinic/normal_curves.h"
#include "core/store/clash.h"
#include "core/store/lab_settings.h"
#include "core/workflow/lab_curves.h"
#include "ui/clinic/group_dialog.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/plain_text.h"
#include <QFileDialog>
#include <QFormLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>
#include <ranges>

namespace gaitdesk {
namespace {

QSpinBox* ageBox(std::optional<int>& age, const QString& name)
{
    constexpr int any_age = -1;
    auto* box = new Steady<QSpinBox>;
    box->setAccessibleName(name);
    box->setRange(any_age, 120);
    box->setSpecialValueText(NormalCurvesDialog::tr("any", "age"));
    box->setValue(age.value_or(any_age));
    QObject::connect(box, &QSpinBox::valueChanged, box,
                     [&age](int years) { age = years == any_age ? std::nullopt : std::optional(years); });
    return box;
}

} // namespace

NormalCurvesDialog::NormalCurvesDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), table_(new QTableWidget(0, 3)), problem_(new CautionLabel)
{
    setObjectName("normal_curves_dialog");
    workspace.attempt([this] {
        seen_ = labSetting(workspace_.database(), LabSetting::NormalCurves);
        groups_ = loadNormalCurves(workspace_.database());
    });
    table_->setObjectName("normal_groups");
    table_->setAccessibleName(tr("Normal curves"));
    table_->setHorizontalHeaderLabels({tr("Group"), tr("From age"), tr("To age")});
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table_->verticalHeader()->hide();
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    connect(table_, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
        groups_.at(item->row()).in_use = item->checkState() == Qt::Checked;
    });
    problem_->setObjectName("normal_problem");

    auto* buttons = new QHBoxLayout;
    const auto button = [&](const QString& text, const std::function<void()>& act) {
        auto* added = new QPushButton(text);
        added->setAutoDefault(false);
        connect(added, &QPushButton::clicked, this, act);
        buttons->addWidget(added);
    };
    button(tr("&Import a table…"), [this] {
        const QString path = QFileDialog::getOpenFileName(this, windowTitle(), {},
                                                          tr("Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)"));
        if (!path.isEmpty()) {
            importTable(path);
        }
    });
    button(tr("&Make from sessions…"), [this] {
        GroupDialog dialog(workspace_, this);
        if (dialog.exec() == QDialog::Accepted && dialog.curves()) {
            add({*dialog.curves()});
        } else if (dialog.result() == QDialog::Accepted) {
            problem_->setLines({tr("Fewer than five of the people ticked have curves. Tick more.")});
        }
    });
    buttons->addStretch();
    button(tr("Remove"), [this] {
        if (table_->currentRow() >= 0) {
            groups_.erase(groups_.begin() + table_->currentRow());
            showGroups();
        }
    });

    QFormLayout* form = makeForm(*this, tr("Normal curves"), tr("Save"));
    setMinimumWidth(36 * fontMetrics().height());
    form->addRow(plainLabel(tr("A patient is set against the first ticked group that fits their age. A table has the "
                               "columns curve, percent, mean, sd and group.")));
    form->addRow(table_);
    form->addRow(buttons);
    form->addRow(problem_);
    showGroups();
}

void NormalCurvesDialog::importTable(const QString& path)
{
    try {
        std::vector<NormalCurves> groups = readNormalCurves(path);
        for (NormalCurves& group : groups | std::views::drop(1)) {
            group.in_use = false;
        }
        add(groups);
    } catch (const std::exception&) {
        problem_->setLines({currentFailure()});
    }
}

void NormalCurvesDialog::add(const std::vector<NormalCurves>& groups)
{
    for (const NormalCurves& group : groups) {
        if (const auto old = std::ranges::find(groups_, group.name, &NormalCurves::name); old != groups_.end()) {
            old->curves = group.curves;
            old->opensim_signs = group.opensim_signs;
        } else {
            groups_.push_back(group);
        }
    }
    problem_->setLines({});
    showGroups();
}

void NormalCurvesDialog::showGroups()
{
    table_->setRowCount(0);
    table_->setRowCount(static_cast<int>(groups_.size()));
    for (int row = 0; NormalCurves & group : groups_) {
        auto* item = new QTableWidgetItem(group.name);
        item->setCheckState(group.in_use ? Qt::Checked : Qt::Unchecked);
        table_->setItem(row, 0, item);
        table_->setCellWidget(row, 1, ageBox(group.age_from, tr("From age")));
        table_->setCellWidget(row++, 2, ageBox(group.age_to, tr("To age")));
    }
}

void NormalCurvesDialog::accept()
{
    for (const NormalCurves& group : groups_) {
        if (group.age_to && group.age_from > group.age_to) {
            problem_->setLines({tr("%1: the first age is above the second.").arg(group.name)});
            return;
        }
    }
    Database& database = workspace_.database();
    if (workspace_.attemptShared([&](const QString& overruled) {
            database.transaction([&] {
                if (overruled.isEmpty() && seen_ != labSetting(database, LabSetting::NormalCurves)) {
                    throw Clash(tr("Normal curves"));
                }
                saveNormalCurves(database, groups_);
            });
        })) {
        emit workspace_.recordsChanged();
        QDialog::accept();
    }
}

} // namespace gaitdesk
