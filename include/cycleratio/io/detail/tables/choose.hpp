// Takes the reading of least doubt. A close rival that gives another graph is an error, and one
// that is not far off gets a warning; both name the flags that settle it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/tables/doubt.hpp>
#include <cycleratio/io/detail/tables/messages.hpp>

namespace cycleratio::io::detail {

/// The lead, in points of doubt, that a reading needs to be taken at all, and to go unremarked.
inline constexpr double narrow_lead = 1;
inline constexpr double clear_lead = 4;

/// The pairs of cells that a reading joins at the top of its table: its graph, in effect.
inline auto pairs_of(const reading& r) {
    std::set<std::pair<std::string_view, std::string_view>> pairs;
    if (r.format == file_format::adjacency_matrix) {
        pairs.emplace("", r.has_row_names ? "named" : "");
    }
    for (std::size_t i = r.first_row(); i < std::min(r.table->rows.size(), top_rows); ++i) {
        const sample_row& row = r.table->rows[i];
        const std::size_t last = r.format == file_format::edge_list ? 0 : row.width();
        for (std::size_t at = r.ends.target; at == r.ends.target || at < last; ++at) {
            pairs.insert(std::minmax({row[r.ends.source], row[at]}));
        }
    }
    return pairs;
}

/// `kind` is nothing where any kind of table is possible. The result points into `samples`.
inline reading choose_reading(document& doc, const std::vector<table_sample>& samples,
                              std::optional<file_format> kind) {
    std::vector<reading> all;
    for (const table_sample& table : samples) {
        column_cache cache;
        for (reading& each : possible_readings(table, kind)) {
            each.doubt = judged_reading(each, cache).doubt;
            all.push_back(std::move(each));
        }
    }
    if (all.empty()) fail_for_wanted_column(samples[0]);
    std::stable_sort(all.begin(), all.end(), [](auto& a, auto& b) { return a.doubt < b.doubt; });
    column_cache cache;
    const judged_reading best(all.front(), cache);
    refuse_if_no_network(best);
    if (best.title_rows > 0) {
        doc.warn(best.table->rows[0].start.line,
                 "skipped " + counted(best.title_rows, "row", "rows") + " of title");
    }
    const auto pairs = pairs_of(best);
    const auto rival = std::find_if(all.begin(), all.end(), [&](const reading& each) {
        return each.doubt >= best.doubt + clear_lead || pairs_of(each) != pairs;
    });
    const double lead = rival == all.end() ? clear_lead : rival->doubt - best.doubt;
    const std::size_t line = best.top().start.line;
    const std::string warning =
        lead < clear_lead ? contrast(best, *rival, lead < narrow_lead) : caution_about(best);
    if (lead < narrow_lead) doc.fail(line, warning);
    if (!warning.empty()) doc.warn(line, warning);
    return all.front();
}

}  // namespace cycleratio::io::detail
