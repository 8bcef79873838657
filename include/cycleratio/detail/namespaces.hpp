// The namespaces that keep differently compiled units of one program apart.
//
// Of all inline functions with one name, the linker keeps one. But two releases give one name to
// different code, and two compilers give one name to lambdas with different layouts. So the names
// include what the code depends on:
//
// - CYCLERATIO_PER_RELEASE, such as v1_2_0, has the types that one unit may pass to another, and
//   the types of their members. No function in it may contain a lambda.
// - CYCLERATIO_PER_BUILD, such as v1_2_0_gcc12_avx2, has all other code.
//
// Only `options` and the exceptions are in neither. tests/linking checks these rules.
#pragma once

#include <cstddef>  // Defines the standard library's own macros.

#include <cycleratio/version.hpp>

// Two settings of libstdc++ change the layout of its containers, and so of our types.
#ifdef _GLIBCXX_DEBUG
#define CYCLERATIO_CONTAINERS_TAG _debug
#else
#define CYCLERATIO_CONTAINERS_TAG
#endif

#if defined(_GLIBCXX_USE_CXX11_ABI) && !_GLIBCXX_USE_CXX11_ABI
#define CYCLERATIO_STRINGS_TAG _old_abi
#else
#define CYCLERATIO_STRINGS_TAG
#endif

#if defined(__clang__)
#define CYCLERATIO_COMPILER_TAG CYCLERATIO_JOIN(_clang, __clang_major__)
#elif defined(__EDG_VERSION__)  // The front end of several compilers that also define __GNUC__.
#define CYCLERATIO_COMPILER_TAG CYCLERATIO_JOIN(_edg, __EDG_VERSION__)
#elif defined(__GNUC__)
#define CYCLERATIO_COMPILER_TAG CYCLERATIO_JOIN(_gcc, __GNUC__)
#elif defined(_MSC_VER)
#define CYCLERATIO_COMPILER_TAG CYCLERATIO_JOIN(_msvc, _MSC_VER)
#else
#define CYCLERATIO_COMPILER_TAG _other
#endif

// Wider registers change how vector types are aligned and passed.
#if defined(__AVX512F__)
#define CYCLERATIO_VECTORS_TAG _avx512
#elif defined(__AVX2__)
#define CYCLERATIO_VECTORS_TAG _avx2
#elif defined(__AVX__)
#define CYCLERATIO_VECTORS_TAG _avx
#else
#define CYCLERATIO_VECTORS_TAG
#endif

// One unit's -ffast-math must not change the last digits of another unit's scores.
#ifdef __FAST_MATH__
#define CYCLERATIO_MATH_TAG _fast_math
#else
#define CYCLERATIO_MATH_TAG
#endif

// Nor must one unit's choice turn the assertions of another on or off.
#ifdef CYCLERATIO_ENABLE_ASSERTIONS
#define CYCLERATIO_ASSERTIONS_TAG _checked
#else
#define CYCLERATIO_ASSERTIONS_TAG
#endif

// Each has two steps, so that the arguments are expanded before they are joined.
#define CYCLERATIO_JOIN(a, b) CYCLERATIO_JOIN_EXPANDED(a, b)
#define CYCLERATIO_JOIN_EXPANDED(a, b) a##b
#define CYCLERATIO_JOIN_THREE(a, b, c) CYCLERATIO_JOIN(CYCLERATIO_JOIN(a, b), c)
#define CYCLERATIO_VERSION_TAG(x, y, z) CYCLERATIO_VERSION_TAG_EXPANDED(x, y, z)
#define CYCLERATIO_VERSION_TAG_EXPANDED(x, y, z) v##x##_##y##_##z

#define CYCLERATIO_PER_RELEASE                                                     \
    CYCLERATIO_JOIN_THREE(                                                         \
        CYCLERATIO_VERSION_TAG(CYCLERATIO_VERSION_MAJOR, CYCLERATIO_VERSION_MINOR, \
                               CYCLERATIO_VERSION_PATCH),                          \
        CYCLERATIO_CONTAINERS_TAG, CYCLERATIO_STRINGS_TAG)

#define CYCLERATIO_FLAGS_TAG \
    CYCLERATIO_JOIN_THREE(CYCLERATIO_VECTORS_TAG, CYCLERATIO_MATH_TAG, CYCLERATIO_ASSERTIONS_TAG)
#define CYCLERATIO_PER_BUILD \
    CYCLERATIO_JOIN_THREE(CYCLERATIO_PER_RELEASE, CYCLERATIO_COMPILER_TAG, CYCLERATIO_FLAGS_TAG)

// The public headers open the two as inline namespaces. In `detail` they are plain ones, which a
// file can open in one line. A `detail` inside an inline namespace would not do: where a file
// reopens it as `cycleratio::detail`, Clang leaves the inline namespace out of the symbols.
namespace cycleratio::detail {

namespace CYCLERATIO_PER_RELEASE {}
namespace CYCLERATIO_PER_BUILD {}
using namespace CYCLERATIO_PER_RELEASE;
using namespace CYCLERATIO_PER_BUILD;

}  // namespace cycleratio::detail
