#pragma once

// MSVC keeps __cplusplus at 199711, and tells the standard in _MSVC_LANG.
#if __cplusplus < 201703L && !(defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)
#error "cycleratio needs C++17 or later: compile with -std=c++17, or /std:c++17 for MSVC"
// A missing file stops the compiler, which would go on to bury that line in hundreds of errors.
#include <cycleratio needs C++17 or later>
#endif
