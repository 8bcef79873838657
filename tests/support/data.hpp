// The real networks and right answers in the folder that CYCLERATIO_DATA_DIR names.
#pragma once

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "support/shapes.hpp"

namespace support {

/// Says so when there is no data: `if (!has_data()) return;` opens each test tagged [data].
inline bool has_data() {
    const char* const folder = std::getenv("CYCLERATIO_DATA_DIR");
    if (folder != nullptr && *folder != '\0') return true;
    std::cout << "skipped: CYCLERATIO_DATA_DIR is not set\n";
    return false;
}

inline std::string data_path(const std::string& name) {
    const char* const folder = std::getenv("CYCLERATIO_DATA_DIR");
    if (folder == nullptr) throw std::runtime_error("no data folder");
    return std::string(folder) + "/" + name;
}

using table_row = std::map<std::string, std::string>;

/// The rows of expected/NAME.tsv, by column name.
inline std::vector<table_row> expected_table(const std::string& name) {
    const std::string path = data_path("expected/" + name + ".tsv");
    std::ifstream file(path);
    std::vector<std::string> columns;
    std::vector<table_row> rows;
    for (std::string line; std::getline(file, line);) {
        std::vector<std::string> cells;
        std::istringstream in(line);
        for (std::string cell; std::getline(in, cell, '\t');) cells.push_back(cell);
        if (columns.empty()) {
            columns = cells;
            continue;
        }
        rows.emplace_back();
        for (std::size_t i = 0; i < cells.size(); ++i) rows.back()[columns.at(i)] = cells[i];
    }
    if (rows.empty()) throw std::runtime_error("cannot read " + path);
    return rows;
}

inline std::vector<double> column(const std::vector<table_row>& rows, const std::string& name) {
    std::vector<double> values;
    values.reserve(rows.size());
    for (const table_row& row : rows) values.push_back(std::stod(row.at(name)));
    return values;
}

/// Reads a cell such as "3:651 4:273".
inline std::map<std::size_t, double> parse_pairs(const std::string& cell) {
    std::map<std::size_t, double> pairs;
    std::istringstream in(cell);
    std::size_t key = 0;
    char colon = 0;
    for (double value = 0; in >> key >> colon >> value;) pairs[key] = value;
    return pairs;
}

/// Reads pairs of integers through gzip, which passes plain text on, so that the core's tests do
/// not rest on the readers.
inline shape read_pairs(const std::string& path) {
    std::string command = "gzip -dcf '";
    for (const char c : path) command += c == '\'' ? std::string("'\\''") : std::string(1, c);
    std::FILE* const pipe = popen((command + "'").c_str(), "r");
    if (pipe == nullptr) throw std::runtime_error("cannot start gzip");
    shape s;
    for (std::size_t u = 0, v = 0; std::fscanf(pipe, "%zu %zu", &u, &v) == 2;) {
        s.join(u, v);
        s.size = std::max({s.size, u + 1, v + 1});
    }
    if (pclose(pipe) != 0 || s.edges.empty()) throw std::runtime_error("cannot read " + path);
    return s;
}

inline shape paper_network(const std::string& name) {
    return read_pairs(data_path("paper/" + name + ".txt"));
}

inline shape large_network(const std::string& name, const std::string& folder = "large") {
    return read_pairs(data_path(folder + "/" + name + ".txt.gz"));
}

}  // namespace support
