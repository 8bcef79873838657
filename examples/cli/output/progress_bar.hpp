#pragma once

#include <chrono>
#include <functional>
#include <string>

namespace cli {

/// One line on standard error, drawn only on a terminal and only once work has taken a while.
class progress_bar {
public:
    explicit progress_bar(bool is_wanted);
    progress_bar(const progress_bar&) = delete;
    progress_bar& operator=(const progress_bar&) = delete;
    ~progress_bar() { erase(); }

    /// A callback for `options::progress`; empty when there is no terminal.
    std::function<bool(double)> callback(const std::string& label);

    void erase();

private:
    using clock = std::chrono::steady_clock;

    void draw(const std::string& label, double done);

    bool is_enabled_;
    bool is_drawn_ = false;
    clock::time_point next_draw_;
};

}  // namespace cli
