#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cycleratio/detail/graph/computed_range.hpp>
#include <cycleratio/detail/graph/cycle_storage.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_RELEASE {

/// The descriptors of a cycle in walking order, the first not repeated. A sized random-access range
/// that stays valid after its list and its graph are gone. Two cycles are equal if they have the
/// same edges, wherever each starts and whichever way it goes.
template <class Vertex>
using cycle = detail::computed_range<detail::stored_vertex<Vertex>>;

/// A sized random-access range of cycles. Copies are O(1). Two lists are equal if they have equal
/// cycles in the same order.
template <class Vertex>
using cycle_list = detail::computed_range<detail::stored_cycle<Vertex>>;

}  // namespace CYCLERATIO_PER_RELEASE
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
