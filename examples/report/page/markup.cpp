#include "report/page/markup.hpp"

#include <cmath>
#include <cstdlib>
#include <set>
#include <stdexcept>
#include <vector>

#include "report/page/assets.hpp"
#include "report/page/text.hpp"

namespace report {
namespace {

void add_html(markup_node& parent, std::string html) {
    parent.children.push_back({"", std::move(html), {}});
}

/// Removes from `text` all up to the first `end` and that too, and returns what came before it.
std::string_view take_until(std::string_view& text, std::string_view end) {
    const std::size_t at = text.find(end);
    if (at == std::string_view::npos) {
        throw std::logic_error("page.html lacks a '" + std::string(end) + "'");
    }
    const std::string_view taken = text.substr(0, at);
    text.remove_prefix(at + end.size());
    return taken;
}

/// `tag` is what stands between < and >.
markup_node element_of(std::string_view tag) {
    if (tag.back() == '/') tag.remove_suffix(1);
    const std::string_view name = tag.substr(0, tag.find(' '));
    return {std::string(name), std::string(tag.substr(name.size())), {}};
}

/// Empty if the element is no slot.
std::string slot_name_of(const markup_node& node) {
    constexpr std::string_view start = " data-slot=\"";
    if (node.html.find(start) == std::string::npos) return "";
    std::string_view attributes = node.html;
    take_until(attributes, start);
    return std::string(take_until(attributes, "\""));
}

/// HTML reads <td/> as <td>, so other elements need an end tag even when they are empty.
bool may_close_itself(std::string_view tag) {
    static const std::set<std::string_view> tags{"meta", "link", "circle", "line",
                                                 "path", "rect", "use",    "wbr"};
    return tags.count(tag) > 0;
}

/// The depth of the recursion is that of the page's design, whatever the network.
void write_node(const markup_node& node, std::string& html) {
    const bool is_element = !node.tag.empty();
    if (is_element) html += '<' + node.tag;
    html += node.html;
    if (is_element && node.children.empty() && may_close_itself(node.tag)) {
        html += "/>";
        return;
    }
    if (is_element) html += '>';
    for (const markup_node& child : node.children) write_node(child, html);
    if (is_element) html += "</" + node.tag + '>';
}

}  // namespace

element element::add(const char* tag, attributes values, std::string_view text) {
    element child(node_->children.emplace_back(markup_node{tag, "", {}}));
    for (const auto& [name, value] : values) child.set(name, value);
    if (!text.empty()) child.add_text(text);
    return child;
}

void element::add_text(std::string_view text) {
    add_html(*node_, escaped(text, /*is_attribute=*/false));
}

void element::add_name(std::string_view name) {
    for (std::size_t at = name.find('_'); at != std::string_view::npos; at = name.find('_')) {
        add_text(name.substr(0, at + 1));
        add("wbr");
        name.remove_prefix(at + 1);
    }
    add_text(name);
}

void element::set(const char* attribute, const std::string& value) {
    node_->html +=
        ' ' + std::string(attribute) + "=\"" + escaped(value, /*is_attribute=*/true) + '"';
}

page_template::page_template() : document_{"", "<!DOCTYPE html>", {}} {
    std::string_view rest = page_html;
    // The doctype, and the comment for those who edit the file.
    take_until(rest, "-->\n");
    std::vector<markup_node*> open{&document_};
    do {
        add_html(*open.back(), std::string(take_until(rest, "<")));
        const std::string_view tag = take_until(rest, ">");
        if (tag.front() == '/') {
            if (tag.substr(1) != open.back()->tag) {
                throw std::logic_error("page.html does not close a <" + open.back()->tag + ">");
            }
            open.pop_back();
            continue;
        }
        markup_node& node = open.back()->children.emplace_back(element_of(tag));
        if (const std::string name = slot_name_of(node); !name.empty()) slots_[name] = &node;
        if (tag.back() != '/') open.push_back(&node);
    } while (open.size() > 1);

    // HTML decodes no escapes in a style, so it goes in as CDATA, with the marks in CSS comments.
    add_html(find("style"), "/*<![CDATA[*/\n" + std::string(style_css) + "/*]]>*/");
}

markup_node& page_template::find(const std::string& name) const {
    const auto found = slots_.find(name);
    if (found == slots_.end()) throw std::logic_error("page.html has no slot '" + name + "'");
    return *found->second;
}

void page_template::remove(const std::string& name) {
    // Spliced, not freed: the handles to the slots inside it stay valid.
    markup_node& node = find(name);
    removed_.splice(removed_.end(), node.children);
    node = {};
}

std::string page_template::to_html() const {
    std::string html;
    write_node(document_, html);
    return html + '\n';
}

std::string coordinate(double value) {
    const long long hundredths = std::llabs(std::llround(value * 100));
    std::string text = (value < 0 && hundredths > 0 ? "-" : "") + std::to_string(hundredths / 100);
    if (hundredths % 100 != 0) text += '.' + std::to_string(hundredths / 10 % 10);
    if (hundredths % 10 != 0) text += std::to_string(hundredths % 10);
    return text;
}

std::string as_percentage(double share) {
    return coordinate(100 * share) + "%";
}

}  // namespace report
