#include "core/io/text/encoding.h"

#include <QStringDecoder>

#include <algorithm>
#include <array>

namespace gaitdesk {
namespace {

QString fromWindows1252(std::string_view bytes)
{
    // Only 0x80 to 0x9F differ from Latin-1.
    static constexpr std::u16string_view upper = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    QString text = QString::fromLatin1(bytes.data(), static_cast<qsizetype>(bytes.size()));
    for (QChar& letter : text) {
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xA0) {
            letter = upper[letter.unicode() - 0x80];
        }
    }
    return text;
}

} // namespace

std::optional<QStringConverter::Encoding> wideEncodingOf(const QByteArray& head)
{
    if (const auto marked = QStringConverter::encodingForData(head)) {
        return *marked == QStringConverter::Utf8 ? std::nullopt : marked;
    }
    const qsizetype pairs = std::min<qsizetype>(head.size(), 2048) / 2;
    std::array<qsizetype, 2> zeros{};
    for (qsizetype at = 0; at < 2 * pairs; ++at) {
        zeros[at % 2] += head[at] == 0 ? 1 : 0;
    }
    if (pairs < 2 || 10 * std::max(zeros[0], zeros[1]) < 7 * pairs || 10 * std::min(zeros[0], zeros[1]) > 2 * pairs) {
        return std::nullopt;
    }
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

QString decodeNarrow(std::string_view bytes)
{
    QStringDecoder decoder(QStringConverter::Utf8, QStringConverter::Flag::Stateless);
    const QString text = decoder(QByteArrayView(bytes.data(), static_cast<qsizetype>(bytes.size())));
    return decoder.hasError() ? fromWindows1252(bytes) : text;
}

QString decodeText(const QByteArray& head)
{
    // With state, so that a letter cut off by the end of the head is no error.
    const auto wide = wideEncodingOf(head);
    QStringDecoder decoder(wide.value_or(QStringConverter::Utf8));
    QString text = decoder(head);
    if (!wide && decoder.hasError()) {
        text = fromWindows1252(
            std::string_view(head.constData(), head.size()).substr(head.startsWith("\xEF\xBB\xBF") ? 3 : 0));
    }
    qsizetype marks = 0;
    while (marks < text.size() && text[marks] == QChar::ByteOrderMark) {
        ++marks;
    }
    return text.mid(marks);
}

bool looksLikeText(const QString& text)
{
    const auto controls = std::ranges::count_if(text, [](QChar letter) {
        return letter.unicode() > 0 && letter.unicode() < 0x20 && !letter.isSpace() && letter.unicode() != 0x1A;
    });
    return 100 * controls <= text.size() && 10 * text.count(QChar(0)) <= 9 * text.size();
}

} // namespace gaitdesk
