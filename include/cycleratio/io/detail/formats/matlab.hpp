// A matrix in a MATLAB file of any version, through matio.
#pragma once

#include <filesystem>
#include <string>

#include <cycleratio/io/detail/drafts/draft.hpp>
#include <cycleratio/io/detail/drafts/limits.hpp>

#ifdef CYCLERATIO_WITH_MATIO

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <iterator>
#include <map>
#include <memory>
#include <string>
#include <system_error>
#include <utility>
#include <vector>

#include <matio.h>

#include <cycleratio/io/detail/drafts/distinct_names.hpp>
#include <cycleratio/io/detail/formats/matlab_guard.hpp>
#include <cycleratio/io/detail/formats/numbered_vertices.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

class matlab_parser {
public:
    matlab_parser(document& doc, const std::string& path)
        : doc_(doc), file_(Mat_Open(path.c_str(), MAT_ACC_RDONLY), Mat_Close) {
        if (!file_) {
            doc.fail(
                0,
                "the MATLAB file is damaged, or of a version that this build of matio cannot open");
        }
    }

    /// Gives the matrix's name in `name`.
    draft parse(std::string& name) && {
        const outline chosen = choose();
        name = chosen.name;
        const bool is_bipartite = chosen.rows != chosen.columns || doc_.opts().bipartite;
        const vertex_id rows = admit_vertices(doc_, 0, chosen.rows);
        const vertex_id columns = admit_vertices(doc_, 0, chosen.columns);
        if (is_bipartite) admit_vertices(doc_, 0, std::uint64_t{rows} + columns);
        if (dense_bytes_[chosen.variable] > static_cast<double>(doc_.opts().max_input_bytes)) {
            doc_.fail(0, exceeds_input_limit(doc_.opts()));
        }

        const variable whole(Mat_VarRead(file_.get(), chosen.variable.c_str()), Mat_VarFree);
        const matvar_t* matrix = nullptr;
        for_each_value(whole.get(), [&](const std::string& each_name, const matvar_t& each) {
            if (each_name == chosen.name && is_matrix(each) && each.dims[0] == rows &&
                each.dims[1] == columns) {
                matrix = &each;
            }
        });
        if (matrix == nullptr || matrix->data == nullptr) fail_as_damaged();
        if (matrix->isComplex != 0) doc_.fail(0, "the matrix " + shown(name) + " is complex");
        read_entries(*matrix, is_bipartite ? rows : 0);
        if (is_bipartite) {
            name_two_sides(result_, numbered_names(rows), "row:", numbered_names(columns),
                           "column:");
        } else {
            result_.names = numbered_names(rows);
        }
        result_.format = file_format::matlab;
        return std::move(result_);
    }

private:
    using variable = std::unique_ptr<matvar_t, void (*)(matvar_t*)>;

    struct outline {
        std::string variable;
        std::string name;
        std::size_t rows;
        std::size_t columns;
    };

    [[noreturn]] void fail_as_damaged() const { fail_as_damaged_matlab(doc_); }

    /// Visits a variable and all that its cells and fields hold, each under its name in MATLAB,
    /// such as Problem.A, nets{2} or years(3).A.
    template <class Visit>
    static void for_each_value(matvar_t* top, Visit visit) {
        if (top == nullptr) return;
        std::deque<std::pair<std::string, matvar_t*>> waiting;
        waiting.emplace_back(printable(top->name == nullptr ? "" : top->name), top);
        for (; !waiting.empty(); waiting.pop_front()) {
            const auto& [name, each] = waiting.front();
            if (each == nullptr) continue;
            visit(name, *each);
            const bool is_cell = each->class_type == MAT_C_CELL;
            if ((!is_cell && each->class_type != MAT_C_STRUCT) || each->data == nullptr) continue;
            char* const* const fields = is_cell ? nullptr : Mat_VarGetStructFieldnames(each);
            const std::size_t width = is_cell ? 1 : Mat_VarGetNumberOfFields(each);
            const std::size_t count = each->nbytes / sizeof(matvar_t*);
            for (std::size_t i = 0; width > 0 && (is_cell || fields != nullptr) && i < count; ++i) {
                const std::string number = std::to_string(i / width + 1);
                std::string inner = name;
                if (is_cell) inner += "{" + number + "}";
                if (!is_cell && count > width) inner += "(" + number + ")";
                if (!is_cell && fields[i % width] != nullptr) {
                    inner += "." + printable(fields[i % width]);
                }
                waiting.emplace_back(std::move(inner), static_cast<matvar_t**>(each->data)[i]);
            }
        }
    }

    static bool is_matrix(const matvar_t& value) {
        return value.rank == 2 && value.dims != nullptr && value.class_type >= MAT_C_SPARSE &&
               value.class_type <= MAT_C_UINT64;
    }

    /// The matrices with at least two rows and columns. Notes whether some values are unreadable.
    std::vector<outline> list_matrices() {
        std::vector<outline> all;
        while (const variable each{Mat_VarReadNextInfo(file_.get()), Mat_VarFree}) {
            // MATLAB keeps the state of its objects in a variable with no name.
            const std::string top = each->name == nullptr ? "" : each->name;
            for_each_value(each.get(), [&](const std::string& name, const matvar_t& value) {
                const bool is_unknown = value.class_type == MAT_C_EMPTY && value.rank == 2 &&
                                        value.dims != nullptr && value.dims[0] > 1;
                has_unreadable_ |= is_unknown || value.class_type == MAT_C_OPAQUE ||
                                   value.class_type == MAT_C_OBJECT;
                if (!is_matrix(value) || top.empty()) return;
                const outline found{top, name, value.dims[0], value.dims[1]};
                const bool is_sparse = value.class_type == MAT_C_SPARSE;
                // matio misreads one whose entries are not in the order of columns, as SciPy's are
                // not.
                if (is_sparse && Mat_GetVersion(file_.get()) == MAT_FT_MAT4) {
                    doc_.fail(
                        0, "a sparse matrix of version 4 is not read; save it in a later version");
                }
                if (!is_sparse) {
                    dense_bytes_[top] += static_cast<double>(found.rows) *
                                         static_cast<double>(found.columns) *
                                         static_cast<double>(Mat_SizeOfClass(value.class_type));
                }
                if (std::min(found.rows, found.columns) >= 2) all.push_back(found);
            });
        }
        has_unreadable_ |= is_hdf5() && has_matio_failed;
        return all;
    }

    bool is_hdf5() const { return Mat_GetVersion(file_.get()) == MAT_FT_MAT73; }

    outline choose() {
        constexpr std::size_t most_shown = 30;
        const std::string& wanted = doc_.opts().member;
        const std::vector<outline> all = list_matrices();
        std::vector<outline> fitting;
        std::copy_if(all.begin(), all.end(), std::back_inserter(fitting), [&](const outline& each) {
            return (wanted.empty() || each.name == wanted) &&
                   (each.rows == each.columns || doc_.opts().bipartite);
        });
        const std::string unreadable =
            is_hdf5() ? "some variables of this version 7.3 file cannot be read; save the matrix "
                        "with the option -v7"
                      : "objects, such as a graph or a table, cannot be read; save the adjacency "
                        "matrix itself";
        if (fitting.size() == 1) {
            if (has_unreadable_ && wanted.empty()) {
                doc_.warn(0, "if " + shown(fitting[0].name) + " is not the network: " + unreadable);
            }
            return fitting[0];
        }
        const std::string remark = has_unreadable_ ? "; " + unreadable : "";
        if (all.empty()) {
            doc_.fail_as_no_network(0, "no matrix of numbers is found in the MATLAB file" + remark);
        }
        const std::vector<outline>& choices = fitting.empty() ? all : fitting;
        std::string list;
        for (std::size_t i = 0; i < std::min(choices.size(), most_shown); ++i) {
            list += (i == 0 ? "" : ", ") + shown(choices[i].name, 200) + " (" +
                    std::to_string(choices[i].rows) + " x " + std::to_string(choices[i].columns) +
                    ")";
        }
        if (choices.size() > most_shown) list += " and more";
        if (!fitting.empty()) doc_.fail(0, "choose with --member among " + list + remark);
        doc_.fail(0, "there is no square matrix" + (wanted.empty() ? "" : " " + shown(wanted)) +
                         ", and --bipartite is needed to read another, among " + list + remark);
    }

    template <class Number>
    static double at(const void* data, std::size_t i) {
        return static_cast<double>(static_cast<const Number*>(data)[i]);
    }

    double (*entry_reader(matio_types type) const)(const void*, std::size_t) {
        const std::map<matio_types, double (*)(const void*, std::size_t)> readers{
            {MAT_T_DOUBLE, at<double>},      {MAT_T_SINGLE, at<float>},
            {MAT_T_INT8, at<std::int8_t>},   {MAT_T_UINT8, at<std::uint8_t>},
            {MAT_T_INT16, at<std::int16_t>}, {MAT_T_UINT16, at<std::uint16_t>},
            {MAT_T_INT32, at<std::int32_t>}, {MAT_T_UINT32, at<std::uint32_t>},
            {MAT_T_INT64, at<std::int64_t>}, {MAT_T_UINT64, at<std::uint64_t>}};
        if (readers.count(type) == 0) fail_as_damaged();
        return readers.at(type);
    }

    /// Columns become the vertices from `shift` on.
    void read_entries(const matvar_t& matrix, vertex_id shift) {
        const auto entry = entry_reader(matrix.data_type);
        const std::size_t rows = matrix.dims[0];
        const auto add = [&](std::size_t row, std::size_t column, double value) {
            if (value != 0 && !std::isnan(value) && result_.weights.keeps(doc_, value)) {
                result_.edges.emplace_back(static_cast<vertex_id>(row),
                                           static_cast<vertex_id>(shift + column));
            }
        };
        if (matrix.class_type != MAT_C_SPARSE) {
            if (matrix.nbytes / Mat_SizeOf(matrix.data_type) / rows < matrix.dims[1]) {
                fail_as_damaged();
            }
            for (std::size_t i = 0; i < rows * matrix.dims[1]; ++i) {
                add(i % rows, i / rows, entry(matrix.data, i));
            }
            return;
        }
        const auto& sparse = *static_cast<const mat_sparse_t*>(matrix.data);
        if (sparse.jc == nullptr || sparse.njc != matrix.dims[1] + 1) fail_as_damaged();
        for (std::size_t column = 0; column < matrix.dims[1]; ++column) {
            if (sparse.jc[column] > sparse.jc[column + 1]) fail_as_damaged();
            for (std::size_t i = sparse.jc[column]; i < sparse.jc[column + 1]; ++i) {
                if (sparse.ir == nullptr || sparse.data == nullptr || i >= sparse.nir ||
                    i >= sparse.ndata || sparse.ir[i] >= rows) {
                    fail_as_damaged();
                }
                add(sparse.ir[i], column, entry(sparse.data, i));
            }
        }
    }

    document& doc_;
    std::unique_ptr<mat_t, int (*)(mat_t*)> file_;
    /// What each variable's full matrices will take.
    std::map<std::string, double> dense_bytes_;
    bool has_unreadable_ = false;
    draft result_;
};

/// `doc` holds the file's bytes. `path` is where they are on disk, if they are.
inline draft parse_matlab(document& doc, const std::filesystem::path& path, std::string& name) {
    check_matlab_elements(doc);
    if (starts_with(doc.text(), "MATLAB 7.3")) watch_matio_log();
    std::error_code unknown;
    if (std::filesystem::is_regular_file(path, unknown)) {
        return matlab_parser(doc, path.string()).parse(name);
    }
    if (starts_with(doc.text(), "MATLAB 7.3")) {
        doc.fail(0, "version 7.3 can be read only as a file of its own; unpack or save it first");
    }
    const memory_file file(doc);
    return matlab_parser(doc, file.path()).parse(name);
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD

#else

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

inline draft parse_matlab(document& doc, const std::filesystem::path& /*path*/,
                          std::string& /*name*/) {
    doc.fail(0, needs_library("this is a MATLAB file", "matio", "MATIO"));
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD

#endif
