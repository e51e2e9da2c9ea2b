#include "ui/clinic/visit_cache.h"

namespace gaitdesk {

VisitCache::VisitCache(Workspace& workspace) : QObject(&workspace), database_path_(workspace.database().path()) {}

VisitCache& VisitCache::of(Workspace& workspace)
{
    auto* cache = workspace.findChild<VisitCache*>();
    return cache != nullptr ? *cache : *new VisitCache(workspace);
}

VisitCache::Answer VisitCache::ask(const SessionInfo& session, const Patient& patient)
{
    const Parameters settings = Session{.info = session, .patient = patient}.analysisSettings();
    Entry& entry = entries_[session.id];
    if (entry.revision == session.revision && entry.settings == settings) {
        if (entry.answer.visit) {
            entry.answer.visit->info = session;
        }
        return entry.answer;
    }
    entry = {session.revision, settings};
    jobs_.start(
        {},
        [path = database_path_, id = session.id](const Progress& progress) -> Answer {
            try {
                Database database(path);
                return {loadVisit(database, id, progress)};
            } catch (const Cancelled&) {
                throw;
            } catch (const std::exception&) {
                return {.failure = currentFailure()};
            }
        },
        [this, session, settings](Answer answer) {
            if (Entry& asked = entries_[session.id]; asked.revision == session.revision && asked.settings == settings) {
                asked.answer = std::move(answer);
                emit answered();
            }
        });
    return {};
}

} // namespace gaitdesk
