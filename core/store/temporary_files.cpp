#include "core/store/temporary_files.h"

#include <QFileInfo>
#include <QUuid>

#include <sqlite3.h>

#include <algorithm>
#include <map>
#include <mutex>

namespace gaitdesk {
namespace {

/// SQLite looks for a name's parameters on both sides of it, until it meets zeros.
constexpr int margin = 8;

struct FileSystem : sqlite3_vfs {
    sqlite3_vfs* system = nullptr;
    QByteArray folder;

    [[nodiscard]] QByteArray newName() const
    {
        const QByteArray zeros(margin, '\0');
        return zeros + folder + "/.gaitdesk-" + QUuid::createUuid().toByteArray(QUuid::Id128) + zeros;
    }
};

int openFile(sqlite3_vfs* vfs, const char* name, sqlite3_file* file, int flags, int* granted)
{
    const auto& ours = static_cast<const FileSystem&>(*vfs);
    if (name == nullptr) {
        // The name must last as long as the file, so it goes behind the system's record of that.
        char* kept = reinterpret_cast<char*>(file) + ours.system->szOsFile;
        std::ranges::copy(ours.newName(), kept);
        if (ours.system->xOpen(ours.system, kept + margin, file, flags, granted) == SQLITE_OK) {
            return SQLITE_OK;
        }
        // A folder that takes no file takes no journal either, so the database is only being read.
    }
    return ours.system->xOpen(ours.system, name, file, flags, granted);
}

} // namespace

const char* fileSystemBeside(const QString& database_path)
{
    static std::mutex mutex;
    static std::map<QByteArray, FileSystem> by_folder;
    const QFileInfo named(database_path);
    const QByteArray folder = (named.isSymLink() ? QFileInfo(named.symLinkTarget()) : named).absolutePath().toUtf8();
    const std::scoped_lock lock(mutex);
    FileSystem& ours = by_folder[folder];
    if (ours.system == nullptr) {
        ours.system = sqlite3_vfs_find(nullptr);
        ours.folder = folder;
        static_cast<sqlite3_vfs&>(ours) = *ours.system;
        ours.zName = ours.folder.constData();
        ours.szOsFile += static_cast<int>(ours.newName().size());
        ours.xOpen = openFile;
        sqlite3_vfs_register(&ours, 0);
    }
    return ours.zName;
}

} // namespace gaitdesk
