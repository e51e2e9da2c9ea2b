#pragma once

#include "tests/support/locations.h"

#include <QFileInfo>
#include <QTest>

/// Skips the current test where the public recordings, which are not part of the project, are absent.
#define REQUIRE_SHARED(relative)                                                                                       \
    do {                                                                                                               \
        if (!QFileInfo::exists(gaitdesk::test::sharedPath(relative))) {                                                \
            QSKIP("The public recordings are absent.");                                                                \
        }                                                                                                              \
    } while (false)
