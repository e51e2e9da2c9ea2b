// Slips of the hand in a patient's ID, height and dates.

#include "tests/support/errors.h"
#include "tests/ui/clinic_lab.h"
#include "tests/ui/user.h"
#include "tests/ui/window_driver.h"
#include "ui/widgets/date_field.h"

#include <QLineEdit>
#include <QTest>

using namespace gaitdesk;
using namespace gaitdesk::test;

class TestPatientForms : public QObject {
    Q_OBJECT
    std::unique_ptr<WindowDriver> ui_;
    std::unique_ptr<User> user_;
    qint64 patient_ = 0;

    Database& database() { return ui_->document().workspace().database(); }
    void trigger(const char* action) { ui_->find<QAction>(action).trigger(); }

    bool open(const QString& code)
    {
        patient_ = savePatient(database(), {.code = code});
        const qint64 trial = addVisit(database(), patient_, {2024, 3, 4}, {}, "usual", "walk.csv");
        emit ui_->document().workspace().recordsChanged();
        ui_->document().open(trial);
        return ui_->settle();
    }

private slots:
    void init()
    {
        ui_ = std::make_unique<WindowDriver>();
        user_ = std::make_unique<User>();
    }

    void cleanup()
    {
        ui_.reset();
        user_.reset();
    }

    void anIdThatLooksLikeAnotherIsQuestioned()
    {
        QVERIFY(open("P01"));
        user_->will({[](QDialog& dialog) {
                         dialog.findChild<QLineEdit*>("code")->setText("p01");
                         dialog.accept();
                         dialog.reject();
                     },
                     dismiss});
        trigger("new_patient");
        VERIFY_HAS(user_->told, "count as two patients");
        QCOMPARE(listPatients(database()).size(), 1U);
    }

    void aTypedHeightNeverBecomesTheId()
    {
        QVERIFY(open("A"));
        const auto typeAndSave = [](QDialog& dialog) {
            QTest::keyClicks(dialog.focusWidget(), "180");
            dialog.accept();
        };
        user_->will({typeAndSave});
        ui_->find<QAbstractButton>("enter_height").click();
        QCOMPARE(loadPatient(database(), patient_).height_m, 1.8);

        user_->will({typeAndSave, dismiss, dismiss});
        trigger("edit_patient");
        VERIFY_HAS(user_->told, "ID from “A” to");
        QCOMPARE(loadPatient(database(), patient_).code, "A");
    }

    void centimetresAreNotCutToMetres()
    {
        QVERIFY(ui_->drop({ui_->writeWalk("walk.csv")}));
        bool stayed_open = false;
        user_->will({[&](QDialog& dialog) {
            QTest::keyClicks(dialog.focusWidget(), "180\r");
            stayed_open = dialog.isVisible();
            QTest::keyClicks(dialog.focusWidget(), "1,8\r");
        }});
        ui_->find<QAbstractButton>("enter_height").click();
        QVERIFY(stayed_open);
        QCOMPARE(ui_->document().trial().analysisSettings().at("height_m"), 1.8);
    }

    void aDateIsTypedAsItIsWritten()
    {
        for (const auto& [format, keys] : {std::pair("yyyy-MM-dd HH:mm", "2024-02-01 09:05"),
                                           {"yyyy-MM-dd HH:mm", "202402010905"},
                                           {"dd.MM.yyyy HH:mm", "01.02.2024 09:05"},
                                           {"dd.MM.yyyy HH:mm", "1.2.2024 9:05"}}) {
            DateField<QDateTimeEdit> field(QDateTime(QDate(2027, 11, 18), QTime(13, 14)));
            field.setDisplayFormat(format);
            field.show();
            field.selectAll();
            QTest::keyClicks(&field, keys);
            field.interpretText();
            QCOMPARE(field.dateTime(), QDateTime(QDate(2024, 2, 1), QTime(9, 5)));
        }
    }
};

QTEST_MAIN(TestPatientForms)
#include "test_patient_forms.moc"
