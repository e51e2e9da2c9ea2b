#include "core/measure/baker_2009.h"
#include "core/workflow/import.h"
#include "tests/support/shared_data.h"
#include "tests/ui/window_driver.h"
#include "ui/clinic/normal_curves_dialog.h"
#include "ui/curves/names_dialog.h"
#include "ui/widgets/chart_view.h"
#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

using namespace gaitdesk;

namespace {

QString caption(const test::WindowDriver& driver)
{
    return driver.find<QLabel>("curves_caption").text();
}

} // namespace

class TestCurvesPage : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() { REQUIRE_SHARED("mocap/files"); }

    void aClickedCycleIsLeftOutAndComesBack()
    {
        const test::WindowDriver driver;
        QVERIFY(driver.drop({test::sharedPath("mocap/files/HC002D06.c3d")}));
        driver.showTab("Curves");
        QTRY_VERIFY(caption(driver).startsWith("Cycles: 2 left, 2 right."));
        QTRY_VERIFY(driver.find<QLabel>("chosen_cycle").isVisible());

        ChartView* knee = driver.find<QWidget>("curves_page").findChildren<ChartView*>().at(6);
        QCOMPARE(knee->chart().title, "Knee flexion");
        knee->repaint();
        QTest::mouseClick(knee, Qt::LeftButton, {}, knee->positionOf(0, 72));
        QTRY_VERIFY(driver.find<QPushButton>("leave_cycle_out").isVisible());
        driver.find<QPushButton>("leave_cycle_out").click();
        QTRY_COMPARE(driver.document().analysis().curves->cycles.size(), 3U);
        driver.document().undoStack().undo();
        QTRY_COMPARE(driver.document().analysis().curves->cycles.size(), 4U);
    }

    void oneActionWritesTheVisitsCopies()
    {
        const test::WindowDriver driver;
        Workspace& workspace = driver.document().workspace();
        driver.document().open(importFile(workspace.database(),
                                          {.path = test::sharedPath("mocap/files/S4_gait03.c3d"), .patient_code = "S4"})
                                   .trial);
        QTRY_VERIFY(driver.find<QAction>("export_visit_c3d").isEnabled());
        driver.find<QAction>("export_visit_c3d").trigger();
        driver.find<QLineEdit>("export_folder").setText(driver.path({}));
        driver.find<QLineEdit>("export_name").setText("copies");
        driver.find<QDialog>("export_dialog").accept();
        QTRY_VERIFY(QFileInfo::exists(driver.path("copies/S4_gait03.c3d")));
    }

    void normalCurvesAndNamesTakeEffectAtOnce()
    {
        const test::WindowDriver driver;
        QVERIFY(driver.drop({test::sharedPath("mocap/files/walkNorm_NP1002a07.c3d")}));
        QVERIFY(!resultOf(driver.document().analysis().results, profile_score_key).value);
        NormalCurvesDialog normal(driver.document().workspace());
        normal.importTable(test::sharedPath("mocap/norms.csv"));
        normal.accept();
        QVERIFY(resultOf(driver.document().analysis().results, profile_score_key).value);

        NamesDialog names(driver.document());
        names.findChild<QComboBox*>("thing EMG1.v")->setCurrentText("EMG");
        names.accept();
        QVERIFY(names.findChild<QLabel*>("names_problem")->text().contains("side"));
        names.findChild<QComboBox*>("side EMG1.v")->setCurrentText("Left");
        names.findChild<QLineEdit*>("muscle EMG1.v")->setText("Soleus");
        names.accept();
        QVERIFY(driver.settle());
        QVERIFY(driver.document().analysis().curves->mean("emg_Soleus", Side::Left));
    }
};

QTEST_MAIN(TestCurvesPage)
#include "test_curves_page.moc"
