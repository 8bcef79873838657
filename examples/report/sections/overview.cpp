#include <algorithm>
#include <optional>

#include <cycleratio/version.hpp>

#include "report/page/text.hpp"
#include "report/page/wording.hpp"
#include "report/sections/sections.hpp"

namespace report {
namespace {

constexpr std::size_t longest_message = 1000;

void add_entry(element list, const std::string& term, const std::string& value) {
    element entry = list.add("div");
    entry.add("dt", {}, term);
    entry.add("dd").add("bdi", {}, value);
}

void fill_input(page_template& page, const described_network& network) {
    const element list = page.slot("input");
    for (const auto& [term, value] : network.origin) {
        add_entry(list, term, shown_text(value, longest_message));
    }
    if (!network.is_hypergraph) page.remove("hypergraph");
    for (const std::string& warning : network.warnings) {
        add_note(page, "network", "Warning: " + shown_text(warning, longest_message));
    }
}

void fill_statistics(page_template& page, const findings& found) {
    const auto mean_label = [](const std::optional<double>& mean) {
        return mean ? decimal_label(*mean, 2) : "none";
    };
    const analysis::network_statistics& figures = found.statistics;
    const element list = page.slot("statistics");
    add_entry(list, "Vertices", count_label(num_vertices(found.network.graph)));
    add_entry(list, "Edges", count_label(num_edges(found.network.graph)));
    add_entry(list, "Components", count_label(found.components));
    add_entry(list, "Mean degree", mean_label(figures.mean_degree));
    add_entry(list, "Mean distance", mean_label(figures.mean_distance));
    add_entry(list, "Mean clustering", mean_label(figures.mean_clustering));
    add_entry(list, "Vertices on cycles", count_label(figures.vertices_on_cycles));
    add_entry(list, "Shortest cycles",
              figures.shortest_cycles ? number_label(*figures.shortest_cycles, 3) : "over 1e+308");
    if (!figures.distance_notice.empty()) {
        add_note(page, "network", as_sentence(figures.distance_notice));
    }
}

void fill_top_vertices(page_template& page, const findings& found, std::size_t top) {
    const std::vector<analysis::index_outcome>& outcomes = found.compared.outcomes;
    const std::vector<std::size_t>& order = outcomes.front().order;
    if (order.empty()) return leave_out(page, "top", "There are no vertices to rank.");
    top = std::min(top, order.size());
    page.slot("top-caption")
        .add_text("The top " + count_label(top) + " of " +
                  counted(order.size(), "vertex", "vertices") + " by " +
                  index_label(outcomes.front()) + ".");
    for (const analysis::index_outcome& outcome : outcomes) {
        if (!outcome.given_number || outcome.values[outcome.order.back()] >= 0) continue;
        add_note(page, "top",
                 "The bars of " + index_label(outcome) +
                     " start at its lowest score, which is negative.");
    }
    std::vector<bool> is_whole;
    for (const analysis::index_outcome& outcome : outcomes) {
        is_whole.push_back(are_whole(outcome.values.values()));
        page.slot("top-head")
            .add("th", {{"scope", "col"}})
            .add("span")
            .add_name(index_heading(outcome));
    }
    element body = page.slot("top-body");
    for (std::size_t place = 0; place < top; ++place) {
        const std::size_t v = order[place];
        element row = body.add("tr");
        row.add("td", {{"class", "place"}}, count_label(place + 1));
        row.add("th", {{"scope", "row"}}).add("bdi", {}, shown_text(found.network.names[v]));
        for (std::size_t index = 0; index < outcomes.size(); ++index) {
            const analysis::index_outcome& outcome = outcomes[index];
            const double highest = outcome.values[outcome.order.front()];
            const double lowest = outcome.values[outcome.order.back()];
            const double base = outcome.given_number ? std::min(lowest, 0.0) : 0;
            const double share =
                highest > base ? std::max(outcome.values[v] - base, 0.0) / (highest - base) : 0;
            row.add("td",
                    {{"class", "score " + index_style(outcome)},
                     {"style", "--share:" + as_percentage(share)}},
                    is_whole[index]
                        ? number_label(outcome.values[v])
                        : column_label(outcome.values[v], base < -highest ? base : highest));
        }
    }
}

}  // namespace

void fill_overview(page_template& page, const findings& found, std::size_t top) {
    const std::string title = shown_text(found.network.title);
    page.slot("title").add_text(title + ": cycle ratio report");
    page.slot("heading").add_text(title);
    page.slot("version").add_text(CYCLERATIO_VERSION);
    page.slot("seed").add_text(std::to_string(found.settings.sampling.seed));
    fill_input(page, found.network);
    fill_statistics(page, found);
    fill_top_vertices(page, found, top);
    if (const std::optional<std::size_t> orders = found.compared.tie_orders) {
        add_note(page, "summary",
                 "Percolation, pinning and spreading are averaged over " +
                     counted(*orders, "random order", "random orders") +
                     " of the vertices with equal scores.");
    }
    for (const analysis::comparison_note& note : found.compared.notes) {
        using topic = analysis::comparison_note::topic;
        if (note.about != topic::indices && note.about != topic::ties) continue;
        add_note(page, note.about == topic::ties ? "summary" : "top",
                 as_sentence(shown_text(note.text, longest_message)));
    }
}

}  // namespace report
