#include "core/io/text/gait_words.h"

#include "core/io/text/names.h"

#include <QRegularExpression>

namespace gaitdesk {

std::optional<EventKind> eventNamed(const QString& word)
{
    const QString name = simplifiedName(word);
    if (isOneOf(name, " heelstrike hs footstrike fs strike initialcontact ic heelcontact footcontact on ")) {
        return EventKind::HeelStrike;
    }
    if (isOneOf(name, " toeoff to footoff fo finalcontact terminalcontact off ")) {
        return EventKind::ToeOff;
    }
    return std::nullopt;
}

Side sideNamed(const QString& word)
{
    const QString name = simplifiedName(word);
    if (isOneOf(name, " left l lt links gauche izquierda izquierdo ")) {
        return Side::Left;
    }
    return isOneOf(name, " right r rt rechts droite droit derecha derecho ") ? Side::Right : Side::Unknown;
}

std::optional<Event> sidedEventNamed(const QString& label)
{
    const QString name = simplifiedName(label);
    for (const Side side : {Side::Left, Side::Right}) {
        for (const QString& word : {key(side), key(side).left(1)}) {
            const auto after = name.startsWith(word) ? eventNamed(name.mid(word.size())) : std::nullopt;
            const auto before = name.endsWith(word) ? eventNamed(name.chopped(word.size())) : std::nullopt;
            if (const std::optional<EventKind> kind = after ? after : before) {
                return Event{.kind = *kind, .side = side};
            }
        }
    }
    return std::nullopt;
}

Side sideInName(const QString& name)
{
    static const QRegularExpression breaks("[^A-Za-z]+|(?<=[a-z])(?=[A-Z])");
    static const QRegularExpression leading("^(left|right|[lr](?=foot|fs|heel|toe|sw))",
                                            QRegularExpression::CaseInsensitiveOption);
    for (const QString& word : name.split(breaks, Qt::SkipEmptyParts)) {
        const Side side = sideNamed(leading.match(word).hasMatch() ? word.left(1) : word);
        if (side != Side::Unknown) {
            return side;
        }
    }
    return Side::Unknown;
}

} // namespace gaitdesk
