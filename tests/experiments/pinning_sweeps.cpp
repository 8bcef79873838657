// The fast passes of pinning against plain loops.
#include <array>
#include <cstddef>
#include <vector>

#include <cycleratio/experiments/pinning.hpp>
#include <cycleratio/experiments/random_graphs.hpp>

#include "support/catch.hpp"
#include "support/random_shapes.hpp"

TEST_CASE("a substitution in batches has the bits of one row by row") {
    using namespace cycleratio::detail;
    job unwatched({});
    // Several windows of rows, and a last one that is not full.
    const auto graph = cycleratio::barabasi_albert_graph(2503, 3, 3, 1);
    random_source random(1);
    const auto shuffled = support::shuffled(2503, random);
    const grounded_laplacian a(*csr_of(graph), {shuffled.begin() + 100, shuffled.end()}, unwatched);
    for (const auto use :
         {row_batches::use::forward_substitution, row_batches::use::back_substitution}) {
        const bool is_back = use == row_batches::use::back_substitution;
        const auto columns_of = [&](vertex_id row) {
            return is_back ? a.after(row) : a.before(row);
        };
        std::vector<double> plain(a.rows() + 1, 0);
        for (vertex_id row = 0; row < a.rows(); ++row) plain[row] = random.unit();
        std::vector<double> batched = plain;
        for (vertex_id turn = 0; turn < a.rows(); ++turn) {
            const vertex_id row = is_back ? a.rows() - 1 - turn : turn;
            double sum = 0;
            for (const vertex_id column : columns_of(row)) sum += plain[column];
            plain[row] += sum / 4;
        }
        row_batches(a.rows(), use, unwatched, columns_of)
            .sum(batched.data(), [&](vertex_id row, double sum) { batched[row] += sum / 4; });
        CHECK(batched == plain);
    }
}

TEST_CASE("a dense pass sums every row once, at each length, with and without AVX2") {
    using namespace cycleratio::detail;
    tuning narrow;
    narrow.most_vector_bits = 128;
    for (std::size_t rows = 1; rows < 14; ++rows) {
        std::vector<double> x(padded_length(rows), 0);
        std::array<double, 2> plain{};
        for (std::size_t row = 0; row < rows; ++row) {
            x[row] = static_cast<double>(row + 1);
            plain = {plain[0] + x[row], plain[1] + x[row] * x[row]};
        }
        for (const tuning& tuned : {tuning(), narrow}) {
            CHECK(plain == dense_pass(rows, tuned, [&](std::size_t row) {
                      return std::array{quad(&x[row]), quad(&x[row]) * quad(&x[row])};
                  }));
        }
    }
}
