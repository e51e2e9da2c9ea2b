#include "core/store/videos.h"

#include "core/base/language.h"
#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/store/changes.h"
#include "core/store/deleted_records.h"
#include <QFileInfo>

namespace gaitdesk {
namespace {

/// `change` returns what it did, or nothing if there is nothing to log.
void logged(Database& database, qint64 trial, const QString& operator_name, const std::function<QString()>& change)
{
    database.transaction([&] {
        requireListed(database, RecordKind::Trial, trial);
        const InEnglish english;
        if (const QString description = change(); !description.isEmpty()) {
            ChangeLog{database, 0, trial, operator_name}.add(description);
        }
    });
}

qint64 findVideo(Database& database, qint64 trial, const VideoLink& video)
{
    return database.number("SELECT id FROM videos WHERE session_id = ? AND fingerprint = ?",
                           {trial, video.fingerprint});
}

} // namespace

QString VideoLink::name() const
{
    return QFileInfo(path).fileName();
}

std::vector<VideoLink> videosOf(Database& database, qint64 trial)
{
    std::vector<VideoLink> videos;
    for (Statement row = database.query(
             "SELECT id, path, fingerprint, offset_s FROM videos WHERE session_id = ? ORDER BY id", {trial});
         row.next();) {
        videos.push_back({row.integer(0), row.text(1), row.text(2), row.real(3)});
    }
    return videos;
}

qint64 linkVideo(Database& database, qint64 trial, const VideoLink& video)
{
    database.transaction([&] {
        database.run("INSERT INTO videos (session_id, path, fingerprint, offset_s) VALUES (?1, ?2, ?3, ?4) "
                     "ON CONFLICT (session_id, fingerprint) DO UPDATE SET path = ?2, offset_s = coalesce(offset_s, ?4)",
                     {trial, video.path, video.fingerprint, video.offset_s});
    });
    return findVideo(database, trial, video);
}

qint64 attachVideo(Database& database, qint64 trial, const VideoLink& video, const QString& operator_name)
{
    qint64 id = 0;
    logged(database, trial, operator_name, [&] {
        const bool known = findVideo(database, trial, video) != 0;
        id = linkVideo(database, trial, video);
        return known ? QString() : Text::tr("Attach the video “%1”").arg(video.name());
    });
    return id;
}

void lineUpVideo(Database& database, qint64 trial, const VideoLink& video, double offset_s,
                 const QString& operator_name)
{
    logged(database, trial, operator_name, [&] {
        return database.run("UPDATE videos SET offset_s = ? WHERE id = ?", {offset_s, video.id}) == 0
                   ? QString()
                   : Text::tr("Line up the video “%1” to start at %2 s").arg(video.name(), numberText(offset_s, 3));
    });
}

void detachVideo(Database& database, qint64 trial, const VideoLink& video, const QString& operator_name)
{
    logged(database, trial, operator_name, [&] {
        return database.run("DELETE FROM videos WHERE id = ?", {video.id}) == 0
                   ? QString()
                   : Text::tr("Remove the video “%1”").arg(video.name());
    });
}

} // namespace gaitdesk
