// One run of synchronous SIR.
#pragma once

#include <cstddef>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/detail/numbers/random.hpp>
#include <cycleratio/experiments/detail/spreading/contact_gaps.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

class outbreak {
public:
    outbreak(const csr& g, const contact_gaps& gaps, double gamma)
        : g_(g), gaps_(gaps), gamma_(gamma), is_reached_(g.size(), 0) {}

    /// The number ever infected by step 0, 1, ..., up to `steps` or to the end of the outbreak.
    std::vector<vertex_id> run(const std::vector<vertex_id>& seeds, std::size_t steps,
                               random_source random, job& job) {
        for (const vertex_id v : reached_) is_reached_[v] = 0;
        reached_ = infected_ = seeds;
        for (const vertex_id v : seeds) is_reached_[v] = 1;

        std::vector<vertex_id> counts(1, static_cast<vertex_id>(reached_.size()));
        while (counts.size() <= steps && !infected_.empty()) {
            std::size_t still_infected = 0;
            for (const vertex_id v : infected_) {
                meet_neighbors(v, random);
                if (gamma_ < 1 && random.unit() >= gamma_) infected_[still_infected++] = v;
                job.pulse(turn_++);
            }
            infected_.resize(still_infected);
            infected_.insert(infected_.end(), reached_.begin() + counts.back(), reached_.end());
            counts.push_back(static_cast<vertex_id>(reached_.size()));
        }
        return counts;
    }

private:
    void meet_neighbors(vertex_id v, random_source& random) {
        const arc_id end = g_.offsets[v + 1];
        for (arc_id arc = g_.offsets[v]; arc < end; ++arc) {
            arc += gaps_.failures(end - arc, random);
            if (arc == end) return;
            const vertex_id u = g_.targets[arc];
            if (is_reached_[u] == 0) reached_.push_back(u);
            is_reached_[u] = 1;
        }
    }

    const csr& g_;
    const contact_gaps& gaps_;
    double gamma_;
    std::vector<char> is_reached_;
    std::vector<vertex_id> reached_;
    std::vector<vertex_id> infected_;
    std::size_t turn_ = 0;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
