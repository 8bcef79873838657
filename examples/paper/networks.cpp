#include "networks.hpp"

#include <algorithm>
#include <cctype>
#include <iostream>
#include <stdexcept>

#include <cycleratio/cycleratio.hpp>
#include <cycleratio/experiments/longer_cycles.hpp>
#include <cycleratio/io.hpp>

namespace paper {
namespace {

/// The first run of letters, in lower case: "NS_379.txt" gives "ns".
std::string first_word(const std::string& file_name) {
    std::string word;
    for (const char c : file_name) {
        if (std::isalpha(static_cast<unsigned char>(c)) == 0) break;
        word += static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    }
    return word;
}

std::filesystem::path find_file(const std::filesystem::path& folder, const std::string& name,
                                const std::vector<std::string>& words) {
    std::vector<std::filesystem::path> found;
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
        const std::string word = first_word(entry.path().filename().string());
        if (entry.is_regular_file() && std::count(words.begin(), words.end(), word) > 0) {
            found.push_back(entry.path());
        }
    }
    if (found.size() == 1) return found.front();
    throw std::runtime_error(folder.string() + " has " + std::to_string(found.size()) +
                             " files for the network " + name + ", and needs one, such as " +
                             words.front() + ".txt");
}

network read_scored(const std::filesystem::path& folder, const std::string& name,
                    const std::vector<std::string>& words) {
    const auto file = cycleratio::io::read_network(find_file(folder, name, words));
    for (const std::string& warning : file.summary.warnings) std::cerr << warning << '\n';
    const cycleratio::compact_graph& g = file.graph;
    return {name,
            g,
            {{"Degree", cycleratio::degrees(g).as_doubles()},
             {"H-index", cycleratio::h_index(g).as_doubles()},
             {"Coreness", cycleratio::coreness(g).as_doubles()},
             {"Cycle ratio", cycleratio::cycle_ratio(g)},
             {"Betweenness", cycleratio::betweenness(g)},
             {"Articulation ranking", cycleratio::articulation_ranking(g).as_doubles()}}};
}

}  // namespace

data_set read_data_set(const std::filesystem::path& folder) {
    if (!std::filesystem::is_directory(folder)) {
        throw std::runtime_error(folder.string() + " is not a folder");
    }
    return {{read_scored(folder, "C. elegans", {"celegans", "ce", "c"}),
             read_scored(folder, "Email", {"email"}), read_scored(folder, "Jazz", {"jazz"}),
             read_scored(folder, "NS", {"netscience", "ns"}),
             read_scored(folder, "USAir", {"usair"}), read_scored(folder, "Yeast", {"yeast"})},
            {read_scored(folder, "ER", {"er"}), read_scored(folder, "BA", {"ba"})}};
}

networks with_longer_cycles(const networks& real) {
    networks chosen;
    for (const network& each : real) {
        if (each.name != "NS" && each.name != "USAir") continue;
        chosen.push_back(
            {each.name,
             each.graph,
             {each.indices[cycle_ratio_column],
              {"Second cycle ratio", cycleratio::higher_order_cycle_ratio(each.graph, 2)},
              {"Third cycle ratio", cycleratio::higher_order_cycle_ratio(each.graph, 3)}}});
    }
    return chosen;
}

}  // namespace paper
