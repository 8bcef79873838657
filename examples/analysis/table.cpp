#include "analysis/table.hpp"

#include <cstddef>
#include <utility>

namespace analysis {

std::vector<table_column> columns_of(const comparison& result) {
    std::vector<table_column> columns;
    const auto add = [&](std::string name, auto value_of) {
        table_column& column = columns.emplace_back(table_column{std::move(name), {}});
        for (const index_outcome& each : result.outcomes) column.values.push_back(value_of(each));
    };
    using row = const index_outcome&;
    add("robustness", [](row each) { return each.robustness; });
    add("pinning_efficiency", [](row each) {
        return each.pinning ? std::optional(each.pinning->efficiency) : std::nullopt;
    });
    for (const std::size_t step : shown_steps) {
        add("sir_t" + std::to_string(step), [&](row each) {
            return each.spreading ? std::optional(each.spreading->curve.at(step)) : std::nullopt;
        });
    }
    for (std::size_t i = 0; i < result.outcomes.size(); ++i) {
        add("tau_" + result.outcomes[i].name, [&](row each) { return each.tau[i]; });
    }
    if (result.tie_orders.value_or(0) < 2) return columns;
    add("robustness_error", [](row each) { return each.robustness_error; });
    add("pinning_efficiency_error", [](row each) { return each.pinning_error; });
    for (const std::size_t step : shown_steps) {
        add("sir_t" + std::to_string(step) + "_error", [&](row each) {
            return each.spreading ? std::optional(each.spreading->standard_errors.at(step))
                                  : std::nullopt;
        });
    }
    return columns;
}

}  // namespace analysis
