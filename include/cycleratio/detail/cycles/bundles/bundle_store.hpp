// Stores bundles for the second pass, so that their roots need not be searched again. Most have few
// nodes, whose numbers then take a byte each: a random graph's bundles shrink to two fifths.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>
#include <vector>

#include <cycleratio/detail/arrays/buffer.hpp>
#include <cycleratio/detail/cycles/bundles/bundle.hpp>
#include <cycleratio/detail/jobs/function_ref.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// One thread reserves a record for each bundle, which fixes their order. Then any thread may
/// write a record, and later any thread may read a page of records.
class bundle_store {
public:
    struct record {
        std::uint8_t* start = nullptr;
        std::uint32_t bytes = 0;
    };

    /// The store will take at most `room` bytes.
    explicit bundle_store(double room = 0) : room_(room) {}

    static std::size_t bytes_for(const cycle_bundle& bundle) {
        const std::size_t nodes = bundle.vertex_at.size();
        std::size_t bytes_per_arc = 0;
        with_node_type(nodes, [&](auto sample) { bytes_per_arc = 2 * sizeof sample; });
        return sizeof(header) + nodes * sizeof(vertex_id) +
               (bundle.joins.size() + bundle.arcs.size()) * bytes_per_arc;
    }

    /// A record of so many bytes, or one with no start if there is no room.
    record reserve(std::size_t bytes) {
        if (bytes > most_record_bytes) return {};
        if (free_bytes_ < bytes) {
            // Pages grow with the store, so that a small graph takes little memory.
            const std::size_t size =
                bytes + std::min(least_page_bytes + used_bytes_, most_page_bytes);
            if (room_ < static_cast<double>(size)) return {};
            room_ -= static_cast<double>(size);
            pages_.emplace_back().reserve(free_bytes_ = size);
        }
        buffer<std::uint8_t>& page = pages_.back();
        page.resize(page.size() + bytes);
        free_bytes_ -= bytes;
        used_bytes_ += bytes;
        return {page.end() - bytes, static_cast<std::uint32_t>(bytes)};
    }

    /// Every record must be written. The bundle may have become smaller since it was reserved.
    static void write(const cycle_bundle& bundle, record to) {
        CYCLERATIO_ASSERT(bytes_for(bundle) <= to.bytes);
        const auto count = [](std::size_t size) { return static_cast<std::uint32_t>(size); };
        const header sizes{to.bytes,
                           bundle.length,
                           count(bundle.forks),
                           count(bundle.vertex_at.size()),
                           count(bundle.joins.size()),
                           count(bundle.arcs.size())};
        std::uint8_t* next = to.start;
        const auto append = [&](const void* from, std::size_t bytes) {
            std::memcpy(std::exchange(next, next + bytes), from, bytes);
        };
        append(&sizes, sizeof sizes);
        append(bundle.vertex_at.begin(), sizes.nodes * sizeof(vertex_id));
        with_node_type(sizes.nodes, [&](auto sample) {
            using node = decltype(sample);
            for (const slice<arc> part : {bundle.joins, bundle.arcs}) {
                for (const auto& [source, target] : part) {
                    const node ends[] = {static_cast<node>(source), static_cast<node>(target)};
                    append(ends, sizeof ends);
                }
            }
        });
    }

    std::size_t page_count() const { return pages_.size(); }
    std::size_t used_bytes() const { return used_bytes_; }

    /// Calls `visit(bundle)` for each bundle of a page that has any nodes, in the order reserved.
    void read_page(std::size_t number, function_ref<void(const cycle_bundle&)> visit) const {
        const buffer<std::uint8_t>& page = pages_[number];
        buffer<vertex_id> vertices;
        buffer<arc> arcs;
        header sizes{};
        for (const std::uint8_t* start = page.begin(); start != page.end(); start += sizes.bytes) {
            const std::uint8_t* next = start;
            const auto take = [&](void* to, std::size_t bytes) {
                std::memcpy(to, std::exchange(next, next + bytes), bytes);
            };
            take(&sizes, sizeof sizes);
            if (sizes.nodes == 0) continue;
            vertices.resize(sizes.nodes);
            take(vertices.data(), sizes.nodes * sizeof(vertex_id));
            arcs.resize(std::size_t{sizes.joins} + sizes.arcs);
            with_node_type(sizes.nodes, [&](auto sample) {
                for (arc& each : arcs) {
                    decltype(sample) ends[2];
                    take(ends, sizeof ends);
                    each = {ends[0], ends[1]};
                }
            });
            visit({sizes.length, sizes.forks, vertices.all(), arcs.part(0, sizes.joins),
                   arcs.part(sizes.joins, arcs.size())});
        }
    }

private:
    using arc = cycle_bundle::arc;

    /// A record is this, the vertices, the joins and the arcs.
    struct header {
        std::uint32_t bytes;
        cycle_length length;
        std::uint32_t forks;
        std::uint32_t nodes;
        std::uint32_t joins;
        std::uint32_t arcs;
    };

    /// So that the sizes fit the header.
    static constexpr std::size_t most_record_bytes = std::size_t{1} << 31U;
    static constexpr std::size_t least_page_bytes = 512;
    static constexpr std::size_t most_page_bytes = 65536;

    /// Calls `action` with a number of the smallest type that can number so many nodes.
    template <class Action>
    static void with_node_type(std::size_t nodes, Action action) {
        if (nodes <= 1U << 8U) return action(std::uint8_t{});
        if (nodes <= 1U << 16U) return action(std::uint16_t{});
        action(node_id{});
    }

    std::vector<buffer<std::uint8_t>> pages_;
    double room_;
    std::size_t free_bytes_ = 0;
    std::size_t used_bytes_ = 0;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
