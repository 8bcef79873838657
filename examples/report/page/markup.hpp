// The page is built as a tree that escapes all text, so no text can turn into markup. It uses no
// XML library, because the Python package must build with the headers of Boost and Eigen alone.
#pragma once

#include <initializer_list>
#include <list>
#include <map>
#include <string>
#include <string_view>
#include <utility>

namespace report {

/// An element, or with no tag a run of finished HTML.
struct markup_node {
    std::string tag;
    /// The attributes of an element, each after a space, or the HTML of a run.
    std::string html;
    /// A list, so that handles stay valid while it grows.
    std::list<markup_node> children;
};

/// A handle to an element of the page, HTML or SVG.
class element {
public:
    using attributes = std::initializer_list<std::pair<const char*, std::string>>;

    explicit element(markup_node& node) : node_(&node) {}

    /// Appends a child, and returns it.
    element add(const char* tag, attributes values = {}, std::string_view text = {});
    void add_text(std::string_view text);
    /// The same, but a line may break after an underscore.
    void add_name(std::string_view name);
    void set(const char* attribute, const std::string& value);

private:
    markup_node* node_;
};

/// page.html with its style, to be filled in at the elements that have a data-slot attribute.
class page_template {
public:
    page_template();
    page_template(const page_template&) = delete;
    page_template& operator=(const page_template&) = delete;

    /// Throws std::logic_error if the template has no such slot.
    element slot(const std::string& name) { return element(find(name)); }
    /// Hides a slot and all that is in it.
    void remove(const std::string& name);

    std::string to_html() const;

private:
    markup_node& find(const std::string& name) const;

    markup_node document_;
    std::list<markup_node> removed_;
    std::map<std::string, markup_node*> slots_;
};

/// A number for an attribute, with two decimals at most.
std::string coordinate(double value);

/// A share from 0 to 1 as a CSS or SVG percentage.
std::string as_percentage(double share);

}  // namespace report
