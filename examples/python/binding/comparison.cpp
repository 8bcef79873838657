// The tool's `compare` and `report`, through the code in examples/analysis and examples/report.
#include "define.hpp"
#include "results.hpp"

#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/unique_ptr.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include "analysis/table.hpp"
#include "report/report.hpp"

namespace binding {
namespace {

using named_scores = std::vector<std::pair<std::string, array<double>>>;

std::string as_keyword(std::string setting) {
    if (setting == "exact") setting += "=True";
    return setting;
}

/// Shows a comparison's pieces of work as one progress, in which each has an equal share.
class joint_progress {
public:
    joint_progress(const cycleratio::options& whole, std::size_t pieces)
        : whole_(whole), pieces_(static_cast<double>(pieces + 1)) {}

    cycleratio::options next_piece() {
        cycleratio::options opts = whole_;
        opts.progress = [this, before = static_cast<double>(started_++)](double done) {
            shown_ = std::max(shown_, (before + done) / pieces_);
            return whole_.progress(shown_);
        };
        return opts;
    }

    analysis::caller as_caller() {
        return {[this](const std::string&) { return next_piece(); }, as_keyword};
    }

    void report(double done) const {
        if (!whole_.progress(done)) throw cycleratio::cancelled();
    }

private:
    const cycleratio::options& whole_;
    double pieces_;
    std::size_t started_ = 0;
    double shown_ = 0;
};

analysis::comparison_settings settings_from(const nb::dict& keywords) {
    analysis::comparison_settings settings;
    const auto read = [&](const char* name, auto& field) {
        field = nb::cast<std::decay_t<decltype(field)>>(keywords[name]);
    };
    read("epsilon", settings.epsilon);
    read("beta", settings.spreading.beta);
    read("gamma", settings.spreading.gamma);
    read("runs", settings.spreading.runs);
    read("seed", settings.sampling.seed);
    read("exact", settings.sampling.exact);
    read("sources", settings.sampling.sources);
    read("pinning_samples", settings.sampling.pinning_samples);
    read("spreaders", settings.spreaders);
    read("max_pinned", settings.max_pinned);
    read("tie_orders", settings.tie_orders);
    return settings;
}

/// A finished comparison, with all that its report needs. It is never changed.
struct held_comparison {
    held_comparison(const graph& g, const analysis::comparison_settings& chosen)
        : network(g), settings(chosen) {}
    held_comparison(const held_comparison&) = delete;
    held_comparison& operator=(const held_comparison&) = delete;

    graph network;
    /// Refers to `network`, and keeps the census of its cycles for the report.
    analysis::subject studied{network};
    analysis::comparison_settings settings;
    analysis::comparison result;
};

std::unique_ptr<held_comparison> compared(call& c, const graph& g,
                                          const std::vector<std::string>& names,
                                          const named_scores& given,
                                          const analysis::comparison_settings& settings) {
    std::vector<analysis::vertex_index> indices = analysis::indices_named(names);
    for (const auto& [name, values] : given) {
        indices.push_back(
            analysis::given_index(name, {values.data(), values.data() + values.size()}));
    }
    auto held = std::make_unique<held_comparison>(g, settings);
    joint_progress progress(c.opts(), analysis::pieces_of_work * indices.size());
    progress.report(0);
    held->result =
        analysis::compare_indices(held->studied, indices, settings, progress.as_caller());
    progress.report(1);
    return held;
}

std::unique_ptr<held_comparison> compare(const nb::tuple& keywords, const graph& g,
                                         const std::vector<std::string>& names,
                                         const named_scores& given,
                                         const nb::dict& setting_keywords) {
    const analysis::comparison_settings settings = settings_from(setting_keywords);
    auto held = [&] {
        call c(keywords);
        return compared(c, g, names, given, settings);
    }();
    if (PyErr_Occurred() != nullptr) throw nb::python_error();
    return held;
}

nb::dict table_of(const held_comparison& held) {
    nb::list indices;
    for (const analysis::index_outcome& each : held.result.outcomes) indices.append(each.name);
    nb::dict table;
    table[analysis::name_column] = indices;
    for (const analysis::table_column& column : analysis::columns_of(held.result)) {
        table[nb::cast(column.name)] = nb::cast(column.values);
    }
    return table;
}

nb::list notes_of(const held_comparison& held) {
    nb::list notes;
    for (const analysis::comparison_note& note : held.result.notes) notes.append(note.text);
    return notes;
}

/// The scores, and the results of percolation, pinning and spreading, or None for each of these
/// that does not apply.
auto outcome_of(call& /*c*/, const held_comparison& held, std::size_t index) {
    const analysis::index_outcome& found = held.result.outcomes.at(index);
    return std::tuple(std::vector<double>(found.values.values()),
                      found.robustness ? std::optional(found.percolation_curve) : std::nullopt,
                      found.pinning ? std::optional(fields_of(*found.pinning)) : std::nullopt,
                      found.spreading ? std::optional(fields_of(*found.spreading)) : std::nullopt);
}

/// `shown` has the scores to draw for each index that was compared by its ranks, since floats
/// cannot tell its large integers apart.
std::string report_of(call& c, const held_comparison& held, const std::string& title,
                      const std::vector<std::string>& names, const named_scores& shown,
                      const std::vector<std::pair<std::string, std::string>>& origin,
                      std::size_t top) {
    report::described_network network{title, held.network, names, false, {}, {}};
    for (const auto& [term, value] : origin) network.origin.push_back({term, value});
    analysis::comparison result = held.result;
    for (analysis::index_outcome& outcome : result.outcomes) {
        for (const auto& [name, values] : shown) {
            if (name == outcome.name) outcome.values = as_map(values, c);
        }
    }
    analysis::subject studied = held.studied;
    joint_progress progress(c.opts(), report::pieces_of_work(result.outcomes.size()));
    progress.report(0);
    std::string html =
        report::to_html(network, studied, held.settings, result, top, progress.as_caller());
    progress.report(1);
    return html;
}

}  // namespace

void define_comparison(nb::module_& module) {
    nb::class_<held_comparison>(module, "Comparison").def("table", table_of).def("notes", notes_of);
    module.def("compare", compare);
    define(module, "outcome_of", outcome_of);
    define(module, "report_of", report_of);
}

}  // namespace binding
