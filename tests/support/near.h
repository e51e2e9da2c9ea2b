#pragma once

#include <QTest>

#include <cmath>

/// QCOMPARE with an absolute tolerance. NaN fails.
#define COMPARE_NEAR(actual, expected, tolerance)                                                                      \
    do {                                                                                                               \
        const double near_actual = (actual);                                                                           \
        const double near_expected = (expected);                                                                       \
        QVERIFY2(std::abs(near_actual - near_expected) <= (tolerance),                                                 \
                 qPrintable(QString("%1 is %2, expected %3")                                                           \
                                .arg(#actual)                                                                          \
                                .arg(near_actual, 0, 'g', 10)                                                          \
                                .arg(near_expected, 0, 'g', 10)));                                                     \
    } while (false)
