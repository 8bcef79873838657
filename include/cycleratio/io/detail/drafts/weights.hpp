#pragma once

#include <cstddef>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

#include <cycleratio/io/detail/text/document.hpp>
#include <cycleratio/io/detail/text/numbers.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// Applies `read_options::min_weight`, for every format.
class weight_filter {
public:
    /// Whether to keep an edge. `implied` is the weight that the format gives an edge with none.
    bool keeps(const document& doc, std::size_t line, std::string_view weight,
               std::optional<double> implied = std::nullopt) {
        const std::optional<double>& least = doc.opts().min_weight;
        if (!least) return true;
        std::optional<double> value = implied;
        if (weight = trimmed(weight); !weight.empty() && !is_missing_value(weight)) {
            value = value_of(doc, line, weight);
            has_weights_ = true;
        }
        if (!value) unweighted_.note(line);
        return count(value && *value >= *least);
    }

    bool keeps(const document& doc, double weight) {
        has_weights_ = true;
        return !doc.opts().min_weight || count(weight >= *doc.opts().min_weight);
    }

    std::size_t dropped() const { return dropped_; }

    /// `listed` is the number of edges that the parser gave.
    void finish(document& doc, std::size_t listed) const {
        if (!doc.opts().min_weight) return;
        if (!has_weights_ && listed + dropped_ > 0) {
            const std::string& wanted = doc.opts().weight_column;
            doc.fail(
                0,
                wanted.empty()
                    ? "--min-weight needs weights, and none were found; --weight-column names them"
                    : "no edge has a weight called " + shown(wanted));
        }
        unweighted_.warn(doc, "an edge with no weight is dropped, as --min-weight is given");
        commas_.warn(doc, "the comma in this weight is read as a decimal point");
        if (kept_ == 0 && dropped_ > 0) doc.warn(0, "no edge reaches --min-weight");
    }

private:
    bool count(bool is_kept) {
        ++(is_kept ? kept_ : dropped_);
        return is_kept;
    }

    double value_of(const document& doc, std::size_t line, std::string_view weight) {
        if (const std::optional<double> value = to_double(weight)) {
            if (may_have_thousands_comma(weight)) commas_.note(line);
            return *value;
        }
        if (const std::optional<bool> truth = truth_of(weight)) return *truth ? 1 : 0;
        const std::string word = lowered(weight);
        if (is_one_of(without_sign(word), "inf infinity")) {
            return word.front() == '-' ? std::numeric_limits<double>::lowest()
                                       : std::numeric_limits<double>::max();
        }
        doc.fail(line, "the weight " + shown(weight) + " is not a number");
    }

    bool has_weights_ = false;
    std::size_t kept_ = 0;
    std::size_t dropped_ = 0;
    oddity unweighted_;
    oddity commas_;
};

/// In a format whose edges have named attributes: 2 for the one that holds the weight, 1 for one
/// that does if there is no better, and 0 for any other.
inline int weight_rank(const document& doc, std::string_view attribute) {
    const std::string name = lowered(attribute);
    if (!doc.opts().weight_column.empty()) return name == lowered(doc.opts().weight_column) ? 2 : 0;
    return name == "weight" ? 2 : (name == "value" ? 1 : 0);
}

/// Finds an edge's weight among its attributes.
struct weight_attribute {
    void offer(const document& doc, std::string_view name, std::string_view value) {
        const int offered = doc.opts().min_weight ? weight_rank(doc, name) : 0;
        if (offered == 0 || offered < rank) return;
        rank = offered;
        text = value;
    }

    std::string text;
    int rank = 0;
};

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
