#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <cycleratio/io/network.hpp>
#include <cycleratio/io/score_table.hpp>
#include <cycleratio/options.hpp>

#include "analysis/caller.hpp"
#include "analysis/indices.hpp"
#include "arguments.hpp"
#include "output/output.hpp"
#include "output/progress_bar.hpp"
#include "output/table_writer.hpp"

namespace cli {

/// One run of a command: its input, its output, and what it tells the user on the way.
class task {
public:
    /// Opens the output first, so that a bad path is known before any long work.
    explicit task(const common_arguments& arguments);

    /// Reads FILE, and tells what was read.
    cycleratio::io::network read();

    /// Reads the files of --scores, and adds an index for each of their columns.
    void read_scores(const cycleratio::io::network& network,
                     std::vector<analysis::vertex_index>& indices);

    /// The options for a call of the library, whose progress is shown under `label`.
    cycleratio::options options_for(const std::string& label);

    /// `options_for` and the spelling of flags, for work that makes several calls.
    analysis::caller as_caller();

    void warn(std::string_view text);

    const std::string& format() const { return format_; }
    output& out() { return out_; }
    table_writer table(std::vector<std::string> columns);

    /// Makes the result final. Without this call, -o leaves its file as it was.
    void commit() { out_.commit(); }

private:
    cycleratio::io::score_table read_score_file(const std::string& file,
                                                const std::vector<std::string>& vertex_names);

    const common_arguments& arguments_;
    output out_;
    std::string format_;
    progress_bar bar_;
};

}  // namespace cli
