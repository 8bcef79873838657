// Reads the children of one XML element as the file's bytes arrive. The tree of a whole sheet
// would take thirty times the memory of its values, so pugixml gets a few rows at a time.
#pragma once

#include <cstddef>
#include <functional>
#include <new>
#include <string>
#include <string_view>
#include <utility>

#include <pugixml.hpp>

#include <cycleratio/io/detail/drafts/limits.hpp>
#include <cycleratio/io/detail/text/xml.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

class xml_stream {
public:
    /// Calls `visit` for each element `child` in the first element `parent`.
    xml_stream(const std::string& file, const read_options& opts, std::string parent,
               std::string child, std::function<void(pugi::xml_node)> visit)
        : file_(file),
          opts_(opts),
          parent_(std::move(parent)),
          child_(std::move(child)),
          visit_(std::move(visit)) {}

    void append(std::string_view bytes) {
        if (place_ == place::after) return;
        waiting_ += bytes;
        if (waiting_.size() < next_attempt_) return;
        read_waiting();
        if (waiting_.size() > opts_.max_line_bytes) {
            throw read_error(file_, 0, exceeds_line_limit(opts_));
        }
        // Bytes that could not be parsed yet are not scanned again for every chunk.
        next_attempt_ = 2 * waiting_.size();
    }

    void finish() {
        read_waiting();
        if (place_ == place::inside) throw read_error(file_, 0, "the XML is cut off or malformed");
    }

private:
    enum class place { before, inside, after };

    void read_waiting() {
        if (place_ == place::before) find_parent();
        if (place_ != place::inside) return;
        if (read_up_to(waiting_.find("</" + prefix_ + parent_))) {
            place_ = place::after;
        } else {
            read_up_to(waiting_.rfind("<" + prefix_ + child_));
        }
    }

    void find_parent() {
        for (std::size_t open = waiting_.find('<'), close = 0;
             (close = waiting_.find('>', open)) != nowhere; open = waiting_.find('<', close)) {
            std::string_view name = std::string_view(waiting_).substr(open + 1, close - open);
            name = name.substr(0, name.find_first_of(" \t\r\n/>"));
            const std::size_t prefix_size = name.find(':') + 1;
            if (name.substr(prefix_size) != parent_) continue;
            prefix_ = name.substr(0, prefix_size);
            place_ = waiting_[close - 1] == '/' ? place::after : place::inside;
            waiting_.erase(0, close + 1);
            return;
        }
    }

    /// Does nothing, and says so, unless the bytes before `end` are whole elements. They are not
    /// if the tag at `end` stands in a comment or in a CDATA section.
    bool read_up_to(std::size_t end) {
        if (end == nowhere) return false;
        pugi::xml_document batch;
        const pugi::xml_parse_result parsed =
            batch.load_buffer(waiting_.data(), end,
                              pugi::parse_default | pugi::parse_fragment | pugi::parse_ws_pcdata,
                              pugi::encoding_utf8);
        if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
        if (!parsed) return false;
        for (const pugi::xml_node element : batch.children()) {
            if (local_name(element) == child_) visit_(element);
        }
        waiting_.erase(0, end);
        return true;
    }

    const std::string& file_;
    const read_options& opts_;
    std::string parent_;
    std::string child_;
    std::function<void(pugi::xml_node)> visit_;
    /// The parent's namespace prefix, with its colon.
    std::string prefix_;
    place place_ = place::before;
    std::string waiting_;
    std::size_t next_attempt_ = 0;
};

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
