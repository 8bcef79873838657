#include <algorithm>
#include <cstddef>

#include <cycleratio/detail/cycles/bundles/bundle_store.hpp>

#include "support/catch.hpp"

namespace {

/// Appends a path of `nodes` nodes, whose last is joined to its second.
void add_path_bundle(cycleratio::detail::bundle_list& bundles, cycleratio::detail::node_id nodes) {
    for (cycleratio::detail::node_id k = 0; k < nodes; ++k) bundles.add_node(7 * k + nodes);
    bundles.add_join(nodes - 1, 1);
    for (auto k = nodes - 1; k > 0; --k) bundles.add_arc(k, k - 1);
    bundles.add_arc(1, 0);
    bundles.finish(nodes);
}

}  // namespace

TEST_CASE("stored bundles come back whole and in order, on both sides of each width of a node") {
    cycleratio::detail::bundle_list bundles;
    for (const unsigned nodes : {3U, 256U, 257U, 4U, 65536U, 65537U, 5U}) {
        add_path_bundle(bundles, nodes);
    }
    using cycleratio::detail::bundle_store;
    bundle_store store(1e7);
    for (std::size_t i = 0; i < bundles.size(); ++i) {
        // A record may be longer than its bundle.
        const bundle_store::record record = store.reserve(bundle_store::bytes_for(bundles[i]) + i);
        REQUIRE(record.start != nullptr);
        bundle_store::write(bundles[i], record);
    }
    CHECK(store.used_bytes() > 8 * 65536 + 12 * 65537);
    CHECK(bundle_store(1000).reserve(bundle_store::bytes_for(bundles[5])).start == nullptr);

    const auto same_arcs = [](auto a, auto b) {
        return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                          [](auto x, auto y) { return x.from == y.from && x.to == y.to; });
    };
    std::size_t count = 0;
    const auto check_next = [&](const cycleratio::detail::cycle_bundle& got) {
        REQUIRE(count < bundles.size());
        const auto stored = bundles[count++];
        CHECK(got.length == stored.length);
        CHECK(got.forks == 1);
        CHECK(std::equal(got.vertex_at.begin(), got.vertex_at.end(), stored.vertex_at.begin(),
                         stored.vertex_at.end()));
        CHECK(same_arcs(got.joins, stored.joins));
        CHECK(same_arcs(got.arcs, stored.arcs));
    };
    for (std::size_t page = 0; page < store.page_count(); ++page) store.read_page(page, check_next);
    CHECK(count == bundles.size());
}
