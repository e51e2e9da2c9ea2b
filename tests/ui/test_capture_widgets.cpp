#include "tests/demo/synthetic_capture.h"
#include "ui/capture/capture_view.h"
#include "ui/capture/marker_dialog.h"
#include "ui/print/inks.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QTest>

using namespace gaitdesk;

namespace {

/// The pixels of exactly this colour.
QPolygon pixelsOf(QWidget& widget, const QColor& colour)
{
    const QImage image = widget.grab().toImage();
    QPolygon found;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (image.pixelColor(x, y) == colour) {
                found << QPoint(x, y);
            }
        }
    }
    return found;
}

double meanX(const QPolygon& pixels)
{
    return std::accumulate(pixels.begin(), pixels.end(), QPoint()).x() / static_cast<double>(pixels.size());
}

std::shared_ptr<Capture> twoPasses()
{
    auto capture = std::make_shared<Capture>();
    for (int k = 0; k < 12; ++k) {
        const bool back = k >= 6;
        const double x_m = back ? 0.6 * (12 - k) : 0.6 * k;
        const double y_m = (k % 2 == 0) != back ? 0.4 : 0.2;
        capture->footfalls.push_back({.pass = back ? 2 : 1,
                                      .side = k % 2 == 0 ? Side::Left : Side::Right,
                                      .first_contact_s = 0.5 * k + (back ? 10 : 0),
                                      .last_contact_s = 0.5 * k + (back ? 10.6 : 0.6),
                                      .heel_m = QPointF(x_m, y_m),
                                      .toe_m = QPointF(x_m + (back ? -0.25 : 0.25), y_m)});
    }
    return capture;
}

void pick(MarkerDialog& dialog, const char* role, const QString& label)
{
    auto* box = dialog.findChild<QComboBox*>(role);
    box->setCurrentIndex(box->findText(label, Qt::MatchStartsWith));
}

} // namespace

class TestCaptureWidgets : public QObject {
    Q_OBJECT
private slots:
    void figureFollowsTheCursor_data()
    {
        QTest::addColumn<QColor>("background");
        QTest::addColumn<double>("heading_deg");
        QTest::newRow("light") << QColor(Qt::white) << 0.0;
        QTest::newRow("dark, walking the other way") << QColor(40, 40, 40) << 180.0;
    }

    void figureFollowsTheCursor()
    {
        QFETCH(QColor, background);
        QFETCH(double, heading_deg);
        CaptureView view;
        view.setPalette(QPalette(background, background));
        view.resize(340, 480);
        view.setData(syntheticCapture({.heading_deg = heading_deg}).capture);
        const Inks inks = Inks::forScreen(view.palette());

        view.setTime(1.4); // A left strike.
        QVERIFY(meanX(pixelsOf(view, inks.left)) > meanX(pixelsOf(view, inks.right)) + 20);
        view.setTime(1.95);
        QVERIFY(meanX(pixelsOf(view, inks.right)) > meanX(pixelsOf(view, inks.left)) + 20);
    }

    void figureTurns()
    {
        CaptureView view;
        view.resize(340, 480);
        view.setData(syntheticCapture({}).capture);
        view.setTime(1.4); // A left strike.
        const Inks inks = Inks::forScreen(view.palette());
        // Their left foot is ahead, and on our right when they face us.
        for (const auto& [from, left_is_right] :
             {std::pair("the front", true), {"the left", false}, {"behind", false}, {"the right", true}}) {
            for (int press = 0; press < 6; ++press) {
                QTest::keyClick(&view, Qt::Key_Left);
            }
            QVERIFY2(view.caption().contains(from), from);
            QCOMPARE(meanX(pixelsOf(view, inks.left)) > meanX(pixelsOf(view, inks.right)), left_is_right);
        }
    }

    void captionSaysWhatIsMissing()
    {
        auto capture = std::make_shared<Capture>(*syntheticCapture({}).capture);
        capture->markers[0].label = "Doe:LHEE";
        capture->markers[0].track[100] = {};
        CaptureView view;
        QVERIFY(view.caption().contains("no markers"));
        view.setData(capture);
        view.setTime(1);
        QVERIFY(view.caption().endsWith("Hidden: LHEE."));
        view.setTime(100);
        QVERIFY(view.caption().startsWith("No marker is seen"));
        QVERIFY(pixelsOf(view, Inks::forScreen(view.palette()).left).isEmpty());
    }

    void footfallsOfThePassAtTheCursor()
    {
        CaptureView view;
        view.resize(340, 480);
        view.setData(twoPasses());
        const Inks inks = Inks::forScreen(view.palette());
        for (const double left_alone_s : {1.3, 14.3}) {
            view.setTime(left_alone_s);
            QVERIFY(view.caption().startsWith(left_alone_s < 10 ? "Pass 1 of 2" : "Pass 2 of 2"));
            const QPolygon left = pixelsOf(view, inks.left);
            QVERIFY(left.size() > pixelsOf(view, inks.right).size() + 100);
            QVERIFY(meanX(left) < 170);
        }
    }

    void dialogGivesRolesToUnnamedMarkers()
    {
        Capture capture = *syntheticCapture({}).capture;
        const MarkerRoles truth = capture.roles;
        for (std::size_t i = 0; i < capture.markers.size(); ++i) {
            capture.markers[i].label = QString("<b>M%1").arg(i + 1);
        }
        chooseMarkers(capture);
        MarkerDialog dialog(capture);
        QAbstractButton* accept = dialog.findChild<QDialogButtonBox*>()->buttons().first();
        QVERIFY(!accept->isEnabled());

        pick(dialog, "left_heel", "<b>M1");
        pick(dialog, "right_heel", "<b>M1");
        QVERIFY(!accept->isEnabled());
        QVERIFY(dialog.findChild<QLabel*>("advice")->text().contains("twice"));

        pick(dialog, "left_toe", "<b>M2");
        pick(dialog, "right_heel", "<b>M3");
        pick(dialog, "right_toe", "<b>M4");
        pick(dialog, "pelvis", "<b>M5");
        QTest::mouseClick(accept, Qt::LeftButton);
        QCOMPARE(dialog.result(), int{QDialog::Accepted});
        QCOMPARE(dialog.choice().at("right_toe"), "<b>M4");
        QVERIFY(withMarkers(capture, dialog.choice())->roles == truth);
    }

    void dialogCanTakeARoleAway()
    {
        const auto capture = syntheticCapture({}).capture;
        MarkerDialog dialog(*capture);
        QVERIFY(withMarkers(*capture, dialog.choice())->roles == capture->roles);
        pick(dialog, "pelvis", "None");
        QVERIFY(withMarkers(*capture, dialog.choice())->roles.pelvis.empty());
    }
};

QTEST_MAIN(TestCaptureWidgets)
#include "test_capture_widgets.moc"
