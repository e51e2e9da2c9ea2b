#include "ui/patients/trial_dialog.h"

#include "core/base/locale_text.h"
#include "core/model/conditions.h"
#include "core/protocol/protocol.h"
#include "ui/methods/parameter_form.h"
#include "ui/patients/patient_dialog.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/plain_text.h"

#include "ui/patients/conditions_form.h"
#include "ui/widgets/date_field.h"
#include <QComboBox>
#include <QDateTimeEdit>
#include <QFormLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>

namespace gaitdesk {

TrialDialog::TrialDialog(TrialDocument& document, QWidget* parent)
    : QDialog(parent), document_(document), seen_(document.trial().info), patient_(new QComboBox),
      date_(new DateField<QDateTimeEdit>), conditions_(seen_.details.conditions),
      notes_(new QPlainTextEdit(document.trial().info.details.notes))
{
    const TrialDetails& details = document.trial().info.details;
    patient_->setObjectName("patient");
    patient_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    listPatientsWith(details.patient);
    auto* add = new QPushButton(tr("Ne&w patient…"));
    add->setAutoDefault(false);
    connect(add, &QPushButton::clicked, this, [this] {
        if (const qint64 added = PatientDialog::edit(document_.workspace(), 0, this)) {
            listPatientsWith(added);
        }
    });
    auto* whose = new QHBoxLayout;
    whose->addWidget(patient_, 1);
    whose->addWidget(add);
    auto* label = new QLabel(tr("&Patient:"));
    label->setBuddy(patient_);

    date_->setTimeSpec(Qt::UTC);
    date_->setDisplayFormat(dateFormat() + ' ' + timeFormat());
    date_->setCalendarPopup(true);
    date_->setDateTime(details.recorded_at);
    auto* conditions = new ConditionsForm(1);
    conditions->setConditions({conditions_});
    connect(conditions, &ConditionsForm::edited, this,
            [this](const ConditionsForm::Change& change) { change(conditions_); });
    notes_->setTabChangesFocus(true);

    QFormLayout* form = makeForm(*this, tr("Session details"), tr("Save"));
    form->addRow(label, whose);
    form->addRow(tr("&Date:"), date_);
    if (details.date_guessed) {
        form->addRow({}, plainLabel(tr("The recording has no clock, so this began as the date of its file.")));
    }
    form->addRow(conditions);
    form->addRow(tr("&Notes:"), notes_);
    patient_->setFocus();
}

void TrialDialog::listPatientsWith(qint64 chosen)
{
    patient_->clear();
    patient_->addItem(tr("No patient yet"), qint64{0});
    document_.workspace().attempt([this] {
        for (const Patient& patient : listPatients(document_.workspace().database())) {
            patient_->addItem(patient.label(), patient.id);
        }
    });
    patient_->setCurrentIndex(patient_->findData(chosen));
}

void TrialDialog::accept()
{
    setFocus(); // A field hands its text over when it loses the focus.
    TrialDetails details = seen_.details;
    details.patient = patient_->currentIndex() < 0 ? details.patient : patient_->currentData().toLongLong();
    details.recorded_at = date_->dateTime();
    details.conditions = conditions_;
    details.notes = notes_->toPlainText();
    if (document_.workspace().changeDetails(seen_, details)) {
        QDialog::accept();
    }
}

void editMeasureSettings(TrialDocument& document, QWidget* parent)
{
    QDialog dialog(parent);
    auto* fields = new ParameterForm(unaskedParameters());
    const TrialInfo seen = document.trial().info;
    fields->setValues(seen.details.settings);
    auto* area = new QScrollArea;
    area->setWidget(fields);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    QFormLayout* form = makeForm(dialog, TrialDialog::tr("Settings of the measures"), TrialDialog::tr("Apply"));
    form->addRow(plainLabel(TrialDialog::tr(
        "For this session only. Height and leg length come from the visit unless they are given here.")));
    form->addRow(area);
    dialog.resize(34 * dialog.fontMetrics().height(), 40 * dialog.fontMetrics().height());
    fields->findChild<QWidget*>("height_m")->setFocus(Qt::TabFocusReason); // Which selects its text.
    // What could not be stored comes back as it was typed.
    for (TrialDetails details = seen.details; dialog.exec() == QDialog::Accepted;) {
        details.settings = fields->replacedIn(seen.details.settings);
        if (document.workspace().changeDetails(seen, details)) {
            return;
        }
    }
}

} // namespace gaitdesk
