// Turns a C++ function into one of the module: arrays in, the GIL released, arrays out.
#pragma once

#include "call.hpp"

#include <nanobind/ndarray.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include <boost/range/iterator_range_core.hpp>

#include <cycleratio/compact_graph.hpp>
#include <cycleratio/degree_indices.hpp>
#include <cycleratio/ranking.hpp>
#include <cycleratio/vertex_map.hpp>

namespace binding {

using graph = cycleratio::compact_graph;

template <class T>
using array = nb::ndarray<const T, nb::ndim<1>, nb::c_contig, nb::device::cpu>;
using vertex_array = array<std::uint32_t>;

template <class T>
boost::iterator_range<const T*> range_of(const array<T>& values) {
    return {values.data(), values.data() + values.size()};
}

/// The library makes a vertex_map only from a graph: here, one without edges.
inline cycleratio::vertex_map<std::size_t, double> as_map(const array<double>& scores, call& c) {
    return cycleratio::degrees(graph(scores.size(), {}, c.unreported()), c.unreported())
        .with_values(std::vector<double>(scores.data(), scores.data() + scores.size()));
}

/// Signed, since NumPy's unsigned integers wrap round in a difference.
inline std::vector<std::int64_t> as_signed(const std::vector<std::size_t>& values) {
    return {values.begin(), values.end()};
}

/// The values as Python gets them: counts are signed, and tied scores are equal.
template <class Vertex, class Value>
auto values_of(const cycleratio::vertex_map<Vertex, Value>& map, call& c) {
    if constexpr (std::is_integral_v<Value>) {
        return as_signed(map.values());
    } else {
        return cycleratio::equalize_ties(map, c.unreported()).values();
    }
}

template <class T>
nb::object to_python(T result) {
    return nb::cast(std::move(result));
}

/// A NumPy array that takes over the vector's memory.
template <class T>
nb::object to_python(std::vector<T> values) {
    auto held = std::make_unique<std::vector<T>>(std::move(values));
    const nb::capsule owner(held.get(),
                            [](void* p) noexcept { delete static_cast<std::vector<T>*>(p); });
    std::vector<T>& owned = *held.release();
    nb::object result = nb::ndarray<nb::numpy, T>(owned.data(), {owned.size()}, owner).cast();
    // It comes as np.longlong, which on Linux is another type than np.int64.
    if constexpr (std::is_same_v<T, std::int64_t>) result = result.attr("view")("int64");
    return result;
}

template <class... Parts>
nb::object to_python(std::tuple<Parts...> result);

template <class T>
nb::object to_python(std::optional<T> result) {
    return result ? to_python(std::move(*result)) : nb::none();
}

template <class... Parts>
nb::object to_python(std::tuple<Parts...> result) {
    return std::apply(
        [](Parts&... parts) { return nb::make_tuple(to_python(std::move(parts))...); }, result);
}

/// Defines `name(keywords, arguments...)`, which runs `work` without the GIL.
template <class Result, class... Arguments>
void define(nb::module_& module, const char* name, Result (*work)(call&, Arguments...)) {
    module.def(name, [work](const nb::tuple& keywords, Arguments... arguments) {
        Result result = [&] {
            call c(keywords);
            return work(c, arguments...);
        }();
        if (PyErr_Occurred() != nullptr) throw nb::python_error();
        return to_python(std::move(result));
    });
}

template <class Lambda>
void define(nb::module_& module, const char* name, Lambda work) {
    define(module, name, +work);
}

void define_graphs(nb::module_& module);
void define_core(nb::module_& module);
void define_edges(nb::module_& module);
void define_experiments(nb::module_& module);
void define_comparison(nb::module_& module);

}  // namespace binding
