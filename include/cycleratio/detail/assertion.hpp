// CYCLERATIO_ASSERT states an invariant of the library. It is checked only where the macro
// CYCLERATIO_ENABLE_ASSERTIONS is defined, as it is in the tests. BOOST_ASSERT would be active in
// every build without NDEBUG, where the checks of array bounds would slow the kernels.
#pragma once

#include <cycleratio/detail/namespaces.hpp>

#ifdef CYCLERATIO_ENABLE_ASSERTIONS

#include <cstdio>
#include <cstdlib>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

[[noreturn]] inline void fail_assertion(const char* condition, const char* file, int line) {
    std::fprintf(stderr, "%s:%d: cycleratio: assertion failed: %s\n", file, line, condition);
    std::abort();
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD

#define CYCLERATIO_ASSERT(condition) \
    ((condition) ? void() : ::cycleratio::detail::fail_assertion(#condition, __FILE__, __LINE__))

#else

// The condition is compiled, so that its variables count as used, but it is never evaluated.
#define CYCLERATIO_ASSERT(condition) (true ? void() : void(condition))

#endif
