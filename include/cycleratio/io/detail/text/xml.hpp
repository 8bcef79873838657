// XML, through pugixml, which loads nothing from outside the file and does not recurse.
#pragma once

#include <algorithm>
#include <cstddef>
#include <new>
#include <string>
#include <string_view>
#include <vector>

#include <pugixml.hpp>

#include <cycleratio/io/detail/text/document.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// An element's or attribute's name without its namespace prefix.
template <class Named>
std::string_view local_name(Named named) {
    const std::string_view name = named.name();
    return name.substr(name.find(':') + 1);
}

inline pugi::xml_node child_called(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([&](pugi::xml_node child) { return local_name(child) == name; });
}

/// All of an element's own text, which CDATA sections and comments cut into pieces.
inline std::string text_of(pugi::xml_node element) {
    std::string text;
    for (const pugi::xml_node piece : element.children()) {
        if (piece.type() == pugi::node_pcdata || piece.type() == pugi::node_cdata) {
            text += piece.value();
        }
    }
    return text;
}

/// A document's tree. It is built within the document's text, which is spoilt by that.
class xml_tree {
public:
    explicit xml_tree(document& doc) : doc_(doc) {
        const std::string_view text = doc.text().substr(doc.start().offset);
        for (std::size_t at = text.find('\n'); at != nowhere && at + 1 < text.size();
             at = text.find('\n', at + 1)) {
            line_ends_.push_back(at);
        }
        // A blank between two CDATA sections is text, but to keep every blank would double the
        // tree.
        const unsigned blanks = text.find("<![CDATA[") == nowhere ? pugi::parse_ws_pcdata_single
                                                                  : pugi::parse_ws_pcdata;
        const pugi::xml_parse_result parsed = xml_.load_buffer_inplace(
            doc.writable_text(), text.size(), pugi::parse_default | pugi::parse_doctype | blanks,
            pugi::encoding_utf8);
        if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
        if (!parsed) {
            doc.fail(line_at_offset(parsed.offset),
                     "the XML is cut off or malformed: " + lowered(parsed.description()));
        }
        for (const pugi::xml_node node : xml_.children()) {
            if (node.type() == pugi::node_doctype &&
                std::string_view(node.value()).find("<!ENTITY") != nowhere) {
                fail(node, "the file defines XML entities, which are never expanded or loaded");
            }
            if (node.type() == pugi::node_element && node != root()) {
                fail(node, "a second XML document starts here");
            }
        }
    }

    pugi::xml_node root() const { return xml_.document_element(); }
    std::size_t line_of(pugi::xml_node node) const { return line_at_offset(node.offset_debug()); }

    [[noreturn]] void fail(pugi::xml_node node, const std::string& cause) const {
        doc_.fail(line_of(node), cause);
    }

private:
    std::size_t line_at_offset(std::ptrdiff_t offset) const {
        const auto at = static_cast<std::size_t>(std::max<std::ptrdiff_t>(offset, 0));
        return doc_.start().line +
               static_cast<std::size_t>(std::lower_bound(line_ends_.begin(), line_ends_.end(), at) -
                                        line_ends_.begin());
    }

    document& doc_;
    std::vector<std::size_t> line_ends_;
    pugi::xml_document xml_;
};

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
