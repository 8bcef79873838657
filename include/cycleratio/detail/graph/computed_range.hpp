#pragma once

#include <cstddef>
#include <iterator>
#include <stdexcept>
#include <utility>

#include <boost/iterator/iterator_facade.hpp>

#include <cycleratio/detail/namespaces.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_RELEASE {

template <class Get>
using computed_value = decltype(std::declval<const Get&>()(std::size_t{}));

/// Gives get(at) by value. Boost's counting_iterator gives a reference into itself, which dangles
/// when it is reversed, and its transform_iterator cannot go back through std::prev.
template <class Get>
class computed_iterator
    : public boost::iterator_facade<computed_iterator<Get>, computed_value<Get>,
                                    std::random_access_iterator_tag, computed_value<Get>> {
public:
    computed_iterator() = default;
    computed_iterator(Get get, std::size_t at)
        : get_(std::move(get)), at_(static_cast<std::ptrdiff_t>(at)) {}

    /// The facade's own gives a proxy.
    computed_value<Get> operator[](std::ptrdiff_t steps) const {
        return get_(static_cast<std::size_t>(at_ + steps));
    }

private:
    friend class boost::iterator_core_access;
    computed_value<Get> dereference() const { return (*this)[0]; }
    bool equal(const computed_iterator& other) const { return at_ == other.at_; }
    void increment() { ++at_; }
    void decrement() { --at_; }
    void advance(std::ptrdiff_t steps) { at_ += steps; }
    std::ptrdiff_t distance_to(const computed_iterator& other) const { return other.at_ - at_; }

    Get get_{};
    std::ptrdiff_t at_ = 0;
};

/// The elements get(first) ... get(last - 1), made when asked for. `get` shares the storage behind
/// them, so neither the range nor its iterators can dangle.
template <class Get>
class computed_range {
public:
    using value_type = computed_value<Get>;
    using iterator = computed_iterator<Get>;
    using const_iterator = iterator;

    computed_range() = default;
    computed_range(Get get, std::size_t first, std::size_t last)
        : get_(std::move(get)), first_(first), last_(last) {}

    // A move copies, so that no range is ever left without its storage.
    computed_range(const computed_range&) = default;
    computed_range& operator=(const computed_range&) = default;

    iterator begin() const { return {get_, first_}; }
    iterator end() const { return {get_, last_}; }
    std::size_t size() const { return last_ - first_; }
    bool empty() const { return first_ == last_; }

    /// Throws std::out_of_range unless `i` is less than the size.
    value_type operator[](std::size_t i) const {
        if (i >= size()) {
            throw std::out_of_range("cycleratio: the index must be less than the size");
        }
        return get_(first_ + i);
    }
    value_type at(std::size_t i) const { return (*this)[i]; }
    value_type front() const { return (*this)[0]; }
    value_type back() const { return (*this)[size() - 1]; }

private:
    Get get_;
    std::size_t first_ = 0;
    std::size_t last_ = 0;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_RELEASE
