// Splits Graphviz's DOT language into ids and signs.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include <cycleratio/io/detail/text/document.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

struct dot_token {
    bool is(std::string_view sign) const { return kind == mark && text == sign; }
    bool is_keyword(std::string_view keywords) const {
        return kind == word && text.size() <= 8 && is_one_of(lowered(text), keywords);
    }
    bool is_id() const { return kind == word || kind == string || kind == html; }

    /// A mark is punctuation, or "--" for an edge of either kind.
    enum { end, mark, word, string, html, unclosed } kind = end;
    std::string text;
    std::size_t line = 0;
};

class dot_scanner {
public:
    explicit dot_scanner(document& doc)
        : doc_(doc), rest_(doc.text().substr(doc.start().offset)), line_(doc.start().line) {}

    dot_token next() {
        skip_space_and_comments();
        doc_.reach(doc_.text().size() - rest_.size());
        const std::size_t line = line_;
        if (rest_.empty()) return {dot_token::end, "", line};
        if (starts_with(rest_, "--") || starts_with(rest_, "->")) {
            take(2);
            return {dot_token::mark, "--", line};
        }
        if (rest_[0] == '"') return strings();
        if (rest_[0] == '<') return html_string();
        const auto is_part = [](char c) {
            return is_letter(c) || is_digit(c) || c == '_' || c == '.' || !is_ascii(c);
        };
        std::size_t size =
            rest_[0] == '-' && rest_.size() > 1 && (is_digit(rest_[1]) || rest_[1] == '.') ? 1 : 0;
        // DOT has no exponents, but programs write weights so.
        while (size < rest_.size() && (is_part(rest_[size]) || is_exponent_sign(size))) ++size;
        return {size == 0 ? dot_token::mark : dot_token::word,
                std::string(take(std::max<std::size_t>(size, 1))), line};
    }

private:
    bool is_exponent_sign(std::size_t at) const {
        return at >= 2 && contains("+-", rest_[at]) && to_lower(rest_[at - 1]) == 'e' &&
               !is_letter(rest_[0]) && at + 1 < rest_.size() && is_digit(rest_[at + 1]);
    }

    std::string_view take(std::size_t size) {
        const std::string_view taken = rest_.substr(0, size);
        rest_.remove_prefix(taken.size());
        if (!rest_.empty()) {
            line_ += static_cast<std::size_t>(std::count(taken.begin(), taken.end(), '\n'));
        }
        return taken;
    }

    void skip_space_and_comments() {
        while (!rest_.empty()) {
            if (is_blank(rest_[0]) || rest_[0] == '\n') {
                take(1);
            } else if (starts_with(rest_, "\xC2\xA0")) {
                take(2);
            } else if (rest_[0] == '#' || starts_with(rest_, "//")) {
                take(rest_.find('\n'));
            } else if (starts_with(rest_, "/*")) {
                take(std::min(rest_.find("*/", 2), rest_.size()) + 2);
            } else {
                return;
            }
        }
    }

    /// One quoted string, or several with + between them.
    dot_token strings() {
        dot_token token{dot_token::string, "", line_};
        while (starts_with(rest_, "\"")) {
            std::size_t at = 1;
            for (; at < rest_.size() && rest_[at] != '"'; ++at) {
                const char escaped =
                    rest_[at] == '\\' && at + 1 < rest_.size() ? rest_[at + 1] : '\0';
                if (escaped != '"' && escaped != '\n') token.text += rest_[at];
                if (escaped == '"' || escaped == '\\') token.text += escaped;
                if (escaped == '"' || escaped == '\\' || escaped == '\n') ++at;
            }
            if (at == rest_.size()) token.kind = dot_token::unclosed;
            take(at + 1);
            skip_space_and_comments();
            if (!starts_with(rest_, "+")) break;
            take(1);
            skip_space_and_comments();
        }
        return token;
    }

    dot_token html_string() {
        const std::size_t line = line_;
        std::size_t size = 1;
        std::size_t depth = 1;
        for (; size < rest_.size() && depth > 0; ++size) {
            if (rest_[size] == '<') ++depth;
            if (rest_[size] == '>') --depth;
        }
        const std::string_view whole = take(size);
        if (depth > 0) return {dot_token::unclosed, "", line};
        return {dot_token::html, std::string(whole.substr(1, size - 2)), line};
    }

    document& doc_;
    std::string_view rest_;
    std::size_t line_;
};

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
