#include "report/markup.hpp"

#include <cmath>
#include <set>
#include <sstream>
#include <stdexcept>

#include "output/text_forms.hpp"
#include "report/assets.hpp"

namespace cli::report {

element element::add(const char* tag, attributes values, std::string_view text) {
    element child(node_.append_child(tag));
    for (const auto& [name, value] : values) child.set(name, value);
    if (!text.empty()) child.add_text(text);
    return child;
}

void element::add_text(std::string_view text) {
    node_.append_child(pugi::node_pcdata).set_value(for_xml(text).c_str());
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
    node_.append_attribute(attribute).set_value(for_xml(value).c_str());
}

page_template::page_template() {
    const pugi::xml_parse_result parsed = document_.load_string(
        page_html, pugi::parse_default | pugi::parse_doctype | pugi::parse_ws_pcdata);
    if (!parsed) throw std::logic_error(std::string("page.html: ") + parsed.description());

    // HTML decodes no escapes in a style, so it goes in as CDATA, with the marks in CSS comments.
    pugi::xml_node style = find("style");
    style.append_child(pugi::node_pcdata).set_value("/*");
    style.append_child(pugi::node_cdata)
        .set_value(("*/\n" + std::string(style_css) + "/*").c_str());
    style.append_child(pugi::node_pcdata).set_value("*/");
}

pugi::xml_node page_template::find(const std::string& name) const {
    const pugi::xml_node found = document_.find_node(
        [&](pugi::xml_node node) { return name == node.attribute("data-slot").value(); });
    if (!found) throw std::logic_error("page.html has no slot '" + name + "'");
    return found;
}

void page_template::remove(const std::string& name) {
    const pugi::xml_node node = find(name);
    node.parent().remove_child(node);
}

std::string page_template::to_html() {
    // HTML reads <td/> as <td>, so other elements need an end tag even when they are empty.
    const std::set<std::string_view> self_closing{"meta", "link", "circle", "line",
                                                  "path", "rect", "use",    "wbr"};
    for (const pugi::xpath_node& empty : document_.select_nodes("//*[not(node())]")) {
        if (self_closing.count(empty.node().name()) == 0) {
            empty.node().append_child(pugi::node_pcdata);
        }
    }
    std::ostringstream html;
    document_.save(html, "", pugi::format_raw | pugi::format_no_declaration);
    return html.str() + '\n';
}

std::string coordinate(double value) {
    return exact_number(std::round(value * 100) / 100);
}

std::string as_percentage(double share) {
    return coordinate(100 * share) + "%";
}

}  // namespace cli::report
