// The weights of an edge list: which column has them, and what a zero means.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include <cycleratio/io/detail/drafts/draft.hpp>
#include <cycleratio/io/detail/tables/reading.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// `nowhere` when the table has no such column, or several that could be it.
inline std::size_t find_weight_column(const document& doc, const reading& r) {
    const table_sample& table = *r.table;
    const std::string& wanted = doc.opts().weight_column;
    if (!wanted.empty()) {
        const std::size_t column = wanted_column(r.header, wanted);
        if (column == nowhere ? table.rows.back().text.find("{'") == nowhere
                              : column >= std::max(r.header.size(), r.top().cells.size())) {
            doc.fail(r.top().start.line, no_column(wanted));
        }
        return column;
    }
    for (const std::string_view word : words_of(weight_words)) {
        for (std::size_t column = 0; column < r.header.size(); ++column) {
            if (plain_word(r.header[column]) == word && column != r.ends.source &&
                column != r.ends.target) {
                return column;
            }
        }
    }
    std::vector<std::size_t> numeric;
    const std::size_t after_ends = std::max(r.ends.source, r.ends.target) + 1;
    for (std::size_t column = after_ends; column < table.rows.back().cells.size(); ++column) {
        if (!is_attribute_word(r.label(column)) &&
            holds_numbers(table.rows, column, r.first_row())) {
            numeric.push_back(column);
        }
    }
    // KONECT has a time after the weight.
    const bool is_third = r.header.empty() && !numeric.empty() && numeric[0] == 2;
    return numeric.size() == 1 || is_third ? numeric[0] : nowhere;
}

/// A label for the column that says whether a pair is an edge.
inline bool is_indicator_word(std::string_view label) {
    return is_one_of(plain_word(label),
                     "edge link tie connected linked adjacent interaction label");
}

/// The one labelled column that has only 0 and 1, or words for false and true; else `nowhere`.
inline std::size_t find_indicator_column(const reading& r) {
    std::vector<std::size_t> found;
    for (std::size_t at = 0; at < r.header.size(); ++at) {
        if (at == r.ends.source || at == r.ends.target || r.header[at].empty()) continue;
        const double ones = r.share([&](auto& row) { return truth_of(row[at]).value_or(false); });
        const auto is_other = [&](const sample_row& row) {
            return !truth_of(row[at]) && !row[at].empty() && !is_missing_value(row[at]);
        };
        if (r.share(is_other) > 0) continue;
        if (is_indicator_word(r.header[at])) return at;
        if (ones > 0 && ones < 1) found.push_back(at);
    }
    return found.size() == 1 ? found[0] : nowhere;
}

/// The weight in the dictionary that NetworkX writes after an edge; empty when there is none.
inline std::string_view weight_in_dictionary(const document& doc, std::string_view row) {
    const std::string key =
        "'" + (doc.opts().weight_column.empty() ? "weight" : doc.opts().weight_column) + "': ";
    const std::size_t at = row.find(key, row.find('{'));
    if (at == nowhere) return {};
    const std::string_view value =
        row.substr(at + key.size(), row.find_first_of(",}", at + key.size()) - at - key.size());
    // NumPy's numbers come as np.float64(0.5).
    return ends_with(value, ")")
               ? value.substr(value.find('(') + 1, value.size() - value.find('(') - 2)
               : value;
}

/// Whether the edges join every two vertices, or every vertex of one set to every one of another.
inline bool lists_every_pair(const draft& listed) {
    std::vector<unsigned char> roles(listed.names.size());
    for (const auto& [from, to] : listed.edges) {
        roles[from] |= 1U;
        roles[to] |= 2U;
    }
    const auto with_role = [&](int role) {
        return static_cast<std::uint64_t>(std::count(roles.begin(), roles.end(), role));
    };
    const std::uint64_t size = roles.size();
    const bool has_two_sets = with_role(3) == 0 && with_role(1) > 1 && with_role(2) > 1;
    const std::uint64_t all = has_two_sets ? with_role(1) * with_role(2) : size * (size - 1) / 2;
    if (size < 3 || listed.edges.size() < all) return false;
    std::vector<std::uint64_t> pairs;
    pairs.reserve(listed.edges.size());
    for (const auto& [from, to] : listed.edges) {
        if (from != to) pairs.push_back(std::min(from, to) * size + std::max(from, to));
    }
    std::sort(pairs.begin(), pairs.end());
    return static_cast<std::uint64_t>(std::unique(pairs.begin(), pairs.end()) - pairs.begin()) ==
           all;
}

/// The rows whose weight is zero or missing. They are edges, unless the table is a matrix written
/// out as rows, where nothing else can say "no edge".
class weightless_rows {
public:
    void note(std::size_t edge, std::string_view weight, std::size_t line, bool is_loop) {
        if (!weight.empty() && weight[0] >= '1' && weight[0] <= '9') return;
        const bool is_gap = weight.empty() || is_missing_value(weight);
        if (!is_gap && truth_of(weight) != false) {
            return;
        }
        (is_gap ? gap_edges_ : zero_edges_).push_back(edge);
        if (!is_loop) (is_gap ? gaps_ : zeros_).note(line);
    }

    /// Gives whether any rows were dropped.
    bool settle(document& doc, draft& listed, bool warns_of_zeros) const {
        // Any triangle lists every pair, and a weight that was left out says nothing there.
        const bool drops_gaps =
            gaps_.count > 0 && listed.names.size() > 3 && gap_edges_.size() < listed.edges.size();
        if (zeros_.count == 0 && !drops_gaps) return false;
        if (!lists_every_pair(listed)) {
            if (!warns_of_zeros) return false;
            zeros_.warn(doc, "a row of weight 0 is read as an edge; --min-weight drops such rows");
            return false;
        }
        for (const std::size_t edge : zero_edges_) listed.edges[edge].first = no_vertex;
        zeros_.warn(doc,
                    "the table lists every pair, so a row of weight 0 is no edge; --min-weight 0 "
                    "keeps such rows");
        if (drops_gaps) {
            for (const std::size_t edge : gap_edges_) listed.edges[edge].first = no_vertex;
            gaps_.warn(doc, "the table lists every pair, so a row with no weight is no edge");
        }
        const auto is_dropped = [](const auto& edge) { return edge.first == no_vertex; };
        listed.edges.erase(std::remove_if(listed.edges.begin(), listed.edges.end(), is_dropped),
                           listed.edges.end());
        listed.claim.reset();
        return true;
    }

private:
    std::vector<std::size_t> zero_edges_;
    std::vector<std::size_t> gap_edges_;
    oddity zeros_;
    oddity gaps_;
};

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
