// Checks what the user passes beside the graph.
#pragma once

#include <sstream>
#include <stdexcept>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/value_kind.hpp>
#include <cycleratio/detail/graph/vertex_numbering.hpp>
#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/detail/numbers/finite.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Throws std::invalid_argument with the parts as its message.
template <class... Parts>
[[noreturn]] void refuse(const Parts&... parts) {
    std::ostringstream message;
    ((message << "cycleratio: ") << ... << parts);
    throw std::invalid_argument(message.str());
}

inline void require_probability(double value, const char* name) {
    if (is_finite(value) && value >= 0 && value <= 1) return;
    refuse(name, " is ", value, ", but a probability must be from 0 to 1");
}

/// The numbers of a range of descriptors, which may not repeat one.
template <class Vertex, class Range>
std::vector<vertex_id> distinct_ids(const vertex_numbering<Vertex>& numbering, const Range& range,
                                    const char* name, job& job) {
    std::vector<vertex_id> ids;
    std::vector<bool> is_listed(numbering.size(), false);
    static_assert(!has<tells_counts, Range>,
                  "cycleratio: these are scores, and not vertices. Pass ranking(scores).");
    if constexpr (!has<tells_counts, Range>) {
        for (const auto& v : range) {
            const vertex_id id = numbering.at(static_cast<Vertex>(v));
            if (is_listed[id]) refuse(name, " repeats a vertex at position ", ids.size());
            is_listed[id] = true;
            ids.push_back(id);
            job.pulse(ids.size());
        }
    }
    return ids;
}

/// The numbers of a range that holds each descriptor once.
template <class Vertex, class Range>
std::vector<vertex_id> order_ids(const vertex_numbering<Vertex>& numbering, const Range& order,
                                 job& job) {
    std::vector<vertex_id> ids = distinct_ids(numbering, order, "the order", job);
    if (ids.size() < numbering.size()) {
        refuse("the order lacks ", numbering.size() - ids.size(), " of the graph's ",
               numbering.size(), " vertices");
    }
    return ids;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
