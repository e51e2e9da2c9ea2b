#pragma once

#include <QByteArrayList>

namespace gaitdesk::test {

/// Small files of every format, from the tests' own generators.
QByteArrayList fuzzSeeds();

} // namespace gaitdesk::test
