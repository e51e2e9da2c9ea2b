#include "ui/shell/main_window.h"

#include "ui/capture/capture_view.h"
#include "ui/clinic/days_page.h"
#include "ui/clinic/hand_entry_dialog.h"
#include "ui/clinic/lab_dialog.h"
#include "ui/clinic/summary_page.h"
#include "ui/clinic/test_page.h"
#include "ui/clinic/trends_page.h"
#include "ui/comparison/comparison_panel.h"
#include "ui/comparison/study_dialog.h"
#include "ui/database/backups_dialog.h"
#include "ui/database/database_file.h"
#include "ui/database/database_status.h"
#include "ui/editor/editor_page.h"
#include "ui/exporting/export_actions.h"
#include "ui/importing/importer.h"
#include "ui/methods/intermediates_page.h"
#include "ui/methods/trial_method_panel.h"
#include "ui/patients/records_panel.h"
#include "ui/patients/trial_header.h"
#include "ui/results/results_panel.h"
#include "ui/review/history_page.h"
#include "ui/review/review_panel.h"
#include "ui/review/strides_panel.h"
#include "ui/shell/appearance.h"
#include "ui/shell/help_menu.h"
#include "ui/shell/job_indicator.h"
#include "ui/shell/language_menu.h"
#include "ui/shell/operator_box.h"
#include "ui/shell/recent_menu.h"
#include "ui/shell/welcome_page.h"
#include "ui/video/video_menu.h"
#include "ui/video/video_pane.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"

#include "core/workflow/cutting.h"
#include "ui/curves/curves_page.h"
#include "ui/patients/cut_dialog.h"
#include "ui/patients/trials_page.h"
#include "ui/patients/visit_bar.h"
#include <QBoxLayout>
#include <QDragEnterEvent>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>

namespace gaitdesk {
namespace {

QStringList droppedPaths(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(const QString& database_path)
    : workspace_(database_path), document_(workspace_), patient_(document_), importer_(new Importer(patient_, *this)),
      records_(new RecordsPanel(patient_, this)), header_(new TrialHeader(document_, this)),
      editor_(new EditorPage(document_, this)), review_(new ReviewPanel(document_, editor_->traces(), this)),
      operator_(new OperatorBox(workspace_, this)), pages_(new QTabWidget(this)), side_(new QTabWidget(this)),
      beside_editor_(new QSplitter(this)), beside_records_(new QSplitter(this))
{
    setWindowTitle("gaitdesk");
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);
    addPages();
    addSidePanels();
    addFileMenu();
    addMenus();
    makeToolBar();
    arrange();

    connect(records_, &RecordsPanel::recordingsWanted, importer_, &Importer::chooseFiles);
    connect(records_, &RecordsPanel::patientChosen, this, [this] { showPage("summary_page"); });
    connect(importer_, &Importer::importedSeveral, this, [this] {
        showPage("trials_page");
        trial_page_ = pages_->currentIndex();
    });
    connect(review_, &ReviewPanel::wanted, this, [this] { side_->setCurrentWidget(review_); });
    connect(&document_, &TrialDocument::revealRequested, this, &MainWindow::showEditor);
    connect(&workspace_, &Workspace::notice, this,
            [this](const QString& text) { statusBar()->showMessage(text, 15000); });
    // Queued, so that no message box opens in the middle of a change.
    connect(
        &workspace_, &Workspace::failed, this, [this](const QString& message) { showFailure(this, message); },
        Qt::QueuedConnection);
}

MainWindow::~MainWindow()
{
    // The panels refer to the document and the workspace, which as members would go before them.
    document_.blockSignals(true);
    patient_.blockSignals(true);
    while (auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly)) {
        delete child;
    }
}

void MainWindow::addPages()
{
    const auto open = [](const Trial& trial) { return trial.info.id != 0; };
    const auto recorded = [](const Trial& trial) { return trial.info.id != 0 && !isByHand(trial); };
    addPage(beside_editor_, tr("Events"), recorded);
    addPage(new SummaryPage(patient_), tr("Summary"));
    auto* trials = new TrialsPage(patient_);
    connect(trials, &TrialsPage::trialWanted, this, [this](qint64 id) {
        connect(&document_, &TrialDocument::opened, this, &MainWindow::showEditor,
                static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
        document_.open(id);
    });
    addPage(trials, tr("Trials"), [this](const Trial&) { return patient_.visit().id != 0; });
    addPage(new TrendsPage(patient_), tr("Trends"), [this](const Trial&) { return patient_.visit().id != 0; });
    addPage(new CurvesPage(patient_), tr("Curves"), [this](const Trial&) { return CurvesPage::suits(patient_); });
    addPage(new TestPage(document_), tr("Test"), open);
    addPage(new DaysPage(document_), tr("Days"), &DaysPage::suits);
    addPage(new ComparisonPanel(document_), tr("Compare"), recorded);
    addPage(new IntermediatesPage(document_), tr("Working"), recorded);
    addPage(new HistoryPage(patient_), tr("History"));
}

void MainWindow::addSidePanels()
{
    auto* capture = new CaptureView;
    connect(&document_, &TrialDocument::opened, capture,
            [this, capture] { capture->setData(document_.trial().recording.capture); });
    connect(&document_, &TrialDocument::cursorMoved, capture, &CaptureView::setTime);

    addSidePanel(new ResultsPanel(document_), tr("Results"));
    addSidePanel(review_, tr("Review"));
    addSidePanel(new StridesPanel(document_), tr("Strides"),
                 [](const Trial& trial) { return trial.recording.trunk() != nullptr; });
    addSidePanel(capture, tr("Picture"), [](const Trial& trial) {
        return trial.recording.capture && CaptureView::canShow(*trial.recording.capture);
    });
    addSidePanel(new TrialMethodPanel(document_), tr("Method"));
}

void MainWindow::addFileMenu()
{
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(icon(Glyph::Open), tr("&Open a recording…"), QKeySequence::Open, this,
                    [this] { importer_->chooseFiles(); })
        ->setObjectName("open");
    file->addAction(tr("Open &with options (sensor, rate, units, axes)…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, importer_,
                    &Importer::chooseWithOptions);
    file->addAction(tr("Open two &heel sensors…"), importer_, &Importer::chooseHeelPair);
    file->addAction(tr("Import a &folder…"), importer_, &Importer::chooseFolder);
    file->addAction(tr("Enter a test by stopwatch or tape…"), this,
                    [this] { HandEntryDialog(document_, patient_.patient().id, this).exec(); })
        ->setObjectName("enter_test");
    file->addMenu(new RecentMenu(document_, file));
    file->addAction(tr("Open the synthetic &demo"), importer_, &Importer::openDemo)->setObjectName("demo");
    file->addAction(tr("&Close the session"), QKeySequence::Close, &document_, &TrialDocument::close);
    file->addSeparator();
    file->addActions((new ExportActions(patient_, this))->actions());
    file->addSeparator();
    file->addAction(tr("&Lab settings…"), this, [this] { LabDialog(workspace_, this).exec(); });
    file->addAction(tr("Back &up or restore…"), this, &MainWindow::showBackups)->setObjectName("backups");
    file->addAction(tr("Use another data&base…"), this, &MainWindow::chooseDatabase);
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close)->setMenuRole(QAction::QuitRole);
}

void MainWindow::addMenus()
{
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QUndoStack& stack = document_.undoStack();
    QAction* undo = edit->addAction(icon(Glyph::Undo), tr("&Undo"), QKeySequence::Undo, &stack, &QUndoStack::undo);
    QAction* redo = edit->addAction(icon(Glyph::Redo), tr("&Redo"), &stack, &QUndoStack::redo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    for (const auto& [step, possible] :
         {std::pair(undo, &QUndoStack::canUndoChanged), std::pair(redo, &QUndoStack::canRedoChanged)}) {
        step->setObjectName(step == undo ? "undo" : "redo");
        step->setEnabled(false);
        connect(&stack, possible, step, &QAction::setEnabled);
    }
    edit->addSeparator();
    edit->addActions(editor_->editorActions().eventActions());
    menuBar()->addMenu(tr("&Walk"))->addActions(editor_->editorActions().walkActions());

    QMenu* review = menuBar()->addMenu(tr("&Review"));
    review->addActions(review_->reviewActions());
    review->addAction(tr("Choose the &operator…"), Qt::CTRL | Qt::Key_U, operator_, &OperatorBox::ask);

    QMenu* patient = menuBar()->addMenu(tr("&Patient"));
    patient->addActions(records_->recordActions());
    patient->addSeparator();
    patient->addActions(header_->trialActions());
    QAction* cut = patient->addAction(tr("&Cut into trials…"), this, [this] { askAndCut(patient_, this); });
    cut->setObjectName("cut");
    cut->setEnabled(false);
    connect(&document_, &TrialDocument::detailsChanged, cut,
            [this, cut] { cut->setEnabled(canBeCut(document_.trial())); });

    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->addActions(editor_->editorActions().viewActions());
    view->addSeparator();
    view->addAction(tr("Go to the &editor"), Qt::Key_F4, this, &MainWindow::showEditor);
    for (const auto& [tabs, text, key] :
         {std::tuple(pages_, tr("Next &page"), Qt::Key_F6), std::tuple(side_, tr("Next &side panel"), Qt::Key_F7)}) {
        view->addAction(text, key, this, [tabs = tabs] {
            int next = tabs->currentIndex();
            while (!tabs->isTabVisible(next = (next + 1) % tabs->count())) {
            }
            tabs->setCurrentIndex(next);
        });
    }
    view->addAction(tr("Show or hide the &list"), Qt::Key_F9, this,
                    [this] { records_->setHidden(!records_->isHidden()); });
    addAppearanceActions(*view);
    view->addMenu(new LanguageMenu(view));

    auto* video = new VideoPane(document_, editor_->traces());
    editor_->addAbove(video);
    menuBar()->addMenu(new VideoMenu(document_, *video, editor_->traces(), this));

    QMenu* study = menuBar()->addMenu(tr("&Study"));
    study->addAction(tr("&Validation study…"), this, [this] { StudyDialog(workspace_, this).exec(); });
    study
        ->addAction(tr("&Test–retest study…"), this,
                    [this] { StudyDialog(workspace_, this, StudyKind::Retest).exec(); })
        ->setObjectName("retest_study");
    menuBar()->addMenu(new HelpMenu(*menuBar()));
}

void MainWindow::makeToolBar()
{
    QToolBar* bar = addToolBar(tr("Toolbar"));
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->setIconSize({20, 20});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    const auto add = [&](const char* name, Glyph glyph, const QString& caption) {
        QAction* added = action(name);
        added->setIcon(icon(glyph));
        added->setIconVisibleInMenu(false);
        added->setToolTip(
            QString("%1 (%2)").arg(added->text().remove('&'), added->shortcut().toString(QKeySequence::NativeText)));
        added->setPriority(caption.isEmpty() ? QAction::LowPriority : QAction::NormalPriority);
        added->setIconText(caption);
        bar->addAction(added);
    };
    add("open", Glyph::Open, tr("Open"));
    bar->addSeparator();
    add("undo", Glyph::Undo, {});
    add("redo", Glyph::Redo, {});
    add("zoom_in", Glyph::ZoomIn, {});
    add("zoom_out", Glyph::ZoomOut, {});
    add("zoom_all", Glyph::ZoomAll, {});
    bar->addSeparator();
    add("next_doubt", Glyph::Next, tr("Next doubt"));
    add("reviewed", Glyph::Check, tr("Mark as reviewed"));
    add("export_report", Glyph::Report, tr("Report"));
    auto* space = new QWidget;
    space->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(space);
    bar->addWidget(new QLabel(tr("Operator:") + ' '));
    bar->addWidget(operator_);
    connect(&document_, &TrialDocument::annotationChanged, this,
            [this] { action("next_doubt")->setIconText(tr("Next doubt (%1)").arg(document_.doubts().size())); });
}

void MainWindow::arrange()
{
    pages_->setObjectName("pages");
    side_->setObjectName("side");
    pages_->setDocumentMode(true);
    side_->setDocumentMode(true);
    beside_editor_->addWidget(editor_);
    beside_editor_->addWidget(side_);
    beside_editor_->setStretchFactor(0, 1);
    auto* trial = new QWidget;
    auto* layout = new QVBoxLayout(trial);
    layout->setContentsMargins(0, 0, 0, 0);
    auto* visit_bar = new VisitBar(patient_, *action("sign"));
    layout->addWidget(visit_bar);
    layout->addWidget(header_);
    layout->addWidget(pages_, 1);
    auto* centre = new QStackedWidget;
    centre->addWidget(new WelcomePage(*action("open"), *action("demo"), workspace_.database().path()));
    centre->addWidget(trial);
    beside_records_->addWidget(records_);
    beside_records_->addWidget(centre);
    beside_records_->setStretchFactor(1, 1);
    beside_records_->setChildrenCollapsible(false);
    setCentralWidget(beside_records_);
    statusBar()->addPermanentWidget(new JobIndicator(workspace_.jobs()));
    statusBar()->addPermanentWidget(new DatabaseStatus(workspace_));
    const auto follow = [this, centre, visit_bar] {
        const QWidget* page = pages_->currentWidget();
        const bool of_visit =
            !document_.isOpen() || (patient_.visit().id != 0 && (qobject_cast<const SummaryPage*>(page) != nullptr ||
                                                                 qobject_cast<const TrialsPage*>(page) != nullptr ||
                                                                 qobject_cast<const TrendsPage*>(page) != nullptr));
        visit_bar->setVisible(of_visit);
        header_->setVisible(!of_visit);
        centre->update(); // Else a strip of the bar that moved stays between the two.
        centre->setCurrentIndex(document_.isOpen() || patient_.patient().id != 0 ? 1 : 0);
    };
    connect(&patient_, &PatientDocument::changed, this, follow);
    connect(pages_, &QTabWidget::currentChanged, this, follow);
    connect(&document_, &TrialDocument::opened, this, [this] {
        setWindowTitle(document_.isOpen() ? document_.trial().info.source_name + " – gaitdesk" : "gaitdesk");
        if (document_.isOpen()) {
            pages_->currentWidget() == beside_editor_ ? editor_->setFocus() : pages_->setFocus();
        }
    });
    connect(pages_, &QTabWidget::currentChanged, this, [this] {
        trial_page_ = document_.isOpen() ? pages_->currentIndex() : trial_page_;
        if (pages_->currentWidget() == beside_editor_) {
            editor_->setFocus();
        }
    });

    const QSettings settings;
    resize(QSize(1366, 740).boundedTo(screen()->availableSize()));
    beside_records_->setSizes({235, 1130});
    beside_editor_->setSizes({790, 340});
    restoreGeometry(settings.value("window/geometry").toByteArray());
    beside_records_->restoreState(settings.value("window/records").toByteArray());
    beside_editor_->restoreState(settings.value("window/side").toByteArray());
    pages_->setCurrentIndex(trial_page_ = settings.value("window/page").toInt());
}

void MainWindow::addPage(QWidget* page, const QString& title, std::function<bool(const Trial&)> applies)
{
    addTab(pages_, page, title, std::move(applies));
}

void MainWindow::addSidePanel(QWidget* panel, const QString& title, std::function<bool(const Trial&)> applies)
{
    addTab(side_, panel, title, std::move(applies));
}

void MainWindow::addTab(QTabWidget* tabs, QWidget* widget, const QString& title,
                        std::function<bool(const Trial&)> applies)
{
    const int index = tabs->addTab(widget, title);
    if (applies) {
        connect(&patient_, &PatientDocument::changed, this, [this, tabs, index, applies = std::move(applies)] {
            const bool shown = applies(document_.trial());
            if (shown == tabs->isTabVisible(index)) {
                return;
            }
            for (int other = 0; !shown && tabs->currentIndex() == index && other < tabs->count(); ++other) {
                tabs->setCurrentIndex(tabs->isTabVisible(other) ? other : index);
            }
            tabs->setTabVisible(index, shown);
            if (shown && tabs == pages_ && index == trial_page_ && document_.isOpen()) {
                tabs->setCurrentIndex(index);
            }
        });
    }
}

void MainWindow::showEditor()
{
    if (isByHand(document_.trial())) {
        showPage("test_page");
        return;
    }
    pages_->setCurrentWidget(beside_editor_);
    editor_->setFocus();
}

void MainWindow::showPage(const char* name)
{
    pages_->setCurrentWidget(pages_->findChild<QWidget*>(name));
}

void MainWindow::chooseDatabase()
{
    if (const QString path = askForDatabase(this, workspace_.database().path()); !path.isEmpty()) {
        emit databaseChosen(path);
    }
}

void MainWindow::showBackups()
{
    if (BackupsDialog(workspace_.database().path(), this).exec() == QDialog::Accepted) {
        document_.close();
        emit workspace_.recordsChanged();
    }
}

QAction* MainWindow::action(const char* name) const
{
    return findChild<QAction*>(name);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!droppedPaths(*event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction); // Never a move, after which a file manager would delete the file.
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    if (const QStringList paths = droppedPaths(*event->mimeData()); !findChild<VideoMenu*>()->takeDropped(paths)) {
        importer_->importPaths(paths);
    }
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (workspace_.jobs().isBusy() && !confirm(this, tr("gaitdesk is still at work. Stop it and quit?"), tr("Quit"))) {
        event->ignore();
        return;
    }
    if (QWidget* typing = focusWidget()) {
        typing->clearFocus(); // A field stores its text when it loses the focus.
    }
    if (workspace_.hasUnstoredText() &&
        !confirm(this, tr("Your comment has not been stored. Quit and lose it?"), tr("Quit"))) {
        event->ignore();
        return;
    }
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/records", beside_records_->saveState());
    settings.setValue("window/side", beside_editor_->saveState());
    settings.setValue("window/page", trial_page_);
}

} // namespace gaitdesk
