#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/errors.hpp>
#include <cycleratio/io/detail/text/strings.hpp>
#include <cycleratio/io/read_error.hpp>
#include <cycleratio/io/read_options.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// A file that is something else, as against a damaged network. An archive may hold such files.
struct no_network : read_error {
    using read_error::read_error;
};

/// The last extension before any of a compressor, in lower case and without its dot.
inline std::string extension_of(const std::string& file) {
    std::string name = lowered(file);
    for (std::size_t dot = name.rfind('.'); dot != nowhere; dot = name.rfind('.')) {
        std::string extension = name.substr(dot + 1);
        if (!is_one_of(extension, "gz bz2 xz zst")) return extension;
        name.resize(dot);
    }
    return {};
}

/// A place in the text: the start of a line, and its number.
struct position {
    std::size_t offset = 0;
    std::size_t line = 1;
};

/// The decoded text of one file, and the way to report on it.
class document {
public:
    document(std::string file, std::string text, const read_options& opts)
        : file_(std::move(file)), text_(std::move(text)), opts_(opts) {
        for (; start_.line <= opts.skip_lines && start_.offset < text_.size(); ++start_.line) {
            start_.offset = std::min(text_.find('\n', start_.offset), text_.size() - 1) + 1;
        }
    }

    const std::string& file() const { return file_; }
    std::string_view text() const { return text_; }
    /// The first line that the user did not skip.
    position start() const { return start_; }
    const read_options& opts() const { return opts_; }

    /// The text from `start()` on, for a parser that works in place so as not to hold a copy.
    char* writable_text() { return text_.data() + start_.offset; }

    std::string extension() const { return extension_of(file_); }

    [[noreturn]] void fail(std::size_t line, const std::string& cause) const {
        throw read_error(file_, line, cause);
    }

    [[noreturn]] void fail_as_no_network(std::size_t line, const std::string& cause) const {
        throw no_network(file_, line, cause);
    }

    void warn(std::size_t line, const std::string& text) {
        warnings_.push_back(located(file_, line, text));
    }
    const std::vector<std::string>& warnings() const { return warnings_; }
    void add_warnings(const std::vector<std::string>& more) {
        warnings_.insert(warnings_.end(), more.begin(), more.end());
    }
    /// Puts other warnings in place of those so far, which are returned.
    std::vector<std::string> exchange_warnings(std::vector<std::string> others) {
        return std::exchange(warnings_, std::move(others));
    }

    void explain(const std::string& line) const {
        if (opts_.explain) opts_.explain(line);
    }

    /// Reports progress when the parser has come a good way further.
    void reach(std::size_t offset) {
        constexpr std::size_t bytes_per_report = std::size_t{1} << 20U;
        constexpr double share_of_parsing = 0.8;
        if (offset < reported_ + bytes_per_report) return;
        reported_ = offset;
        report(share_of_parsing * static_cast<double>(offset) / static_cast<double>(text_.size()));
    }

    void report(double done) const {
        if (opts_.progress && !opts_.progress(done)) throw cancelled();
    }

    /// Frees the text, before the graph is built.
    void release_text() { std::string().swap(text_); }

private:
    std::string file_;
    std::string text_;
    const read_options& opts_;
    position start_;
    std::size_t reported_ = 0;
    std::vector<std::string> warnings_;
};

/// Walks a document's lines.
class line_reader {
public:
    explicit line_reader(document& doc) : line_reader(doc, doc.start()) {}
    line_reader(document& doc, position from) : doc_(&doc), next_(from) {}

    bool next() {
        const std::string_view all = doc_->text();
        if (next_.offset >= all.size()) return false;
        const std::size_t end = std::min(all.find('\n', next_.offset), all.size());
        text_ = trimmed(all.substr(next_.offset, end - next_.offset));
        here_ = next_;
        next_ = {end + 1, next_.line + 1};
        doc_->reach(end);
        return true;
    }

    /// Moves to the next line that is not blank and starts with none of `comment_marks`.
    bool next_content(std::string_view comment_marks) {
        while (next()) {
            if (!text_.empty() && !contains(comment_marks, text_.front())) return true;
        }
        return false;
    }

    /// The current line, trimmed.
    std::string_view text() const { return text_; }
    std::size_t number() const { return here_.line; }
    position here() const { return here_; }
    position following() const { return next_; }

    [[noreturn]] void fail(const std::string& cause) const { doc_->fail(number(), cause); }

private:
    document* doc_;
    position here_;
    position next_;
    std::string_view text_;
};

/// Counts lines with the same oddity, for one warning about all of them.
struct oddity {
    void note(std::size_t line) {
        if (count++ == 0) first_line = line;
    }

    void warn(document& doc, const std::string& text) const {
        if (count == 0) return;
        doc.warn(first_line,
                 count == 1 ? text : text + " (" + std::to_string(count) + " such lines)");
    }

    std::size_t count = 0;
    std::size_t first_line = 0;
};

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
