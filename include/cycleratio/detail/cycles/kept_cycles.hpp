#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include <cycleratio/detail/cycles/ledger.hpp>
#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail {

/// The cycles of roots that own only a few. Keeping those saves searching for them again.
class kept_cycles {
public:
    /// Returns room for `words` vertices: a root's cycles end to end, each without the root.
    vertex_id* begin_root(std::size_t words) {
        if (pages_.empty() ||
            pages_.back().capacity() - pages_.back().size() < header_words + words) {
            pages_.emplace_back().reserve(
                std::max(header_words + words, std::min(words_, page_words) + 64));
            words_ += pages_.back().capacity();
        }
        buffer<vertex_id>& page = pages_.back();
        header_ = page.size();
        page.resize(header_ + header_words + words);
        return &page[header_ + header_words];
    }

    /// Keeps the first `words` of that room, and returns their number of cycles.
    vertex_id end_root(vertex_id root, cycle_length length, std::size_t words) {
        buffer<vertex_id>& page = pages_.back();
        const auto count = static_cast<vertex_id>(words / (length - 1));
        page[header_] = root;
        page[header_ + 1] = length;
        page[header_ + 2] = count;
        page.resize(count == 0 ? header_ : header_ + header_words + words);
        return count;
    }

    std::size_t words() const { return words_; }

    /// Calls `visit(root, others)` for each cycle.
    template <class Visit>
    void for_each(job& job, Visit visit) const {
        for (const buffer<vertex_id>& page : pages_) {
            for (const vertex_id* at = page.data(); at != page.data() + page.size();) {
                const vertex_id root = at[0];
                const std::size_t others = at[1] - 1;
                vertex_id count = at[2];
                for (at += header_words; count > 0; --count, at += others) {
                    visit(root, slice<vertex_id>{at, at + others});
                }
            }
            job.poll();
        }
    }

private:
    static constexpr std::size_t header_words = 3;
    /// Pages, since one vector would take up to three times the memory as it grows.
    static constexpr std::size_t page_words = 16384;

    std::vector<buffer<vertex_id>> pages_;
    std::size_t header_ = 0;
    std::size_t words_ = 0;
};

}  // namespace cycleratio::detail
