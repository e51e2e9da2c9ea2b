#pragma once

#include <QFile>

namespace gaitdesk {

/// A file that is written piece by piece and appears whole or not at all. Unlike QSaveFile it has a fixed name
/// meanwhile, so that the next run can clear up after a killed one, and it does not wait for the disk: the checksums
/// in a FileRecord show what a power cut has spoiled. Throws Error (CannotWrite).
class StagedFile {
public:
    explicit StagedFile(const QString& path);
    ~StagedFile();
    Q_DISABLE_COPY_MOVE(StagedFile)

    void write(const QByteArray& bytes);
    void commit();

    /// Removes what a killed writer of this path has left.
    static void clearUp(const QString& path);

private:
    QString path_;
    QFile staged_;
};

void writeStaged(const QString& path, const QByteArray& bytes);

/// Removes the file if it is there. Throws Error (CannotWrite).
void removeStaged(const QString& path);

} // namespace gaitdesk
