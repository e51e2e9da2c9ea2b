#include "core/io/text/names.h"

#include <algorithm>

namespace gaitdesk {

QString simplifiedName(const QString& name)
{
    QString simple;
    for (const QChar letter : name.normalized(QString::NormalizationForm_KD)) {
        if (letter.isLetterOrNumber()) {
            simple += letter.toLower();
        }
    }
    return simple;
}

bool isOneOf(const QString& word, const char* words)
{
    return !word.isEmpty() && QLatin1String(words).contains(' ' + word + ' ');
}

std::optional<int> placeOfName(const QStringList& names, const QString& name)
{
    if (!name.isEmpty() && names.contains(name)) {
        return static_cast<int>(names.indexOf(name));
    }
    const QString wanted = simplifiedName(name);
    const auto found = std::ranges::find(names, wanted, simplifiedName);
    return found == names.end() || wanted.isEmpty() ? std::nullopt : std::optional<int>(found - names.begin());
}

std::optional<int> placeOfChoice(const QStringList& names, const QString& choice, qsizetype count)
{
    const int number = choice.toInt();
    return number >= 1 && number <= count && !names.contains(choice) ? number - 1 : placeOfName(names, choice);
}

QString listedNames(const QStringList& names)
{
    constexpr qsizetype most = 20;
    constexpr qsizetype longest = 80;
    QStringList shown;
    for (const QString& name : names.mid(0, most)) {
        shown << "“" + name.left(longest) + "”";
    }
    return shown.join(", ") + (names.size() > most ? ", …" : "");
}

} // namespace gaitdesk
