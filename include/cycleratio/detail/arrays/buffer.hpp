// Arrays and views of them, with less overhead than the standard ones of C++17.
#pragma once

#include <cstddef>
#include <cstring>
#include <new>
#include <type_traits>
#include <utility>

#include <boost/config.hpp>

#include <cycleratio/detail/assertion.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_RELEASE {

/// A view of consecutive elements.
template <class T>
struct slice {
    const T* first;
    const T* last;

    const T* begin() const { return first; }
    const T* end() const { return last; }
    std::size_t size() const { return static_cast<std::size_t>(last - first); }
    bool empty() const { return first == last; }
    const T& operator[](std::size_t i) const {
        CYCLERATIO_ASSERT(i < size());
        return first[i];
    }
};

/// The part of a `buffer` that does not depend on its elements.
class raw_buffer {
public:
    raw_buffer() = default;
    raw_buffer(raw_buffer&& other) noexcept { swap(other); }
    raw_buffer& operator=(raw_buffer&& other) noexcept {
        raw_buffer(std::move(other)).swap(*this);
        return *this;
    }
    BOOST_NOINLINE ~raw_buffer() { ::operator delete(bytes_); }

    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    void clear() { size_ = 0; }

protected:
    /// At least doubles the capacity.
    BOOST_NOINLINE void grow(std::size_t count, std::size_t element_size) {
        if (count < 2 * capacity_) count = 2 * capacity_;
        if (count > ~std::size_t{0} / 2 / element_size) throw std::bad_alloc();
        void* const larger = ::operator new(count* element_size);
        if (size_ > 0) std::memcpy(larger, bytes_, size_ * element_size);
        ::operator delete(std::exchange(bytes_, larger));
        capacity_ = count;
    }

    void* bytes_ = nullptr;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;

private:
    void swap(raw_buffer& other) noexcept {
        std::swap(bytes_, other.bytes_);
        std::swap(size_, other.size_);
        std::swap(capacity_, other.capacity_);
    }
};

/// A vector of plain values, which leaves new ones unset unless it is given a value for them.
/// std::vector zeroes them, and compiles its growth again for each of the kernels' thirty types.
template <class T>
class buffer : public raw_buffer {
public:
    buffer() = default;
    explicit buffer(std::size_t count) { resize(count); }
    buffer(std::size_t count, T value) { resize(count, value); }
    buffer(const buffer& other) : buffer(other.size_) {
        if (size_ > 0) std::memcpy(bytes_, other.bytes_, size_ * sizeof(T));
    }
    buffer(buffer&&) noexcept = default;
    buffer& operator=(buffer other) noexcept {
        raw_buffer::operator=(std::move(other));
        return *this;
    }

    T* data() { return static_cast<T*>(bytes_); }
    const T* data() const { return static_cast<const T*>(bytes_); }
    T& operator[](std::size_t i) {
        CYCLERATIO_ASSERT(i < size_);
        return data()[i];
    }
    const T& operator[](std::size_t i) const {
        CYCLERATIO_ASSERT(i < size_);
        return data()[i];
    }
    T* begin() { return data(); }
    T* end() { return data() + size_; }
    const T* begin() const { return data(); }
    const T* end() const { return data() + size_; }

    /// The elements from index `first` up to, but not including, index `last`.
    slice<T> part(std::size_t first, std::size_t last) const {
        CYCLERATIO_ASSERT(first <= last && last <= size_);
        return {data() + first, data() + last};
    }
    slice<T> all() const { return {begin(), end()}; }

    void reserve(std::size_t count) {
        static_assert(std::is_trivially_copyable_v<T>);
        // NOLINTNEXTLINE(bugprone-sizeof-expression): the elements may be pointers.
        if (count > capacity_) grow(count, sizeof(T));
    }
    void resize(std::size_t count) {
        reserve(count);
        size_ = count;
    }
    void resize(std::size_t count, T value) {
        std::size_t i = size_;
        resize(count);
        for (T* const elements = data(); i < count; ++i) elements[i] = value;
    }
    void assign(std::size_t count, T value) {
        clear();
        resize(count, value);
    }
    void push_back(T value) {
        if (BOOST_UNLIKELY(size_ == capacity_)) reserve(size_ + first_capacity);
        data()[size_++] = value;
    }

private:
    /// Growing from one element would take a small graph dozens of allocations.
    static constexpr std::size_t first_capacity = 16;
};

/// The memory that the elements of some buffers or vectors take.
template <class... Arrays>
std::size_t bytes_of(const Arrays&... arrays) {
    return ((arrays.size() * sizeof(*arrays.data())) + ...);
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_RELEASE
