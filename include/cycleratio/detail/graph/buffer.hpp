// Arrays and views of them, with less overhead than the standard ones of C++17.
#pragma once

#include <cstddef>
#include <memory>
#include <new>
#include <vector>

namespace cycleratio::detail {

template <class T>
struct uninitialized_allocator : std::allocator<T> {
    template <class U>
    struct rebind {
        using other = uninitialized_allocator<U>;
    };
    using std::allocator<T>::allocator;
    template <class U>
    void construct(U* place) {
        ::new (static_cast<void*>(place)) U;
    }
};

/// A vector that does not zero its new elements, for arrays that are written before they are read.
template <class T>
using buffer = std::vector<T, uninitialized_allocator<T>>;

/// A view of consecutive elements.
template <class T>
struct slice {
    const T* first;
    const T* last;

    const T* begin() const { return first; }
    const T* end() const { return last; }
    std::size_t size() const { return static_cast<std::size_t>(last - first); }
};

}  // namespace cycleratio::detail
