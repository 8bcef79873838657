#include <algorithm>
#include <numeric>
#include <utility>

#include "report/drawing/drawing.hpp"
#include "report/drawing/drawn_part.hpp"
#include "report/page/text.hpp"
#include "report/page/wording.hpp"
#include "report/sections/sections.hpp"

namespace report {
namespace {

constexpr std::size_t centres_per_index = 5;

analysis::subgraph part_to_draw(const findings& found) {
    const cycleratio::compact_graph& graph = found.network.graph;
    std::vector<std::size_t> chosen;
    if (is_drawn_whole(graph)) {
        chosen.resize(num_vertices(graph));
        std::iota(chosen.begin(), chosen.end(), std::size_t{0});
        return {std::move(chosen), graph};
    }
    for (const analysis::index_outcome& outcome : found.compared.outcomes) {
        for (std::size_t place = 0; place < centres_per_index; ++place) {
            const std::size_t v = outcome.order.at(place);
            if (std::find(chosen.begin(), chosen.end(), v) == chosen.end()) chosen.push_back(v);
        }
    }
    return part_around(graph, chosen);
}

std::string extent_of(const analysis::subgraph& part, const cycleratio::compact_graph& whole) {
    if (part.members.size() == num_vertices(whole)) return "The whole network is drawn.";
    return "The network is too large to draw whole. This part has the top " +
           count_label(centres_per_index) +
           " vertices of each index and vertices near them: " + count_label(part.members.size()) +
           " of the " + count_label(num_vertices(whole)) + " vertices, with the " +
           counted(num_edges(part.graph), "edge", "edges") +
           " among them. Scores are those in the whole network.";
}

void add_highest(element caption, const findings& found, std::size_t index) {
    constexpr std::size_t longest_name = 40;
    element line = caption.add("span", {{"class", "highest"}});
    const analysis::index_outcome& outcome = found.compared.outcomes[index];
    const double highest = outcome.values[outcome.order.front()];
    if (is_constant(found, index)) return line.add_text(number_label(highest) + " everywhere");

    // Scores that are shown as equal to many more digits than the page has differ only by rounding.
    const auto ties = std::find_if(outcome.order.begin(), outcome.order.end(), [&](std::size_t v) {
        return number_label(outcome.values[v], 10) != number_label(highest, 10);
    });
    const auto count = static_cast<std::size_t>(ties - outcome.order.begin());
    line.add_text("highest: " + number_label(highest) + ", at ");
    if (count > 1) return line.add_text(count_label(count) + " vertices");
    line.add_text("vertex ");
    line.add("bdi", {}, shown_text(found.network.names[outcome.order.front()], longest_name));
}

}  // namespace

void fill_pictures(page_template& page, const findings& found) {
    if (found.network.names.empty()) {
        return leave_out(page, "pictures", "There are no vertices to draw.");
    }
    analysis::subgraph part = part_to_draw(found);
    page.slot("pictures-extent").add_text(extent_of(part, found.network.graph));
    const network_drawing drawing(std::move(part), found.network.names);
    drawing.add_shared_edges(page.slot("pictures-results"));
    element panels = page.slot("pictures");
    for (std::size_t index = 0; index < found.compared.outcomes.size(); ++index) {
        const analysis::index_outcome& outcome = found.compared.outcomes[index];
        element figure = panels.add("figure", {{"class", "picture " + index_style(outcome)}});
        element caption = figure.add("figcaption");
        caption.add("span", {{"class", "key swatch"}}, index_heading(outcome));
        add_highest(caption, found, index);
        drawing.add_picture(figure, "The network by " + index_label(outcome),
                            outcome.values.values());
    }
}

}  // namespace report
