#include "tests/io/sensors/made_archives.h"

namespace gaitdesk::test {
namespace {

quint32 crcOf(const QByteArray& bytes)
{
    quint32 crc = 0xFFFFFFFF;
    for (const char byte : bytes) {
        crc ^= static_cast<quint8>(byte);
        for (int bit = 0; bit < 8; ++bit) {
            crc = (crc >> 1) ^ ((crc & 1) != 0 ? 0xEDB88320 : 0);
        }
    }
    return ~crc;
}

QByteArray deflate(const QByteArray& bytes)
{
    return bytes.isEmpty() ? QByteArray("\x03\0", 2) : zlibOf(bytes).mid(2).chopped(4);
}

QByteArray sheetOf(const QByteArray& csv, QByteArrayList& strings)
{
    QByteArray xml = "<worksheet><sheetData>";
    int row = 0;
    for (const QByteArray& line : csv.split('\n')) {
        const QByteArray number = QByteArray::number(++row);
        xml += line.isEmpty() ? "" : "<row r=\"" + number + "\">";
        char column = 'A';
        for (const QByteArray& cell : line.split(',')) {
            const QByteArray start = "<c r=\"" + QByteArray(1, column++) + number + '"';
            bool numeric = false;
            const double value = cell.toDouble(&numeric);
            if (numeric) {
                xml += start + "><v>" + QByteArray::number(value, 'g', 17) + "</v></c>";
            } else if (cell.startsWith('@')) {
                xml += start + " s=\"1\"><f>A1+1</f><v>" + cell.mid(1) + "</v></c>";
            } else if (!cell.isEmpty()) {
                xml += start + " t=\"s\"><v>" + QByteArray::number(strings.size()) + "</v></c>";
                strings << "<si><r><t>" + cell.left(1) + "</t></r><r><t>" + cell.mid(1) + "</t></r></si>";
            }
        }
        xml += line.isEmpty() ? "" : "</row>";
    }
    return xml + "</sheetData></worksheet>";
}

} // namespace

QByteArray zlibOf(const QByteArray& bytes)
{
    return qCompress(bytes).mid(4);
}

QByteArray gzipOf(const QByteArray& bytes)
{
    return QByteArray("\x1F\x8B\x08\0\0\0\0\0\0\x03", 10) + deflate(bytes) + bytesOf(crcOf(bytes)) +
           bytesOf<quint32>(bytes.size());
}

QByteArray zipOf(const Members& members, bool deflated)
{
    QByteArray body;
    QByteArray directory;
    for (const auto& [name, content] : members) {
        const QByteArray packed = deflated ? deflate(content) : content;
        const QByteArray fields = bytesOf<quint32>(20) + bytesOf<quint16>(deflated ? 8 : 0) + bytesOf<quint32>(0) +
                                  bytesOf(crcOf(content)) + bytesOf<quint32>(packed.size()) +
                                  bytesOf<quint32>(content.size()) + bytesOf<quint32>(name.size());
        directory +=
            "PK\x01\x02" + bytesOf<quint16>(20) + fields + QByteArray(10, 0) + bytesOf<quint32>(body.size()) + name;
        body += "PK\x03\x04" + fields + name + packed;
    }
    const QByteArray count = bytesOf<quint16>(members.size());
    return body + directory + "PK\x05\x06" + QByteArray(4, 0) + count + count + bytesOf<quint32>(directory.size()) +
           bytesOf<quint32>(body.size()) + QByteArray(2, 0);
}

QByteArray workbookOf(const Members& sheets)
{
    return zipOf(workbookMembers(sheets));
}

Members workbookMembers(const Members& sheets)
{
    Members members;
    QByteArrayList strings;
    QByteArray list;
    QByteArray links;
    for (const auto& [name, csv] : sheets) {
        const QByteArray id = "sheet" + QByteArray::number(members.size());
        list += "<sheet name=\"" + name + "\" r:id=\"" + id + "\"/>";
        links += "<Relationship Id=\"" + id + "\" Target=\"worksheets/" + id + ".xml\"/>";
        members.append({"xl/worksheets/" + id + ".xml", sheetOf(csv, strings)});
    }
    members += Members{
        {"xl/workbook.xml", "<workbook xmlns:r=\"relationships\"><sheets>" + list + "</sheets></workbook>"},
        {"xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>"},
        {"xl/sharedStrings.xml", "<sst>" + strings.join() + "</sst>"},
        {"xl/styles.xml", R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="d/m/yy h:mm:ss.000"/></numFmts>)"
                          R"(<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>)"}};
    return members;
}

} // namespace gaitdesk::test
