#include "core/base/language.h"
#include "core/base/locale_text.h"
#include "core/base/parallel.h"
#include "core/base/text.h"

#include <QTest>

using namespace gaitdesk;

class TestLanguage : public QObject {
    Q_OBJECT

private slots:
    void takesTheFirstThatWeHave_data()
    {
        QTest::addColumn<QStringList>("wanted");
        QTest::addColumn<QString>("code");
        QTest::newRow("Swiss German") << QStringList{"de-CH"} << "de";
        QTest::newRow("Flemish") << QStringList{"nl_BE"} << "nl";
        QTest::newRow("Mexican") << QStringList{"es-Latn-MX", "en"} << "es";
        QTest::newRow("second choice") << QStringList{"it-IT", "fr-FR", "en-US"} << "fr";
        QTest::newRow("English before German") << QStringList{"en-GB", "de"} << "en";
        QTest::newRow("Frisian is not French") << QStringList{"fry", "C", ""} << "";
    }

    void takesTheFirstThatWeHave()
    {
        QFETCH(QStringList, wanted);
        QTEST(firstKnownLanguage(wanted).value_or(""), "code");
    }

    void writesAsTheLocaleDoes_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QString>("system");
        QTest::addColumn<QString>("number");
        QTest::addColumn<QString>("moment");
        QTest::newRow("Germany") << QString("de") << "de_DE" << QString("−1234,50") << "04.03.2024 15:07";
        QTest::newRow("Switzerland") << QString("de") << "de_CH" << QString("−1234.50") << "04.03.2024 15:07";
        QTest::newRow("Netherlands") << QString("nl") << "nl_NL" << QString("−1234,50") << "04-03-2024 15:07";
        QTest::newRow("English in France") << QString("en") << "fr_FR" << QString("−1234,50") << "04/03/2024 15:07";
        QTest::newRow("German in America") << QString("de") << "en_US" << QString("−1234,50") << "04.03.2024 15:07";
        QTest::newRow("no locale") << QString("en") << "C" << QString("−1234.50") << "2024-03-04 15:07";
    }

    void writesAsTheLocaleDoes()
    {
        QFETCH(QString, language);
        QFETCH(QString, system);
        const QDateTime moment(QDate(2024, 3, 4), QTime(15, 7, 30));
        setLanguage(language, Voice::User, QLocale(system));
        QTEST(numberText(-1234.5, 2), "number");
        QTEST(dateTimeText(moment), "moment");
        QCOMPARE(typedDate(dateText(moment.date())), moment.date());

        const InEnglish english;
        QCOMPARE(numberText(-1234.5, 2), "-1234.50");
        QCOMPARE(dateTimeText(moment), "2024-03-04 15:07");
    }

    void hasNoMinusZero()
    {
        setLanguage("de", Voice::User, QLocale("de_DE"));
        QCOMPARE(numberText(-0.004, 2), "0,00");
        QCOMPARE(signedText(0.004, 2), "0,00");
        QCOMPARE(signedText(0.006, 2), "+0,01");
    }

    void readsWhatIsTyped()
    {
        setLanguage("de", Voice::User, QLocale("de_DE"));
        QCOMPARE(typedNumber(" 1,72 ").value_or(0), 1.72);
        QCOMPARE(typedNumber("1.720").value_or(0), 1.72);
        QVERIFY(!typedNumber("1.000,5") && !typedNumber("inf") && !typedNumber({}));
        QCOMPARE(typedDate("4.3.1950"), QDate(1950, 3, 4));
        QCOMPARE(typedDate("1950-03-04"), QDate(1950, 3, 4));
        QVERIFY(!typedDate("4.3.50").isValid());
    }

    void workersSpeakAsTheirCaller()
    {
        setLanguage("de", Voice::User, QLocale("de_DE"));
        std::array<QString, 8> texts;
        {
            const InEnglish english;
            parallelFor(texts.size(), 4, [&](std::size_t i) {
                QTest::qSleep(5);
                texts[i] = Text::tr("Steps") + numberText(0.5);
            });
        }
        QCOMPARE(std::ranges::count(texts, "Steps0.5"), 8);
        QCOMPARE(Text::tr("Steps") + numberText(0.5), "Schritte0,5");
    }
};

QTEST_GUILESS_MAIN(TestLanguage)
#include "test_language.moc"
