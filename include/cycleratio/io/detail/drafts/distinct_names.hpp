// Keeps vertices apart that a file gives the same name.
#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <string>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/drafts/draft.hpp>
#include <cycleratio/io/detail/drafts/name_table.hpp>
#include <cycleratio/io/detail/text/document.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// Gives `result` two vertex sets. If they share a name, every name gets its side's prefix.
inline void name_two_sides(draft& result, std::vector<std::string> first, const char* first_prefix,
                           std::vector<std::string> second, const char* second_prefix) {
    name_table seen(first.size() + 1);
    for (const std::string& name : first) seen.add(name);
    const auto is_seen = [&](const std::string& name) { return seen.find(name) != no_vertex; };
    if (std::any_of(second.begin(), second.end(), is_seen)) {
        for (std::string& name : first) name.insert(0, first_prefix);
        for (std::string& name : second) name.insert(0, second_prefix);
    }
    result.first_side = first.size();
    result.names = std::move(first);
    std::move(second.begin(), second.end(), std::back_inserter(result.names));
}

/// Vertices that share a label stay apart, as "label (id)". `id_of(v)` is the file's id of v.
template <class IdOf>
void make_names_distinct(document& doc, std::vector<std::string>& names, IdOf id_of) {
    name_table taken(names.size() + 1);
    std::vector<bool> is_shared(names.size());
    for (const std::string& name : names) {
        if (!taken.insert(name)) is_shared[taken.find(name)] = true;
    }
    if (taken.size() == names.size()) return;
    bool has_warned = false;
    for (std::size_t v = 0; v < names.size(); ++v) {
        if (!is_shared[taken.find(names[v])]) continue;
        const std::string label = names[v];
        do {
            names[v] += " (" + id_of(v) + ")";
        } while (!taken.insert(names[v]));
        if (std::exchange(has_warned, true)) continue;
        doc.warn(0, "several vertices have the label " + shown(label) +
                        "; such vertices are named with their ids, as in " + shown(names[v]));
    }
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
