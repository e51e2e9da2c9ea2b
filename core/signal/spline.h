#pragma once

namespace gaitdesk {

/// Catmull and Rom's spline through four evenly spaced values, at the share `t` of the way from `b` to `c`.
template <typename Real>
inline Real catmullRom(const Real& a, const Real& b, const Real& c, const Real& d, const Real& t)
{
    return b + t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))) / 2;
}

} // namespace gaitdesk
