// The words that people put at the top of an edge list's columns.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/text.hpp>

namespace cycleratio::io::detail {

using cell_list = std::vector<std::string>;

/// Lower case, without ASCII punctuation and spaces: "Source ID" and "source_id" are one word.
inline std::string plain_word(std::string_view cell) {
    std::string word;
    for (const char c : cell) {
        if (is_letter(c) || is_digit(c) || !is_ascii(c)) word += to_lower(c);
    }
    return word;
}

/// The column that is called `name`, in any letter case; `nowhere` when there is none.
inline std::size_t column_called(const cell_list& header, std::string_view name) {
    auto found = std::find(header.begin(), header.end(), name);
    if (found == header.end()) {
        found = std::find_if(header.begin(), header.end(), [&](const std::string& cell) {
            return lowered(cell) == lowered(name);
        });
    }
    return found == header.end() || name.empty() ? nowhere
                                                 : static_cast<std::size_t>(found - header.begin());
}

/// A column that describes an edge, and so is not one of its ends.
inline bool is_attribute_word(std::string_view cell) {
    return is_one_of(plain_word(cell),
                     "weight weights value score count cost distance length capacity rating sign "
                     "time timestamp date year type label relation relationship interaction "
                     "predicate edge edgeid index key directed");
}

/// A kind of thing that vertices are.
inline bool is_entity_word(std::string_view cell) {
    std::string word = plain_word(cell);
    if (word.size() > 2 && ends_with(word, "id")) word.resize(word.size() - 2);
    return is_one_of(word,
                     "node vertex id name user person friend neighbor neighbour actor author "
                     "coauthor paper movie item product member group gene protein character "
                     "employee manager customer student city country airport station word");
}

/// The two columns of a header that hold an edge's ends.
struct end_columns {
    std::size_t source = 0;
    std::size_t target = 1;
    /// Words such as node1 and node2, which could as well name vertices.
    bool could_be_names = false;
};

/// Whether `other` is `word` with its leading or trailing `role` replaced by `other_role`.
inline bool is_counterpart(std::string_view word, std::string_view role, std::string_view other,
                           std::string_view other_role) {
    if (starts_with(word, role) && starts_with(other, other_role) &&
        word.substr(role.size()) == other.substr(other_role.size())) {
        return true;
    }
    return ends_with(word, role) && ends_with(other, other_role) &&
           word.substr(0, word.size() - role.size()) ==
               other.substr(0, other.size() - other_role.size());
}

/// Finds a pair such as source and target, FromNodeId and ToNodeId, or gene_a and gene_b.
inline std::optional<end_columns> find_end_columns(const cell_list& cells) {
    // Each list is in order of preference.
    constexpr std::array<std::pair<std::string_view, std::string_view>, 12> roles = {{
        {"source", "target destination dest"},
        {"from", "to"},
        {"src", "dst dest tgt trg target"},
        {"origin", "destination dest"},
        {"sender", "receiver recipient"},
        {"head", "tail"},
        {"parent", "child"},
        {"subject", "object"},
        {"ego", "alter"},
        {"citing", "cited"},
        {"follower", "followee followed"},
        {"start", "end"},
    }};
    constexpr std::size_t most_columns = 100;
    cell_list words;
    for (std::size_t i = 0; i < std::min(cells.size(), most_columns); ++i) {
        words.push_back(plain_word(cells[i]));
    }
    const auto find = [&](std::string_view role, std::string_view other_roles,
                          auto accepts_rest) -> std::optional<end_columns> {
        for (std::size_t i = 0; i < words.size(); ++i) {
            const std::string_view word = words[i];
            const bool leads = starts_with(word, role);
            if (!leads && !ends_with(word, role)) continue;
            if (!accepts_rest(word.substr(leads ? role.size() : 0, word.size() - role.size()))) {
                continue;
            }
            for (const std::string_view other_role : words_of(other_roles)) {
                for (std::size_t j = 0; j < words.size(); ++j) {
                    if (is_counterpart(word, role, words[j], other_role)) return end_columns{i, j};
                }
            }
        }
        return std::nullopt;
    };
    const auto is_nothing = [](std::string_view rest) { return rest.empty(); };
    const auto is_vertex_word = [](std::string_view rest) { return is_entity_word(rest); };
    for (const auto& [role, other_roles] : roles) {
        // Plain "start" and "end" are most often times.
        const bool may_be_times = role == "start" && words.size() > 2;
        if (const auto ends = find(role, other_roles, is_nothing); ends && !may_be_times) {
            return ends;
        }
        if (const auto ends = find(role, other_roles, is_vertex_word)) return ends;
    }

    const auto is_stem = [](std::string_view rest) {
        return is_entity_word(rest) || is_one_of(rest, "v x col column var interactor");
    };
    std::optional<end_columns> ends = find("1", "2", is_stem);
    if (!ends) ends = find("a", "b", is_stem);
    if (!ends) ends = find("u", "v", is_nothing);
    if (!ends) ends = find("i", "j", is_nothing);
    if (ends) ends->could_be_names = true;
    return ends;
}

}  // namespace cycleratio::io::detail
