#include "analysis/comparison.hpp"

#include <stdexcept>
#include <utility>

#include <cycleratio/experiments/kendall_tau.hpp>
#include <cycleratio/experiments/percolation.hpp>
#include <cycleratio/ranking.hpp>

#include "arguments.hpp"

namespace cli {
namespace {

using topic = comparison_note::topic;

class comparer {
public:
    comparer(const cycleratio::io::network& network, const comparison_settings& settings,
             const options_source& options_for)
        : network_(network),
          size_(num_vertices(network.graph)),
          settings_(settings),
          options_for_(options_for) {}

    comparison run(const std::vector<vertex_index>& indices) {
        result_.component = largest_component(network_.graph);
        result_.spreaders = settings_.spreaders.value_or(size_ / 10);
        require_settings_to_fit();
        for (const vertex_index& index : indices) score(index);
        correlate();
        percolate();
        spread();
        pin();
        return std::move(result_);
    }

private:
    void require_settings_to_fit() const {
        if (result_.spreaders > size_) {
            throw std::runtime_error("--spreaders is more than the network's " +
                                     std::to_string(size_) + " vertices");
        }
        const std::size_t pinnable = result_.component.members.size();
        if (settings_.max_pinned && *settings_.max_pinned >= pinnable) {
            throw std::runtime_error("--max-pinned leaves none of the " + std::to_string(pinnable) +
                                     " vertices of the largest component free");
        }
    }

    void note(topic about, std::string text) { result_.notes.push_back({about, std::move(text)}); }

    cycleratio::options options_for(const char* work, const index_outcome& outcome) const {
        return options_for_(std::string(work) + " " + std::string(outcome.name));
    }

    void score(const vertex_index& index) {
        index_outcome& outcome = result_.outcomes.emplace_back();
        outcome.name = index.name;
        const std::string name(index.name);
        const index_input input{network_, settings_.indices, options_for_(name)};
        const std::optional<std::size_t> sources = sources_for(network_.graph, settings_.sampling);
        if (index.sampled != nullptr && sources) {
            outcome.values = index.estimate(input, *sources, settings_.sampling.seed);
            note(topic::indices, estimate_notice(name, *sources, size_, "vertices"));
        } else {
            outcome.values = index.compute(input);
        }
        outcome.order = cycleratio::ranking(outcome.values);
    }

    void correlate() {
        std::vector<index_outcome>& outcomes = result_.outcomes;
        for (std::size_t i = 0; i < outcomes.size(); ++i) {
            for (std::size_t j = 0; j < outcomes.size(); ++j) {
                outcomes[i].tau.push_back(
                    j < i ? outcomes[j].tau[i]
                          : cycleratio::kendall_tau(outcomes[i].values, outcomes[j].values));
            }
            if (outcomes[i].tau[i] || size_ == 0) continue;
            note(topic::indices, std::string(outcomes[i].name) +
                                     " is the same for every vertex, so it has no tau, and its "
                                     "ranking is only the order of the vertices");
        }
    }

    void percolate() {
        if (size_ == 0) {
            return note(topic::percolation, "percolation does not apply: there are no vertices");
        }
        for (index_outcome& outcome : result_.outcomes) {
            outcome.percolation_curve =
                cycleratio::percolation_curve(network_.graph, outcome.order);
            outcome.robustness = cycleratio::robustness(network_.graph, outcome.order);
        }
    }

    bool has_threshold() const {
        try {
            return cycleratio::epidemic_threshold(network_.graph) <= 1;
        } catch (const std::invalid_argument&) {
            return false;
        }
    }

    void spread() {
        if (result_.spreaders == 0) {
            return note(topic::spreading,
                        "spreading does not apply: a tenth of the vertices is less "
                        "than one; --spreaders sets how many start infected");
        }
        if (!settings_.spreading.beta && !has_threshold()) {
            return note(topic::spreading,
                        "spreading does not apply: the network is too sparse to "
                        "have an epidemic threshold; --beta sets the chance of infection");
        }
        cycleratio::spreading_settings spreading = settings_.spreading;
        spreading.seed = settings_.sampling.seed;
        for (index_outcome& outcome : result_.outcomes) {
            std::vector<std::size_t> seeds = outcome.order;
            seeds.resize(result_.spreaders);
            outcome.spreading = cycleratio::epidemic_spreading(network_.graph, seeds, spreading,
                                                               options_for("spreading", outcome));
        }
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
            outcome.pinning =
                cycleratio::pinning_control(component.graph, order_within(component, outcome.order),
                                            pinning, options_for("pinning", outcome));
            solved = outcome.pinning->pinned.size();
        }
        if (solved < last) {
            note(topic::pinning,
                 estimate_notice("pinning_efficiency", solved, last, "numbers of pins"));
        }
    }

    const cycleratio::io::network& network_;
    std::size_t size_;
    const comparison_settings& settings_;
    const options_source& options_for_;
    comparison result_;
};

}  // namespace

void add_comparison_arguments(CLI::App& command, comparison_settings& settings) {
    add_index_arguments(command, settings.indices, "all");
    const auto add_count = [&](const char* name, auto& count, const char* description) {
        command.add_option(name, count, description)
            ->transform(whole_number(1))
            ->type_name("N")
            ->group("Experiments");
    };
    const auto add_chance = [&](const char* name, auto& chance, const char* description) {
        command.add_option(name, chance, description)
            ->check(real_number(0, 1))
            ->type_name("P")
            ->group("Experiments");
    };
    add_count("--runs", settings.spreading.runs, "The outbreaks to average (default: 1000)");
    add_count("--spreaders", settings.spreaders,
              "The top vertices that start infected (default: 10% of all)");
    add_chance("--beta", settings.spreading.beta,
               "The chance of infection (default: the epidemic threshold)");
    add_chance("--gamma", settings.spreading.gamma, "The chance of recovery (default: 1)");
    add_count("--max-pinned", settings.max_pinned,
              "The most vertices to pin (default: 30% of all)");
    add_sampling_arguments(command, settings.sampling, true);
}

comparison compare_indices(const cycleratio::io::network& network,
                           const std::vector<vertex_index>& indices,
                           const comparison_settings& settings, const options_source& options_for) {
    return comparer(network, settings, options_for).run(indices);
}

}  // namespace cli
