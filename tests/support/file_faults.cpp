#include "tests/support/file_faults.h"

#include "tests/support/locations.h"

#include <QDir>
#include <QStorageInfo>
#include <QTemporaryDir>

#ifdef Q_OS_LINUX
#include <fcntl.h>
#include <linux/capability.h>
#include <sched.h>
#include <sys/mount.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>
#endif

namespace gaitdesk::test {
namespace {

bool has_own_mounts = false;

} // namespace

QByteArray contentsOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void overwrite(const QString& path, qint64 at, const QByteArray& bytes)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadWrite) || !file.seek(at) || file.write(bytes) != bytes.size()) {
        throw std::runtime_error("Cannot write " + path.toStdString());
    }
}

void copyReleasedDatabase(int version, const QString& to_path)
{
    QFile::remove(to_path);
    overwrite(to_path, 0, contentsOf(sourcePath(QString("tests/store/data/schema-%1.gaitdb").arg(version))));
}

void damageASample(const QString& path)
{
    // The header of a Zstandard frame with a checksum and 12,000 bytes of content: 1,000 samples of three floats.
    const QByteArray bytes = contentsOf(path);
    const qsizetype frame = bytes.indexOf(QByteArray::fromHex("28b52ffd64e02d"));
    if (frame < 0) {
        throw std::runtime_error("No chunk of samples was found.");
    }
    overwrite(path, frame + 40, QByteArray(1, static_cast<char>(~bytes[frame + 40])));
}

void setWritable(const QString& path, bool writable)
{
    const QFile::Permissions write = QFile::WriteOwner | QFile::WriteUser | QFile::WriteGroup | QFile::WriteOther;
    const QFile::Permissions now = QFile::permissions(path);
    QFile::setPermissions(path, writable ? now | QFile::WriteOwner : now & ~write);
}

bool obeyPermissions()
{
#ifdef Q_OS_LINUX
    __user_cap_header_struct header{.version = _LINUX_CAPABILITY_VERSION_3};
    std::array<__user_cap_data_struct, 2> sets{};
    prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE);
    syscall(SYS_capget, &header, sets.data());
    for (__u32* set : {&sets[0].effective, &sets[0].permitted, &sets[0].inheritable}) {
        *set &= ~(1U << CAP_DAC_OVERRIDE);
    }
    syscall(SYS_capset, &header, sets.data());
#endif
    const QTemporaryDir folder;
    setWritable(folder.path(), false);
    const bool refused = !QFile(folder.filePath("probe")).open(QIODevice::WriteOnly);
    setWritable(folder.path(), true);
    return refused;
}

#ifdef Q_OS_LINUX

ForeignLock::ForeignLock(const QString& path)
    : descriptor_(open(QFile::encodeName(path).constData(), O_RDWR | O_CLOEXEC))
{
    // The bytes that SQLite's file format sets aside for locks.
    struct flock range {
        .l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = 0x40000000, .l_len = 512
    };
    held_ = fcntl(descriptor_, F_OFD_SETLK, &range) == 0;
}

ForeignLock::~ForeignLock()
{
    close(descriptor_);
}

bool allowSmallDisks()
{
    const QByteArray user = QByteArray::number(getuid());
    const QByteArray group = QByteArray::number(getgid());
    if (unshare(CLONE_NEWNS) != 0) {
        if (unshare(CLONE_NEWUSER | CLONE_NEWNS) != 0) {
            return false;
        }
        for (const auto& [name, text] : {std::pair<QString, QByteArray>{"setgroups", "deny"},
                                         {"uid_map", user + ' ' + user + " 1"},
                                         {"gid_map", group + ' ' + group + " 1"}}) {
            if (QFile file("/proc/self/" + name); file.open(QIODevice::WriteOnly)) {
                file.write(text);
            }
        }
    }
    has_own_mounts = mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr) == 0;
    return has_own_mounts;
}

SmallDisk::SmallDisk(QString folder) : folder_(std::move(folder))
{
    mounted_ = has_own_mounts && QDir().mkpath(folder_) &&
               mount("tmpfs", QFile::encodeName(folder_).constData(), "tmpfs", 0, "size=4m") == 0;
}

SmallDisk::~SmallDisk()
{
    if (mounted_) {
        umount2(QFile::encodeName(folder_).constData(), MNT_DETACH);
    }
}

#else

ForeignLock::ForeignLock(const QString& /*path*/) {}
ForeignLock::~ForeignLock() = default;

bool allowSmallDisks()
{
    return has_own_mounts;
}

SmallDisk::SmallDisk(QString folder) : folder_(std::move(folder)) {}
SmallDisk::~SmallDisk() = default;

#endif

void SmallDisk::leaveFree(qint64 bytes) const
{
    if (mounted_) {
        QFile::remove(folder_ + "/.filler");
        overwrite(folder_ + "/.filler", 0,
                  QByteArray(std::max<qint64>(0, QStorageInfo(folder_).bytesAvailable() - bytes), 'x'));
    }
}

} // namespace gaitdesk::test
