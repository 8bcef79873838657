#pragma once

#include "call.hpp"

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/cycle_list.hpp>

namespace binding {

/// Hands cycles to a Python function some thousands at a time, since each call needs the GIL.
/// A batch is bytes of 32-bit words: for each cycle its length, and then its vertices.
class cycle_sender {
public:
    cycle_sender(call& c, nb::handle receive) : call_(c), receive_(receive) {}

    /// Returns whether the receiver wants more.
    template <class Cycle>
    bool operator()(const Cycle& cycle) {
        words_.push_back(static_cast<std::uint32_t>(cycle.size()));
        for (const std::size_t v : cycle) words_.push_back(static_cast<std::uint32_t>(v));
        return words_.size() < words_per_batch || flush();
    }

    /// Sends a whole list. Returns whether the receiver took it all.
    bool send_all(const cycleratio::cycle_list<std::size_t>& cycles) {
        for (const auto& cycle : cycles) {
            if (!(*this)(cycle)) return false;
        }
        return flush();
    }

    bool flush() {
        const std::vector<std::uint32_t> batch = std::exchange(words_, {});
        const auto bytes = static_cast<Py_ssize_t>(batch.size() * sizeof(std::uint32_t));
        return batch.empty() || call_.call_back(receive_, "y#", batch.data(), bytes);
    }

private:
    static constexpr std::size_t words_per_batch = 1U << 14U;

    call& call_;
    nb::handle receive_;
    std::vector<std::uint32_t> words_;
};

}  // namespace binding
