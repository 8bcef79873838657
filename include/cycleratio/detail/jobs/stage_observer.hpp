#pragma once

#include <cycleratio/detail/namespaces.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Is told what a job with one thread is doing, so that the benchmark can time its stages.
struct stage_observer {
    /// The work that follows belongs to this stage.
    virtual void name_stage(const char* name) = 0;
    /// Whether the work that follows would be divided among threads, if there were several.
    virtual void note_divisible(bool is_divisible) = 0;

protected:
    ~stage_observer() = default;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
