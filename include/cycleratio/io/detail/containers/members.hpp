// What the name of an archive's member says, and which member an option names.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <cycleratio/io/detail/text/document.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

inline std::string_view base_name(std::string_view path) {
    return path.substr(path.rfind('/') + 1);
}

enum class member_role {
    /// It may hold the network.
    data,
    /// It is named like a readme. Only its content can tell: citation.txt may list citations.
    notes,
    /// It is of a kind that never holds a network, such as a picture or a program.
    other,
    /// The operating system has put it there, and the user does not know of it.
    litter
};

inline member_role role_by_words(const std::string& name) {
    const std::string words = lowered(name);
    const bool is_named_as_notes =
        words == "read me" || is_one_of(words.substr(0, words.find_first_of("._- ")),
                                        "readme license licence copying citation changelog");
    return is_named_as_notes ? member_role::notes : member_role::data;
}

inline member_role role_of_file(const std::string& name) {
    const std::string base = lowered(base_name(name));
    const std::string extension = extension_of(base);
    if (starts_with(base, ".") || starts_with(name, "__MACOSX/") ||
        is_one_of(base, "thumbs.db desktop.ini")) {
        return member_role::litter;
    }
    if (is_one_of(
            extension,
            "md rst html htm pdf doc docx rtf bib cff tex png jpg jpeg gif svg py r m sh ipynb")) {
        return member_role::other;
    }
    if (is_one_of(extension, "csv tsv xlsx")) return member_role::data;
    // KONECT describes its network out.NAME in meta.NAME, and the vertices in ent.NAME.
    if (starts_with(base, "ent.")) return member_role::other;
    return starts_with(base, "meta.") ? member_role::notes : role_by_words(base);
}

/// The members called `wanted`: by their whole name, or else without folders and letter case.
inline std::vector<std::size_t> members_called(const std::vector<std::string>& names,
                                               const std::string& wanted) {
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (names[i] == wanted) return {i};
        if (lowered(base_name(names[i])) == lowered(wanted)) places.push_back(i);
    }
    return places;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
