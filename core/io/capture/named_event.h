#pragma once

#include "core/model/capture.h"

namespace gaitdesk {

/// An event as motion-capture programs store it: "Foot Strike" with the context "Left", or "LHS" with none.
struct NamedEvent {
    double time_s = 0;
    QString label;
    QString context;
    QString subject;
};

/// Nothing unless the label is a heel strike's or a toe-off's.
std::optional<Event> gaitEventOf(const NamedEvent& named);

/// The labels of these events, each once, with what they mean: by `chosen`, or else as usual.
std::vector<NameInFile> eventNames(const std::vector<NamedEvent>& named, const std::map<QString, QString>& chosen);

/// Under the usual label for what `names` says that its own means.
NamedEvent renamed(NamedEvent event, const std::vector<NameInFile>& names);

/// Names the labels of events that were not understood. Empty if there are none.
QStringList unknownEventsWarning(const std::vector<NameInFile>& names);

/// Whose gait events count, where those of several people are stored: the one who wears the chosen markers, else the
/// first. Empty if no event names a subject.
QString walkingSubject(const std::vector<NamedEvent>& named, const Capture& capture);

/// True for a gait event of this subject, or of nobody in particular.
bool isGaitEventOf(const NamedEvent& named, const QString& subject);

/// The gait events of the walking subject, sorted and without duplicates. Labels mean what Capture::names says.
Events gaitEventsOf(const std::vector<NamedEvent>& named, const Capture& capture, QStringList& warnings);

} // namespace gaitdesk
