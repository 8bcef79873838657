#include "output/graphml_writer.hpp"

#include <string>
#include <string_view>

#include <boost/range/iterator_range.hpp>
#include <pugixml.hpp>

#include "output/text_forms.hpp"

namespace cli {
namespace {

/// Writes one element at a time, so that a large graph is never a document in memory.
class element_writer : pugi::xml_writer {
public:
    explicit element_writer(output& out) : out_(out) {}

    pugi::xml_node begin(const char* name) {
        scratch_.reset();
        return scratch_.append_child(name);
    }

    void end(unsigned depth) {
        text_.clear();
        scratch_.first_child().print(*this, "  ", pugi::format_indent, pugi::encoding_utf8, depth);
        out_.write(text_);
    }

private:
    void write(const void* data, std::size_t size) override {
        text_.append(static_cast<const char*>(data), size);
    }

    output& out_;
    pugi::xml_document scratch_;
    std::string text_;
};

std::string node_id(std::size_t v) {
    return "n" + std::to_string(v);
}

void write_key(element_writer& xml, std::string_view name, const char* type) {
    pugi::xml_node key = xml.begin("key");
    key.append_attribute("id") = std::string(name).c_str();
    key.append_attribute("for") = "node";
    key.append_attribute("attr.name") = std::string(name).c_str();
    key.append_attribute("attr.type") = type;
    xml.end(1);
}

void add_data(pugi::xml_node node, std::string_view key, const std::string& value) {
    pugi::xml_node data = node.append_child("data");
    data.append_attribute("key") = std::string(key).c_str();
    data.text() = value.c_str();
}

}  // namespace

void write_graphml(output& out, const cycleratio::io::network& network,
                   const std::vector<std::size_t>& kept,
                   const std::vector<node_attribute>& attributes) {
    element_writer xml(out);
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    // Gephi shows "label", and Cytoscape and igraph show "name".
    write_key(xml, "label", "string");
    write_key(xml, "name", "string");
    for (const node_attribute& each : attributes) write_key(xml, each.name, "double");
    out.write("  <graph id=\"G\" edgedefault=\"undirected\">\n");

    std::vector<bool> is_kept(network.names.size());
    for (const std::size_t v : kept) is_kept[v] = true;
    for (std::size_t v = 0; v < is_kept.size(); ++v) {
        if (!is_kept[v]) continue;
        pugi::xml_node node = xml.begin("node");
        node.append_attribute("id") = node_id(v).c_str();
        add_data(node, "label", for_xml(network.names[v]));
        add_data(node, "name", for_xml(network.names[v]));
        for (const auto& [name, values] : attributes) add_data(node, name, exact_number(values[v]));
        xml.end(2);
    }
    for (const auto link : boost::make_iterator_range(edges(network.graph))) {
        const std::size_t from = source(link, network.graph);
        const std::size_t to = target(link, network.graph);
        if (!is_kept[from] || !is_kept[to]) continue;
        pugi::xml_node element = xml.begin("edge");
        element.append_attribute("source") = node_id(from).c_str();
        element.append_attribute("target") = node_id(to).c_str();
        xml.end(2);
    }
    out.write("  </graph>\n</graphml>\n");
}

}  // namespace cli
