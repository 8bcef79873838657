#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/errors.hpp>
#include <cycleratio/io/detail/text/numbers.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

using vertex_id = std::uint32_t;
inline constexpr vertex_id no_vertex = std::numeric_limits<vertex_id>::max();

/// The most that a compact_graph holds.
inline constexpr std::uint64_t most_vertices = (std::uint64_t{1} << 31U) - 1;

/// Numbers names in the order of their first appearance. Small integers index an array; the other
/// names are hashed, by hand because C++17's std::unordered_map cannot look up a string_view.
class name_table {
public:
    /// Integers below `direct_bound` are not hashed, for up to 4 bytes each.
    explicit name_table(std::size_t direct_bound = 0) : direct_bound_(direct_bound) {}

    /// The number of `name`, which is added if it is new.
    vertex_id add(std::string_view name) {
        vertex_id& id = slot_of(name);
        if (id != no_vertex) return id;
        if (names_.size() == most_vertices) throw too_large("cycleratio: too many vertices");
        id = static_cast<vertex_id>(names_.size());
        names_.emplace_back(name);
        if (direct_index(name) == nowhere) ++hashed_count_;
        return id;
    }

    /// Adds `name`, and says whether it was new.
    bool insert(std::string_view name) {
        const std::size_t old_size = size();
        return add(name) == old_size;
    }

    /// `no_vertex` for a name that was never added.
    vertex_id find(std::string_view name) { return slot_of(name); }

    std::size_t size() const { return names_.size(); }
    const std::vector<std::string>& names() const { return names_; }
    std::vector<std::string> take_names() && { return std::move(names_); }

private:
    struct slot {
        vertex_id id = no_vertex;
        std::uint32_t hash = 0;
    };

    std::size_t direct_index(std::string_view name) const {
        if (name.size() > 1 && name.front() == '0') return nowhere;
        const std::uint64_t value = to_count(name).value_or(direct_bound_);
        return value < direct_bound_ ? static_cast<std::size_t>(value) : nowhere;
    }

    vertex_id& slot_of(std::string_view name) {
        if (const std::size_t index = direct_index(name); index != nowhere) {
            if (index >= direct_.size()) direct_.resize(index + 1, no_vertex);
            return direct_[index];
        }
        if (2 * hashed_count_ >= hashed_.size()) grow();
        const auto hash = static_cast<std::uint32_t>(std::hash<std::string_view>()(name));
        const std::size_t mask = hashed_.size() - 1;
        for (std::size_t at = hash & mask;; at = (at + 1) & mask) {
            slot& each = hashed_[at];
            if (each.id == no_vertex) each.hash = hash;
            if (each.id == no_vertex || (each.hash == hash && names_[each.id] == name)) {
                return each.id;
            }
        }
    }

    void grow() {
        std::vector<slot> larger(std::max<std::size_t>(16, 2 * hashed_.size()));
        const std::size_t mask = larger.size() - 1;
        for (const slot& each : hashed_) {
            if (each.id == no_vertex) continue;
            std::size_t at = each.hash & mask;
            while (larger[at].id != no_vertex) at = (at + 1) & mask;
            larger[at] = each;
        }
        hashed_ = std::move(larger);
    }

    std::size_t direct_bound_;
    std::vector<vertex_id> direct_;
    std::vector<slot> hashed_;
    std::size_t hashed_count_ = 0;
    std::vector<std::string> names_;
};

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
