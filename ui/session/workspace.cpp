#include "ui/session/workspace.h"

namespace gaitdesk {

Workspace::Workspace(const QString& database_path) : database_(database_path, Database::Open::OrCreate)
{
    connect(&jobs_, &JobQueue::failed, this, &Workspace::failed);
}

bool Workspace::attempt(const std::function<void()>& work)
{
    try {
        work();
        return true;
    } catch (...) {
        emit failed(currentFailure());
        return false;
    }
}

} // namespace gaitdesk
