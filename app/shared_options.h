#pragma once

#include "app/arguments.h"
#include "core/detect/method.h"
#include "core/io/export/csv_writer.h"
#include "core/io/read.h"

namespace gaitdesk {

// Options that several commands take: each `add…` declares a group, and the functions below it read that group.

/// --rate, --units, --scale, --axes, --columns, --part, --marker.
void addReadOptions(Arguments& arguments);
ReadOptions readOptions(const Arguments& arguments);
std::optional<Axes> statedAxes(const Arguments& arguments);

/// The read options, and --method, --as-published, --walk, --set.
void addDetectOptions(Arguments& arguments);
DetectRequest detectRequest(const Arguments& arguments);

/// --left-heel, --right-heel.
void addHeelOptions(Arguments& arguments);
bool hasHeels(const Arguments& arguments);
Recording readHeels(const Arguments& arguments);

/// --height and --events, on top of the detect options.
void addAnalysisOptions(Arguments& arguments);
std::optional<double> statedHeight(const Arguments& arguments);
Parameters analysisSettings(const Arguments& arguments);
/// The events of --events if it is given, else those that the method finds.
Detection findEvents(const Recording& recording, const DetectRequest& request, const Arguments& arguments);

void addTestOption(Arguments& arguments);
/// The key of the clinical test; empty if none was given.
QString statedTest(const Arguments& arguments);
/// What --set gives. It refuses a key that the stated test does not ask for.
Parameters notedValues(const Arguments& arguments);

/// --decimal-comma.
void addCsvStyleOption(Arguments& arguments);
CsvStyle csvStyle(const Arguments& arguments);

struct NormalCurves;
void addNormsOptions(Arguments& arguments);
/// Null without --norms.
std::shared_ptr<const NormalCurves> statedNorms(const Arguments& arguments);

} // namespace gaitdesk
