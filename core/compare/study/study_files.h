#pragma once

#include "core/compare/study/study.h"

namespace gaitdesk {

/// For every measure: values.csv, agreement.csv, tests.csv and features.csv. study.json has each recording's inputs,
/// settings and placements.
std::map<QString, QByteArray> studyFiles(const Study& study);

} // namespace gaitdesk
