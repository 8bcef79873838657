// The evidence by which the readings of a table are compared. Each sign has points: positive ones
// count against a reading, and negative ones for it. doubt.hpp finds the signs, and
// tests/io/evidence.cpp has for each a table that is read differently without it.
#pragma once

#include <string_view>

#include <cycleratio/detail/reader_namespace.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// How much a sign counts. A `slight` lead settles a choice, and a `fair` one needs no warning.
inline constexpr double slight = 1, weak = 2, fair = 4, strong = 8, grave = 16, decisive = 32;
/// Of a reading that is only taken where the options leave no other.
inline constexpr double fatal = 1000;

struct sign {
    double points;
    /// What --explain shows.
    std::string_view reason;
};

/// A sign that was looked for. `extent` is whether it shows, or how far: a fraction of the rows, or
/// a count.
struct finding {
    double points() const { return what->points * extent; }

    const sign* what;
    double extent;
};

namespace signs {

// The delimiter.
inline constexpr sign split_tabbed_name{grave, "a name between tabs is split at its space"};
inline constexpr sign split_listed_name{strong,
                                        "tabs separate the lists, but a space splits a name"};
inline constexpr sign wider_than_tabbed_header{decisive,
                                               "spaces make more cells than the header has"};
inline constexpr sign split_lone_name{decisive, "a row with no tab is one name, but is split"};
inline constexpr sign lost_empty_cell{strong,
                                      "all rows have as many tabs, but empty cells are lost"};

// The top of the table.
inline constexpr sign title{fair, "rows are skipped as a title, which few tables have"};
inline constexpr sign title_despite_flag{fair, "--header is given, but the first row is skipped"};
inline constexpr sign names_in_title{grave, "a row of the title holds names from the table"};
inline constexpr sign corner_in_data{
    strong, "the first row of data starts with an empty cell above row numbers"};
inline constexpr sign words_in_data{grave, "the first row of data has words above numbers"};

// The header.
inline constexpr sign sure_header{-fair, "the header has words that no vertices would have"};
inline constexpr sign unsure_header{weak, "the header could be a row of data"};
inline constexpr sign only_header{fatal, "no row is left below the header"};
inline constexpr sign header_like_title{decisive, "the header does not have the width of the rows"};
inline constexpr sign row_names_of_r{-fair, "the first column has no label, as R writes row names"};
inline constexpr sign missing_label{grave,
                                    "the header is one cell short, with no row numbers below"};
inline constexpr sign label_is_name{weak, "the label of an endpoint is also the name of a vertex"};
inline constexpr sign known_labels{-strong, "the header has words that are usual as labels"};
inline constexpr sign labels_unlike_names{-fair, "no name is spelled in the manner of the labels"};
inline constexpr sign header_touches_nothing{-fair,
                                             "as an edge, the header would touch no other edge"};
inline constexpr sign pandas_labels{-strong,
                                    "the labels count from 0, as in pandas, and are no edge"};
inline constexpr sign likely_pandas_labels{
    -weak, "the labels count from 0, and no vertex has such a number"};
inline constexpr sign counts_as_header{-weak, "the header gives the numbers of vertices and edges"};
inline constexpr sign numbers_as_labels{decisive, "the header has numbers"};

// An edge list.
inline constexpr sign matrix_header{decisive, "the only row is the header of a matrix"};
inline constexpr sign missing_endpoint{grave, "rows lack an endpoint"};
inline constexpr sign ragged_edges{grave, "the rows differ in length"};
inline constexpr sign odd_endpoints{strong,
                                    "endpoints look like weights, times or pieces of a row"};
inline constexpr sign mostly_loops{grave, "most rows of the named columns are loops"};
inline constexpr sign unrelated_endpoints{strong, "the two columns share few names"};
inline constexpr sign numbers_with_words{grave, "one column holds numbers, and the other words"};
inline constexpr sign loops{grave, "rows are loops"};
inline constexpr sign paired_labels{-fair, "the labels of the two columns form a pair"};
inline constexpr sign entries_as_endpoints{grave,
                                           "the numbers look like weights or entries of a matrix"};
inline constexpr sign row_number_as_source{fair,
                                           "the first column counts the rows, beyond all vertices"};
inline constexpr sign id_as_source{fair, "a column called id counts the rows, and is no endpoint"};
inline constexpr sign later_columns{slight, "another column comes first, and endpoints usually do"};
inline constexpr sign skipped_names{decisive, "a column that comes first could hold the vertices"};

// Neighbour lists, SIF and hyperedges.
inline constexpr sign marked_as_lists{-grave,
                                      "the extension, or a comment of NetworkX, names this format"};
inline constexpr sign colons{-strong, "each list starts with a name and a colon"};
inline constexpr sign even_lists{fair, "all lists have the same length, as the rows of a table do"};
inline constexpr sign short_lists{fatal, "no row has more than two cells"};
inline constexpr sign only_lone_names{strong, "each row is one name, so there is no edge"};
inline constexpr sign odd_members{grave, "names look like weights, times or pieces of a row"};
inline constexpr sign no_relation{fatal, "nothing suggests that the second column holds relations"};
inline constexpr sign relation_like_name{grave,
                                         "the relations look like names, or pieces of a row"};
inline constexpr sign related_to_sources{-fair, "the names after the relation also come before it"};
inline constexpr sign unrelated_to_sources{fair,
                                           "the names after the relation never come before it"};
inline constexpr sign second_list{fatal, "a vertex has two lists"};
inline constexpr sign further_neighbors{-weak,
                                        "names after the second cell have lists of their own"};
inline constexpr sign further_strangers{grave,
                                        "names after the second cell have no list of their own"};
inline constexpr sign first_stranger{grave, "the name in the second cell has no list of its own"};
inline constexpr sign name_twice{decisive, "a list has a name twice"};
inline constexpr sign header_above_lists{grave, "neighbour lists seldom have a header"};

// A matrix.
inline constexpr sign too_few_rows{fatal, "a matrix needs two rows"};
inline constexpr sign unused_corner{fatal, "the corner is empty, but the rows are given no names"};
inline constexpr sign matrix{weak, "matrices are rarer than edge lists"};
inline constexpr sign featureless_matrix{strong,
                                         "neither the entries nor the labels suggest a matrix"};
inline constexpr sign matrix_features{-weak,
                                      "the entries are symmetric, binary, or zero on the diagonal"};
inline constexpr sign repeated_edge{-fair, "as an edge list, these few rows would repeat an edge"};
inline constexpr sign rows_named_as_columns{-strong, "the rows have the names of the columns"};
inline constexpr sign empty_corner{-grave, "the header starts with an empty cell"};
inline constexpr sign wrong_shape{grave, "the numbers of rows and columns differ"};
inline constexpr sign words_as_entries{decisive, "entries are not numbers"};
inline constexpr sign short_matrix_rows{decisive, "rows have too few entries"};
inline constexpr sign odd_row_names{
    grave, "the names of rows look like weights, times or pieces of a row"};
inline constexpr sign entries_as_row_names{grave, "the names of rows repeat, or are numbers"};
inline constexpr sign entries_as_labels{decisive, "the labels of the columns look like entries"};

}  // namespace signs
}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
