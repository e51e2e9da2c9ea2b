#include "ui/clinic/hand_entry_dialog.h"

#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/protocol/protocol.h"
#include "core/workflow/test_entry.h"
#include "ui/methods/parameter_form.h"
#include "ui/widgets/date_field.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/plain_text.h"

#include <QComboBox>
#include <QDateEdit>
#include <QFormLayout>
#include <QLabel>

namespace gaitdesk {

HandEntryDialog::HandEntryDialog(TrialDocument& document, qint64 patient_id, QWidget* parent)
    : QDialog(parent), document_(document), patient_(new QComboBox),
      date_(new DateField<QDateEdit>(QDate::currentDate())), test_(new QComboBox), instruction_(plainLabel()),
      noted_(new ParameterForm)
{
    patient_->setObjectName("patient");
    patient_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    patient_->addItem(tr("No patient yet"), qint64{0});
    document.workspace().attempt([this] {
        for (const Patient& patient : listPatients(document_.workspace().database())) {
            patient_->addItem(patient.label(), patient.id);
        }
    });
    patient_->setCurrentIndex(patient_->findData(patient_id));
    date_->setDisplayFormat(dateFormat());
    date_->setCalendarPopup(true);
    test_->setObjectName("test");
    for (const Protocol& protocol : protocols()) {
        if (!protocol.asks.isEmpty()) {
            test_->addItem(protocol.name, protocol.key);
        }
    }
    instruction_->setMinimumSize(26 * fontMetrics().height(), 3 * fontMetrics().lineSpacing());

    QFormLayout* form = makeForm(*this, tr("A test by stopwatch or tape"), tr("Save"));
    form->addRow(tr("&Patient:"), patient_);
    form->addRow(tr("&Date:"), date_);
    form->addRow(tr("&Test:"), test_);
    form->addRow(instruction_);
    form->addRow(noted_);
    connect(test_, &QComboBox::currentIndexChanged, this, &HandEntryDialog::showTest);
    showTest();
}

void HandEntryDialog::showTest()
{
    const Protocol& test = *findProtocol(test_->currentData().toString());
    instruction_->setText(test.instruction);
    noted_->setSpecs(askedBy(test));
}

void HandEntryDialog::accept()
{
    setFocus(); // A field takes what was typed when it loses the focus.
    const TrialDetails details{.patient = patient_->currentData().toLongLong(),
                               .recorded_at = QDateTime(date_->date(), QTime::currentTime(), Qt::UTC),
                               .settings = noted_->overrides(),
                               .protocol = test_->currentData().toString()};
    Workspace& workspace = document_.workspace();
    TrialInfo trial;
    if (workspace.attempt([&] {
            trial = loadTrialInfo(workspace.database(),
                                  enterByHand(workspace.database(), details, workspace.operatorName()));
        })) {
        emit workspace.recordsChanged();
        document_.open(trial.id);
        if (trial.details.left_out) {
            emit workspace.notice(Text::tr(
                "The visit of that day is signed, so this trial is left out of its results until you count it in."));
        }
        QDialog::accept();
    }
}

} // namespace gaitdesk
