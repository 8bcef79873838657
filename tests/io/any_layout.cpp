// Random networks in every format and table layout, read with no option.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <map>
#include <string>

#include "io/reading.hpp"
#include "io/specimens.hpp"

namespace {

/// A message names its doubt if it gives the flag that settles it.
std::string verdict_on(const specimens::specimen& file) {
    const auto names_doubt = [](const std::string& text) {
        return text.find(" --") != std::string::npos;
    };
    try {
        const io::network network = network_of(file.text);
        const auto& warnings = network.summary.warnings;
        const bool is_doubted = std::any_of(warnings.begin(), warnings.end(), names_doubt);
        if (specimens::named_graph(network) == file.graph) {
            return is_doubted ? "right, with a doubt" : "right";
        }
        return is_doubted ? "wrong, with a doubt" : "silently wrong";
    } catch (const io::read_error& error) {
        return names_doubt(error.what()) ? "refused, with the doubt" : "refused, with no flag";
    }
}

}  // namespace

// CYCLERATIO_SPECIMENS sets the number of files, and has the shares printed.
TEST_CASE("a network in any layout is read right, or gets a message that names the doubt") {
    const char* const wanted = std::getenv("CYCLERATIO_SPECIMENS");
    const std::uint64_t files = wanted == nullptr ? 600 : std::stoull(wanted);
    std::map<std::string, std::uint64_t> counts;
    for (std::uint64_t seed = 0; seed < files; ++seed) {
        const specimens::specimen file(seed);
        if (file.kind == "json" && !has_json) continue;
        const std::string verdict = verdict_on(file);
        ++counts[verdict];
        CAPTURE(seed, file.kind, file.text.substr(0, 200));
        CHECK(verdict != "silently wrong");
        CHECK(verdict != "refused, with no flag");
    }
    CHECK(100 * counts["right"] >= 93 * files);
    CHECK(1000 * counts["wrong, with a doubt"] <= 2 * files);
    for (const auto& [verdict, count] : counts) {
        if (wanted != nullptr) std::cout << verdict << ": " << count << '\n';
    }
}
