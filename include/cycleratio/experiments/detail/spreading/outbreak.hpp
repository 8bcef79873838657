// One run of synchronous SIR. Whether a contact infects, and whether it meets a new vertex, are
// random, so a branch on either would often be mispredicted. The loops here have no such branch:
// one draws the arcs that infect, and the next marks their targets.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/detail/assertion.hpp>
#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/detail/numbers/random.hpp>
#include <cycleratio/experiments/detail/spreading/contact_gaps.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

class outbreak {
public:
    outbreak(const csr& g, const contact_gaps& gaps, double gamma)
        : g_(g),
          gaps_(gaps),
          gamma_(gamma),
          is_susceptible_(g.size(), 1),
          reached_(std::size_t{g.size()} + 1) {}

    /// The number ever infected by step 0, 1, ..., up to `steps` or to the end of the outbreak.
    std::vector<vertex_id> run(const std::vector<vertex_id>& seeds, std::size_t steps,
                               random_source random, job& job) {
        for (const vertex_id v : reached_.part(0, reached_count_)) is_susceptible_[v] = 1;
        reached_count_ = 0;
        infected_.clear();
        reach({seeds.data(), seeds.data() + seeds.size()});
        infect_reached_from(0);

        std::vector<vertex_id> counts(1, reached_count_);
        while (counts.size() <= steps && !infected_.empty()) {
            random = gamma_ < 1 ? step<true>(random, job) : step<false>(random, job);
            infect_reached_from(counts.back());
            counts.push_back(reached_count_);
        }
        return counts;
    }

private:
    /// The arcs of an infected vertex.
    struct contacts {
        arc_id first;
        arc_id count;
    };

    /// The most draws of one round of `step`, whose results stay in the first-level cache.
    static constexpr std::ptrdiff_t draws_per_round = 1024;

    /// Each infected vertex meets its neighbours, and then recovers unless it `MayStayInfected` and
    /// draws so. `random` is passed and returned by value, which keeps it in a register.
    template <bool MayStayInfected>
    random_source step(random_source random, job& job) {
        const contacts* at = infected_.begin();
        const contacts* const end = infected_.end();
        // How many contacts of the vertex `at` have been made.
        arc_id made = 0;
        std::size_t still_infected = 0;
        for (; at != end; job.pulse(round_count_++)) {
            std::size_t infecting = 0;
            // A draw moves on by at most one vertex, so these draws cannot pass the last.
            for (auto draws = std::min(draws_per_round, end - at); draws > 0; --draws) {
                const contacts own = *at;
                if (own.count > 0) {
                    made += gaps_.failures(own.count - made, random);
                    round_[infecting] = own.first + made;
                    infecting += made++ < own.count ? 1U : 0U;
                }
                const arc_id is_done = made >= own.count ? 1U : 0U;
                made &= is_done - 1;
                at += is_done;
                if (MayStayInfected && is_done == 1) {
                    infected_[still_infected] = own;
                    still_infected += random.unit() >= gamma_ ? 1U : 0U;
                }
            }
            for (std::size_t i = 0; i < infecting; ++i) round_[i] = g_.targets[round_[i]];
            reach({round_.data(), round_.data() + infecting});
        }
        CYCLERATIO_ASSERT(made == 0);
        infected_.resize(still_infected);
        return random;
    }

    /// Adds those of `vertices` that are susceptible to `reached_`.
    void reach(slice<vertex_id> vertices) {
        std::uint8_t* const is_susceptible = is_susceptible_.data();
        vertex_id* next = reached_.data() + reached_count_;
        for (const vertex_id v : vertices) {
            *next = v;
            next += std::exchange(is_susceptible[v], std::uint8_t{0});
        }
        CYCLERATIO_ASSERT(next < reached_.end());
        reached_count_ = static_cast<vertex_id>(next - reached_.data());
    }

    void infect_reached_from(vertex_id first) {
        std::size_t next = infected_.size();
        infected_.resize(next + reached_count_ - first);
        for (const vertex_id v : reached_.part(first, reached_count_)) {
            infected_[next++] = {g_.offsets[v], g_.degree(v)};
        }
    }

    const csr& g_;
    const contact_gaps& gaps_;
    double gamma_;
    std::vector<std::uint8_t> is_susceptible_;
    /// The vertices ever infected, in that order, and room for a repeat.
    buffer<vertex_id> reached_;
    vertex_id reached_count_ = 0;
    buffer<contacts> infected_;
    /// The arcs that infect in a round, and then their targets.
    std::array<std::uint32_t, draws_per_round> round_{};
    std::size_t round_count_ = 0;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
