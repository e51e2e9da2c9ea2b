#include "core/base/translated.h"

#include "core/base/language.h"
#include "core/base/source_texts.h"

#include <QCoreApplication>
#include <QHash>
#include <QRegularExpression>

#include <algorithm>
#include <mutex>

namespace gaitdesk {
namespace {

/// Limits on the search, which tries every way to cut a text. Ours are far shorter.
constexpr qsizetype longest_text = 20000;
constexpr int most_attempts = 20000;
/// A wording with fewer letters, such as "%1 to %2", also fits text that is not ours, so its values must be known too.
constexpr qsizetype distinctive_letters = 8;

/// One way to read a piece of English.
struct Reading {
    QString text;          ///< Translated as far as it is known.
    qsizetype known = 0;   ///< How many characters of the English it accounts for. The reading with the most wins.
    bool complete = false; ///< It is one of our texts, or numbers.
};

qsizetype letterCount(const QStringList& literals)
{
    const QString all = literals.join(QString());
    return std::ranges::count_if(all, [](QChar character) { return character.isLetter(); });
}

/// "−1.5", "12.0–15.3 s", "0.5, 0.75": numbers with nothing but signs and units. A version such as 0.1.0 is none.
bool isNumbers(QStringView piece)
{
    static const QRegularExpression numbers(R"(^(?:[-+−]?\d++(?:\.\d++)?+(?:e[-+]\d++)?+(?: ?(?:m?s|m|Hz|%|°))?)"
                                            R"((?:$|, |; | ?[–×] ?|:))++$)");
    return numbers.match(piece.toString()).hasMatch();
}

QString localNumbers(QString numbers)
{
    const QString point = QLocale().decimalPoint();
    return point == "," ? numbers.replace(", ", "; ").replace('.', point) : numbers;
}

/// Finds the best reading of a text and of its pieces.
class Reader {
public:
    Reading read(QStringView piece)
    {
        if (const auto found = readings_.constFind(piece); found != readings_.cend()) {
            return *found;
        }
        Reading best{piece.toString()};
        if (isNumbers(piece)) {
            best = {localNumbers(piece.toString()), piece.size(), true};
        } else if (!piece.isEmpty() && ++attempts_ < most_attempts) {
            readWhole(piece, best);
            readInTwo(piece, best);
        }
        return readings_[piece] = best;
    }

private:
    static void keepBetter(Reading& best, Reading other)
    {
        if (other.known > best.known) {
            best = std::move(other);
        }
    }

    void readWhole(QStringView piece, Reading& best)
    {
        for (const SourceText& text : sourceTexts()) {
            if (text.placeholders.isEmpty() && piece == text.literals.first()) {
                best = {wordingOf(text, {}), piece.size(), true};
                return;
            }
        }
        for (const SourceText& text : sourceTexts()) {
            const QString& first = text.literals.first();
            if (!text.placeholders.isEmpty() && piece.startsWith(first) && piece.endsWith(text.literals.last())) {
                fit(text, piece.sliced(first.size()), {}, best);
            }
        }
    }

    /// Tries each way in which `rest` can hold the values that come after `values`.
    void fit(const SourceText& text, QStringView rest, const QList<QStringView>& values, Reading& best)
    {
        const QString& after = text.literals[values.size() + 1];
        if (values.size() + 1 == text.placeholders.size()) {
            // A wording that is a placeholder alone would be read for ever.
            if (rest.endsWith(after) && text.literals != QStringList{"", ""}) {
                keepBetter(best, filled(text, values + QList{rest.chopped(after.size())}));
            }
            return;
        }
        for (qsizetype at = rest.indexOf(after); at >= 0 && !after.isEmpty() && ++attempts_ < most_attempts;
             at = rest.indexOf(after, at + 1)) {
            fit(text, rest.sliced(at + after.size()), values + QList{rest.first(at)}, best);
        }
    }

    Reading filled(const SourceText& text, const QList<QStringView>& values)
    {
        Reading whole{.known = text.literals.join(QString()).size(), .complete = true};
        const bool distinctive = letterCount(text.literals) >= distinctive_letters;
        QHash<QString, QString> shown;
        for (qsizetype i = 0; i < values.size(); ++i) {
            const bool quoted = text.literals[i].endsWith(u'“') || text.literals[i].endsWith('"');
            const Reading value = quoted ? Reading{values[i].toString(), values[i].size(), true} : read(values[i]);
            const bool is_count = text.placeholders[i] == "%n";
            if ((quoted && values[i].contains(u'”') && values[i].contains(u'“')) ||
                (is_count && !isNumbers(values[i])) || (!value.complete && !distinctive)) {
                return {};
            }
            whole.known += value.known;
            shown[text.placeholders[i]] = value.text;
        }
        whole.text = wordingOf(text, shown);
        return whole;
    }

    /// All values go in at once, so that a "%1" inside one of them stays text.
    static QString wordingOf(const SourceText& text, const QHash<QString, QString>& values)
    {
        const int count = values.contains("%n") ? values["%n"].toInt() : (text.singular ? 1 : -1);
        const SourceText theirs =
            cutAtPlaceholders(QCoreApplication::translate(text.context, text.source, text.comment.constData(), count));
        QString wording = theirs.literals.first();
        for (qsizetype i = 0; i < theirs.placeholders.size(); ++i) {
            wording += values.value(theirs.placeholders[i]) + theirs.literals[i + 1];
        }
        return wording;
    }

    /// As two texts that were joined: sentences, lines, a label and what it labels, or items of a list.
    void readInTwo(QStringView piece, Reading& best)
    {
        static const QRegularExpression joint(R"((?<=[.?])\s+|\n+|[:;,] )");
        const QString text = piece.toString();
        for (const QRegularExpressionMatch& match : joint.globalMatch(text)) {
            const QStringView head = piece.first(match.capturedStart());
            if (best.known == piece.size() || attempts_ >= most_attempts) {
                return;
            }
            if (head.count(u'“') > head.count(u'”')) {
                continue;
            }
            const Reading first = read(head);
            const bool in_list = match.captured().startsWith(',') || match.captured().startsWith(';');
            if (in_list && !first.complete) {
                continue;
            }
            const Reading second = read(piece.sliced(match.capturedEnd()));
            const bool complete = first.complete && second.complete;
            if (complete || (!in_list && first.known + second.known > 0)) {
                keepBetter(best, {first.text + match.captured() + second.text,
                                  first.known + second.known + (complete ? match.capturedLength() : 0), complete});
            }
        }
    }

    QHash<QStringView, Reading> readings_;
    int attempts_ = 0;
};

} // namespace

QString translated(const QString& english)
{
    const bool as_it_is = currentLanguage() == "en" && QLocale().decimalPoint() == ".";
    if (as_it_is || currentVoice() == Voice::English || english.isEmpty() || english.size() > longest_text) {
        return english;
    }
    // Tables ask for the same few sentences in every row.
    static QHash<QString, QString> recent;
    static std::mutex mutex;
    const QString key = currentLanguage() + QLocale().decimalPoint() + english;
    if (const std::scoped_lock lock(mutex); recent.contains(key)) {
        return recent[key];
    }
    const QString text = Reader().read(english).text;
    const std::scoped_lock lock(mutex);
    if (recent.size() >= 4096) {
        recent.clear();
    }
    return recent[key] = text;
}

QStringList translated(QStringList english)
{
    for (QString& text : english) {
        text = translated(text);
    }
    return english;
}

} // namespace gaitdesk
