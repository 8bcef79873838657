// Reads one element past the end of a buffer, which an assertion must catch.
#include <csignal>
#include <cstdlib>

#include <cycleratio/detail/arrays/buffer.hpp>

int main() {
    // CTest takes a program that ends by a signal as failed, whatever it printed.
    std::signal(SIGABRT, [](int) { std::_Exit(EXIT_FAILURE); });
    const cycleratio::detail::buffer<int> three(3, 0);
    return three[3];
}
