#include "ui/patients/trial_header.h"

#include "core/base/locale_text.h"
#include "core/base/translated.h"
#include "core/clinic/warnings.h"
#include "core/edit/edit_events.h"
#include "core/io/sensors/phone_metadata.h"
#include "core/mocap/markers.h"
#include "core/model/conditions.h"
#include "ui/capture/marker_dialog.h"
#include "ui/patients/body_size_fields.h"
#include "ui/patients/trial_dialog.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/plain_text.h"

#include "core/detect/methods.h"
#include "core/io/capture/named_event.h"
#include "core/workflow/lab_curves.h"
#include "ui/curves/names_dialog.h"
#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

namespace gaitdesk {
namespace {

constexpr int warnings_at_first = 2;

QToolButton* buttonFor(QAction* action)
{
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    return button;
}

} // namespace

TrialHeader::TrialHeader(TrialDocument& document, QWidget* parent)
    : QWidget(parent), document_(document), title_(new OneLineLabel), facts_(new OneLineLabel), banner_(new QWidget),
      warnings_(plainLabel()), more_(new QToolButton), anew_(new QToolButton), swap_(new QToolButton),
      height_(new QToolButton), details_(new QAction(tr("&Session details…"), this)),
      settings_(new QAction(tr("Settings of the &measures…"), this)),
      markers_(new QAction(tr("Choose mar&kers…"), this)), names_(new QAction(tr("Names in the file…"), this))
{
    title_->setObjectName("session_title");
    QFont large = font();
    large.setBold(true);
    large.setPointSizeF(large.pointSizeF() * 1.2);
    title_->setFont(large);
    details_->setObjectName("session_details");
    details_->setShortcut(Qt::CTRL | Qt::Key_I);
    settings_->setObjectName("measure_settings");
    height_->setObjectName("enter_height");
    height_->setText(tr("Enter height…"));
    markers_button_ = buttonFor(markers_);
    names_->setObjectName("file_names");
    names_button_ = buttonFor(names_);
    more_->setCheckable(true);
    warnings_->setObjectName("warnings");
    banner_->setObjectName("banner");
    banner_->setStyleSheet("#banner { background: rgba(255, 176, 0, 22%); border-radius: 3px }");
    auto* banner = new QHBoxLayout(banner_);
    banner->setContentsMargins(8, 3, 4, 3);
    banner->addWidget(warnings_, 1);
    anew_->setObjectName("measure_anew");
    anew_->setText(tr("Measure anew"));
    anew_->setToolTip(tr("Measures with this version. That withdraws the review; the events stay as they are."));
    connect(anew_, &QToolButton::clicked, this, [this] { document_.setReviewed(false); });
    banner->addWidget(anew_, 0, Qt::AlignTop);
    swap_->setObjectName("swap_all_sides");
    swap_->setText(tr("Swap all sides"));
    connect(swap_, &QToolButton::clicked, this, [this] { document_.perform(swapAllSides(document_.annotation())); });
    banner->addWidget(swap_, 0, Qt::AlignTop);
    banner->addWidget(names_button_, 0, Qt::AlignTop);
    banner->addWidget(more_, 0, Qt::AlignTop);

    auto* buttons = new QHBoxLayout;
    for (QToolButton* button : {markers_button_, height_, buttonFor(details_), buttonFor(settings_)}) {
        buttons->addWidget(button);
    }
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(4, 4, 6, 0);
    grid->setVerticalSpacing(2);
    grid->addWidget(title_, 0, 0);
    grid->addLayout(buttons, 0, 1);
    grid->addWidget(facts_, 1, 0, 1, 2);
    grid->addWidget(banner_, 2, 0, 1, 2);
    grid->setColumnStretch(0, 1);

    connect(details_, &QAction::triggered, this, [this] { TrialDialog(document_, this).exec(); });
    connect(settings_, &QAction::triggered, this, [this] { editMeasureSettings(document_, this); });
    connect(markers_, &QAction::triggered, this, &TrialHeader::chooseMarkers);
    connect(names_, &QAction::triggered, this, [this] { NamesDialog(document_, this).exec(); });
    connect(height_, &QToolButton::clicked, this, [this] {
        if (const qint64 visit = document_.trial().info.visit; visit != 0) {
            editBodySize(document_.workspace(), visit, this);
        } else {
            editMeasureSettings(document_, this);
        }
    });
    connect(more_, &QToolButton::toggled, this, &TrialHeader::showWarnings);
    connect(&document, &TrialDocument::detailsChanged, this, &TrialHeader::showTrial);
    connect(&document, &TrialDocument::detailsChanged, this, &TrialHeader::showWarnings);
    connect(&document, &TrialDocument::analysisChanged, this, &TrialHeader::showWarnings);
    showTrial();
}

void TrialHeader::showTrial()
{
    const Trial& trial = document_.trial();
    const TrialInfo& info = trial.info;
    const Source& source = trial.recording.source;
    const Provenance& provenance = trial.detection.provenance;
    const Method* method = document_.isOpen() ? findMethod(provenance.method, trial.recording) : nullptr;
    title_->setText(trial.patient.id == 0 ? tr("No patient yet") : trial.patient.label().simplified());
    title_->setToolTip(plainToolTip(title_->text()));
    QStringList facts{dateText(info.details.recorded_at.date()),
                      displayName(info.details.conditions),
                      info.source_name,
                      source.parts.value(source.part),
                      info.reviewed_at.isValid() ? tr("reviewed by %1").arg(info.reviewed_by) : tr("not reviewed"),
                      method != nullptr ? method->name : QString(),
                      translated(provenance.variant)};
    facts.removeAll({});
    facts_->setText(facts.join("  ·  ").remove('\n'));
    facts_->setToolTip(plainToolTip(source.path + '\n' + translated(provenance.variant)));
    details_->setIconText(trial.patient.id == 0 ? tr("File under a patient…") : tr("Session details…"));
    settings_->setIconText(tr("Settings…"));

    const auto& capture = trial.recording.capture;
    height_->setVisible(wouldGainFromHeight(trial));
    details_->setEnabled(document_.isOpen());
    settings_->setEnabled(document_.isOpen());
    markers_->setEnabled(capture && !capture->markers.empty());
    markers_button_->setVisible(markers_->isEnabled());
    names_->setEnabled(hasNames(trial.recording));
    names_button_->setVisible(capture && !unknownEventsWarning(capture->names).isEmpty());
}

void TrialHeader::showWarnings()
{
    const Trial& trial = document_.trial();
    QStringList warnings =
        document_.analysis().warnings + trial.detection.provenance.warnings + trial.recording.source.warnings;
    warnings.removeDuplicates();
    for (QString& warning : warnings) {
        warning = translated(warning);
    }
    if (trial.info.signed_in_first_release) {
        warnings.prepend(firstReleaseNotice());
    }
    if (trial.info.details.date_guessed && trial.patient.id != 0) {
        warnings << guessedDateWarning(trial.info.source_name, trial.info.details.recorded_at.date());
    }
    anew_->setVisible(trial.info.signed_in_first_release);
    swap_->setVisible(sidesMayBeMirrored(trial.recording.source));
    banner_->setVisible(!warnings.isEmpty());
    more_->setVisible(warnings.size() > warnings_at_first);
    more_->setText(more_->isChecked() ? tr("Show fewer") : tr("Show all %1").arg(warnings.size()));
    warnings_->setText("⚠ " + warnings.mid(0, more_->isChecked() ? 12 : warnings_at_first).join("\n⚠ "));
    warnings_->setToolTip(plainToolTip(warnings.join('\n')));
}

void TrialHeader::chooseMarkers()
{
    const std::shared_ptr<const Capture> capture = document_.trial().recording.capture;
    MarkerDialog dialog(*capture, this);
    if (dialog.exec() == QDialog::Accepted) {
        document_.workspace().attempt([&] {
            Trial trial = document_.trial();
            trial.recording.capture = withMarkers(*capture, dialog.choice());
            if (!capture->c3d.isEmpty()) { // The markers may be another person's, and so must the angles be.
                trial.recording = readAgain(trial, namesInForce(*capture));
            }
            document_.setCapture(*trial.recording.capture);
        });
    }
}

} // namespace gaitdesk
