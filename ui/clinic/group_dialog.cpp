#include "ui/clinic/group_dialog.h"

#include "core/workflow/visit_results.h"
#include "ui/clinic/trend_views.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/plain_text.h"

#include "core/clinic/normal_curves.h"
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace gaitdesk {

GroupDialog::GroupDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), database_path_(workspace.database().path()), name_(new QLineEdit), list_(new QListWidget),
      status_(new CautionLabel)
{
    name_->setObjectName("group_name");
    name_->setPlaceholderText(tr("Healthy controls, 60 to 75 years"));
    list_->setObjectName("group_sessions");
    list_->setAccessibleName(tr("Sessions"));
    list_->setUniformItemSizes(true);
    status_->setObjectName("group_status");
    auto* filter = new QLineEdit;
    filter->setPlaceholderText(tr("ID, diagnosis, date or condition"));
    auto* tick = new QPushButton(tr("&Tick all that are shown"));
    tick->setObjectName("tick_shown");
    tick->setAutoDefault(false);
    tick->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);

    QFormLayout* form = makeForm(*this, tr("Reference values from sessions"), tr("Make values"));
    setMinimumWidth(36 * fontMetrics().height());
    form->addRow(plainLabel(tr("Tick the sessions of at least five people, measured in the same way. Each person's "
                               "latest gives the normal band. "
                               "If ten have several, those repeats give the lab's own normal variation.")));
    form->addRow(tr("Group's &name:"), name_);
    form->addRow(tr("&Find:"), filter);
    form->addRow(list_);
    form->addRow(tick);
    form->addRow(status_);
    workspace.attempt([&] { listAllTrials(workspace.database()); });

    connect(filter, &QLineEdit::textChanged, this, [this](const QString& text) {
        const QStringList words = text.split(' ', Qt::SkipEmptyParts);
        for (int row = 0; row < list_->count(); ++row) {
            const QString line = list_->item(row)->text();
            list_->setRowHidden(row, std::ranges::any_of(words, [&](const QString& word) {
                                    return !line.contains(word, Qt::CaseInsensitive);
                                }));
        }
    });
    connect(tick, &QPushButton::clicked, this, [this] {
        for (int row = 0; row < list_->count(); ++row) {
            if (!list_->isRowHidden(row)) {
                list_->item(row)->setCheckState(Qt::Checked);
            }
        }
    });
    connect(&jobs_, &JobQueue::failed, this, [this](const QString& message) { status_->setLines({message}); });
    connect(this, &QDialog::rejected, &jobs_, &JobQueue::abandon);
}

void GroupDialog::listAllTrials(Database& database)
{
    std::map<qint64, QString> diagnoses;
    for (const Patient& patient : listPatients(database)) {
        diagnoses[patient.id] = patient.diagnosis.simplified();
    }
    trials_ = listTrials(database);
    std::erase_if(trials_, [](const TrialInfo& info) { return info.details.patient == 0; });
    for (const TrialInfo& info : trials_) {
        QStringList parts{info.patient_code, diagnoses[info.details.patient], trialTitle(info)};
        parts.removeAll({});
        auto* item = new QListWidgetItem(parts.join("  ·  "));
        item->setCheckState(Qt::Unchecked);
        list_->addItem(item);
    }
}

std::map<qint64, std::vector<TrialInfo>> GroupDialog::chosen() const
{
    std::map<qint64, std::vector<TrialInfo>> by_patient;
    for (int row = 0; row < list_->count(); ++row) {
        if (list_->item(row)->checkState() == Qt::Checked) {
            by_patient[trials_[row].details.patient].push_back(trials_[row]);
        }
    }
    return by_patient;
}

void GroupDialog::accept()
{
    const QString name = name_->text().trimmed();
    if (name.isEmpty()) {
        status_->setLines({tr("Give the group a name. Reports print it as the source of the values.")});
        return;
    }
    if (jobs_.isBusy()) {
        return;
    }
    status_->setLines({tr("Analysing the sessions…")});
    jobs_.start(
        {},
        [path = database_path_, people = chosen(), name](const Progress& progress) {
            Database database(path);
            std::vector<std::vector<Results>> group;
            std::vector<std::shared_ptr<const Curves>> curves;
            for (const auto& [patient, own] : people) {
                std::vector<Results> repeats;
                std::vector<std::shared_ptr<const Curves>> own_curves;
                for (const TrialInfo& trial : own) {
                    if (TrialSummary summary = SummaryCache().of(database, trial, progress); summary.hasResults()) {
                        repeats.push_back(std::move(summary.results));
                        own_curves.push_back(summary.curves);
                    }
                }
                if (!repeats.empty()) {
                    group.push_back(std::move(repeats));
                    curves.push_back(pooledCurves(own_curves));
                }
            }
            return std::pair(normsOfGroup(group, name), normalCurvesOf(curves, name));
        },
        [this](std::pair<Norms, std::shared_ptr<const NormalCurves>> made) {
            std::tie(norms_, curves_) = std::move(made);
            if (norms_.empty()) {
                status_->setLines({tr("Fewer than five of the people ticked have measured steps. Tick more.")});
            } else {
                QDialog::accept();
            }
        });
}

} // namespace gaitdesk
