#include "core/edit/edit_events.h"
#include "core/store/visits.h"
#include "tests/ui/clinic_lab.h"
#include "ui/clinic/group_dialog.h"
#include "ui/clinic/lab_dialog.h"
#include "ui/shell/main_window.h"
#include "ui/widgets/chart_view.h"
#include <QMessageBox>
#include <QScrollArea>
#include <QTimer>
#include <QTreeWidget>

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDirIterator>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPrintPreviewDialog>
#include <QPrintPreviewWidget>
#include <QPushButton>
#include <QSettings>
#include <QSignalSpy>
#include <QStatusBar>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QTest>

using namespace gaitdesk;

namespace {

const QString code = "../=1+1";
const QString name = "<b>Иванова</b> 花子";
const QString comment = "=1+1 <i>Steadier</i> & quicker";

/// Steps all alike, so that the cadence is exactly 60 s over `step_s`.
SyntheticGait even(double step_s)
{
    return {.step_s = step_s, .step_sd_s = 0, .steps = 40};
}

QString rowText(const QTableWidget& table, const QString& first_cell)
{
    QStringList cells;
    for (const QTableWidgetItem* first : table.findItems(first_cell, Qt::MatchExactly).mid(0, 1)) {
        for (int column = 0; column < table.columnCount(); ++column) {
            cells << table.item(first->row(), column)->text();
        }
    }
    return cells.join(' ').simplified();
}

QByteArray contentOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void pressOk(QDialog& dialog)
{
    QTest::mouseClick(dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok), Qt::LeftButton);
}

} // namespace

/// "Has this patient changed?", through the main window.
class TestClinicianTask : public QObject {
    Q_OBJECT

    template <typename Widget>
    Widget& find(const char* object_name)
    {
        auto* found = window_->findChild<Widget*>(object_name);
        if (found == nullptr) {
            qFatal("There is no %s.", object_name);
        }
        return *found;
    }

    Workspace& workspace() { return window_->document().workspace(); }
    void showPage(const char* page) { find<QTabWidget>("pages").setCurrentWidget(&find<QWidget>(page)); }
    QString row(const char* table, const QString& first_cell) { return rowText(find<QTableWidget>(table), first_cell); }

    /// All that the Summary tab says.
    QString summary()
    {
        QStringList texts;
        for (const QWidget* part : find<QScrollArea>("summary_report").findChildren<QWidget*>()) {
            texts << (part->isVisible() ? part->property("text").toString() + part->accessibleDescription()
                                        : QString());
        }
        return texts.join(' ').simplified();
    }

    Visit visitOf(qint64 trial)
    {
        return loadVisit(workspace().database(), loadTrialInfo(workspace().database(), trial).visit);
    }

    /// Presses a button of the next message box.
    static void answer(QMessageBox::ButtonRole role)
    {
        QTimer::singleShot(0, [role] {
            auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            QVERIFY(box != nullptr);
            for (QAbstractButton* button : box->buttons()) {
                if ((box->buttonRole(button) == QMessageBox::RejectRole) == (role == QMessageBox::RejectRole)) {
                    button->click();
                }
            }
        });
    }

    void open(qint64 trial)
    {
        TrialDocument& document = window_->document();
        document.open(trial);
        QTRY_VERIFY(document.trial().info.id == trial && !document.analysis().results.empty());
    }

    /// Opens an export's dialog, aimed at the output folder.
    QDialog& ask(const char* action, bool pseudonymise)
    {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        find<QAction>(action).trigger();
        if (auto* folder = window_->findChild<QLineEdit*>("export_folder")) {
            folder->setText(out_.path());
        }
        find<QCheckBox>("pseudonymise").setChecked(pseudonymise);
        return find<QDialog>("export_dialog");
    }

    void finish(QDialog& dialog)
    {
        QSignalSpy notices(&workspace(), &Workspace::notice);
        pressOk(dialog);
        QVERIFY(notices.wait(30000));
        VERIFY_HAS(window_->statusBar()->currentMessage(), QDir::toNativeSeparators(out_.path()));
    }

    QTemporaryDir settings_;
    std::unique_ptr<QTemporaryDir> folder_;
    QDir out_;
    std::unique_ptr<MainWindow> window_;
    qint64 patient_ = 0;
    qint64 earlier_ = 0;
    qint64 latest_ = 0;

private slots:
    void initTestCase()
    {
        QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
        QCoreApplication::setOrganizationName("gaitdesk-test");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings_.path());
    }

    void init()
    {
        QSettings().clear();
        folder_ = std::make_unique<QTemporaryDir>();
        out_.setPath(folder_->filePath("out"));
        QVERIFY(out_.mkpath("."));
        window_ = std::make_unique<MainWindow>(folder_->filePath("lab.gaitdb"));
        Database& database = workspace().database();
        patient_ = savePatient(database, {.code = code,
                                          .name = name,
                                          .birth_date = {1955, 6, 1},
                                          .sex = Sex::Female,
                                          .height_m = 1.65,
                                          .diagnosis = "=SUM(A1)",
                                          .affected_side = Affected::Left});
        earlier_ = test::addVisit(database, patient_, {2024, 1, 8}, even(0.6));
        test::addVisit(database, patient_, {2024, 2, 5}, even(0.4), "fast");
        latest_ = test::addVisit(database, patient_, {2024, 3, 4}, even(0.5), "usual", "Иванова <b>.csv");
        emit workspace().recordsChanged();
        window_->show();
        QVERIFY(QTest::qWaitForWindowActive(window_.get()));
        open(latest_);
    }

    void cleanup() { window_.reset(); }

    void summaryShowsTheChange()
    {
        showPage("summary_page");
        QTRY_VERIFY(summary().contains("Cadence 120.0 steps/min 120.0 to 120.0"));
        VERIFY_HAS(summary(), "+20.0 steps/min Changed");
        VERIFY_HAS(summary(), "mean 1.24"); // Bohannon 2011: women of 60 to 69.
        open(earlier_);
        QTRY_VERIFY(summary().contains("Cadence 100.0 steps/min"));
        QVERIFY(!summary().contains("Changed"));
    }

    void clickingAPatientShowsTheLatestVisit()
    {
        open(earlier_);
        auto& list = find<QTreeView>("records");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualRect(list.model()->index(0, 0)).center());
        QTRY_VERIFY(summary().contains("Cadence 120.0 steps/min"));
        VERIFY_HAS(summary(), "Trend");
        QCOMPARE(find<QComboBox>("visits").count(), 3);
        QVERIFY(!window_->document().isOpen());
    }

    void setsTheConditionsOfSeveralTrials()
    {
        const qint64 second = test::addVisit(workspace().database(), patient_, {2024, 3, 4}, even(0.4), "fast");
        emit workspace().recordsChanged();
        showPage("trials_page");
        auto& table = find<QTreeWidget>("trials");
        QTRY_COMPARE(table.topLevelItemCount(), 2);
        table.selectAll();
        find<QCheckBox>("dual_task").click();
        QCOMPARE(key(loadTrialInfo(workspace().database(), latest_).details.conditions), "usual+dual_task");
        QCOMPARE(key(loadTrialInfo(workspace().database(), second).details.conditions), "fast+dual_task");
        QCoreApplication::processEvents();
        table.topLevelItem(1)->setCheckState(0, Qt::Unchecked);
        QVERIFY(loadTrialInfo(workspace().database(), second).details.left_out);
    }

    void aSignedVisitAsksBeforeItChanges()
    {
        workspace().setOperatorName("B");
        finish(ask("sign", false));
        QTRY_COMPARE(window_->patient().visit().signed_by, "B");
        finish(ask("export_report", false));
        const QStringList files = out_.entryList(QDir::Files);
        QCOMPARE(contentOf(out_.filePath(files.at(0))), contentOf(out_.filePath(files.at(1))));

        TrialDocument& document = window_->document();
        const Edit edit = moveEvents(document.annotation(), {4}, 0.1);
        answer(QMessageBox::RejectRole);
        QVERIFY(!document.perform(edit) && visitOf(latest_).signature != 0);
        answer(QMessageBox::AcceptRole);
        QVERIFY(document.perform(edit) && visitOf(latest_).signature == 0);
    }

    void detectingAgainCanBeUndone()
    {
        TrialDocument& document = window_->document();
        const Annotation first = document.annotation();
        document.perform(moveEvents(first, {4}, 0.1));
        const Annotation corrected = document.annotation();
        document.detectAgain({.method = "deldin"});
        QTRY_COMPARE(document.trial().detection.provenance.method, "deldin");
        document.undoStack().undo();
        QVERIFY(loadTrial(workspace().database(), latest_).annotation == corrected);
        document.undoStack().undo();
        QVERIFY(loadTrial(workspace().database(), latest_).annotation == first);
    }

    void hiddenPagesStayEmpty()
    {
        showPage("summary_page");
        QTRY_VERIFY(summary().contains("+20.0"));
        QCOMPARE(find<QTableWidget>("trend_table").rowCount(), 0);
        QVERIFY(
            !find<QTabWidget>("pages").isTabVisible(find<QTabWidget>("pages").indexOf(&find<QWidget>("days_page"))));
    }

    void trendsFollowTheVisits()
    {
        showPage("trends_page");
        auto& measure = find<QComboBox>("trend_measure");
        measure.setCurrentIndex(measure.findData("cadence_steps_min"));
        QTRY_COMPARE(find<QTableWidget>("trend_table").rowCount(), 3);
        VERIFY_HAS(row("trend_table", "05/02/2024"), "Fast 150.0 steps/min");
        VERIFY_HAS(row("trend_table", "04/03/2024"), "+20.0 steps/min");
        QCOMPARE(find<ChartView>("trend_chart").chart().categories.size(), 3);

        find<QTabWidget>("trend_tabs").setCurrentIndex(1);
        VERIFY_HAS(row("side_by_side_table", "Cadence"), "100.0 steps/min 120.0 steps/min +20.0");
        QTest::keyClick(&find<QComboBox>("from_session"), Qt::Key_Down);
        VERIFY_HAS(row("side_by_side_table", "Cadence"), "150.0 steps/min 120.0 steps/min −30.0");
        VERIFY_HAS(find<QLabel>("side_by_side_cautions").text(), "differ in their conditions");
    }

    void readsValuesAtAStandardSpeed()
    {
        // On belts at 0.8, 1.0 and 1.2 m/s, step times of 0.6, 0.5 and 0.4 s lie on a line.
        Database& database = workspace().database();
        for (const TrialInfo& info : listTrials(database)) {
            TrialDetails details = info.details;
            details.settings["belt_speed_m_s"] = info.id == earlier_ ? 0.8 : info.id == latest_ ? 1.0 : 1.2;
            details.recorded_at.setDate({2024, 3, 4});
            changeDetails(database, info.id, info.details, details);
        }
        emit workspace().recordsChanged();
        showPage("trends_page");
        find<QTabWidget>("trend_tabs").setCurrentIndex(2);
        auto& walks = find<QListWidget>("speed_walks");
        QTRY_COMPARE(walks.count(), 3);
        find<QDoubleSpinBox>("standard_speed").setValue(1.1);
        auto& measure = find<QComboBox>("speed_measure");
        measure.setCurrentIndex(measure.findData("step_time_mean_s"));
        VERIFY_HAS(row("standard_speed_table", "Step time"), "0.450 s");
        walks.item(0)->setCheckState(Qt::Unchecked);
        VERIFY_HAS(row("standard_speed_table", "Step time"), "Step time –");
    }

    void daysShowALongRecording()
    {
        const Trial day = test::daysOfWalking(1, 40);
        open(addTrial(workspace().database(), day.recording, day.detection, {}, {}, {}));
        showPage("days_page");
        QTRY_VERIFY(row("days_table", "Mon 04/03/2024").contains("24 h 0 min 15 h 0 min yes 960 8 min"));
        VERIFY_HAS(row("outcomes_table", "Bouts a day, bouts over 10 s"), "s 24");
    }

    void aCommentStaysWithItsVisit()
    {
        showPage("summary_page");
        auto& box = find<QPlainTextEdit>("clinician_comment");
        QTest::keyClicks(&box, comment);
        open(earlier_);
        QCOMPARE(box.toPlainText(), "");
        QTest::keyClicks(&box, "First visit");
        QTRY_COMPARE(visitOf(earlier_).comment, "First visit");
        QTest::keyClicks(&box, ".");
        window_->close();
        QCOMPARE(visitOf(earlier_).comment, "First visit.");
        QCOMPARE(visitOf(latest_).comment, comment);
    }

    void exportsTheReport()
    {
        if (!test::hasPdfToText()) {
            QSKIP("pdftotext is not installed.");
        }
        LabDialog lab(workspace());
        QTest::keyClicks(lab.findChild<QLineEdit*>("lab_name"), "<h1>Gait lab</h1>");
        pressOk(lab);
        showPage("summary_page");
        auto& box = find<QPlainTextEdit>("clinician_comment");
        QTRY_VERIFY(box.isVisible());
        box.setFocus();
        QTest::keyClicks(&box, comment);
        QTest::keyClick(&box, Qt::Key_E, Qt::ControlModifier);
        find<QLineEdit>("export_folder").setText(out_.path());
        finish(find<QDialog>("export_dialog"));

        const QStringList files = out_.entryList(QDir::Files);
        QCOMPARE(files.size(), 1);
        const QString first = test::pdfPages(contentOf(out_.filePath(files.first()))).value(0);
        for (const QString& part :
             QStringList{"<h1>Gait lab</h1>", code, "<b>Иванова</b>", "花子", "Иванова <b>.csv", "120.0 steps/min",
                         "than on 08/01/2024", "+20.0 steps/min", "Not signed", comment}) {
            VERIFY_HAS(first, part);
        }

        finish(ask("export_report", false));
        QCOMPARE(out_.entryList(QDir::Files).size(), 2); // The first is not overwritten.
        finish(ask("export_report", true));
        const QString hidden = out_.entryList({"P-*.pdf"}).value(0);
        const QString text = hidden + test::pdfPages(contentOf(out_.filePath(hidden))).join(' ');
        VERIFY_HAS(text, "+20.0 steps/min");
        for (const char* secret : {"1+1", "Иванова", "2024-03-04", "04/03/2024", "2024-01-08", "08/01/2024", "1955",
                                   "SUM", "Steadier", "aaaa"}) {
            QVERIFY2(!text.contains(secret), secret);
        }
    }

    void exportsCsvAsText()
    {
        QDialog& dialog = ask("export_csv", false);
        find<QLineEdit>("export_name").setText("../up");
        find<QCheckBox>("decimal_comma").setChecked(true);
        finish(dialog);
        const QStringList folders = out_.entryList(QDir::Dirs | QDir::NoDotAndDotDot);
        QCOMPARE(folders.size(), 1);
        const QString summary = contentOf(out_.filePath(folders.first() + "/summary.csv"));
        QCOMPARE(summary.count('\n'), 2);
        VERIFY_HAS(summary, ";0,5;");
        VERIFY_HAS(summary, "'=SUM(A1)");
    }

    void exportsAPatientUnderAPseudonym()
    {
        QDialog& dialog = ask("export_csv", true);
        QTest::keyClick(&find<QComboBox>("export_scope"), Qt::Key_Down);
        finish(dialog);
        int files = 0;
        for (QDirIterator found(out_.path(), QDir::Files, QDirIterator::Subdirectories); found.hasNext(); ++files) {
            const QString path = found.next();
            const QString text = out_.relativeFilePath(path) + contentOf(path);
            for (const char* secret :
                 {"1+1", "Иванова", "2024-03-04", "04/03/2024", "2024-01-08", "08/01/2024", "SUM", "walk.csv"}) {
                QVERIFY2(!text.contains(secret), secret);
            }
        }
        QCOMPARE(files, 4 + 3 * 3);
    }

    void previewsThePrint()
    {
        QVERIFY(!find<QAction>("export_c3d").isEnabled());
        pressOk(ask("print_report", false));
        QTRY_VERIFY(window_->findChild<QPrintPreviewDialog*>() != nullptr);
        QTRY_VERIFY(window_->findChild<QPrintPreviewWidget*>()->pageCount() >= 1);
    }

    void showsAnImportedRange()
    {
        QFile table(folder_->filePath("ranges.csv"));
        QVERIFY(table.open(QIODevice::WriteOnly));
        table.write("measure,low,high,source\ncadence_steps_min,95,115,<b>Ours</b>\n");
        table.close();
        showPage("summary_page");
        LabDialog lab(workspace());
        lab.loadLogo(table.fileName());
        VERIFY_HAS(lab.findChild<QLabel*>("lab_problem")->text(), "could not be read as a picture");
        lab.importNorms(table.fileName());
        pressOk(lab);
        QTRY_VERIFY(summary().contains("Normal band: <b>Ours</b>"));
        QVERIFY(summary().contains(QRegularExpression("Above normal: [^.]*Cadence")));
    }

    void makesARangeFromOneTrialOfEachPerson()
    {
        Database& database = workspace().database();
        for (const double step_s : {0.48, 0.55, 0.6, 0.75}) {
            test::addVisit(database, savePatient(database, {.code = QString::number(step_s)}), {2024, 1, 1},
                           even(step_s));
        }
        GroupDialog group(workspace());
        QTest::keyClicks(group.findChild<QLineEdit*>("group_name"), "Controls");
        group.findChild<QPushButton*>("tick_shown")->click();
        pressOk(group);
        QTRY_COMPARE(group.result(), QDialog::Accepted);
        const Norm* cadence = findNorm(group.norms(), "cadence_steps_min", {}, Sex::Unstated);
        QVERIFY(cadence != nullptr);
        QCOMPARE(cadence->count, 5);
        QCOMPARE(qRound(cadence->low.value_or(0)), 80);
        QCOMPARE(qRound(cadence->high.value_or(0)), 125);
    }
};

QTEST_MAIN(TestClinicianTask)
#include "test_clinician_task.moc"
