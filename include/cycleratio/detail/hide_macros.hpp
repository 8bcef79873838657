// Sets aside the macros with which other libraries take ordinary words, until restore_macros.hpp.
// A public header includes this first and that last. The pairs nest, so neither has a guard.
//
// Boost, Eigen and the standard library may come between the two. A C library must come before:
// it may need one of these macros, as zlib needs `far`, or define them by including <windows.h>,
// and restoring would then take them from the user.

#include <cycleratio/detail/require_cxx17.hpp>

#if defined(_WIN32) && !defined(_WINDOWS_)
// Here Boost or the standard library may be the first to include <windows.h>.
#include <boost/graph/adjacency_list.hpp>
#endif

// <windows.h>
#pragma push_macro("far")
#undef far
#pragma push_macro("hyper")
#undef hyper
#pragma push_macro("interface")
#undef interface
#pragma push_macro("max")
#undef max
#pragma push_macro("min")
#undef min
#pragma push_macro("near")
#undef near
#pragma push_macro("pascal")
#undef pascal
#pragma push_macro("small")
#undef small

// Qt
#pragma push_macro("emit")
#undef emit
#pragma push_macro("foreach")
#undef foreach
#pragma push_macro("forever")
#undef forever
#pragma push_macro("signals")
#undef signals
#pragma push_macro("slots")
#undef slots

// X11
#pragma push_macro("Bool")
#undef Bool
#pragma push_macro("Complex")
#undef Complex
#pragma push_macro("False")
#undef False
#pragma push_macro("None")
#undef None
#pragma push_macro("Status")
#undef Status
#pragma push_macro("Success")
#undef Success
#pragma push_macro("True")
#undef True
#pragma push_macro("index")
#undef index

// Last, because the first header of libstdc++ removes `min` and `max`.
#include <cycleratio/detail/namespaces.hpp>
