#pragma once

namespace cycleratio::detail {

/// Asks for memory that is about to be read. Only a hint.
inline void prefetch([[maybe_unused]] const void* address) {
#ifdef __GNUC__
    __builtin_prefetch(address);
#endif
}

}  // namespace cycleratio::detail
