#pragma once

#include "core/base/report.h"
#include "core/clinic/patient_record.h"
#include "core/io/export/csv_writer.h"

namespace gaitdesk {

bool hasCycles(const TrialSummary& group);

/// "4 March 2024, Walk: Fast"
QString datedTitle(const TrialSummary& group);

/// The score and the grids of each group that has curves. The first is laid over its earlier visit, and so is any other
/// that has one; the rest are laid over the first.
void addCurvePages(const PatientRecord& record, const VisitSummary& visit, Report& report);

/// `curve,side,percent,mean,sd,cycles,unit`, at every whole per cent.
QByteArray curvesCsv(const Curves& curves, CsvStyle style = {});
/// The same for each group of a visit, with `test` and `condition`. Empty if none has curves.
QByteArray curvesCsv(const VisitSummary& visit);

} // namespace gaitdesk
