#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>

#include "report/charts/chart.hpp"
#include "report/page/wording.hpp"
#include "report/sections/sections.hpp"
#include "report/sections/verdicts.hpp"

namespace report {
namespace {

/// In its own section, and at the top of the page.
void state_verdict(page_template& page, const std::string& section, const std::string& sentence) {
    page.slot(section + "-verdict").add_text(sentence);
    page.slot(section + "-summary").add_text(sentence);
}

void state_absence(page_template& page, const std::string& section, const std::string& reason) {
    leave_out(page, section, reason);
    element summary = page.slot(section + "-summary");
    summary.set("class", "absent");
    summary.add_text("Does not apply to this network.");
}

/// Shows the comparison's notes on an experiment. If it does not apply, they say why.
void show_notes(page_template& page, const findings& found, const std::string& section,
                analysis::comparison_note::topic about, bool applies) {
    for (const analysis::comparison_note& note : found.compared.notes) {
        if (note.about != about) continue;
        if (!applies) return state_absence(page, section, as_sentence(note.text));
        add_note(page, section, as_sentence(note.text));
    }
}

line_series& add_series(std::vector<line_series>& lines, const analysis::index_outcome& outcome) {
    lines.push_back({index_style(outcome), index_heading(outcome), {}});
    return lines.back();
}

/// The least and the greatest y.
std::pair<double, double> span_of(const std::vector<line_series>& lines) {
    double low = std::numeric_limits<double>::infinity();
    double high = -low;
    for (const line_series& line : lines) {
        for (const point& each : line.points) {
            low = std::min(low, each.y);
            high = std::max(high, each.y);
        }
    }
    return {low, high};
}

element add_index_row(element body, const analysis::index_outcome& outcome) {
    element row = body.add("tr");
    add_line_key(row.add("th", {{"scope", "row"}}), index_style(outcome), index_heading(outcome));
    return row;
}

element add_result(element row, const contest& race, std::size_t index) {
    const bool leads = !race.beats(race.standings().front(), index);
    return row.add("td", {{"class", leads ? "leader" : "follower"}}, race.label_of(index));
}

/// A row for each index, best first, with its result and its noise.
void add_standings(element body, const std::vector<analysis::index_outcome>& outcomes,
                   const contest& race, bool is_noise_known) {
    for (const std::size_t index : race.standings()) {
        element row = add_index_row(body, outcomes[index]);
        add_result(row, race, index);
        row.add("td", {{"class", "noise"}},
                is_noise_known ? race.like_results(race.results[index].noise) : "–");
    }
}

/// `symbol` is the name of the experiment's result.
void explain_noise(page_template& page, const findings& found, const std::string& section,
                   const std::string& symbol) {
    page.slot(section + "-noise")
        .add_text(found.compared.tie_orders
                      ? symbol +
                            " is a mean over random orders of equal scores, and noise is its "
                            "standard error."
                      : "Noise is the standard deviation of " + symbol +
                            " when equal scores are shuffled.");
}

void fill_correlation(page_template& page, const findings& found) {
    if (found.network.names.size() < 2) {
        return state_absence(page, "correlation",
                             "Correlation does not apply: it takes two vertices.");
    }
    state_verdict(page, "correlation", correlation_verdict(found));
    for (const analysis::index_outcome& outcome : found.compared.outcomes) {
        page.slot("tau-head")
            .add("th", {{"scope", "col"}})
            .add("span")
            .add_name(index_heading(outcome));
        element row = add_index_row(page.slot("tau-body"), outcome);
        for (const std::optional<double>& tau : outcome.tau) {
            if (!tau) {
                row.add("td", {{"class", "undefined"}}, "–");
                continue;
            }
            row.add("td",
                    {{"class", *tau < 0 ? "negative" : "positive"},
                     {"style", "--strength:" + coordinate(std::abs(*tau))}},
                    decimal_label(*tau, 2));
        }
    }
}

void fill_percolation(page_template& page, const findings& found) {
    const std::vector<analysis::index_outcome>& outcomes = found.compared.outcomes;
    const bool applies = outcomes.front().robustness.has_value();
    show_notes(page, found, "percolation", analysis::comparison_note::topic::percolation, applies);
    if (!applies) return;
    state_verdict(page, "percolation", percolation_verdict(found));

    // The axis ends once every curve is too low to see.
    const auto size = static_cast<double>(found.network.names.size());
    const double intact = static_cast<double>(found.compared.component.members.size()) / size;
    std::ptrdiff_t removals = 1;
    for (const analysis::index_outcome& outcome : outcomes) {
        const std::vector<double>& curve = outcome.percolation_curve;
        const auto end =
            std::find_if(curve.begin(), curve.end(), [&](double g) { return g < intact / 100; });
        removals = std::max(removals, end - curve.begin() + 1);
    }
    const axis x =
        linear_axis("Vertices removed", 0, static_cast<double>(removals) / size, unit::share);
    std::vector<line_series> lines;
    for (const analysis::index_outcome& outcome : outcomes) {
        std::vector<point>& points = add_series(lines, outcome).points;
        points.push_back({0, intact});
        for (const double largest : outcome.percolation_curve) {
            const double removed = static_cast<double>(points.size()) / size;
            if (removed <= x.high) points.push_back({removed, largest});
        }
    }
    add_line_chart(page.slot("percolation-chart"), x,
                   linear_axis("Vertices in the largest component", 0, intact, unit::share), lines);

    explain_noise(page, found, "percolation", "R");
    add_standings(page.slot("percolation-body"), outcomes, percolation_contest(found),
                  /*is_noise_known=*/true);
}

void fill_pinning(page_template& page, const findings& found) {
    const std::vector<analysis::index_outcome>& outcomes = found.compared.outcomes;
    const bool applies = outcomes.front().pinning.has_value();
    show_notes(page, found, "pinning", analysis::comparison_note::topic::pinning, applies);
    if (!applies) return;
    state_verdict(page, "pinning", pinning_verdict(found));

    const auto size = static_cast<double>(found.compared.component.members.size());
    std::vector<line_series> lines;
    for (const analysis::index_outcome& outcome : outcomes) {
        std::vector<point>& points = add_series(lines, outcome).points;
        for (std::size_t i = 0; i < outcome.pinning->pinned.size(); ++i) {
            points.push_back({static_cast<double>(outcome.pinning->pinned[i]) / size,
                              outcome.pinning->curve[i]});
        }
    }
    const auto [low, high] = span_of(lines);
    add_line_chart(page.slot("pinning-chart"),
                   linear_axis("Vertices pinned", 0, lines.front().points.back().x, unit::share),
                   magnitude_axis("1/μ", low, high, unit::number), lines);

    const contest race = pinning_contest(found);
    page.slot("pinning-tolerance").add_text(percent_label(race.tolerance));
    explain_noise(page, found, "pinning", "P");
    const bool is_noise_known = !found.pinning_noise.empty();
    add_standings(page.slot("pinning-body"), outcomes, race, is_noise_known);
    if (!is_noise_known) {
        add_note(page, "pinning",
                 "The network is too large to measure the noise. Another order of equal scores may "
                 "move P by more than the margin.");
    }
}

/// The curves lie close together, so a second chart shows each one's distance from their mean.
void add_spreading_charts(element parent, const std::vector<analysis::index_outcome>& outcomes) {
    std::vector<double> mean(outcomes.front().spreading->curve.size(), 0);
    for (std::size_t step = 0; step < mean.size(); ++step) {
        for (const analysis::index_outcome& outcome : outcomes) {
            mean[step] += outcome.spreading->curve[step];
        }
        mean[step] /= static_cast<double>(outcomes.size());
    }
    std::vector<line_series> totals;
    std::vector<line_series> leads;
    for (const analysis::index_outcome& outcome : outcomes) {
        line_series& total = add_series(totals, outcome);
        line_series& lead = add_series(leads, outcome);
        for (std::size_t step = 0; step < mean.size(); ++step) {
            const double infected = outcome.spreading->curve[step];
            total.points.push_back({static_cast<double>(step), infected});
            lead.points.push_back({static_cast<double>(step), infected / mean[step] - 1});
        }
    }
    const axis x = linear_axis("Step", 0, static_cast<double>(mean.size() - 1), unit::count);
    const auto [fewest, most] = span_of(totals);
    add_line_chart(parent, x, linear_axis("Vertices ever infected", fewest, most, unit::count),
                   totals);
    if (outcomes.size() == 1) return;
    constexpr double least_lead = 0.001;
    const auto [behind, ahead] = span_of(leads);
    add_line_chart(parent, x,
                   linear_axis("Lead over the mean of the indices", std::min(behind, -least_lead),
                               std::max(ahead, least_lead), unit::share),
                   leads);
}

void fill_spreading(page_template& page, const findings& found) {
    const std::vector<analysis::index_outcome>& outcomes = found.compared.outcomes;
    const bool applies = outcomes.front().spreading.has_value();
    show_notes(page, found, "spreading", analysis::comparison_note::topic::spreading, applies);
    if (!applies) return;
    state_verdict(page, "spreading", spreading_verdict(found));

    const cycleratio::spreading_settings& settings = found.settings.spreading;
    page.slot("spreaders").add_text(counted(found.compared.spreaders, "vertex", "vertices"));
    page.slot("beta").add_text(number_label(outcomes.front().spreading->beta, 3) +
                               (settings.beta ? "" : " (the epidemic threshold)"));
    page.slot("gamma").add_text(number_label(settings.gamma, 3));
    page.slot("runs").add_text(counted(settings.runs, "run", "runs"));
    if (found.compared.tie_orders) page.slot("runs").add_text(" for each order of equal scores");
    add_spreading_charts(page.slot("spreading-charts"), outcomes);

    for (const std::size_t step : analysis::shown_steps) {
        page.slot("spreading-head").add("th", {{"scope", "col"}}, "Step " + count_label(step));
    }
    for (std::size_t index = 0; index < outcomes.size(); ++index) {
        const element row = add_index_row(page.slot("spreading-body"), outcomes[index]);
        for (const std::size_t step : analysis::shown_steps) {
            const contest race = spreading_contest(found, step);
            element cell = add_result(row, race, index);
            if (!std::isfinite(race.results[index].noise)) continue;
            cell.add("span", {{"class", "noise"}},
                     " ±" + column_label(race.results[index].noise, race.results[index].noise, 2));
        }
    }
}

}  // namespace

void fill_experiments(page_template& page, const findings& found) {
    fill_correlation(page, found);
    fill_percolation(page, found);
    fill_pinning(page, found);
    fill_spreading(page, found);
}

}  // namespace report
