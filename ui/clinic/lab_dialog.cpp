#include "ui/clinic/lab_dialog.h"

#include "core/base/translated.h"
#include "core/clinic/norm_csv.h"
#include "core/store/lab_settings.h"
#include "core/workflow/visit_results.h"
#include "ui/clinic/group_dialog.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/plain_text.h"

#include "core/workflow/lab_norms.h"
#include "ui/clinic/normal_curves_dialog.h"
#include <QBuffer>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QImageReader>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace gaitdesk {
namespace {

QPushButton* addButton(QBoxLayout& row, const QString& text, const QString& name, const std::function<void()>& act)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button, act);
    row.addWidget(button);
    return button;
}

} // namespace

LabDialog::LabDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), name_(new QLineEdit), logo_(plainLabel()), paper_(new QComboBox),
      published_(new QCheckBox(tr("Show the published mean speed for the patient's age and sex"))),
      sources_(new QTreeWidget), problem_(new CautionLabel)
{
    loaded_ = workspace.attempt([this] {
        seen_ = labSettingsState(workspace_.database());
        letterhead_ = loadLetterhead(workspace_.database());
        norms_ = loadLabNorms(workspace_.database());
    });
    name_->setObjectName("lab_name");
    name_->setMaxLength(200);
    name_->setText(letterhead_.name);
    picture_ = QImage::fromData(letterhead_.logo_png, "PNG");
    paper_->setObjectName("lab_paper");
    paper_->addItems({tr("A4"), tr("Letter", "paper size")});
    paper_->setCurrentIndex(letterhead_.letter_paper ? 1 : 0);
    published_->setChecked(norms_.use_published);
    sources_->setObjectName("lab_references");
    sources_->setAccessibleName(tr("The lab's own reference values"));
    sources_->setHeaderLabels(
        {tr("The lab's own values"), tr("For", "which group of people"), tr("Reference", "normal values")});
    sources_->setColumnWidth(0, 16 * fontMetrics().height());
    sources_->setColumnWidth(1, 12 * fontMetrics().height());
    sources_->setMinimumHeight(7 * fontMetrics().height());
    problem_->setObjectName("lab_problem");

    QFormLayout* form = makeForm(*this, tr("Lab settings"), tr("Save"));
    setMinimumWidth(42 * fontMetrics().height());
    form->addRow(headingLabel(tr("Reports")));
    form->addRow(tr("Lab &name:"), name_);
    form->addRow(tr("Logo:"), logoRow());
    form->addRow(tr("&Paper:"), paper_);
    form->addRow(headingLabel(tr("Reference values")));
    form->addRow(published_);
    const Norm& cited = publishedNorms().front();
    form->addRow(plainLabel(tr("Source: %1. %2").arg(cited.source, translated(cited.note))));
    form->addRow(sources_);
    form->addRow(normButtons());
    form->addRow(plainLabel(tr("A table to import has the columns measure, low and high, and if you wish mean, sex, "
                               "age_from, age_to and source.")));
    form->addRow(problem_);
    showLogo();
    showNorms();
}

QLayout* LabDialog::logoRow()
{
    auto* row = new QHBoxLayout;
    row->addWidget(logo_, 1);
    addButton(*row, tr("Choose…"), "choose_logo", [this] {
        const QString path = QFileDialog::getOpenFileName(this, tr("Choose a logo"), {},
                                                          tr("Pictures (*.png *.jpg *.jpeg *.bmp *.gif)"));
        if (!path.isEmpty()) {
            loadLogo(path);
        }
    });
    addButton(*row, tr("Remove"), "remove_logo", [this] {
        picture_ = {};
        showLogo();
    });
    return row;
}

QLayout* LabDialog::normButtons()
{
    auto* row = new QHBoxLayout;
    addButton(*row, tr("&Import a table…"), "import_references", [this] {
        const QString path = QFileDialog::getOpenFileName(this, tr("Import reference values"), {},
                                                          tr("Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)"));
        if (!path.isEmpty()) {
            importNorms(path);
        }
    });
    addButton(*row, tr("&Make from sessions…"), "group_references", [this] {
        if (GroupDialog dialog(workspace_, this); dialog.exec() == QDialog::Accepted) {
            addReferences(dialog.norms());
        }
    });
    addButton(*row, tr("Normal curves…"), "lab_normal_curves", [this] { NormalCurvesDialog(workspace_, this).exec(); });
    row->addStretch();
    QPushButton* remove = addButton(*row, tr("Remove source"), "remove_references", [this] { removeSelectedSource(); });
    remove->setEnabled(false);
    connect(sources_, &QTreeWidget::currentItemChanged, remove,
            [remove](const QTreeWidgetItem* item) { remove->setEnabled(item != nullptr); });
    return row;
}

void LabDialog::loadLogo(const QString& path)
{
    constexpr int most_px = 900; // Enough for 500 dpi on the page.
    QImageReader reader(path);
    reader.setAutoTransform(true);
    const QImage image = reader.read();
    if (image.isNull()) {
        problem_->setLines({tr("%1 could not be read as a picture. Choose a PNG or JPEG file.").arg(path)});
        return;
    }
    problem_->setLines({});
    picture_ = std::max(image.width(), image.height()) > most_px
                   ? image.scaled(most_px, most_px, Qt::KeepAspectRatio, Qt::SmoothTransformation)
                   : image;
    showLogo();
}

void LabDialog::showLogo()
{
    if (picture_.isNull()) {
        logo_->setText(tr("None", "logo"));
        return;
    }
    QPixmap picture = QPixmap::fromImage(picture_.scaled(QSize(9, 3) * fontMetrics().height() * devicePixelRatioF(),
                                                         Qt::KeepAspectRatio, Qt::SmoothTransformation));
    picture.setDevicePixelRatio(devicePixelRatioF());
    logo_->setPixmap(picture);
}

void LabDialog::importNorms(const QString& path)
{
    try {
        addReferences(readNorms(path));
    } catch (const std::exception&) {
        problem_->setLines({currentFailure()});
    }
}

void LabDialog::addReferences(const Norms& values)
{
    addNorms(norms_, values);
    problem_->setLines({});
    showNorms();
}

void LabDialog::removeSelectedSource()
{
    if (const QTreeWidgetItem* item = sources_->currentItem()) {
        const QString source = (item->parent() != nullptr ? item->parent() : item)->text(0);
        std::erase_if(norms_.own, [&](const Norm& value) { return value.source == source; });
        showNorms();
    }
}

void LabDialog::showNorms()
{
    sources_->clear();
    std::map<QString, QTreeWidgetItem*> by_source;
    for (const Norm& value : norms_.own) {
        QTreeWidgetItem*& source = by_source[value.source];
        if (source == nullptr) {
            source = new QTreeWidgetItem(sources_, {value.source});
            source->setFirstColumnSpanned(true);
        }
        const Measure* measure = findMeasure(value.measure);
        const QString group = groupText(value);
        auto* item = new QTreeWidgetItem(source, {measure != nullptr ? nameWithUnit(*measure) : value.measure,
                                                  group.isEmpty() ? tr("everyone") : group, shortText(value)});
        item->setToolTip(2, plainToolTip(fullText(value)));
    }
    if (by_source.size() == 1) {
        sources_->expandAll();
    }
}

void LabDialog::accept()
{
    letterhead_.name = name_->text().trimmed();
    letterhead_.letter_paper = paper_->currentIndex() == 1;
    QBuffer png;
    picture_.save(&png, "PNG");
    letterhead_.logo_png = png.data();
    norms_.use_published = published_->isChecked();
    if (!loaded_) {
        problem_->setLines({tr("The settings could not be read, so they are not replaced. Close this and try again.")});
        return;
    }
    Database& database = workspace_.database();
    if (workspace_.attemptShared([&](const QString& overruled) {
            database.transaction([&] {
                requireLabSettings(database, seen_, overruled);
                saveLetterhead(database, letterhead_);
                saveLabNorms(database, norms_);
            });
        })) {
        emit workspace_.recordsChanged();
        QDialog::accept();
    }
}

} // namespace gaitdesk
