#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <stdexcept>

// All releases share these types, so that one unit catches what another throws. Their layout must
// never change.
namespace cycleratio {

/// `options::progress` returned false.
class cancelled : public std::runtime_error {
public:
    cancelled() : std::runtime_error("cycleratio: cancelled") {}
};

/// A result, a graph or a piece of work exceeds a limit. `what()` names its size and the limit.
class too_large : public std::length_error {
public:
    using std::length_error::length_error;
};

}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
