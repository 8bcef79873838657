#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <cycleratio/io/network.hpp>
#include <cycleratio/options.hpp>

#include "analysis/options_source.hpp"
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

    /// The options for a call of the library, whose progress is shown under `label`.
    cycleratio::options options_for(const std::string& label);

    /// `options_for`, for work that makes several calls.
    options_source options() {
        return [this](const std::string& label) { return options_for(label); };
    }

    void warn(std::string_view text);

    const std::string& format() const { return format_; }
    output& out() { return out_; }
    table_writer table(std::vector<std::string> columns);

    /// Makes the result final. Without this call, -o leaves its file as it was.
    void commit() { out_.commit(); }

private:
    const common_arguments& arguments_;
    output out_;
    std::string format_;
    progress_bar bar_;
};

}  // namespace cli
