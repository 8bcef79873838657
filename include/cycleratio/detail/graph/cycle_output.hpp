// Gives the cycles that a kernel lists to the user, one at a time or as a list.
#pragma once

#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/cycle_storage.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/detail/numbers/wide.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// A kernel's visitor, which calls the user's `visit` with descriptors. The user's may return void.
template <class Graph, class Visit>
auto visitor_of_descriptors(const snapshot<Graph>& view, Visit& visit) {
    return [&, descriptors = std::vector<vertex_of<Graph>>()](slice<vertex_id> ids) mutable {
        descriptors.clear();
        for (const vertex_id id : ids) descriptors.push_back(view.numbering()->descriptor(id));
        if constexpr (std::is_void_v<decltype(visit(std::as_const(descriptors)))>) {
            visit(std::as_const(descriptors));
            return true;
        } else {
            return static_cast<bool>(visit(std::as_const(descriptors)));
        }
    };
}

/// Ends the job with a list of cycles. `counts` is a range of {length, cycles}, by which a list
/// that is too large is refused first. Then `stream(visit)` must visit those cycles.
template <class Graph, class Counts, class Stream>
computed_range<stored_cycle<vertex_of<Graph>>> to_cycle_list(snapshot<Graph>& view,
                                                             const Counts& counts, Stream stream) {
    wide cycles;
    wide total_length;
    for (const auto& [length, count] : counts) {
        cycles += count;
        total_length += count * static_cast<double>(length);
    }
    const auto list = std::make_shared<cycle_storage<vertex_of<Graph>>>(view.numbering(), cycles,
                                                                        total_length, view.job());
    stream([&](slice<vertex_id> ids) {
        view.job().pulse(list->size());
        return list->add(ids);
    });
    CYCLERATIO_ASSERT(static_cast<double>(list->size()) == static_cast<double>(cycles));
    view.job().finish();
    return {{list}, 0, list->size()};
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
