// The order of the vertices in a file that has no vertex list.
#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/drafts/name_table.hpp>
#include <cycleratio/io/detail/drafts/odd_names.hpp>
#include <cycleratio/io/detail/text/document.hpp>
#include <cycleratio/io/detail/text/numbers.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// Names in their final order, and the place there of each id that the name_table gave.
struct ordered_names {
    std::vector<std::string> names;
    std::vector<vertex_id> place_of;
};

/// Respells the names if all are whole numbers, as numpy and pandas write them: "2.0" is vertex 2.
inline bool respell_as_integers(std::vector<std::string>& names) {
    const auto is_whole = [](const std::string& name) {
        return is_integer(name) || whole_number(name).has_value();
    };
    if (!std::all_of(names.begin(), names.end(), is_whole)) return false;
    for (std::string& name : names) {
        if (!is_integer(name)) name = whole_number(name).value_or(name);
    }
    return true;
}

/// Numeric order when all names are integers, else the order of first appearance.
inline ordered_names put_in_order(document& doc, name_table&& table) {
    std::vector<std::string> names = std::move(table).take_names();
    std::vector<vertex_id> order(names.size());
    std::iota(order.begin(), order.end(), vertex_id{0});
    if (!respell_as_integers(names)) {
        warn_of_odd_names(doc, names);
        return {std::move(names), std::move(order)};
    }

    // Most ids fit a machine word, and then the sort need not touch the strings.
    std::vector<std::pair<std::uint64_t, vertex_id>> keyed;
    keyed.reserve(names.size());
    for (const vertex_id v : order) {
        const bool is_negative = names[v].front() == '-';
        keyed.emplace_back(is_negative ? 0 : to_count(without_sign(names[v])).value_or(0), v);
    }
    std::sort(keyed.begin(), keyed.end(), [&](const auto& a, const auto& b) {
        if (a.first != b.first) return a.first < b.first;
        const std::string& x = names[a.second];
        const std::string& y = names[b.second];
        return integer_less(x, y) || (!integer_less(y, x) && x < y);
    });

    ordered_names result{{}, std::move(order)};
    result.names.reserve(names.size());
    bool has_warned = false;
    for (const auto& [key, v] : keyed) {
        const bool is_same_number =
            !result.names.empty() && !integer_less(result.names.back(), names[v]);
        if (!is_same_number || result.names.back() != names[v]) {
            if (is_same_number && !std::exchange(has_warned, true)) {
                doc.warn(0, shown(result.names.back()) + " and " + shown(names[v]) +
                                " are read as two vertices, though they are the same number");
            }
            result.names.push_back(std::move(names[v]));
        }
        result.place_of[v] = static_cast<vertex_id>(result.names.size() - 1);
    }
    return result;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
