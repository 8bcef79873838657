#pragma once

#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// For a short call inside a job: it can be cancelled, but leaves the job's progress where it is.
inline options options_within(job& outer) {
    options inner = outer.opts();
    if (inner.progress) {
        inner.progress = [&outer](double /*done*/) {
            outer.poll();
            return true;
        };
    }
    return inner;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
