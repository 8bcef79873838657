// Splits GML into brackets, words and strings.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include <cycleratio/io/detail/formats/entities.hpp>
#include <cycleratio/io/detail/text/document.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

struct gml_token {
    enum { end, open, close, word, string, unclosed_string } kind = end;
    std::string_view text;
    std::size_t line = 0;
};

class gml_scanner {
public:
    explicit gml_scanner(document& doc)
        : doc_(doc), text_(doc.text()), at_(doc.start().offset), line_(doc.start().line) {}

    gml_token next() {
        skip_space_and_comments();
        doc_.reach(at_);
        if (at_ == text_.size()) return {gml_token::end, {}, line_};
        const std::size_t first = at_++;
        if (text_[first] == '[') return {gml_token::open, "[", line_};
        if (text_[first] == ']') return {gml_token::close, "]", line_};
        if (text_[first] == '"') return rest_of_string();
        while (at_ < text_.size() && !is_blank(text_[at_]) && !contains("\n[]\"", text_[at_])) {
            ++at_;
        }
        return {gml_token::word, text_.substr(first, at_ - first), line_};
    }

private:
    void skip_space_and_comments() {
        for (; at_ < text_.size(); ++at_) {
            if (text_[at_] == '#') {
                at_ = std::min(text_.find('\n', at_), text_.size() - 1);
            } else if (starts_with(text_.substr(at_), "\xC2\xA0")) {
                ++at_;
            } else if (!is_blank(text_[at_]) && text_[at_] != '\n') {
                return;
            }
            if (text_[at_] == '\n' && at_ + 1 < text_.size()) ++line_;
        }
    }

    gml_token rest_of_string() {
        std::size_t close = text_.find('"', at_);
        while (close != nowhere && text_[close - 1] == '\\' &&
               !closes_after_backslash(text_.substr(close - 1))) {
            close = text_.find('"', close + 1);
        }
        if (close == nowhere) return {gml_token::unclosed_string, {}, line_};
        const gml_token token{gml_token::string, text_.substr(at_, close - at_), line_};
        line_ += static_cast<std::size_t>(std::count(token.text.begin(), token.text.end(), '\n'));
        at_ = close + 1;
        return token;
    }

    document& doc_;
    std::string_view text_;
    std::size_t at_;
    std::size_t line_;
};

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
