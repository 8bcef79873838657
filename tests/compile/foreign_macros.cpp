// Stands in for <windows.h>, Qt and X11; tests/portability/run tries the real ones.
#include <cstddef>  // First, because libstdc++'s first header removes `min` and `max`.
#include <string_view>

// NOLINTBEGIN(bugprone-macro-parentheses)
#define min(a, b) (((a) < (b)) ? (a) : (b))
#define max(a, b) (((a) > (b)) ? (a) : (b))
#define far
#define near
#define FAR far
#define NEAR near
#define pascal
#define cdecl
#define small char
#define hyper long long
#define interface struct
#define IN
#define OUT
#define OPTIONAL
#define CONST const
#define ERROR 0
#define DELETE 0x10000L

#define slots
#define signals public
#define emit
#define foreach for
#define forever for (;;)

#define Bool int
#define Status int
#define True 1
#define False 0
#define None 0L
#define Success 0
#define Always 2
#define Above 0
#define Below 1
#define Complex 0
#define Convex 2
#define Unsorted 0
#define index(text, letter) (strchr((text), (letter)))
// NOLINTEND(bugprone-macro-parentheses)

#define TEXT_OF(...) #__VA_ARGS__
#define EXPANDED(...) TEXT_OF(__VA_ARGS__)
#define ALL_EXPANDED                                                                           \
    EXPANDED(min(1, 2), max(1, 2), FAR, NEAR, pascal, small, hyper, interface, slots, signals, \
             emit, foreach, forever, Bool, Status, True, False, None, Success, Complex,        \
             index(1, 2))

constexpr std::string_view before = ALL_EXPANDED;

#include <cycleratio/cycleratio.hpp>
#include <cycleratio/experiments.hpp>
#include <cycleratio/io.hpp>

static_assert(before == ALL_EXPANDED, "the user's macros are as they were");

#if CYCLERATIO_VERSION_NUMBER < 10000 || \
    CYCLERATIO_VERSION_MAJOR != CYCLERATIO_VERSION_NUMBER / 10000
#error "#if cannot test the version"
#endif

int main() {
    const cycleratio::compact_graph square(4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}});
    return cycleratio::cycle_ratio(square)[0] == 4 ? 0 : 1;
}
