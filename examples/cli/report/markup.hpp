// The page is built as a tree and written by pugixml, so no text can turn into markup.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include <pugixml.hpp>

namespace cli::report {

/// A handle to an element of the page, HTML or SVG.
class element {
public:
    using attributes = std::initializer_list<std::pair<const char*, std::string>>;

    explicit element(pugi::xml_node node) : node_(node) {}

    /// Appends a child, and returns it.
    element add(const char* tag, attributes values = {}, std::string_view text = {});
    void add_text(std::string_view text);
    /// The same, but a line may break after an underscore.
    void add_name(std::string_view name);
    void set(const char* attribute, const std::string& value);

private:
    pugi::xml_node node_;
};

/// page.html with its style, to be filled in at the elements that have a data-slot attribute.
class page_template {
public:
    page_template();

    /// Throws std::logic_error if the template has no such slot.
    element slot(const std::string& name) { return element(find(name)); }
    void remove(const std::string& name);

    std::string to_html();

private:
    pugi::xml_node find(const std::string& name) const;

    pugi::xml_document document_;
};

/// A number for an attribute, with two decimals at most.
std::string coordinate(double value);

/// A share from 0 to 1 as a CSS or SVG percentage.
std::string as_percentage(double share);

}  // namespace cli::report
