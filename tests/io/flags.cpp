// Flags are orders, and the flags that a message offers give the reading that it describes.
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <iterator>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "io/reading.hpp"
#include "io/specimens.hpp"

namespace {

/// CYCLERATIO_SPECIMENS asks for a longer run.
std::uint64_t file_count(std::uint64_t usual) {
    const char* const wanted = std::getenv("CYCLERATIO_SPECIMENS");
    return wanted == nullptr ? usual : std::stoull(wanted);
}

/// A few rows with little to tell them by, so that they often have several readings.
std::string doubtful_table(std::uint64_t seed) {
    support::random_source random(seed);
    const auto pick = [&](const std::vector<std::string>& choices) {
        return choices[static_cast<std::size_t>(random.below(choices.size()))];
    };
    const std::vector<std::vector<std::string>> pools{{"0", "1", "2", "3", "4"},
                                                      {"ab", "cd", "ef", "gh", "ij"},
                                                      {"a b", "c d", "e f"},
                                                      {"a;b", "c;d", "e;f"},
                                                      {"0", "1", "0.5"}};
    const std::string delimiter = pick({",", ",", " ", "\t"});
    std::vector<std::size_t> kinds(2 + static_cast<std::size_t>(random.below(3)),
                                   seed % pools.size());
    for (std::size_t& kind : kinds) {
        if (random.below(4) == 0) kind = static_cast<std::size_t>(random.below(pools.size()));
    }
    std::string text = pick({"", "", "", "Our survey\n", "Our survey\n\n"});
    const bool has_header = random.below(2) == 0;
    for (std::size_t row = 0, rows = 3 + static_cast<std::size_t>(random.below(5)); row < rows;
         ++row) {
        for (std::size_t at = 0; at < kinds.size(); ++at) {
            text += at == 0 ? "" : delimiter;
            text += has_header && row == 0 ? std::string(3, "pqrs"[at]) : pick(pools[kinds[at]]);
        }
        text += '\n';
    }
    return text;
}

struct offer {
    std::string description;
    std::string flags;
};

/// Cuts `text` at the first `mark`, and gives what stood after it.
std::string cut_at(std::string& text, const std::string& mark) {
    const std::size_t at = text.find(mark);
    if (at == std::string::npos) return {};
    std::string rest = text.substr(at + mark.size());
    text.resize(at);
    return rest;
}

/// From "whether A or B; choose with F or G", and from "it is assumed that A; for B, use G".
std::vector<offer> offers_in(std::string outcome) {
    if (std::string first = cut_at(outcome, "it is ambiguous whether "); !first.empty()) {
        std::string first_flags = cut_at(first, "; choose with ");
        if (first_flags.empty()) return {};
        const std::string second = cut_at(first, " or ");
        const std::string second_flags = cut_at(first_flags, " or ");
        return {{first, first_flags}, {second, second_flags}};
    }
    std::string warning = cut_at(outcome, "it is assumed that ");
    cut_at(warning, " ! ");
    std::string other = cut_at(warning, "; for ");
    const std::string flags = cut_at(other, ", use ");
    return flags.empty() ? std::vector<offer>() : std::vector<offer>{{other, flags}};
}

/// Whether `description` ends with something that is true of the reading that --explain shows.
bool describes(const std::string& description, const std::string& explained) {
    const auto says = [&](const std::string& end) {
        return io::detail::ends_with(description, end);
    };
    const auto shows = [&](const std::string& part) {
        return explained.find(part) != std::string::npos;
    };
    if (says("a header")) return shows("with a header");
    if (says("an edge") || says("data")) return shows("no header");
    for (const std::string start :
         {"columns ", "line ", "an edge list", "a matrix", "an adj", "a SIF"}) {
        const std::size_t at = description.find(start);
        if (at != std::string::npos) return shows(description.substr(at));
    }
    std::string delimiter = description;
    const std::string after_subject = cut_at(delimiter, "separated by ");
    return shows("separated by " + (after_subject.empty() ? delimiter : after_subject));
}

}  // namespace

TEST_CASE("every layout gives the right graph with its correct flags") {
    for (std::uint64_t seed = 0; seed < file_count(300); ++seed) {
        const specimens::specimen file(seed);
        if (file.kind == "json" && !has_json) continue;
        CAPTURE(seed, file.kind, file.text.substr(0, 200));
        io::network network;
        CHECK_NOTHROW(network = network_of(file.text, file.flags));
        CHECK(specimens::named_graph(network) == file.graph);
    }
}

TEST_CASE("each flag that a message offers gives the reading that the message describes") {
    std::size_t followed = 0;
    for (std::uint64_t seed = 0; seed < file_count(400); ++seed) {
        const std::string text =
            seed % 4 == 0 ? specimens::specimen(seed / 4).text : doubtful_table(seed);
        const std::string message = outcome(text);
        for (const offer& each : offers_in(message)) {
            // Whether a matrix has names of rows is the one choice that has no flag.
            if (each.flags.rfind("--", 0) != 0) continue;
            std::istringstream words(each.flags);
            io::read_options opts = options_of({std::istream_iterator<std::string>(words), {}});
            std::vector<std::string> lines;
            opts.explain = [&](const std::string& line) {
                if (line.rfind("1. ", 0) == 0) lines.push_back(line);
            };
            const std::string result = outcome(text, opts);
            CAPTURE(seed, text.substr(0, 200), each.description, each.flags, result, lines);
            CHECK(result.rfind("refused", 0) != 0);
            CHECK(describes(each.description, lines.at(0)));
            ++followed;
        }
    }
    CHECK(followed > 50);
}

TEST_CASE("columns that are given by number are not judged") {
    const std::string text = "wer,art,ort,wen,wo\n1,x,n,2,a; b; c\n2,x,s,3,a\n3,y,n,1,a; b; c";
    CHECK(outcome(text, options_of({"--source-column", "1", "--target-column", "4"})) ==
          triangle("1|2|3"));
}

TEST_CASE("a format that is given is not judged, so the delimiter is still found") {
    for (const char* text : {"a;b;c\nd;e", "a,b,c\nd,e", "a|b|c\nd|e", "a\tb\tc\nd\te"}) {
        CHECK(outcome(text, read_as(io::file_format::adjacency_list)) == "a|b|c|d|e: 0-1 0-2 3-4");
    }
}

TEST_CASE("flags for columns get a warning where a format has none") {
    CHECK_THAT(outcome("graph { a -- b }", with(&io::read_options::source_column, "x")),
               is_warned("a|b: 0-1", 0, "--source-column and --target-column have no effect"));
}
