#pragma once

#include <QString>

namespace gaitdesk::test {

// What may befall a file, done for real to files of the test's own.

/// Empty if it cannot be read.
QByteArray contentsOf(const QString& path);
void overwrite(const QString& path, qint64 at, const QByteArray& bytes);
/// A writable copy of the kept database of this schema version.
void copyReleasedDatabase(int version, const QString& to_path);
/// Changes a byte within the first chunk of samples of such a copy, which leaves SQLite's own structure sound.
void damageASample(const QString& path);

/// Root may write anywhere. This gives that up, for the calling thread and the threads and programs that it starts.
/// Returns whether permissions hold now.
bool obeyPermissions();
void setWritable(const QString& path, bool writable);

/// Holds the lock of an SQLite writer, as another program would.
class ForeignLock {
public:
    explicit ForeignLock(const QString& path);
    ~ForeignLock();
    Q_DISABLE_COPY_MOVE(ForeignLock)
    [[nodiscard]] bool isHeld() const { return held_; }

private:
    int descriptor_ = -1;
    bool held_ = false;
};

/// Lets this process mount file systems that only it and its children see. Call it before any thread is started.
bool allowSmallDisks();

/// A file system of a few megabytes on an empty folder.
class SmallDisk {
public:
    explicit SmallDisk(QString folder);
    ~SmallDisk();
    Q_DISABLE_COPY_MOVE(SmallDisk)
    [[nodiscard]] bool isMounted() const { return mounted_; }
    /// Fills it with a hidden file, but for this much.
    void leaveFree(qint64 bytes) const;

private:
    QString folder_;
    bool mounted_ = false;
};

} // namespace gaitdesk::test
