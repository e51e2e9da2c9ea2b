#include "ui/curves/names_dialog.h"

#include "core/mocap/curve_types.h"
#include "core/workflow/lab_curves.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/plain_text.h"
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QScrollArea>

namespace gaitdesk {
namespace {

QString headingOf(NameKind kind)
{
    switch (kind) {
    case NameKind::Event: return NamesDialog::tr("Events");
    case NameKind::Analog: return NamesDialog::tr("Analog channels");
    case NameKind::Output:
    case NameKind::Column: break;
    }
    return NamesDialog::tr("The model's outputs");
}

} // namespace

NamesDialog::NamesDialog(TrialDocument& document, QWidget* parent)
    : QDialog(parent), document_(document),
      remember_(new QCheckBox(tr("&Remember my changes for every file that the lab imports"))),
      problem_(new CautionLabel)
{
    setObjectName("names_dialog");
    QFormLayout* form = makeForm(*this, tr("Names in the file"), tr("Use these names"));
    std::vector<NameInFile> names = document.trial().recording.capture->names;
    names_ = namesInForce(*document.trial().recording.capture);
    if (names.empty()) { // It was imported before names were kept.
        document.workspace().attempt([&] {
            names_ = loadLabNames(document.workspace().database());
            names = readAgain(document.trial(), names_).capture->names;
        });
    }
    std::ranges::stable_sort(
        names, {}, [](const NameInFile& name) { return std::pair(name.kind == NameKind::Output, name.kind); });
    auto* sheet = new QWidget;
    auto* grid = new QGridLayout(sheet);
    for (const NameInFile& name : names) {
        if (rows_.empty() || rows_.back().name.kind != name.kind) {
            grid->addWidget(headingLabel(headingOf(name.kind)), grid->rowCount(), 0, 1, 4);
        }
        addRow(*grid, name);
    }
    grid->setRowStretch(grid->rowCount(), 1);
    grid->setColumnStretch(0, 1);
    auto* scroll = new QScrollArea;
    scroll->setWidget(sheet);
    scroll->setWidgetResizable(true);
    remember_->setObjectName("remember_names");
    remember_->setChecked(true);
    problem_->setObjectName("names_problem");
    form->addRow(plainLabel(tr("Say what the labels mean that gaitdesk does not know. A model's output must have the "
                               "axes and signs of Plug-in Gait. "
                               "Do not remember a channel whose muscle changes from patient to patient.")));
    form->addRow(scroll);
    form->addRow(remember_);
    form->addRow(problem_);
    scroll->setMinimumSize(sheet->sizeHint().width() + 2 * fontMetrics().height(), 22 * fontMetrics().height());
}

void NamesDialog::addRow(QGridLayout& grid, const NameInFile& name)
{
    const Row& row = rows_.emplace_back(name, new Steady<QComboBox>, new Steady<QComboBox>, new QLineEdit);
    const Meaning meaning = meaningOf(name.meaning);
    const bool is_emg = meaning.thing.startsWith(emg_prefix);
    row.thing->setObjectName("thing " + name.label);
    row.thing->setAccessibleName(name.label);
    row.thing->addItem(tr("Not known"), QString());
    row.thing->addItem(tr("Leave it out"), QString(ignored_meaning));
    for (const auto& [thing, text] : thingsFor(name.kind)) {
        row.thing->addItem(text, thing);
    }
    row.thing->setCurrentIndex(std::max(0, row.thing->findData(is_emg ? QString(emg_prefix) : meaning.thing)));
    row.side->setObjectName("side " + name.label);
    row.side->setAccessibleName(tr("Side"));
    row.side->addItems({displayName(Side::Left), displayName(Side::Right),
                        name.kind == NameKind::Event ? tr("Side as stored") : QString()});
    row.side->setCurrentIndex(std::to_underlying(meaning.side));
    row.muscle->setObjectName("muscle " + name.label);
    row.muscle->setPlaceholderText(tr("Muscle"));
    row.muscle->setAccessibleName(tr("Muscle"));
    row.muscle->setMaxLength(40);
    row.muscle->setText(is_emg ? meaning.thing.mid(emg_prefix.size()) : QString());

    const int line = grid.rowCount();
    grid.addWidget(plainLabel(name.label), line, 0);
    grid.addWidget(row.thing, line, 1);
    grid.addWidget(row.side, line, 2);
    grid.addWidget(row.muscle, line, 3);
    const auto follow = [row] {
        row.side->setVisible(row.thing->currentIndex() > 1);
        row.muscle->setVisible(row.thing->currentData().toString() == emg_prefix);
    };
    for (QWidget* field : std::array<QWidget*, 2>{row.side, row.muscle}) {
        QSizePolicy policy = field->sizePolicy();
        policy.setRetainSizeWhenHidden(true);
        field->setSizePolicy(policy);
    }
    connect(row.thing, &QComboBox::currentIndexChanged, this, follow);
    follow();
}

QString NamesDialog::Row::meaning() const
{
    const QString chosen = thing->currentData().toString();
    if (thing->currentIndex() <= 1) {
        return chosen;
    }
    return Meaning{static_cast<Side>(side->currentIndex()),
                   chosen == emg_prefix ? chosen + muscle->text().simplified() : chosen}
        .text();
}

void NamesDialog::accept()
{
    Names changed;
    for (const Row& row : rows_) {
        const QString meaning = row.meaning();
        if (meaning == row.name.meaning) {
            continue;
        }
        if (!meaning.isEmpty() && !meaningOf(meaning).fits(row.name.kind)) {
            problem_->setLines({tr("%1: choose its side, and for EMG name the muscle.").arg(row.name.label)});
            return;
        }
        changed[row.name.label] = meaning;
    }
    Names all = changed;
    for (const auto& [label, meaning] : names_) {
        // An output that was chosen anew takes the place of the one that had its meaning.
        const bool replaced = std::ranges::contains(changed, meaning, &Names::value_type::second) &&
                              meaningOf(meaning).fits(NameKind::Output);
        if (!replaced) {
            all.emplace(label, meaning);
        }
    }
    Workspace& workspace = document_.workspace();
    Recording recording;
    if (!workspace.attempt([&] {
            recording = readAgain(document_.trial(), all);
            rememberNames(workspace.database(), remember_->isChecked() ? changed : Names());
        })) {
        return;
    }
    if (!changed.empty() || document_.trial().recording.capture->names.empty()) {
        document_.setReading(recording);
    }
    QDialog::accept();
}

} // namespace gaitdesk
