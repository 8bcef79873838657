#pragma once

#include <cycleratio/options.hpp>

namespace support {

inline cycleratio::options on_threads(unsigned threads) {
    cycleratio::options opts;
    opts.threads = threads;
    return opts;
}

}  // namespace support
