// Arrays to a compact_graph, and back.
#include "define.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include <boost/iterator/counting_iterator.hpp>
#include <boost/range/adaptor/transformed.hpp>
#include <boost/range/irange.hpp>

#include <cycleratio/compact_graph.hpp>

namespace binding {
namespace {

/// Compressed sparse rows as a BGL graph. The targets may be the user's, and another thread may
/// change them: the library reads each once, and checks it.
template <class Target>
struct rows {
    const std::vector<std::size_t>& offsets;
    const Target* targets;

    friend auto vertices(const rows& g) {
        using iterator = boost::counting_iterator<Target, boost::use_default, std::ptrdiff_t>;
        return std::pair(iterator(0), iterator(static_cast<Target>(g.offsets.size() - 1)));
    }
    friend auto adjacent_vertices(Target v, const rows& g) {
        const auto row = static_cast<std::size_t>(v);
        return std::pair(g.targets + g.offsets[row], g.targets + g.offsets[row + 1]);
    }
};

template <class Target>
graph from_rows(call& c, const array<std::int64_t>& starts, const array<Target>& targets) {
    const std::vector<std::size_t> offsets(starts.data(), starts.data() + starts.size());
    if (offsets.empty() || !std::is_sorted(offsets.begin(), offsets.end()) ||
        offsets.back() > targets.size()) {
        throw std::invalid_argument("the matrix is damaged: its indptr does not fit its indices");
    }
    return graph(rows<Target>{offsets, targets.data()}, c.opts());
}

/// `ends` holds the two ends of each edge in turn. It is read twice, so it may not be the user's.
graph from_ends(call& c, std::size_t n, const vertex_array& ends) {
    const auto edge_at = [end = ends.data()](std::size_t i) {
        return std::pair(end[2 * i], end[2 * i + 1]);
    };
    return {n, boost::irange(ends.size() / 2) | boost::adaptors::transformed(edge_at), c.opts()};
}

using dense_matrix = nb::ndarray<const double, nb::ndim<2>, nb::c_contig, nb::device::cpu>;

/// The bits without the sign: 0 for a zero, and above infinity's for a NaN. They compare faster
/// than doubles, and NumPy's need not be aligned.
std::uint64_t magnitude(const void* entry) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, entry, sizeof bits);
    return bits << 1U;
}

/// For small square matrices, where NumPy's own passes would cost more than the kernel. No graph if
/// an entry is NaN.
std::optional<graph> from_small_matrix(call& c, const dense_matrix& matrix) {
    const std::size_t n = matrix.shape(0);
    if (matrix.shape(1) != n) throw std::invalid_argument("the matrix is not square");
    std::vector<std::size_t> offsets(n + 1, 0);
    std::vector<std::int32_t> targets(n * n);
    const double* entry = matrix.data();
    std::size_t arcs = 0;
    std::uint64_t largest = 0;
    for (std::size_t v = 0; v < n; ++v) {
        // No branches: a processor cannot guess which entries are edges.
        for (std::size_t u = 0; u < n; ++u, ++entry) {
            const std::uint64_t size = magnitude(entry);
            targets[arcs] = static_cast<std::int32_t>(u);
            arcs += static_cast<std::size_t>(size != 0) & static_cast<std::size_t>(u != v);
            largest = std::max(largest, size);
        }
        offsets[v + 1] = arcs;
    }
    constexpr double infinity = std::numeric_limits<double>::infinity();
    if (largest > magnitude(&infinity)) return std::nullopt;
    return graph(rows<std::int32_t>{offsets, targets.data()}, c.opts());
}

std::vector<std::uint32_t> ends_of(call& c, const graph& g) {
    std::vector<std::uint32_t> ends;
    ends.reserve(2 * num_edges(g));
    for (const auto edge : boost::make_iterator_range(edges(g))) {
        c.pulse(ends.size());
        ends.push_back(static_cast<std::uint32_t>(source(edge, g)));
        ends.push_back(static_cast<std::uint32_t>(target(edge, g)));
    }
    return ends;
}

}  // namespace

void define_graphs(nb::module_& module) {
    nb::class_<graph>(module, "CompactGraph")
        .def_prop_ro("vertex_count", [](const graph& g) { return num_vertices(g); })
        .def_prop_ro("edge_count", [](const graph& g) { return num_edges(g); })
        .def_prop_ro("size", [](const graph& g) { return num_vertices(g) + num_edges(g); })
        .def("has_edge",
             [](const graph& g, std::size_t u, std::size_t v) { return edge(u, v, g).second; });
    define(module, "from_rows", from_rows<std::int32_t>);
    define(module, "from_rows", from_rows<std::int64_t>);
    define(module, "from_ends", from_ends);
    define(module, "from_small_matrix", from_small_matrix);
    define(module, "ends_of", ends_of);
}

}  // namespace binding
