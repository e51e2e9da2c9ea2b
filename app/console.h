#pragma once

#include <QStringList>

class QJsonDocument;

namespace gaitdesk {

// Results go to stdout and all else to stderr, as UTF-8. Each call is whole, from any thread.

void printBytes(const QByteArray& bytes);
void printLine(const QString& text);
void printJson(const QJsonDocument& document);

void printNote(const QString& text);
/// With no end of line, and the cursor back at its start, so that the next note overwrites it.
void printNoteInPlace(const QString& text);
bool notesGoToTerminal();
void printWarnings(const QString& file, const QStringList& warnings);

} // namespace gaitdesk
