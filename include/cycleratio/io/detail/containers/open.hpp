// Undoes compression and archives until one file is left, and hands that to a reader.
#pragma once

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <functional>
#include <istream>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/containers/archive.hpp>
#include <cycleratio/io/detail/containers/bytes.hpp>
#include <cycleratio/io/detail/containers/gzip.hpp>
#include <cycleratio/io/detail/containers/members.hpp>
#include <cycleratio/io/detail/containers/workbook.hpp>
#include <cycleratio/io/network.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

struct input {
    std::string name;
    std::string bytes;
    /// As they apply to this file: a member that is found is no longer sought.
    read_options opts;
    /// Where these very bytes are on disk; empty if they are not.
    std::filesystem::path path;
    /// What is known so far, of how it was packed.
    read_summary summary;
    int depth = 0;
    /// It is a member with the name of a readme, so only a clear network counts as one.
    bool is_named_as_notes = false;
};

inline std::ifstream open_file(const std::filesystem::path& path) {
    std::error_code unknown;
    if (std::filesystem::is_directory(path, unknown)) {
        throw read_error(path.string(), 0, "this is a folder, not a file");
    }
    std::ifstream file(path, std::ios::binary);
    if (!file) {
        throw read_error(path.string(), 0,
                         "cannot be opened: " + std::generic_category().message(errno));
    }
    return file;
}

/// Decodes a file, and notes how in its summary.
inline document text_of(input& in) {
    if (!in.opts.member.empty()) {
        throw read_error(in.name, 0,
                         "there is no member " + shown(in.opts.member) + " in this file");
    }
    decoded_text decoded = decode(std::move(in.bytes), in.opts.encoding, in.name);
    in.summary.encoding = std::move(decoded.encoding);
    in.summary.warnings.insert(in.summary.warnings.end(), decoded.warnings.begin(),
                               decoded.warnings.end());
    return {in.name, std::move(decoded.text), in.opts};
}

/// `Result` has a `summary`. `read(input&)` gives it for a file that is packed no further.
template <class Result>
class opener {
public:
    explicit opener(std::function<Result(input&)> read) : read_(std::move(read)) {}

    /// `path` is the file that the stream reads, if it is known.
    Result read(std::istream& stream, const std::string& name, const read_options& opts,
                const std::filesystem::path& path = {}) const {
        Result result = open({name, load_bytes(stream, name, opts), opts, path, {}});
        if (opts.progress && !opts.progress(1)) throw cancelled();
        return result;
    }

private:
    /// A compressed tar counts as one layer, so `is_new_layer` is false for the tar.
    Result open(input in, bool is_new_layer = true) const {
        constexpr int most_layers = 4;
        const std::string packing(packing_of(in.bytes, in.name));
        if (packing.empty() || packing == "mat") return read_(in);
        if (is_new_layer && ++in.depth > most_layers) {
            throw read_error(in.name, 0,
                             "the file has more than " + std::to_string(most_layers) +
                                 " layers of compression and archives");
        }
        in.path.clear();
        if (!is_compression(packing)) return open_archive(in, packing);
        std::size_t left_over = 0;
        unpack(in.name, in.opts, in.bytes.size(), [&](byte_collector& out) {
            left_over = (packing == "gzip" ? gunzip : decompress)(in.bytes, in.name, out);
        }).swap(in.bytes);
        if (packing == "gzip") in.summary.gzipped = true;
        if (packing != "gzip") add_container(in, packing);
        if (left_over > 0) {
            in.summary.warnings.push_back(located(in.name, 0,
                                                  "skipped " + counted(left_over, "byte", "bytes") +
                                                      " after the " + packing + " data"));
        }
        const bool is_tar = packing_of(in.bytes, in.name) == "tar";
        return open(std::move(in), !is_tar);
    }

    static void add_container(input& in, const std::string& kind) {
        in.summary.container += (in.summary.container.empty() ? "" : ", ") + kind;
    }

#ifndef CYCLERATIO_WITH_LIBARCHIVE
    [[noreturn]] static void fail_for_library(std::string_view bytes, const std::string& file) {
        const std::string packing(packing_of(bytes, file));
        const std::string kind =
            packing == "zip" ? "a zip archive or a spreadsheet" : "in the format " + packing;
        throw read_error(
            file, 0, needs_library("this is a binary file, " + kind, "libarchive", "LIBARCHIVE"));
    }

    static std::size_t decompress(std::string_view bytes, const std::string& file,
                                  byte_collector& /*out*/) {
        fail_for_library(bytes, file);
    }

    Result open_archive(input& in, const std::string& /*packing*/) const {
        fail_for_library(in.bytes, in.name);
    }
#else
    /// The files of an archive, or the sheets of a workbook.
    struct member_list {
        const std::vector<std::string>& names;
        member_role (*role_of)(const std::string& name);
        /// Fills in the bytes of a member, and reads it.
        std::function<Result(std::size_t place, input member, bool is_last)> open;
    };

    Result open_archive(input& in, const std::string& packing) const {
        const archive_files files(in.bytes, in.name, in.opts);
        const office_parts parts(files, in.name, in.opts);
        if (const std::string main_part = parts.workbook_part(); !main_part.empty()) {
            return open_workbook(in, parts, main_part);
        }
        if (parts.has("mimetype") || parts.has("[Content_Types].xml")) {
            throw read_error(in.name, 0,
                             "this kind of office document is not read; save it as .xlsx or CSV");
        }
        if (parts.has("Project_xml") || extension_of(in.name) == "gephi") {
            throw no_network(in.name, 0,
                             "this is a Gephi project, which is not read; export the graph from "
                             "Gephi as GEXF or GraphML");
        }
        if (files.names().empty()) throw read_error(in.name, 0, "the archive is empty");
        add_container(in, packing);
        const auto open_file = [&](std::size_t place, input member, bool is_last) {
            member.bytes = files.bytes_of(place, member.name);
            if (is_last) std::string().swap(in.bytes);
            return open(std::move(member));
        };
        return choose_member(in, {files.names(), role_of_file, open_file});
    }

    Result open_workbook(input& in, const office_parts& parts, const std::string& main_part) const {
        add_container(in, "xlsx");
        std::optional<workbook> book(std::in_place, parts, main_part, in.name, in.opts,
                                     in.bytes.size());
        const std::vector<std::string> names = book->names();
        if (names.empty()) throw read_error(in.name, 0, "the workbook has no worksheet");
        in.opts.delimiter = ',';
        in.opts.encoding = "UTF-8";
        const auto open_sheet = [&](std::size_t place, input sheet, bool is_last) {
            auto [csv, uncomputed] = book->text_of_sheet(place, sheet.name);
            sheet.bytes = std::move(csv);
            if (is_last) book.reset();
            if (is_last) std::string().swap(in.bytes);
            if (uncomputed.count == 0) return read_(sheet);
            const std::string cause =
                "the sheet has " + counted(uncomputed.count, "formula", "formulas") +
                " with no stored value; open it in a spreadsheet program, and save it again";
            sheet.summary.warnings.push_back(located(sheet.name, uncomputed.first_line, cause));
            try {
                return read_(sheet);
            } catch (const read_error& error) {
                throw read_error(sheet.name, uncomputed.first_line,
                                 cause + " (without these values: " + error.what() + ")");
            }
        };
        return choose_member(in, {names, role_by_words, open_sheet});
    }

    static Result open_member(const input& in, const member_list& members, std::size_t place,
                              bool is_last) {
        const std::string& name = members.names[place];
        input member{in.name + ":" + name, {}, in.opts, {}, in.summary, in.depth};
        member.summary.member += (in.summary.member.empty() ? "" : ":") + name;
        member.is_named_as_notes = !is_last && members.role_of(name) == member_role::notes;
        return members.open(place, std::move(member), is_last);
    }

    static std::vector<std::size_t> with_role(const member_list& members, member_role role) {
        std::vector<std::size_t> places;
        for (std::size_t i = 0; i < members.names.size(); ++i) {
            if (members.role_of(members.names[i]) == role) places.push_back(i);
        }
        return places;
    }

    [[noreturn]] static void fail_for_choice(const input& in, const member_list& members,
                                             const std::vector<std::size_t>& places) {
        std::vector<std::string> choices;
        choices.reserve(places.size());
        for (const std::size_t place : places) choices.push_back(members.names[place]);
        throw read_error(
            in.name, 0,
            "choose with --member among " + listed(choices.empty() ? members.names : choices));
    }

    /// Reads the member that the user names, or else the only one that can be meant.
    static Result choose_member(input& in, const member_list& members) {
        const std::string wanted = in.opts.member;
        if (wanted.empty()) return open_only_network(in, members);
        // "data.mat:A" is a member of a member, and both names may have colons of their own.
        for (std::size_t end = wanted.size(); end != nowhere && end > 0;
             end = wanted.rfind(':', end - 1)) {
            const auto places = members_called(members.names, wanted.substr(0, end));
            if (places.size() > 1) fail_for_choice(in, members, places);
            if (places.empty()) continue;
            in.opts.member = wanted.substr(std::min(end + 1, wanted.size()));
            return open_member(in, members, places[0], /*is_last=*/true);
        }
        const std::vector<std::size_t> data = with_role(members, member_role::data);
        if (data.size() == 1 &&
            is_one_of(extension_of(members.names[data[0]]), "mat xlsx zip tar tgz 7z rar")) {
            return open_member(in, members, data[0], /*is_last=*/true);
        }
        throw read_error(
            in.name, 0,
            "there is no member " + shown(wanted) + "; it has " + listed(members.names));
    }

    static Result open_only_network(const input& in, const member_list& members) {
        constexpr std::size_t most_trials = 12;
        std::vector<std::size_t> places = with_role(members, member_role::data);
        std::vector<std::size_t> notes = with_role(members, member_role::notes);
        notes.resize(std::min(notes.size(), most_trials));
        for (const std::size_t place : notes) {
            try {
                open_member(in, members, place, /*is_last=*/false);
            } catch (const read_error&) {
                continue;
            }
            places.insert(std::lower_bound(places.begin(), places.end(), place), place);
        }
        if (places.size() > most_trials) fail_for_choice(in, members, places);

        std::optional<Result> found;
        std::vector<std::size_t> networks;
        for (const std::size_t place : places) {
            if (places.size() == 1) found = open_member(in, members, place, /*is_last=*/true);
            try {
                if (places.size() > 1) found = open_member(in, members, place, /*is_last=*/false);
            } catch (const no_network&) {
                continue;
            } catch (const read_error&) {
                // It may be the one that is meant, and damaged or in need of a flag.
                fail_for_choice(in, members, places);
            }
            networks.push_back(place);
            if (networks.size() > 1) fail_for_choice(in, members, places);
        }
        if (!found) fail_for_choice(in, members, places);
        std::vector<std::string> skipped;
        for (std::size_t i = 0; i < members.names.size(); ++i) {
            if (i != networks[0] && members.role_of(members.names[i]) != member_role::litter) {
                skipped.push_back(members.names[i]);
            }
        }
        if (!skipped.empty()) {
            found->summary.warnings.push_back(located(
                in.name, 0, "skipped " + listed(skipped) + "; --member chooses what is read"));
        }
        return std::move(*found);
    }
#endif

    std::function<Result(input&)> read_;
};

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
