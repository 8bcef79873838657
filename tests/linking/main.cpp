#include "unit.hpp"

int main() {
    return first::works() && second::works() ? 0 : 1;
}
