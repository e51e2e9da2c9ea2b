#pragma once

// For the few loops in which a week's time goes. A function marked so is compiled twice, with all that it calls, and
// takes AVX2 where the processor has it. Both give the same bits. ThreadSanitizer starts too late for the choice.
#if defined(__x86_64__) && defined(__linux__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define GAITDESK_WIDE [[gnu::target_clones("avx2", "default"), gnu::flatten]]
#else
#define GAITDESK_WIDE [[gnu::flatten]]
#endif

namespace gaitdesk {

// Eigen fixes its instructions when it is compiled, so these are the compiler's own vectors. Pass them by reference.
using Floats8 = float __attribute__((vector_size(32), aligned(4), may_alias));
using Doubles4 = double __attribute__((vector_size(32), aligned(8), may_alias));

inline const Floats8& lanesAt(const float* values)
{
    return *reinterpret_cast<const Floats8*>(values);
}

inline Floats8& lanesAt(float* values)
{
    return *reinterpret_cast<Floats8*>(values);
}

inline const Doubles4& lanesAt(const double* values)
{
    return *reinterpret_cast<const Doubles4*>(values);
}

inline float totalOf(const Floats8& lanes)
{
    const auto halves =
        __builtin_shufflevector(lanes, lanes, 0, 1, 2, 3) + __builtin_shufflevector(lanes, lanes, 4, 5, 6, 7);
    const auto quarters = halves + __builtin_shufflevector(halves, halves, 2, 3, 0, 1);
    return quarters[0] + quarters[1];
}

} // namespace gaitdesk
