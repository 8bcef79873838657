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
#include <cycleratio/io/detail/containers/workbook.hpp>
#include <cycleratio/io/network.hpp>

namespace cycleratio::io::detail {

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

inline std::string_view base_name(std::string_view path) {
    return path.substr(path.rfind('/') + 1);
}

/// Whether a member's name says that it comes with a network, and is none.
inline bool is_accompaniment(const std::string& name) {
    const std::string base = lowered(base_name(name));
    const std::string stem = base.substr(0, base.find_first_of("._- "));
    return starts_with(base, ".") || starts_with(name, "__MACOSX/") || starts_with(base, "meta.") ||
           starts_with(base, "ent.") || base == "read me" ||
           is_one_of(stem, "readme license licence copying citation changelog") ||
           is_one_of(
               extension_of(base),
               "md rst html htm pdf doc docx rtf bib tex png jpg jpeg gif svg py r m sh ipynb");
}

/// `Result` has a `summary`. `read(input&)` gives it for a file that is packed no further.
template <class Result>
class opener {
public:
    explicit opener(std::function<Result(input&)> read) : read_(std::move(read)) {}

    /// `path` is the file that the stream reads, if it is known.
    Result read(std::istream& stream, const std::string& name, const read_options& opts,
                const std::filesystem::path& path = {}) const {
        Result result = open({name, load_bytes(stream, name, opts), opts, path, {}, 0});
        if (opts.progress && !opts.progress(1)) throw cancelled();
        return result;
    }

private:
    Result open(input in) const {
        constexpr int most_layers = 4;
        const std::string packing(packing_of(in.bytes, in.name));
        if (packing.empty() || packing == "mat") return read_(in);
        if (++in.depth > most_layers) {
            throw read_error(
                in.name, 0,
                "the file is packed more than " + std::to_string(most_layers) + " times over");
        }
        in.path.clear();
        if (packing != "gzip") return open_archive(in, packing);
        in.summary.gzipped = true;
        if (packing_of(inflater(in.bytes).next(), "") == "tar") return open_archive(in, "tar");
        std::size_t left_over = 0;
        unpack(in.name, in.opts, in.bytes.size(), [&](byte_collector& out) {
            left_over = gunzip(in.bytes, in.name, out);
        }).swap(in.bytes);
        if (left_over > 0) {
            in.summary.warnings.push_back(located(
                in.name, 0,
                "passed over " + counted(left_over, "byte", "bytes") + " after the gzip data"));
        }
        return open(std::move(in));
    }

#ifndef CYCLERATIO_WITH_LIBARCHIVE
    Result open_archive(input& in, const std::string& packing) const {
        throw read_error(in.name, 0,
                         needs_library("this is a binary file, " +
                                           (packing == "zip" ? "a zip archive or a spreadsheet"
                                                             : "packed with " + packing),
                                       "libarchive", "LIBARCHIVE"));
    }
#else
    using member_bytes = std::function<std::string(std::size_t place, const std::string& shown_as)>;

    Result open_archive(input& in, const std::string& packing) const {
        const archive_files files(in.bytes, in.name, in.opts);
        const auto add_container = [&](const std::string& kind) {
            in.summary.container += (in.summary.container.empty() ? "" : ", ") + kind;
        };
        if (files.find(workbook::main_part) != nowhere) {
            add_container("xlsx");
            const workbook book(files, in.name, in.opts);
            in.opts.delimiter = ',';
            in.opts.encoding = "UTF-8";
            return choose_member(in, book.names(), [&](std::size_t sheet, const std::string& name) {
                return book.csv_of(sheet, name);
            });
        }
        if (files.find("mimetype") != nowhere || files.find("[Content_Types].xml") != nowhere) {
            throw read_error(in.name, 0,
                             "this kind of office document is not read; save it as .xlsx or CSV");
        }
        add_container(packing);
        if (files.is_tar() && packing != "tar") add_container("tar");
        if (!files.is_one_stream()) {
            return choose_member(in, files.names(),
                                 [&](std::size_t place, const std::string& name) {
                                     return files.bytes_of(place, name);
                                 });
        }
        files.bytes_of(0, in.name).swap(in.bytes);
        return open(std::move(in));
    }

    /// Reads the member that the user names, or else the only one that can be meant.
    Result choose_member(input& in, const std::vector<std::string>& names,
                         const member_bytes& bytes_of) const {
        const auto open_member = [&](std::size_t place, bool is_last) {
            input member{in.name + ":" + names[place], {}, in.opts, {}, in.summary, in.depth};
            member.summary.member += (in.summary.member.empty() ? "" : ":") + names[place];
            member.bytes = bytes_of(place, member.name);
            if (is_last) std::string().swap(in.bytes);
            return open(std::move(member));
        };
        const std::string wanted = in.opts.member;
        std::vector<std::size_t> places;
        const auto find_all = [&](auto test) {
            for (std::size_t i = 0, had = places.size(); had == 0 && i < names.size(); ++i) {
                if (test(names[i])) places.push_back(i);
            }
        };
        // "data.mat:A" is a member of a member.
        for (const std::string& outer : {wanted, wanted.substr(0, wanted.find(':'))}) {
            if (wanted.empty() || !places.empty()) break;
            find_all([&](const std::string& name) { return name == outer; });
            find_all([&](const std::string& name) {
                return lowered(base_name(name)) == lowered(outer);
            });
            if (!places.empty()) {
                in.opts.member = wanted.substr(std::min(outer.size() + 1, wanted.size()));
            }
        }
        find_all([](const std::string& name) { return !is_accompaniment(name); });
        const bool may_hold_member =
            places.size() == 1 && is_one_of(extension_of(names[places[0]]), "mat xlsx zip tar");
        if (!wanted.empty() && in.opts.member == wanted && !may_hold_member) {
            throw read_error(in.name, 0,
                             "there is no member " + shown(wanted) + "; it has " + listed(names));
        }
        if (places.size() == 1) return open_member(places[0], true);

        constexpr std::size_t most_trials = 12;
        std::optional<Result> found;
        std::vector<std::string> others;
        for (std::size_t i = 0; i < places.size() && places.size() <= most_trials && wanted.empty();
             ++i) {
            try {
                Result result = open_member(places[i], false);
                if (found) break;
                found = std::move(result);
            } catch (const no_network&) {
                others.push_back(names[places[i]]);
            } catch (const read_error&) {
                break;  // It may be the one that is meant, and damaged or in need of a flag.
            }
        }
        if (found && others.size() + 1 == places.size()) {
            found->summary.warnings.push_back(located(
                in.name, 0,
                "passed over " + listed(others) + ", as not what is sought; --member chooses"));
            return std::move(*found);
        }
        std::vector<std::string> choices;
        choices.reserve(places.size());
        for (const std::size_t place : places) choices.push_back(names[place]);
        if (names.empty()) throw read_error(in.name, 0, "the archive is empty");
        throw read_error(in.name, 0,
                         "choose with --member among " + listed(choices.empty() ? names : choices));
    }
#endif

    std::function<Result(input&)> read_;
};

}  // namespace cycleratio::io::detail
