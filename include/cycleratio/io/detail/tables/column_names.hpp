// The words that people put at the top of an edge list's columns.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/text/strings.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

using cell_list = std::vector<std::string>;

/// Empty past the last cell.
inline std::string_view cell_at(const cell_list& cells, std::size_t i) {
    return i < cells.size() ? std::string_view(cells[i]) : std::string_view();
}

/// Lower case, without ASCII punctuation and spaces: "Source ID" and "source_id" are one word.
inline std::string plain_word(std::string_view cell) {
    std::string word;
    for (const char c : cell) {
        if (is_alphanumeric(c) || !is_ascii(c)) word += to_lower(c);
    }
    return word;
}

/// The column that is called `name`, in any letter case; `nowhere` when there is none.
inline std::size_t column_called(const cell_list& header, std::string_view name) {
    std::size_t found = nowhere;
    for (std::size_t i = 0; i < header.size() && !name.empty(); ++i) {
        if (header[i] == name) return i;
        if (found == nowhere && lowered(header[i]) == lowered(name)) found = i;
    }
    return found;
}

/// The words for a weight, in order of preference.
inline constexpr std::string_view weight_words =
    "weight weights combinedscore value score freq count correlation rating";

/// A column that describes an edge or a vertex, and so is not an end.
inline bool is_attribute_word(std::string_view cell) {
    const std::string word = plain_word(cell);
    return is_one_of(word, weight_words) ||
           is_one_of(
               word,
               "age gender cost distance length capacity sign time timestamp date year type label "
               "relation relationship interaction predicate edge edgeid index key directed");
}

/// The column that says which vertex a row is about.
inline bool is_vertex_word(std::string_view cell) {
    return is_one_of(plain_word(cell),
                     "vertex node name id label nodeid vertexid nodename sharedname suid");
}

/// Whether a cell is one of `words`, perhaps with "id" after it.
inline bool is_word_or_id(std::string_view cell, std::string_view words) {
    const std::string word = plain_word(cell);
    return is_one_of(word, words) ||
           (ends_with(word, "id") && is_one_of(word.substr(0, word.size() - 2), words));
}

/// A word that only the far end of an edge would have.
inline bool is_partner_word(std::string_view cell) {
    return is_word_or_id(cell,
                         "friend neighbor neighbour partner coauthor follower parent manager boss");
}

/// A kind of thing that vertices are.
inline bool is_entity_word(std::string_view cell) {
    constexpr std::string_view things =
        "node vertex id name user person actor author paper movie item product member group gene "
        "protein character employee customer student city country airport station word "
        "participant species taxon plant pollinator host parasite drug";
    return is_word_or_id(cell, things) || is_partner_word(cell);
}

/// The two columns of a header that hold an edge's ends.
struct end_columns {
    std::size_t source = 0;
    std::size_t target = 1;
    /// Words such as node1 and node2, which could as well name vertices.
    bool could_be_names = false;
};

/// The words for the two endpoints of an edge, two by two, in order of preference. Of BioGRID's
/// names, only the official symbol is never missing.
inline constexpr std::string_view directed_pairs =
    "source target source destination source dest from to src dst src dest src tgt src trg "
    "src target origin destination origin dest sender receiver sender recipient head tail "
    "parent child subject object ego alter citing cited follower followee follower followed "
    "start end index variable level0 level1 officialsymbolinteractora officialsymbolinteractorb "
    "idinteractora idinteractorb idsinteractora idsinteractorb";
/// Either word of these may be the source, so the column that comes first is.
inline constexpr std::string_view role_pairs =
    "consumer resource predator prey plant pollinator plant visitor plant herbivore plant "
    "frugivore "
    "host parasite host parasitoid host pathogen lowertaxon highertaxon winner loser bait prey "
    "ligand receptor regulator target tf target drug target exporter importer actor recipient "
    "donor recipient caller callee presynaptic postsynaptic";
/// These could as well be parts of the names of vertices.
inline constexpr std::string_view numbering_pairs = "1 2 a b u v i j";

/// Whether two labels are the same but for a pair of words, as source_ip and destination_ip are.
inline bool are_paired_labels(std::string_view first, std::string_view second) {
    const std::string a = plain_word(first);
    const std::string b = plain_word(second);
    const auto is_pair = [&](std::string_view in_a, std::string_view in_b) {
        return (starts_with(a, in_a) && starts_with(b, in_b) &&
                a.substr(in_a.size()) == b.substr(in_b.size())) ||
               (ends_with(a, in_a) && ends_with(b, in_b) &&
                a.substr(0, a.size() - in_a.size()) == b.substr(0, b.size() - in_b.size()));
    };
    for (std::string_view rest : {directed_pairs, role_pairs, std::string_view("home away")}) {
        while (!rest.empty() && !a.empty()) {
            const std::string_view role = take_word(rest);
            const std::string_view other = take_word(rest);
            if (role != "start" && (is_pair(role, other) || is_pair(other, role))) return true;
        }
    }
    return false;
}

/// The columns whose `words` are `role` and `other`, alone or else with a stem such as "node".
inline std::optional<end_columns> find_pair(const cell_list& words, const std::string& role,
                                            const std::string& other) {
    // "1" and "a" need a stem, and plain "start" and "end" are most often times.
    const bool needs_stem = is_one_of(role, "1 a") || (role == "start" && words.size() > 2);
    for (const bool has_stem : {false, true}) {
        for (std::size_t i = 0; i < words.size(); ++i) {
            const std::string& word = words[i];
            const bool leads = starts_with(word, role);
            if (!leads && !ends_with(word, role)) continue;
            const auto stem = word.substr(leads ? role.size() : 0, word.size() - role.size());
            const bool is_short =
                role.size() == 1 && is_one_of(stem, "v x col column var interactor");
            const bool is_stem = (is_short || is_entity_word(stem)) && !is_one_of(role, "u i");
            if (has_stem ? !is_stem : needs_stem || !stem.empty()) continue;
            const std::size_t j = column_called(words, leads ? other + stem : stem + other);
            if (j != nowhere) return end_columns{i, j, role.size() == 1};
        }
    }
    return std::nullopt;
}

/// Finds a pair such as source and target, FromNodeId and ToNodeId, or gene_a and gene_b.
inline std::optional<end_columns> find_end_columns(const cell_list& cells) {
    cell_list words;
    for (std::size_t i = 0; i < cells.size() && i < 100; ++i) words.push_back(plain_word(cells[i]));
    for (const std::string_view pairs : {directed_pairs, role_pairs, numbering_pairs}) {
        for (std::string_view rest = pairs; !rest.empty() && !words.empty();) {
            const std::string role(take_word(rest));
            std::optional<end_columns> ends = find_pair(words, role, std::string(take_word(rest)));
            if (!ends) continue;
            if (pairs == role_pairs && ends->source > ends->target) {
                std::swap(ends->source, ends->target);
            }
            return ends;
        }
    }
    return std::nullopt;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
