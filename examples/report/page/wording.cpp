#include "report/page/wording.hpp"

#include <algorithm>
#include <cmath>
#include <locale>
#include <sstream>

#include "report/page/text.hpp"

namespace report {
namespace {

/// Not std::to_chars, which the older standard libraries that build the Python package lack.
std::string formatted(double value, std::ios_base& (*format)(std::ios_base&), int precision) {
    std::ostringstream digits;
    digits.imbue(std::locale::classic());
    digits.precision(precision);
    digits << format << std::abs(value);
    const std::string text = digits.str();
    const bool is_negative = value < 0 && text.find_first_not_of("0.") != std::string::npos;
    return is_negative ? "−" + text : text;
}

std::string in_words(std::string_view name) {
    if (name == "h_index") return "H-index";
    if (name == "pagerank") return "PageRank";
    std::string label(name);
    std::replace(label.begin(), label.end(), '_', ' ');
    return label;
}

}  // namespace

std::string number_label(double value, int digits) {
    const double size = std::abs(value);
    if (size >= 1e15 || size < std::min(std::pow(10, digits), 1000.0) - 0.5) {
        return formatted(value, std::defaultfloat, digits);
    }
    std::string text = decimal_label(size, 0);
    for (std::size_t end = text.size(); end > 3; end -= 3) text.insert(end - 3, ",");
    return value < 0 ? "−" + text : text;
}

std::string column_label(double value, double largest, int digits) {
    const double size = std::abs(largest);
    if (size >= 1e7) return short_label(value, digits);
    if (size >= 999.5) return number_label(std::round(value));
    if (size < 1e-4) return number_label(value, digits);
    return decimal_label(value,
                         std::max(0, digits - 1 - static_cast<int>(std::floor(std::log10(size)))));
}

bool are_whole(const std::vector<double>& values) {
    return std::all_of(values.begin(), values.end(), [](double x) { return x == std::floor(x); });
}

std::string count_label(std::size_t count) {
    return number_label(static_cast<double>(count), 3);
}

std::string counted(std::size_t count, const char* one, const char* many) {
    return count_label(count) + " " + (count == 1 ? one : many);
}

std::string short_label(double value, int digits) {
    if (std::abs(value) >= 1e15) return formatted(value, std::defaultfloat, digits);
    for (const auto& [unit, letter] : {std::pair(1e12, "T"), {1e9, "G"}, {1e6, "M"}, {1e3, "k"}}) {
        if (std::abs(value) >= unit) return number_label(value / unit, digits) + letter;
    }
    return number_label(value, digits);
}

std::string percent_label(double share) {
    return number_label(100 * share, 3) + "%";
}

std::string decimal_label(double value, int decimals) {
    return formatted(value, std::fixed, decimals);
}

std::string index_label(const analysis::index_outcome& index) {
    return index.given_number ? "“" + index_heading(index) + "”" : in_words(index.name);
}

std::string index_heading(const analysis::index_outcome& index) {
    constexpr std::size_t longest_name = 40;
    return index.given_number ? shown_text(index.name, longest_name)
                              : capitalised(in_words(index.name));
}

std::string index_style(const analysis::index_outcome& index) {
    // As many colours and dashes as style.css has. The counts share no factor, so pairs come again
    // only after their product.
    constexpr std::size_t colours = 6;
    constexpr std::size_t dashes = 5;
    if (!index.given_number) return index.name;
    return "given colour_" + std::to_string(*index.given_number % colours) + " dashes_" +
           std::to_string(*index.given_number % dashes);
}

std::string capitalised(std::string text) {
    if (!text.empty() && text[0] >= 'a' && text[0] <= 'z') {
        text[0] = static_cast<char>(text[0] - 'a' + 'A');
    }
    return text;
}

std::string as_sentence(std::string_view message) {
    // A message may start with the name of an index or a column.
    const std::size_t first_word = std::min(message.find(' '), message.size());
    return capitalised(in_words(message.substr(0, first_word))) +
           std::string(message.substr(first_word)) + ".";
}

std::string listed(const std::vector<std::string>& items) {
    std::string text;
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (i > 0) text += i + 1 == items.size() ? " and " : ", ";
        text += items[i];
    }
    return text;
}

}  // namespace report
