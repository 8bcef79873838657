#include "output/progress_bar.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <string_view>

#include <sys/ioctl.h>
#include <unistd.h>

#include "output/text_forms.hpp"

namespace cli {
namespace {

constexpr std::chrono::milliseconds delay_of_first_draw{300};
constexpr std::chrono::milliseconds delay_between_draws{100};
constexpr const char* erase_to_line_end = "\x1B[K";

bool can_redraw() {
    const char* const terminal = std::getenv("TERM");
    return isatty(STDERR_FILENO) == 1 &&
           (terminal == nullptr || std::string_view(terminal) != "dumb");
}

std::size_t terminal_columns() {
    winsize size{};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

progress_bar::progress_bar(bool is_wanted)
    : is_enabled_(is_wanted && can_redraw()), next_draw_(clock::now() + delay_of_first_draw) {}

std::function<bool(double)> progress_bar::callback(const std::string& label) {
    if (!is_enabled_) return {};
    return [this, label](double done) {
        if (done >= 1) {
            erase();
        } else if (clock::now() >= next_draw_) {
            draw(for_terminal(label), done);
        }
        return true;
    };
}

void progress_bar::draw(const std::string& label, double done) {
    constexpr std::size_t bar_width = 30;
    std::string bar(static_cast<std::size_t>(std::max(done, 0.0) * bar_width), '#');
    bar.resize(bar_width, '.');
    std::string line =
        label + " " + std::to_string(static_cast<int>(100 * done)) + "% [" + bar + "]";
    // A line that wraps could not be drawn over.
    line.resize(std::min(line.size(), terminal_columns() - 1));
    std::fprintf(stderr, "\r%s%s", line.c_str(), erase_to_line_end);
    is_drawn_ = true;
    next_draw_ = clock::now() + delay_between_draws;
}

void progress_bar::erase() {
    if (is_drawn_) std::fprintf(stderr, "\r%s", erase_to_line_end);
    is_drawn_ = false;
}

}  // namespace cli
