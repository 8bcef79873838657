#include "report/sections/verdicts.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>
#include <optional>
#include <utility>

#include "report/page/wording.hpp"

namespace report {
namespace {

/// With spaces at which no line breaks.
constexpr const char* equals = "\u00A0=\u00A0";

/// Fewer runs say too little of their own noise.
constexpr std::size_t least_telling_runs = 10;

/// A constant index owes its result to the order of the vertices, which the reader should know.
std::string contestant(const findings& found, std::size_t index) {
    return index_label(found.compared.outcomes[index]) +
           (is_constant(found, index) ? " (the same for every vertex)" : "");
}

std::string contestants(const findings& found, const std::vector<std::size_t>& indices) {
    if (indices.size() == found.compared.outcomes.size()) return "all the indices";
    std::vector<std::string> labels;
    labels.reserve(indices.size());
    for (const std::size_t index : indices) labels.push_back(contestant(found, index));
    return listed(labels);
}

std::string verdict_on(const findings& found, const contest& race, const std::string& symbol,
                       const std::string& does_best, const std::string& doing_best) {
    const std::vector<std::size_t> order = race.standings();
    const std::vector<std::size_t> leaders = race.leaders();
    const std::string best = race.label_of(order.front());
    if (order.size() == 1) {
        return capitalised(contestant(found, 0)) + " has " + symbol + equals + best + ".";
    }
    if (leaders.size() == 1) {
        return capitalised(contestants(found, leaders)) + " " + does_best + " (" + symbol + equals +
               best + "), ahead of " + contestant(found, order[1]) + " (" +
               race.label_of(order[1]) + ").";
    }
    const std::string last = race.label_of(leaders.back());
    return capitalised(contestants(found, leaders)) + " tie at " + doing_best + " (" + symbol +
           equals + best + (last == best ? "" : " to " + last) + ").";
}

}  // namespace

bool contest::beats(std::size_t index, std::size_t other) const {
    const measurement& own = results[index];
    const measurement& theirs = results[other];
    const double lead = is_higher_better ? own.value - theirs.value : theirs.value - own.value;
    return lead > std::max(2 * std::hypot(own.noise, theirs.noise), tolerance * own.value);
}

std::vector<std::size_t> contest::standings() const {
    std::vector<std::size_t> order(results.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
        if (is_higher_better) std::swap(a, b);
        return results[a].value < results[b].value;
    });
    return order;
}

std::vector<std::size_t> contest::leaders() const {
    const std::vector<std::size_t> order = standings();
    std::vector<std::size_t> tied;
    for (const std::size_t index : order) {
        if (!beats(order.front(), index)) tied.push_back(index);
    }
    return tied;
}

std::string contest::like_results(double value) const {
    return column_label(value, results[standings().front()].value);
}

contest percolation_contest(const findings& found) {
    contest race;
    for (std::size_t i = 0; i < found.compared.outcomes.size(); ++i) {
        race.results.push_back({*found.compared.outcomes[i].robustness, found.robustness_noise[i]});
    }
    return race;
}

contest pinning_contest(const findings& found) {
    contest race;
    // For what the noise does not cover: the sampling of Q, or a network too large to shuffle.
    race.tolerance = found.compared.outcomes.front().pinning->is_sampled ? 0.03 : 0.01;
    for (std::size_t i = 0; i < found.compared.outcomes.size(); ++i) {
        race.results.push_back({found.compared.outcomes[i].pinning->efficiency,
                                found.pinning_noise.empty() ? 0 : found.pinning_noise[i]});
    }
    return race;
}

contest spreading_contest(const findings& found, std::size_t step) {
    const bool is_noise_known = found.settings.spreading.runs >= least_telling_runs;
    contest race;
    race.is_higher_better = true;
    for (const analysis::index_outcome& outcome : found.compared.outcomes) {
        race.results.push_back({outcome.spreading->curve.at(step),
                                is_noise_known ? outcome.spreading->standard_errors.at(step)
                                               : std::numeric_limits<double>::infinity()});
    }
    return race;
}

std::string correlation_verdict(const findings& found) {
    const std::vector<analysis::index_outcome>& outcomes = found.compared.outcomes;
    const std::string first = capitalised(index_label(outcomes.front()));
    if (is_constant(found, 0)) {
        return first + " is the same for every vertex, so it has no correlation with any index.";
    }

    // By tau as it is shown, so that indices that look equal are named together.
    std::map<double, std::vector<std::string>> others;
    for (std::size_t i = 1; i < outcomes.size(); ++i) {
        if (const std::optional<double> tau = outcomes.front().tau[i]) {
            others[std::round(*tau * 100) / 100].push_back(index_label(outcomes[i]));
        }
    }
    const auto partners = [](const auto& entry) {
        return listed(entry.second) + " (τ" + equals + decimal_label(entry.first, 2) + ")";
    };
    if (others.empty()) return first + " is the only index here that tells the vertices apart.";
    if (others.size() == 1) return first + " correlates with " + partners(*others.begin()) + ".";
    return first + " agrees most with " + partners(*others.rbegin()) + ", and least with " +
           partners(*others.begin()) + ".";
}

std::string percolation_verdict(const findings& found) {
    return verdict_on(found, percolation_contest(found), "R", "breaks the network up fastest",
                      "breaking the network up");
}

std::string pinning_verdict(const findings& found) {
    return verdict_on(found, pinning_contest(found), "P", "controls the network best",
                      "controlling the network");
}

std::string spreading_verdict(const findings& found) {
    const std::vector<analysis::index_outcome>& outcomes = found.compared.outcomes;
    if (outcomes.size() == 1) {
        return "From the top vertices by " + contestant(found, 0) + ", an outbreak reaches " +
               number_label(outcomes[0].spreading->curve.at(analysis::shown_steps.back())) +
               " vertices by step " + count_label(analysis::shown_steps.back()) + ".";
    }
    if (found.settings.spreading.runs < least_telling_runs) {
        return "It takes " + count_label(least_telling_runs) +
               " runs or more to tell a lead from noise, so no index is named the best spreader.";
    }

    // Steps in a row with the same leaders share a clause.
    std::vector<std::pair<std::vector<std::size_t>, std::vector<std::string>>> spells;
    for (const std::size_t step : analysis::shown_steps) {
        std::vector<std::size_t> leaders = spreading_contest(found, step).leaders();
        std::sort(leaders.begin(), leaders.end());
        if (spells.empty() || spells.back().first != leaders) spells.push_back({leaders, {}});
        spells.back().second.push_back(count_label(step));
    }
    std::string sentence;
    for (const auto& [leaders, steps] : spells) {
        const char* const leads = sentence.empty() ? " has spread farthest" : " leads";
        const char* const tie = sentence.empty() ? " tie for the widest spread" : " tie";
        sentence += (sentence.empty() ? "" : "; ") + contestants(found, leaders) +
                    (leaders.size() == 1 ? leads : tie) +
                    (steps.size() == 1 ? " at step " : " at steps ") + listed(steps);
    }
    return capitalised(sentence) + ".";
}

}  // namespace report
