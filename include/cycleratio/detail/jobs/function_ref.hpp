#pragma once

#include <cycleratio/detail/namespaces.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

template <class Signature>
class function_ref;

/// A function argument that is called only during the call it is passed to. What takes one is
/// compiled once and not for each lambda, and it is much quicker to compile than std::function.
template <class Result, class... Arguments>
class function_ref<Result(Arguments...)> {
public:
    template <class Function>
    function_ref(const Function& function) : function_(&function), call_(&call<Function>) {}

    Result operator()(Arguments... arguments) const { return call_(function_, arguments...); }

private:
    template <class Function>
    static Result call(const void* function, Arguments... arguments) {
        return (*static_cast<const Function*>(function))(arguments...);
    }

    const void* function_;
    Result (*call_)(const void*, Arguments...);
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
