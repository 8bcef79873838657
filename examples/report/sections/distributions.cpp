#include <algorithm>
#include <map>

#include <cycleratio/experiments/monotonicity.hpp>

#include "report/charts/chart.hpp"
#include "report/page/text.hpp"
#include "report/page/wording.hpp"
#include "report/sections/sections.hpp"

namespace report {
namespace {

void add_histogram(element parent, const analysis::index_outcome& outcome) {
    const std::vector<double>& values = outcome.values.values();
    const auto [least, most] = std::minmax_element(values.begin(), values.end());
    const bins ranges(*least, *most, are_whole(values));
    std::vector<double> counts(ranges.size(), 0);
    for (const double value : values) ++counts.at(ranges.bin_of(value));

    const double tallest = *std::max_element(counts.begin(), counts.end());
    double lowest = tallest;
    for (const double count : counts) {
        if (count > 0) lowest = std::min(lowest, count);
    }
    const std::string heading = index_heading(outcome);
    // An axis title cannot wrap.
    constexpr std::size_t longest_title = 22;
    element legend = add_bar_chart(parent, shown_text(heading, longest_title), ranges,
                                   magnitude_axis("Vertices", lowest, tallest, unit::count),
                                   unit::count, {{index_style(outcome), heading, counts}});
    if (values.size() < 2) return;
    legend.add("span", {{"class", "monotonicity"}},
               "monotonicity " + decimal_label(cycleratio::monotonicity(outcome.values), 4));
}

/// The lengths of one graph's S.
class length_shares {
public:
    explicit length_shares(const std::map<std::size_t, double>& counts) {
        // Scaled first, since the counts may be too large to add.
        double largest = 0;
        for (const auto& [length, count] : counts) largest = std::max(largest, count);
        double total = 0;
        for (const auto& [length, count] : counts) total += count / largest;
        for (const auto& [length, count] : counts) {
            shares_[static_cast<double>(length)] = count / largest / total;
        }
    }

    bool empty() const { return shares_.empty(); }
    double shortest() const { return shares_.begin()->first; }
    double longest() const { return shares_.rbegin()->first; }
    double triangles() const { return shortest() == 3 ? shares_.begin()->second : 0; }

    double mean() const {
        double sum = 0;
        for (const auto& [length, share] : shares_) sum += length * share;
        return sum;
    }

    /// The least length that `wanted` of the cycles do not pass.
    double quantile(double wanted) const {
        for (const auto& [length, share] : shares_) {
            wanted -= share;
            if (wanted <= 0) return length;
        }
        return longest();
    }

    /// With one more entry, for what is past the last bin.
    std::vector<double> binned(const bins& ranges) const {
        std::vector<double> heights(ranges.size() + 1, 0);
        for (const auto& [length, share] : shares_) heights[ranges.bin_of(length)] += share;
        return heights;
    }

private:
    std::map<double, double> shares_;
};

void add_length_chart(page_template& page, const length_shares& own, const length_shares& null) {
    // A few very long cycles would squeeze the rest into one bar.
    constexpr double charted_share = 0.999;
    const length_shares& other = null.empty() ? own : null;
    const bins ranges(std::min(own.shortest(), other.shortest()),
                      std::max(own.quantile(charted_share), other.quantile(charted_share)), true);
    std::vector<bar_series> bars{{"observed", "This network", own.binned(ranges)},
                                 {"rewired", "Null model", null.binned(ranges)}};
    double tallest = 0;
    bool is_cut = false;
    for (bar_series& each : bars) {
        is_cut = is_cut || each.heights.back() > 0;
        each.heights.pop_back();
        tallest = std::max(tallest, *std::max_element(each.heights.begin(), each.heights.end()));
    }
    add_bar_chart(page.slot("lengths-chart"), "Cycle length", ranges,
                  linear_axis("Share of the shortest cycles", 0, tallest, unit::share), unit::share,
                  bars);
    if (is_cut) {
        add_note(page, "lengths",
                 "The chart leaves out the longest cycles, which are at most " +
                     percent_label(1 - charted_share) + " of either set.");
    }
}

void fill_lengths(page_template& page, const findings& found) {
    if (found.statistics.vertices_on_cycles == 0) {
        return leave_out(page, "lengths", "Cycle lengths do not apply: the network has no cycle.");
    }
    if (!found.statistics.lengths || !found.null_model_lengths) {
        return leave_out(page, "lengths",
                         "Cycle lengths are left out: the shortest cycles are too many to count.");
    }
    const length_shares own(*found.statistics.lengths);
    const length_shares null(*found.null_model_lengths);
    page.slot("lengths-verdict")
        .add_text("The shortest cycles have a mean length of " + decimal_label(own.mean(), 2) +
                  (null.empty()
                       ? "; the null model has no cycle."
                       : ", against " + decimal_label(null.mean(), 2) + " in the null model."));
    add_length_chart(page, own, null);

    const auto add_row = [&](const char* term, auto label_of) {
        element row = page.slot("lengths-body").add("tr");
        row.add("th", {{"scope", "row"}}, term);
        row.add("td", {}, label_of(own));
        row.add("td", {}, null.empty() ? "–" : label_of(null));
    };
    add_row("Triangles", [](const length_shares& s) { return percent_label(s.triangles()); });
    add_row("Least length", [](const length_shares& s) { return number_label(s.shortest()); });
    add_row("Mean length", [](const length_shares& s) { return decimal_label(s.mean(), 2); });
    add_row("Greatest length", [](const length_shares& s) { return number_label(s.longest()); });
}

}  // namespace

void fill_distributions(page_template& page, const findings& found) {
    if (found.network.names.empty()) {
        leave_out(page, "histograms", "There are no scores to count.");
    } else {
        for (const analysis::index_outcome& outcome : found.compared.outcomes) {
            add_histogram(page.slot("histograms"), outcome);
        }
    }
    fill_lengths(page, found);
}

}  // namespace report
