// A libFuzzer target for the readers. FUZZ_FORMAT names the one parser to drive; without it the
// format is told from the content, and the input's length chooses the other options. Three more
// names drive read_scores, the reader of a workbook's sheet, and the check of a MATLAB file.
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <set>
#include <sstream>
#include <string>

#include <cycleratio/io.hpp>

namespace {

namespace io = cycleratio::io;

std::string target() {
    const char* const name = std::getenv("FUZZ_FORMAT");
    return name == nullptr ? "" : name;
}

bool is_utf8(const std::string& text) {
    return io::detail::utf8_survey(text).first_invalid == io::detail::nowhere;
}

void require(bool promise) {
    if (!promise) std::abort();
}

io::read_options options_for(std::size_t size) {
    io::read_options opts;
    opts.input_format = io::format_named(target());
    opts.max_declared_vertices = 1000;
    opts.max_input_bytes = 100'000;
    opts.max_hyperedge_pairs = 100'000;
    opts.bipartite = size % 7 == 0;
    if (size % 5 == 0) opts.header = size % 2 == 0;
    if (size % 11 == 0) opts.skip_lines = 1;
    if (size % 13 == 0) opts.delimiter = " \t,"[size % 3];
    if (size % 17 == 0) opts.source_column = size % 2 == 0 ? "3" : "a";
    if (size % 19 == 0) opts.comment_marks = "";
    if (size % 6 == 0) opts.min_weight = 1;
    if (size % 23 == 0) opts.weight_column = size % 2 == 0 ? "3" : "a";
    if (size % 4 == 0) opts.explain = [](const std::string& line) { require(is_utf8(line)); };
    return opts;
}

#ifdef CYCLERATIO_WITH_LIBARCHIVE
/// A workbook with `xml` for its sheet, in a tar, which has no checksum for the fuzzer to guess.
std::string workbook_around(const std::string& xml) {
    std::string bytes(xml.size() + 20'000, '\0');
    std::size_t size = 0;
    archive* const out = archive_write_new();
    archive_write_set_format_ustar(out);
    archive_write_open_memory(out, bytes.data(), bytes.size(), &size);
    const auto add = [&](const char* name, const std::string& text) {
        archive_entry* const entry = archive_entry_new();
        archive_entry_set_pathname(entry, name);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, static_cast<la_int64_t>(text.size()));
        archive_write_header(out, entry);
        archive_write_data(out, text.data(), text.size());
        archive_entry_free(entry);
    };
    add("xl/workbook.xml", "<w><sheets><sheet name='S' id='1'/></sheets></w>");
    add("xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='1' Type='/worksheet' Target='s'/>"
        "<Relationship Type='/sharedStrings' Target='s'/></Relationships>");
    add("xl/s", xml);
    archive_write_free(out);
    return bytes.substr(0, size);
}
#endif

void check_scores(std::istream& in, const io::read_options& opts) {
    const io::score_table table = io::read_scores(in, "f", {"a", "b", "1"}, opts);
    require(!table.columns.empty());
    for (const io::score_column& column : table.columns) {
        require(!column.name.empty() && is_utf8(column.name) && column.values.size() == 3);
        for (const double value : column.values) require(std::isfinite(value));
    }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::string bytes(data, data + size);
#ifdef CYCLERATIO_WITH_LIBARCHIVE
    if (target() == "xlsx") bytes = workbook_around(bytes);
#endif
    std::istringstream in(bytes);
    try {
        if (target() == "scores") {
            check_scores(in, options_for(size));
            return 0;
        }
#ifdef CYCLERATIO_WITH_MATIO
        if (target() == "mat") {
            const io::read_options opts = options_for(size);
            io::detail::document doc("f", "MATLAB 5.0" + std::string(116, ' ') + "IM" + bytes,
                                     opts);
            io::detail::check_matlab_elements(doc);
            return 0;
        }
#endif
        const io::network network = io::read_network(in, options_for(size));
        const std::set<std::string> distinct(network.names.begin(), network.names.end());
        require(distinct.size() == num_vertices(network.graph));
        require(distinct.size() == network.names.size());
        for (const std::string& name : distinct) require(!name.empty() && is_utf8(name));
        for (const std::string& warning : network.summary.warnings) require(is_utf8(warning));
    } catch (const io::read_error& error) {
        require(is_utf8(error.what()));
    }
    return 0;
}
