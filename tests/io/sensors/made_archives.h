#pragma once

#include <QByteArray>
#include <QList>
#include <QtEndian>

namespace gaitdesk::test {

using Members = QList<std::pair<QByteArray, QByteArray>>;

QByteArray zipOf(const Members& members, bool deflated = true);
QByteArray gzipOf(const QByteArray& bytes);
QByteArray zlibOf(const QByteArray& bytes);

/// A sheet for each named CSV text. A cell that starts with @ is a number of days, formatted as a date.
QByteArray workbookOf(const Members& sheets);
Members workbookMembers(const Members& sheets);

template <typename Number>
QByteArray bytesOf(Number value)
{
    QByteArray bytes(sizeof(Number), 0);
    qToLittleEndian(value, bytes.data());
    return bytes;
}

} // namespace gaitdesk::test
