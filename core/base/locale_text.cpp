#include "core/base/locale_text.h"

#include "core/base/language.h"

#include <QRegularExpression>

#include <cmath>

namespace gaitdesk {
namespace {

constexpr QChar minus_sign(0x2212);

/// From the digits of the C locale, so that they stay Latin, like the languages that we have.
QString localised(QString digits)
{
    if (currentVoice() == Voice::English) {
        return digits;
    }
    return digits.replace('.', QLocale().decimalPoint()).replace('-', minus_sign);
}

bool roundsToZero(double value, int decimals)
{
    return QString::number(value, 'f', decimals).toDouble() == 0;
}

bool writesIso()
{
    return currentVoice() == Voice::English || QLocale().language() == QLocale::C;
}

} // namespace

QString numberText(double value, int decimals)
{
    return localised(QString::number(roundsToZero(value, decimals) ? 0.0 : value, 'f', decimals));
}

QString numberText(double value)
{
    return localised(QString::number(value == 0 ? 0.0 : value, 'g', 6));
}

QString signedText(double value, int decimals)
{
    return (value > 0 && !roundsToZero(value, decimals) ? "+" : "") + numberText(value, decimals);
}

QString dateFormat()
{
    static const QRegularExpression year("y+");
    return writesIso() ? "yyyy-MM-dd" : QLocale().dateFormat(QLocale::ShortFormat).replace(year, "yyyy");
}

QString timeFormat()
{
    static const QRegularExpression seconds("[:.]ss| ?t+");
    return writesIso() ? "HH:mm" : QLocale().timeFormat(QLocale::ShortFormat).remove(seconds);
}

QString dateText(QDate date)
{
    return QLocale().toString(date, dateFormat());
}

QString timeText(QTime time)
{
    return QLocale().toString(time, timeFormat());
}

QString dateTimeText(const QDateTime& moment)
{
    return moment.isValid() ? dateText(moment.date()) + ' ' + timeText(moment.time()) : QString();
}

QString weekdayText(QDate date)
{
    const QLocale names(currentVoice() == Voice::English ? "en" : currentLanguage());
    return names.dayName(date.dayOfWeek(), QLocale::ShortFormat);
}

std::optional<double> typedNumber(const QString& text)
{
    bool ok = false;
    const double number = text.trimmed().replace(',', '.').replace(minus_sign, '-').toDouble(&ok);
    return ok && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

QDate typedDate(const QString& text)
{
    static const QRegularExpression padded("(?<![dM])([dM])\\1(?![dM])");
    const QDate date = QLocale().toDate(text.trimmed(), dateFormat().replace(padded, "\\1"));
    return date.isValid() ? date : QDate::fromString(text.trimmed(), "yyyy-MM-dd");
}

} // namespace gaitdesk
