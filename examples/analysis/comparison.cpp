#include "analysis/comparison.hpp"

#include <cmath>
#include <cstdint>
#include <set>
#include <stdexcept>
#include <utility>

#include <cycleratio/experiments/kendall_tau.hpp>
#include <cycleratio/experiments/percolation.hpp>
#include <cycleratio/ranking.hpp>

#include "analysis/averages.hpp"
#include "analysis/tie_orders.hpp"

namespace analysis {
namespace {

using topic = comparison_note::topic;

/// What `cycleratio::robustness` gives, to the last bit, without percolating again.
double robustness_of(const std::vector<double>& percolation_curve) {
    const auto size = static_cast<double>(percolation_curve.size());
    std::int64_t vertices = 0;
    for (const double fraction : percolation_curve) vertices += std::llround(fraction * size);
    return static_cast<double>(vertices) / (size * size);
}

void require_distinct_names(const std::vector<vertex_index>& indices) {
    std::set<std::string> names;
    for (const vertex_index& index : indices) {
        if (names.insert(index.name).second) continue;
        throw std::invalid_argument("the score '" + index.name +
                                    "' has the name of another index; rename it");
    }
}

class comparer {
public:
    comparer(subject& network, const comparison_settings& settings, const caller& user)
        : network_(network),
          graph_(network.graph()),
          size_(num_vertices(graph_)),
          settings_(settings),
          user_(user) {}

    comparison run(const std::vector<vertex_index>& indices) {
        require_distinct_names(indices);
        result_.component = largest_component(graph_);
        result_.spreaders = settings_.spreaders.value_or(size_ / 10);
        result_.tie_orders = settings_.tie_orders;
        require_settings_to_fit();
        for (const vertex_index& index : indices) score(index);
        correlate();
        percolate();
        if (!settings_.tie_orders) warn_of_vertex_order();
        spread();
        pin();
        return std::move(result_);
    }

private:
    void require_settings_to_fit() const {
        if (result_.spreaders > size_) {
            throw std::invalid_argument(user_.spelled("spreaders") +
                                        " is more than the network's " + std::to_string(size_) +
                                        " vertices");
        }
        const std::size_t pinnable = result_.component.members.size();
        if (settings_.max_pinned && *settings_.max_pinned >= pinnable) {
            throw std::invalid_argument(user_.spelled("max_pinned") + " leaves none of the " +
                                        std::to_string(pinnable) +
                                        " vertices of the largest component free");
        }
    }

    void note(topic about, std::string text) { result_.notes.push_back({about, std::move(text)}); }

    cycleratio::options options_for(const char* work, const index_outcome& outcome) const {
        return user_.options_for(std::string(work) + " " + outcome.name);
    }

    static std::string name_in_note(const index_outcome& outcome) {
        return outcome.given_number ? "the score '" + outcome.name + "'" : outcome.name;
    }

    void run_trials(const char* work, const index_outcome& outcome, const experiment& run) const {
        const cycleratio::options opts = options_for(work, outcome);
        const std::uint64_t seed = settings_.sampling.seed;
        if (!settings_.tie_orders) return run({outcome.order, seed, opts});
        run_on_tie_orders(outcome.values, *settings_.tie_orders, seed, opts, run);
    }

    void score(const vertex_index& index) {
        index_outcome& outcome = result_.outcomes.emplace_back();
        outcome.name = index.name;
        if (index.kind == vertex_index::group::given) outcome.given_number = given_count_++;
        const index_scores found = index.compute(network_, settings_, user_);
        if (found.sources) {
            note(topic::indices,
                 estimate_notice(index.name, *found.sources, size_, "vertices", user_));
        }
        outcome.values = found.values;
        outcome.order = cycleratio::ranking(outcome.values);
    }

    void correlate() {
        std::vector<index_outcome>& outcomes = result_.outcomes;
        for (std::size_t i = 0; i < outcomes.size(); ++i) {
            const cycleratio::options opts = options_for("correlating", outcomes[i]);
            for (std::size_t j = 0; j < outcomes.size(); ++j) {
                outcomes[i].tau.push_back(
                    j < i ? outcomes[j].tau[i]
                          : cycleratio::kendall_tau(outcomes[i].values, outcomes[j].values, opts));
            }
            if (outcomes[i].tau[i] || size_ == 0) continue;
            note(topic::indices,
                 name_in_note(outcomes[i]) +
                     " is the same for every vertex, so it has no tau, and its ranking is only " +
                     (settings_.tie_orders ? "a random order" : "the order of the vertices"));
        }
    }

    void percolate() {
        if (size_ == 0) {
            return note(topic::percolation, "percolation does not apply: there are no vertices");
        }
        for (index_outcome& outcome : result_.outcomes) {
            mean_curve curves;
            running_mean robustness;
            run_trials("percolating", outcome, [&](const trial& each) {
                const auto curve = cycleratio::percolation_curve(graph_, each.order, each.opts);
                curves.add(curve);
                robustness.add(robustness_of(curve));
            });
            outcome.percolation_curve = curves.means();
            outcome.robustness = robustness.mean();
            outcome.robustness_error = robustness.standard_error();
        }
    }

    void warn_of_vertex_order() {
        for (const index_outcome& outcome : result_.outcomes) {
            if (!outcome.robustness) continue;
            const std::optional<robustness_range> range =
                range_that_excludes(*outcome.robustness, graph_, outcome.values,
                                    settings_.sampling.seed, options_for("ties of", outcome));
            if (!range) continue;
            note(topic::ties,
                 vertex_order_notice(name_in_note(outcome), *outcome.robustness, *range, user_));
        }
    }

    void spread() {
        if (result_.spreaders == 0) {
            return note(topic::spreading,
                        "spreading does not apply: a tenth of the vertices is less "
                        "than one; " +
                            user_.spelled("spreaders") + " sets how many start infected");
        }
        if (!has_beta(graph_, settings_)) {
            return note(topic::spreading,
                        "spreading does not apply: the network is too sparse to "
                        "have an epidemic threshold; " +
                            user_.spelled("beta") + " sets the probability of infection");
        }
        cycleratio::spreading_settings spreading = settings_.spreading;
        for (index_outcome& outcome : result_.outcomes) {
            mean_spreading mean;
            run_trials("spreading", outcome, [&](const trial& each) {
                std::vector<std::size_t> seeds = each.order;
                seeds.resize(result_.spreaders);
                spreading.seed = each.seed;
                mean.add(cycleratio::epidemic_spreading(graph_, seeds, spreading, each.opts));
            });
            outcome.spreading = mean.result();
        }
    }

    /// A tie between the largest components is broken as the ties of the scores are.
    subgraph component_to_pin(const trial& each) const {
        if (!settings_.tie_orders) return result_.component;
        return random_largest_component(graph_, each.seed);
    }

    void pin() {
        const subgraph& component = result_.component;
        const std::size_t size = component.members.size();
        const std::size_t last = settings_.max_pinned.value_or(size * 3 / 10);
        if (last == 0) {
            return note(topic::pinning,
                        "pinning does not apply: 30% of the largest component is "
                        "less than one vertex");
        }
        if (size < size_) {
            note(topic::pinning,
                 "the network is not connected, so pinning is on its largest component: " +
                     std::to_string(size) + " of " + std::to_string(size_) + " vertices");
        }
        const cycleratio::pinning_settings pinning{
            last, pinning_samples_for(component.graph, last, settings_.sampling)};
        std::size_t solved = last;
        for (index_outcome& outcome : result_.outcomes) {
            mean_pinning mean;
            run_trials("pinning", outcome, [&](const trial& each) {
                const subgraph part = component_to_pin(each);
                mean.add(cycleratio::pinning_control(part.graph, order_within(part, each.order),
                                                     pinning, each.opts));
            });
            outcome.pinning = mean.result();
            outcome.pinning_error = mean.efficiency_error();
            solved = outcome.pinning->pinned.size();
        }
        if (solved < last) {
            note(topic::pinning, estimate_notice("pinning_efficiency", solved, last,
                                                 "numbers of pinned vertices", user_));
        }
    }

    subject& network_;
    const cycleratio::compact_graph& graph_;
    std::size_t size_;
    const comparison_settings& settings_;
    const caller& user_;
    std::size_t given_count_ = 0;
    comparison result_;
};

}  // namespace

comparison compare_indices(subject& network, const std::vector<vertex_index>& indices,
                           const comparison_settings& settings, const caller& user) {
    return comparer(network, settings, user).run(indices);
}

}  // namespace analysis
