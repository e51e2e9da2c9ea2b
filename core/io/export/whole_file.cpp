#include "core/io/export/whole_file.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QRegularExpression>
#include <QSaveFile>

namespace gaitdesk {

void writeWholeFile(const QString& path, const QByteArray& bytes)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit()) {
        throw Error({.file = path,
                     .problem = Problem::CannotWrite,
                     .cause = Text::tr("The file cannot be written (%1).").arg(file.errorString()),
                     .remedy = Text::tr("Check that its folder exists, has room and may be written to, and that no "
                                        "other program has the file open.")});
    }
}

QString safeFileName(const QString& text)
{
    constexpr qsizetype max_bytes = 200; // File systems allow 255.
    static const QRegularExpression forbidden(R"([<>:"/\\|?*\p{Cc}\x{202A}-\x{202E}\x{2066}-\x{2069}])");
    static const QRegularExpression edges(R"(^[\s.\-]+|[\s.]+$)");
    static const QRegularExpression device(R"(^(con|prn|aux|nul|com\d|lpt\d)\s*(\.|$))",
                                           QRegularExpression::CaseInsensitiveOption);
    // The way through UTF-8 drops a surrogate that has lost its partner.
    QString name = QString::fromUtf8(text.left(max_bytes).toUtf8()).replace(forbidden, "_");
    while (name.toUtf8().size() > max_bytes) {
        name.chop(name.back().isLowSurrogate() ? 2 : 1);
    }
    name.remove(edges);
    return name.isEmpty() || name.contains(device) ? '_' + name : name;
}

} // namespace gaitdesk
