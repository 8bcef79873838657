// Tests whether an expression compiles.
#pragma once

#include <functional>
#include <type_traits>

#include <cycleratio/detail/namespaces.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

template <class Void, template <class...> class Expression, class... Types>
struct detector : std::false_type {};
template <template <class...> class Expression, class... Types>
struct detector<std::void_t<Expression<Types...>>, Expression, Types...> : std::true_type {};

/// Whether `Expression<Types...>` compiles.
template <template <class...> class Expression, class... Types>
inline constexpr bool has = detector<void, Expression, Types...>::value;

/// A value for such an expression. It is never called.
template <class T>
const T& any();

template <class T>
using standard_hash = decltype(std::hash<T>{}(any<T>()), any<T>() == any<T>());
template <class T>
using boost_style_hash = decltype(hash_value(any<T>()), any<T>() == any<T>());
template <class T>
using less_than = decltype(any<T>() < any<T>());

template <class T>
inline constexpr bool is_hashable = has<standard_hash, T> || has<boost_style_hash, T>;

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
