#pragma once

namespace report {

struct point {
    double x = 0;
    double y = 0;
};

}  // namespace report
