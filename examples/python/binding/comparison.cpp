// The tool's `compare`, through the code in examples/analysis that the two share.
#include "define.hpp"

#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "analysis/table.hpp"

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
    return settings;
}

analysis::comparison compared(call& c, const graph& g, const std::vector<std::string>& names,
                              const named_scores& given,
                              const analysis::comparison_settings& settings) {
    std::vector<analysis::vertex_index> indices = analysis::indices_named(names);
    for (const auto& [name, values] : given) {
        indices.push_back(
            analysis::given_index(name, {values.data(), values.data() + values.size()}));
    }
    joint_progress progress(c.opts(), analysis::pieces_of_work * indices.size());
    const analysis::caller user{[&](const std::string&) { return progress.next_piece(); },
                                as_keyword};
    analysis::subject network(g);
    progress.report(0);
    analysis::comparison result = analysis::compare_indices(network, indices, settings, user);
    progress.report(1);
    return result;
}

/// The table by columns, and the notes.
nb::tuple compare(const nb::tuple& keywords, const graph& g, const std::vector<std::string>& names,
                  const named_scores& given, const nb::dict& setting_keywords) {
    const analysis::comparison_settings settings = settings_from(setting_keywords);
    const analysis::comparison result = [&] {
        call c(keywords);
        return compared(c, g, names, given, settings);
    }();
    if (PyErr_Occurred() != nullptr) throw nb::python_error();
    nb::list indices;
    for (const analysis::index_outcome& outcome : result.outcomes) indices.append(outcome.name);
    const nb::dict table;
    table[analysis::name_column] = indices;
    for (const analysis::table_column& column : analysis::columns_of(result)) {
        table[nb::cast(column.name)] = nb::cast(column.values);
    }
    nb::list notes;
    for (const analysis::comparison_note& note : result.notes) notes.append(note.text);
    return nb::make_tuple(table, notes);
}

}  // namespace

void define_comparison(nb::module_& module) {
    module.def("compare", compare);
}

}  // namespace binding
