#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <memory>
#include <utility>

#include <cycleratio/detail/cycles/matrix/matrix.hpp>
#include <cycleratio/detail/graph/computed_range.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/detail/graph/sparse_matrix.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_RELEASE {

/// A sparse symmetric matrix of counts, indexed by descriptors. It outlives its graph, and copies
/// are O(1). An unknown descriptor throws std::out_of_range.
template <class Vertex>
class cycle_matrix {
    struct storage {
        std::shared_ptr<const detail::vertex_numbering<Vertex>> vertices;
        detail::sparse_matrix counts;
    };

public:
    struct entry {
        Vertex vertex;
        double count;
    };

    /// A matrix of no vertices.
    cycle_matrix() : cycle_matrix(std::make_shared<detail::vertex_numbering<Vertex>>(), {}) {}

    /// For the library's own use.
    cycle_matrix(std::shared_ptr<const detail::vertex_numbering<Vertex>> vertices,
                 detail::sparse_matrix counts)
        : storage_(std::make_shared<storage>(storage{std::move(vertices), std::move(counts)})) {}

    // A move copies, so that no matrix is ever left without storage.
    cycle_matrix(const cycle_matrix&) = default;
    cycle_matrix& operator=(const cycle_matrix&) = default;

    /// The number of counted cycles through both vertices. Time: O(log V).
    double operator()(const Vertex& u, const Vertex& v) const {
        return storage_->counts.at(storage_->vertices->at(u), storage_->vertices->at(v));
    }

    /// The same entry.
    double at(const Vertex& u, const Vertex& v) const { return (*this)(u, v); }

    /// The non-zero entries of a row, in `vertices(g)` order: a sized random-access range that
    /// stays valid after the matrix is gone.
    auto row(const Vertex& u) const {
        const detail::vertex_id id = storage_->vertices->at(u);
        const auto& offsets = storage_->counts.offsets;
        return detail::computed_range<stored_entry>({storage_}, offsets[id], offsets[id + 1]);
    }

    /// The number of rows.
    std::size_t size() const { return storage_->vertices->size(); }
    /// The number of non-zero entries; (i, j) and (j, i) are two.
    std::size_t nonzeros() const { return storage_->counts.values.size(); }

private:
    struct stored_entry {
        entry operator()(std::size_t k) const {
            return {from->vertices->descriptor(from->counts.columns[k]), from->counts.values[k]};
        }
        std::shared_ptr<const storage> from;
    };

    std::shared_ptr<const storage> storage_;
};

}  // namespace CYCLERATIO_PER_RELEASE

inline namespace CYCLERATIO_PER_BUILD {

/// The cycle number matrix.
///
/// Let S be the cycles that are a shortest cycle of at least one of their vertices. The entry
/// (i, j) is the number of cycles in S through both i and j, so the diagonal is `cycle_number`.
/// Direction, weights, loops and parallel edges are ignored.
///
/// A non-zero entry takes 12 bytes, and a matrix that exceeds `max_result_bytes` throws
/// `too_large`. A count that exceeds the range of double throws std::overflow_error. Time: that of
/// `cycle_ratio`, plus, for each vertex, the size of the subgraph of its cycles.
template <class Graph>
cycle_matrix<vertex_of<Graph>> cycle_number_matrix(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    detail::sparse_matrix counts = detail::build_cycle_matrix(view.graph(), view.job());
    view.job().finish();
    return {view.numbering(), std::move(counts)};
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
