// Warns of names that look like mistakes.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <cycleratio/io/detail/drafts/name_table.hpp>
#include <cycleratio/io/detail/text/document.hpp>
#include <cycleratio/io/detail/text/numbers.hpp>
#include <cycleratio/io/detail/text/utf8.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

inline bool is_combining_accent(std::string_view rest) {
    return starts_with(rest, "\xCC") || (starts_with(rest, "\xCD") && rest.substr(1, 1) < "\xB0");
}

inline bool has_combining_accent(std::string_view name) {
    for (; !name.empty(); name.remove_prefix(1)) {
        if (is_combining_accent(name)) return true;
    }
    return false;
}

/// The name with one '?' for each letter past ASCII, whether its accent is built in or follows it.
inline std::string without_accented_letters(std::string_view name) {
    std::string outline;
    for (; !name.empty(); name.remove_prefix(std::max<std::size_t>(utf8_length(name), 1))) {
        if (is_combining_accent(name) && !outline.empty()) outline.pop_back();
        outline += is_ascii(name.front()) ? name.front() : '?';
    }
    return outline;
}

/// What is left of a name without letter case, a final period, and wide or no-break forms.
inline std::string plainest_spelling(std::string_view name) {
    if (name.size() > 1 && name.back() == '.') name.remove_suffix(1);
    std::string plain;
    for (std::size_t length = 1; !name.empty(); name.remove_prefix(length)) {
        length = std::max<std::size_t>(utf8_length(name), 1);
        if (starts_with(name, "\xEF\xBC") || starts_with(name, "\xEF\xBD")) {
            // U+FF01 to U+FF5E repeat ASCII from '!' on.
            plain += static_cast<char>((name[1] == '\xBC' ? 0x20 : 0x60) + (name[2] & 0x3F));
        } else {
            plain += starts_with(name, "\xC2\xA0") ? " " : name.substr(0, length);
        }
    }
    return whole_number(plain).value_or(lowered(plain));
}

/// Warns of the first two names with the same `key_of` that `may_be_one` accepts.
template <class KeyOf, class MayBeOne>
void warn_of_twins(document& doc, const std::vector<std::string>& names, const char* difference,
                   KeyOf key_of, MayBeOne may_be_one) {
    name_table keys;
    std::vector<const std::string*> first_with_key;
    for (const std::string& name : names) {
        const vertex_id key = keys.add(key_of(name));
        if (key == first_with_key.size()) {
            first_with_key.push_back(&name);
        } else if (may_be_one(*first_with_key[key], name)) {
            doc.warn(0, shown(*first_with_key[key]) + " and " + shown(name) +
                            " are read as two vertices, though they " + difference);
            return;
        }
    }
}

inline void warn_of_odd_names(document& doc, const std::vector<std::string>& names) {
    const auto first_that = [&](auto test) {
        return std::find_if(names.begin(), names.end(), test);
    };
    const auto words = static_cast<std::size_t>(std::count_if(
        names.begin(), names.end(), [](const auto& name) { return !is_integer(name); }));
    const auto is_gap = [](const std::string& name) {
        return is_one_of(name, "NA N/A #N/A NaN nan NULL");
    };
    if (const auto gap = first_that(is_gap); gap != names.end()) {
        doc.warn(0, shown(*gap) + " is read as a vertex, though it may mark a missing value");
    } else if (words <= 4 && names.size() > 2 * words) {
        const auto word = first_that([](const std::string& name) { return !is_integer(name); });
        doc.warn(0, shown(*word) + " is read as a vertex, though most names are integers");
    }
    warn_of_twins(doc, names, "differ only in letter case or spelling", plainest_spelling,
                  [](const auto& /*a*/, const auto& /*b*/) { return true; });
    if (first_that(has_combining_accent) == names.end()) return;
    warn_of_twins(doc, names, "may differ only in how an accent is stored",
                  without_accented_letters, [](const auto& a, const auto& b) {
                      return has_combining_accent(a) != has_combining_accent(b);
                  });
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
