#pragma once

#include <QDirIterator>
#include <QMap>

namespace gaitdesk::test {

inline QByteArray bytesOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// Every file and folder below this one, hidden ones too, by its relative path.
inline QMap<QString, QByteArray> folderContent(const QString& folder)
{
    QMap<QString, QByteArray> content;
    QDirIterator below(folder, QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot, QDirIterator::Subdirectories);
    while (below.hasNext()) {
        const QString path = below.next();
        content[QDir(folder).relativeFilePath(path)] = bytesOf(path);
    }
    return content;
}

/// The paths that only one folder has, or whose bytes differ. Two empty folders count as differing.
inline QStringList differences(const QString& first, const QString& second)
{
    const auto ours = folderContent(first);
    const auto theirs = folderContent(second);
    QStringList paths = ours.keys() + theirs.keys();
    paths.removeIf([&](const QString& path) {
        return ours.contains(path) && theirs.contains(path) && ours[path] == theirs[path];
    });
    return ours.isEmpty() ? QStringList(first) : paths;
}

} // namespace gaitdesk::test
