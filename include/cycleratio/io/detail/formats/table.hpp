// Reads a table in the way of least doubt. A close rival that gives another graph is an error, and
// one that is not far behind gets a warning. Both messages name the flags that settle the choice.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/formats/adjacency_matrix.hpp>
#include <cycleratio/io/detail/formats/edge_list.hpp>
#include <cycleratio/io/detail/formats/hyperedges.hpp>
#include <cycleratio/io/detail/formats/neighbor_lists.hpp>
#include <cycleratio/io/detail/tables/advice.hpp>
#include <cycleratio/io/detail/tables/doubt.hpp>
#include <cycleratio/io/detail/tables/plausibility.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// All readings that the options allow, with their doubts; never none. They point into `samples`.
/// `kind` is nothing where any kind of table is possible.
inline std::vector<reading> judged_readings(const document& doc,
                                            const std::vector<table_sample>& samples,
                                            std::optional<file_format> kind) {
    std::vector<reading> all;
    for (const table_sample& table : samples) {
        for (const reading& r : possible_readings(table, kind)) all.push_back(judged_reading(r));
    }
    if (!all.empty()) return all;
    const sample_row& top = samples[0].rows[0];
    const std::string& source = doc.opts().source_column;
    const bool has_source = wanted_column(top.cells, source, 0) != nowhere;
    doc.fail(top.start.line, no_column(has_source ? doc.opts().target_column : source) +
                                 "; the first row has " + listed(top.cells));
}

/// The outcome of one reading on the whole table. It leaves the document as it was.
struct trial {
    trial(document& doc, const reading& r) : how(&r), objection(objection_to(r)) {
        std::vector<std::string> earlier = doc.exchange_warnings({});
        try {
            parsed = parse(doc, r);
            parsed.format = r.format;
            if (objection.empty()) objection = objection_to(r, parsed);
        } catch (const read_error& error) {
            fault = error;
        }
        warnings = doc.exchange_warnings(std::move(earlier));
    }

    static draft parse(document& doc, const reading& r) {
        if (r.has_one_edge_a_row()) return parse_edge_list(doc, r);
        if (r.format == file_format::adjacency_matrix) return parse_adjacency_matrix(doc, r);
        if (r.format == file_format::hyperedges) return parse_hyperedges(doc, r, r.table->style);
        return parse_neighbor_lists(doc, r, r.table->style);
    }

    bool is_sound() const { return !fault && objection.empty(); }
    std::string cause() const { return fault && objection.empty() ? fault->what() : objection; }

    const reading* how;
    /// Why the result is no plausible network; empty if it is one.
    std::string objection;
    std::optional<read_error> fault;
    draft parsed;
    std::vector<std::string> warnings;
};

class table_chooser {
public:
    table_chooser(document& doc, std::vector<reading> readings)
        : doc_(doc), ranked_(std::move(readings)) {
        std::stable_sort(ranked_.begin(), ranked_.end(),
                         [](const reading& a, const reading& b) { return a.doubt < b.doubt; });
        if (doc.opts().explain) explain_readings(doc, ranked_);
    }

    draft parse() && {
        trial best = first_sound();
        const reading& r = *best.how;
        if (r.title_rows > 0) {
            doc_.warn(r.rows()[0].start.line,
                      "skipped " + counted(r.title_rows, "row", "rows") + " of title");
        }
        if (const std::optional<trial> rival = rival_of(r)) {
            report_rival(r, *rival);
        } else if (const std::string caution = caution_about(r); !caution.empty()) {
            doc_.warn(r.top().start.line, caution);
        }
        doc_.add_warnings(best.warnings);
        return std::move(best.parsed);
    }

private:
    /// Each trial parses the whole text.
    static constexpr std::size_t most_trials = 6;

    /// Rounding must not cost a reading its lead.
    static double lead(const reading& ahead, const reading& behind) {
        return behind.doubt - ahead.doubt + 1e-9;
    }

    /// Whether `next` may be tried in place of the best reading, which has failed. A fault under
    /// the same delimiter is more likely damage, which another kind of table would hide. And among
    /// the other columns of a table with no network, some pair would be plausible by chance.
    static bool may_replace(const trial& failed, const reading& next) {
        const reading& first = *failed.how;
        if (!failed.objection.empty()) {
            return next.format == file_format::adjacency_matrix && first.format != next.format;
        }
        return next.format == first.format && next.table != first.table;
    }

    /// The best reading, or a close one that is sound where the best is not.
    trial first_sound() {
        const reading& first = ranked_.front();
        trial best(doc_, first);
        if (best.is_sound()) return best;
        std::size_t trials = 0;
        for (const reading& r : ranked_) {
            if (lead(first, r) >= fair || trials == most_trials) break;
            if (!may_replace(best, r)) continue;
            ++trials;
            trial other(doc_, r);
            if (!other.is_sound()) continue;
            doc_.explain("The first reading is ruled out: " + best.cause());
            return other;
        }
        if (best.fault && best.objection.empty()) throw read_error(*best.fault);
        doc_.fail_as_no_network(first.top().start.line, best.objection);
    }

    /// The next reading that gives another graph, unless it is far behind or is ruled out.
    std::optional<trial> rival_of(const reading& best) {
        const auto pairs = pairs_of(best);
        std::size_t trials = 0;
        for (const reading* r = &best + 1; r != ranked_.data() + ranked_.size(); ++r) {
            if (lead(best, *r) >= fair) break;
            const bool overrules_flag = doc_.opts().header && best.title_rows < r->title_rows;
            if (overrules_flag || pairs_of(*r) == pairs) continue;
            trial rival(doc_, *r);
            const aspect difference = first_difference(best, *r);
            // A damaged table of one kind may be a sound table of another, so the user is told.
            const bool is_ruled_out =
                rival.fault ? difference != aspect::format || r->table != best.table
                            : difference == aspect::columns && !rival.objection.empty();
            if (!is_ruled_out || ++trials == most_trials) return rival;
            doc_.explain("A close reading is ruled out: " + rival.cause());
        }
        return std::nullopt;
    }

    void report_rival(const reading& best, const trial& rival) {
        const reading& other = *rival.how;
        const std::size_t line = best.top().start.line;
        const aspect difference = first_difference(best, other);
        const std::string subject = subject_of(best, difference) + " ";
        std::pair a{answer_of(best, difference), flags_for(best, difference, false, ranked_)};
        std::pair b{answer_of(other, difference),
                    flags_for(other, difference, !rival.objection.empty(), ranked_)};
        if (rival.fault) {
            doc_.warn(line, "it is assumed that " + subject + a.first + ", since " + b.first +
                                " would have a fault (" + rival.fault->what() + ")");
        } else if (lead(best, other) >= slight) {
            doc_.warn(line, "it is assumed that " + subject + a.first + "; for " + b.first +
                                ", use " + b.second);
        } else {
            if (b < a) std::swap(a, b);
            doc_.fail(line, "it is ambiguous whether " + subject + a.first + " or " + b.first +
                                "; choose with " + a.second + " or " + b.second);
        }
    }

    document& doc_;
    std::vector<reading> ranked_;
};

/// `kind` is nothing where any kind of table is possible.
inline draft parse_table(document& doc, std::optional<file_format> kind) {
    const std::vector<table_sample> samples = sample_table(doc);
    return table_chooser(doc, judged_readings(doc, samples, kind)).parse();
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
