#include "core/base/source_texts.h"

#include <QFile>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <algorithm>

namespace gaitdesk {
namespace {

void readMessage(QXmlStreamReader& xml, const QByteArray& context, std::vector<SourceText>& texts)
{
    QString source;
    QString comment;
    QStringList forms;
    while (!xml.atEnd() && !(xml.readNext() == QXmlStreamReader::EndElement && xml.name() == u"message")) {
        if (xml.name() == u"source") {
            source = xml.readElementText();
        } else if (xml.name() == u"comment") {
            comment = xml.readElementText();
        } else if (xml.name() == u"numerusform") {
            forms << xml.readElementText();
        }
    }
    const bool has_forms = !forms.value(0).isEmpty();
    for (const QString& wording : has_forms ? forms : QStringList(source)) {
        SourceText& text = texts.emplace_back(cutAtPlaceholders(wording));
        text.context = context;
        text.source = source.toUtf8();
        text.comment = comment.toUtf8();
        text.singular = has_forms && wording == forms.first();
    }
}

std::vector<SourceText> readCatalog()
{
    QFile file(":/translations/gaitdesk_en.ts");
    file.open(QIODevice::ReadOnly);
    QXmlStreamReader xml(&file);
    std::vector<SourceText> texts;
    QByteArray context;
    while (!xml.atEnd()) {
        xml.readNext();
        if (xml.isStartElement() && xml.name() == u"name") {
            context = xml.readElementText().toUtf8();
        } else if (xml.isStartElement() && xml.name() == u"message") {
            readMessage(xml, context, texts);
        }
    }
    std::ranges::stable_partition(texts, [](const SourceText& text) { return text.context == "gaitdesk::Text"; });
    return texts;
}

} // namespace

const std::vector<SourceText>& sourceTexts()
{
    static const std::vector<SourceText> all = readCatalog();
    return all;
}

SourceText cutAtPlaceholders(const QString& wording)
{
    static const QRegularExpression placeholder(R"(%(\d\d?|n))");
    SourceText text;
    qsizetype from = 0;
    for (const QRegularExpressionMatch& match : placeholder.globalMatch(wording)) {
        text.literals << wording.sliced(from, match.capturedStart() - from);
        text.placeholders << match.captured();
        from = match.capturedEnd();
    }
    text.literals << wording.sliced(from);
    return text;
}

} // namespace gaitdesk
