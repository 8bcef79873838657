// Encodings by name: converting from one, and telling which one a text is in.
#pragma once

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include <iconv.h>
#ifdef CYCLERATIO_WITH_UCHARDET
#include <uchardet.h>
#endif

#include <cycleratio/io/detail/text/strings.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// Turns text into UTF-8.
class converter {
public:
    /// Takes Python's names too, such as latin-1, utf_16_le and mac_roman.
    explicit converter(const std::string& encoding) {
        std::string dashed = lowered(encoding);
        std::replace(dashed.begin(), dashed.end(), '_', '-');
        std::string joined = dashed;
        joined.erase(std::remove_if(joined.begin(), joined.end(),
                                    [](char c) { return c == '-' || c == ' '; }),
                     joined.end());
        constexpr std::array<std::pair<std::string_view, const char*>, 8> aliases = {
            {{"utf8sig u8 utf cp65001", "UTF-8"},
             {"latin 8859", "ISO-8859-1"},
             {"macroman", "MACINTOSH"},
             {"maclatin2 maccentraleurope", "MAC-CENTRALEUROPE"},
             {"932 mskanji", "CP932"},
             {"936", "GBK"},
             {"949 ms949 korean", "CP949"},
             {"950 ms950", "CP950"}}};
        for (const auto& [names, known] : aliases) {
            if (is_one_of(joined, names)) dashed = known;
        }
        for (const std::string& name : {encoding, dashed, joined, "CP" + joined}) {
            if (!is_known() && !joined.empty()) handle_ = iconv_open("UTF-8", name.c_str());
        }
    }
    converter(const converter&) = delete;
    converter& operator=(const converter&) = delete;
    ~converter() {
        if (is_known()) iconv_close(handle_);
    }

    bool is_known() const {
        return handle_ != iconv_t{} && reinterpret_cast<std::intptr_t>(handle_) != -1;
    }

    /// Writes over the bytes that it has read, so as not to hold the text twice. If some are not
    /// valid it gives false, and leaves the text that came before them.
    bool convert(std::string& bytes) {
        std::string piece(std::size_t{1} << 16U, '\0');
        std::deque<char> waiting;
        char* in = bytes.data();
        char* written = in;
        std::size_t in_left = bytes.size();
        bool is_valid = true;
        for (bool is_flushed = false; !is_flushed && is_valid;) {
            char* out = piece.data();
            std::size_t out_left = piece.size();
            // A last call with no input gives out a letter that was held back for a possible
            // accent.
            is_flushed = in_left == 0;
            const std::size_t status =
                iconv(handle_, is_flushed ? nullptr : &in, &in_left, &out, &out_left);
            is_valid = status != static_cast<std::size_t>(-1) || errno == E2BIG;
            waiting.insert(waiting.end(), piece.data(), out);
            const auto last =
                waiting.begin() + std::min(in - written, waiting.end() - waiting.begin());
            written = std::copy(waiting.begin(), last, written);
            waiting.erase(waiting.begin(), last);
        }
        bytes.resize(static_cast<std::size_t>(written - bytes.data()));
        bytes.append(waiting.begin(), waiting.end());
        return is_valid;
    }

private:
    iconv_t handle_{};
};

/// The first lines that have bytes past ASCII: the rest would only drown them.
inline std::string foreign_lines(std::string_view bytes) {
    constexpr std::size_t enough = std::size_t{1} << 16U;
    std::string lines;
    while (lines.size() < enough) {
        const auto at = static_cast<std::size_t>(
            std::find_if_not(bytes.begin(), bytes.end(), is_ascii) - bytes.begin());
        if (at == bytes.size()) break;
        const std::size_t first = bytes.find_last_of("\r\n,;\t", at) + 1;
        const std::size_t last = std::min(bytes.find_first_of("\r\n,;\t", at), bytes.size());
        lines.append(bytes.substr(first, last - first)).push_back(' ');
        bytes.remove_prefix(last);
    }
    return lines;
}

/// Whether text makes sense in Windows-1252: its accented letters mostly stand alone, and it has
/// none of the signs that are letters further east, or in DOS and on old Macs.
inline bool looks_western(std::string_view bytes) {
    std::size_t foreign = 0;
    std::size_t in_runs = 0;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        if (is_ascii(bytes[at])) continue;
        const bool is_in_word = at + 1 < bytes.size() && is_letter(bytes[at + 1]);
        if (contains("\x81\x8D\x8F\x90\x9D", bytes[at]) ||
            (is_in_word && contains("\xA3\xA5\xB1\xB3\xB6\xB9\xBC\xBE", bytes[at]))) {
            return false;
        }
        ++foreign;
        if ((at > 0 && !is_ascii(bytes[at - 1])) ||
            (at + 1 < bytes.size() && !is_ascii(bytes[at + 1]))) {
            ++in_runs;
        }
    }
    return foreign < 8 || 2 * in_runs < foreign;
}

/// uchardet's choice for a text that is not UTF-8; empty when it has none. On a list of names it
/// cannot tell the Latin code pages apart, so it is not asked about what looks western.
inline std::string detected_encoding([[maybe_unused]] std::string_view bytes) {
#ifdef CYCLERATIO_WITH_UCHARDET
    std::string sample = foreign_lines(bytes);
    if (looks_western(sample)) return {};
    const std::unique_ptr<struct uchardet, void (*)(uchardet_t)> detector(uchardet_new(),
                                                                          uchardet_delete);
    // It gives no opinion on a few words, which a small network may be.
    for (std::size_t fed = 0; fed < 4096; fed += sample.size()) {
        uchardet_handle_data(detector.get(), sample.data(), sample.size());
    }
    uchardet_data_end(detector.get());
    std::string name = uchardet_get_charset(detector.get());
    // What Windows saves under these names is a superset, and its backslash is no yen sign.
    if (name == "SHIFT_JIS") name = "CP932";
    if (name == "EUC-KR") name = "CP949";
    converter trial(name);
    if (name != "UTF-8" && trial.is_known() && trial.convert(sample)) return name;
#endif
    return {};
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
