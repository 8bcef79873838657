// Pinning efficiency against the plain way: a fresh sparse shift-invert solve for each Q.
#include <cstdlib>
#include <string>
#include <utility>
#include <vector>

#include <Spectra/SymEigsShiftSolver.h>
#include <Eigen/SparseCholesky>
#include <boost/range/iterator_range.hpp>

#include <cycleratio/cycleratio.hpp>
#include <cycleratio/experiments/pinning.hpp>
#include <cycleratio/experiments/random_graphs.hpp>

#include "benchmarks/harness.hpp"
#include "support/close.hpp"
#include "support/data.hpp"
#include "support/threads.hpp"

namespace bench {
namespace {

using sparse_laplacian = Eigen::SparseMatrix<double>;

/// Spectra's own operator uses LU, which would make the peer slower than it need be.
struct cholesky_inverse {
    using Scalar = double;

    explicit cholesky_inverse(const sparse_laplacian& matrix) : factor(matrix) {}

    Eigen::Index rows() const { return factor.rows(); }
    Eigen::Index cols() const { return factor.cols(); }
    static void set_shift(double shift) { require(shift == 0, "the peer's shift"); }
    void perform_op(const double* in, double* out) const {
        Eigen::Map<Eigen::VectorXd>(out, rows()) =
            factor.solve(Eigen::Map<const Eigen::VectorXd>(in, rows()));
    }

    Eigen::SimplicialLDLT<sparse_laplacian> factor;
};

sparse_laplacian laplacian_in_order(const cycleratio::compact_graph& g,
                                    const std::vector<std::size_t>& order) {
    std::vector<int> row(order.size());
    for (std::size_t i = 0; i < order.size(); ++i) row[order[i]] = static_cast<int>(i);
    std::vector<Eigen::Triplet<double>> entries;
    for (const std::size_t v : order) {
        entries.emplace_back(row[v], row[v], static_cast<double>(degree(v, g)));
        for (const std::size_t u : boost::make_iterator_range(adjacent_vertices(v, g))) {
            entries.emplace_back(row[v], row[u], -1);
        }
    }
    const auto size = static_cast<Eigen::Index>(order.size());
    sparse_laplacian laplacian(size, size);
    laplacian.setFromTriplets(entries.begin(), entries.end());
    return laplacian;
}

double efficiency_by_fresh_solves(const cycleratio::compact_graph& g,
                                  const std::vector<std::size_t>& order) {
    constexpr Eigen::Index lanczos_vectors = 12;
    constexpr Eigen::Index most_restarts = 1000;
    constexpr double tolerance = 1e-8;
    const sparse_laplacian laplacian = laplacian_in_order(g, order);
    const Eigen::Index last = laplacian.rows() * 3 / 10;
    double sum = 0;
    for (Eigen::Index pins = 1; pins <= last; ++pins) {
        const Eigen::Index left = laplacian.rows() - pins;
        cholesky_inverse inverse(laplacian.bottomRightCorner(left, left));
        Spectra::SymEigsShiftSolver<cholesky_inverse> solver(inverse, 1, lanczos_vectors, 0);
        solver.init();
        solver.compute(Spectra::SortRule::LargestMagn, most_restarts, tolerance);
        require(solver.info() == Spectra::CompInfo::Successful, "the peer's eigenvalue");
        sum += 1 / solver.eigenvalues()[0];
    }
    return sum / static_cast<double>(last);
}

void time_pinning(const std::string& what, const cycleratio::compact_graph& g,
                  const std::vector<std::size_t>& order, target goal) {
    double ours = 0;
    double peers = 0;
    const std::vector<double> seconds = seconds_each(
        {[&] { ours = cycleratio::pinning_efficiency(g, order, support::on_threads(1)); },
         [&] { peers = efficiency_by_fresh_solves(g, order); }});
    require(support::is_close(ours, peers, 1e-6), what);
    report(what, milliseconds(seconds[0]) + ", Spectra " + milliseconds(seconds[1]),
           seconds[1] / seconds[0], goal);
}

void run_pinning() {
    const auto small_world = cycleratio::watts_strogatz_graph(1000, 6, 0.05, 1);
    time_pinning("small world, cycle ratio", small_world,
                 cycleratio::ranking(cycleratio::cycle_ratio(small_world)), {});
    if (!support::has_data()) return;

    const support::shape yeast = support::paper_network("yeast");
    const cycleratio::compact_graph g = yeast.to_compact();
    const auto time_index = [&](const std::string& name, const auto& scores) {
        time_pinning("yeast, " + name, g, cycleratio::ranking(scores), at_least(10));
    };
    time_index("cycle ratio", cycleratio::cycle_ratio(g));
    time_index("degree", cycleratio::degrees(g));
    time_index("H-index", cycleratio::h_index(g));
    time_index("coreness", cycleratio::coreness(g));
    time_index("betweenness", cycleratio::betweenness(g));
    time_index("articulation ranking", cycleratio::articulation_ranking(g));
}

const section pinning_section(
    "pinning", "times faster than a fresh shift-invert solve for each Q, on one thread",
    run_pinning);

}  // namespace
}  // namespace bench
