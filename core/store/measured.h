#pragma once

#include "core/store/database.h"

namespace gaitdesk {

/// What an Analyser has read from a trial's samples, so that a week reopens at once. Empty if there is none, or it is
/// damaged: it can always be made again.
QByteArray loadMeasured(Database& database, qint64 trial);
void saveMeasured(Database& database, qint64 trial, const QByteArray& measured);

/// Through a connection of its own, if it is not what is `stored`. A database that refuses it is no error.
void keepMeasured(const QString& path, qint64 trial, const QByteArray& stored, const QByteArray& measured);

} // namespace gaitdesk
