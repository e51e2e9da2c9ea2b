#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/source_texts.h"
#include "core/base/text.h"
#include "core/base/translated.h"

#include <QTest>

using namespace gaitdesk;

namespace {

/// The text as tr() words it in the current voice, with a number of its own in each place.
QString worded(const SourceText& text, const QString& decimal_mark)
{
    const int count = text.singular ? 1 : (text.placeholders.contains("%n") ? 3 : -1);
    QString wording = QCoreApplication::translate(text.context, text.source, text.comment.constData(), count);
    for (qsizetype i = 0; i < text.placeholders.size(); ++i) {
        const QString& place = text.placeholders[i];
        const bool quoted = text.literals[i].endsWith(u'“') || text.literals[i].endsWith('"');
        wording.replace(place, place.mid(1) + (quoted ? "." : decimal_mark) + '5');
    }
    return wording;
}

} // namespace

/// What is expected comes from tr() itself, so that a translation can be reworded without a change here.
class TestTranslated : public QObject {
    Q_OBJECT

private slots:
    void init() { setLanguage("de", Voice::User, QLocale("de_DE")); }

    void knowsEverySentenceOfTheProgram_data()
    {
        QTest::addColumn<QString>("language");
        for (const Language& language : languages()) {
            QTest::newRow(qPrintable(language.code)) << language.code;
        }
    }

    void knowsEverySentenceOfTheProgram()
    {
        QFETCH(QString, language);
        setLanguage(language, Voice::User, QLocale("de_DE"));
        int sentences = 0;
        for (const SourceText& text : sourceTexts()) {
            if (text.context == "gaitdesk::Text" && text.source.endsWith('.')) {
                const QString english = [&] {
                    const InEnglish stored;
                    return worded(text, ".");
                }();
                QCOMPARE(translated(english), worded(text, ","));
                ++sentences;
            }
        }
        QVERIFY(sentences > 500);
    }

    void takesSeveralSentences()
    {
        const QString rough = Text::tr("This method's toe-offs are rough.");
        QVERIFY(!rough.contains("rough"));
        QCOMPARE(translated("This method's toe-offs are rough. An old version wrote 1.5 here. No walking was found."),
                 rough + " An old version wrote 1.5 here. " + Text::tr("No walking was found."));
    }

    void translatesTextsWithinTexts()
    {
        const QString event = Text::tr("%1 at %2").arg(Text::tr("Left heel strike"), Text::tr("%1 s").arg("3,200"));
        QCOMPARE(translated("Undo: Delete: Left heel strike at 3.200 s"),
                 Text::tr("Undo: %1").arg(Text::tr("Delete: %1").arg(event)));
    }

    void leavesAloneWhatIsQuoted()
    {
        for (const QString name : {"Steps", "1.5", "%1", "No walking was found."}) {
            QCOMPARE(translated("There is no method called “" + name + "”."),
                     Text::tr("There is no method called “%1”.").arg(name));
        }
    }

    void leavesAloneWhatIsNotOurs()
    {
        for (const QString text : {"walk to door.csv", "0.1.0", "Left, hip.c3d", ""}) {
            QCOMPARE(translated(text), text);
        }
        const QString crowded = QString("a to b: c, d. ").repeated(1000);
        QCOMPARE(translated(crowded), crowded);
    }

    void anErrorSpeaksAsItsReader()
    {
        const Error error({.cause = "No walking was found."});
        QCOMPARE(error.message(), Text::tr("No walking was found."));
        const InEnglish english;
        QCOMPARE(error.message(), "No walking was found.");
    }
};

QTEST_GUILESS_MAIN(TestTranslated)
#include "test_translated.moc"
