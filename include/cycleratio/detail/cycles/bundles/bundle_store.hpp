// Stores bundles for the second pass, so that their roots need not be searched again. Most have few
// nodes, whose numbers then take a byte each: a random graph's bundles shrink to two fifths.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <list>
#include <utility>

#include <cycleratio/detail/arrays/buffer.hpp>
#include <cycleratio/detail/cycles/bundles/bundle.hpp>
#include <cycleratio/detail/jobs/function_ref.hpp>

namespace cycleratio::detail {

using bundle_visitor = function_ref<void(const cycle_bundle&)>;

class bundle_store {
public:
    /// Returns false if that would take more than `room` bytes, and else takes them from `room`.
    bool store(const cycle_bundle& bundle, double& room) {
        const std::size_t nodes = bundle.vertex_at.size();
        const std::size_t arcs = bundle.joins.size() + bundle.arcs.size();
        const std::size_t bytes =
            sizeof(header) + nodes * sizeof(vertex_id) + 2 * arcs * bytes_per_node(nodes);
        if (bytes > most_bytes) return false;
        if (free_bytes_ < bytes) {
            // Pages grow with the store, so that a small graph takes little memory.
            const std::size_t size =
                bytes + std::min(least_page_bytes + used_bytes_, most_page_bytes);
            if (room < static_cast<double>(size)) return false;
            room -= static_cast<double>(size);
            pages_.emplace_back().reserve(free_bytes_ = size);
        }
        buffer<std::uint8_t>& page = pages_.back();
        page.resize(page.size() + bytes);
        free_bytes_ -= bytes;
        used_bytes_ += bytes;

        const header sizes{bundle.length, static_cast<std::uint32_t>(bundle.forks),
                           static_cast<std::uint32_t>(nodes),
                           static_cast<std::uint32_t>(bundle.joins.size()),
                           static_cast<std::uint32_t>(arcs)};
        std::uint8_t* next = page.end() - bytes;
        const auto write = [&](const void* from, std::size_t count) {
            std::memcpy(std::exchange(next, next + count), from, count);
        };
        write(&sizes, sizeof sizes);
        write(bundle.vertex_at.begin(), nodes * sizeof(vertex_id));
        with_node_type(nodes, [&](auto sample) {
            using node = decltype(sample);
            for (const slice<arc> part : {bundle.joins, bundle.arcs}) {
                for (const auto& [from, to] : part) {
                    const node ends[] = {static_cast<node>(from), static_cast<node>(to)};
                    write(ends, sizeof ends);
                }
            }
        });
        CYCLERATIO_ASSERT(next == page.end());
        return true;
    }

    bool empty() const { return pages_.empty(); }

    void for_each(job& job, bundle_visitor visit) const {
        buffer<vertex_id> vertices;
        buffer<arc> arcs;
        for (const buffer<std::uint8_t>& page : pages_) {
            const std::uint8_t* next = page.begin();
            const auto read = [&](void* to, std::size_t count) {
                std::memcpy(to, std::exchange(next, next + count), count);
            };
            while (next != page.end()) {
                header sizes{};
                read(&sizes, sizeof sizes);
                vertices.resize(sizes.nodes);
                read(vertices.data(), sizes.nodes * sizeof(vertex_id));
                arcs.resize(sizes.joins_and_arcs);
                with_node_type(sizes.nodes, [&](auto sample) {
                    for (arc& each : arcs) {
                        decltype(sample) ends[2];
                        read(ends, sizeof ends);
                        each = {ends[0], ends[1]};
                    }
                });
                visit({sizes.length, sizes.forks, vertices.all(), arcs.part(0, sizes.joins),
                       arcs.part(sizes.joins, arcs.size())});
            }
            job.poll();
        }
    }

private:
    using arc = cycle_bundle::arc;

    struct header {
        cycle_length length;
        std::uint32_t forks;
        std::uint32_t nodes;
        std::uint32_t joins;
        std::uint32_t joins_and_arcs;
    };

    /// Of one bundle, so that its sizes fit the header.
    static constexpr std::size_t most_bytes = std::size_t{1} << 31U;
    static constexpr std::size_t least_page_bytes = 512;
    static constexpr std::size_t most_page_bytes = 65536;

    /// Calls `action` with a number of the smallest type that can number so many nodes.
    template <class Action>
    static void with_node_type(std::size_t nodes, Action action) {
        if (nodes <= 1U << 8U) return action(std::uint8_t{});
        if (nodes <= 1U << 16U) return action(std::uint16_t{});
        action(node_id{});
    }

    static std::size_t bytes_per_node(std::size_t nodes) {
        std::size_t bytes = 0;
        with_node_type(nodes, [&](auto sample) { bytes = sizeof sample; });
        return bytes;
    }

    std::list<buffer<std::uint8_t>> pages_;
    std::size_t free_bytes_ = 0;
    std::size_t used_bytes_ = 0;
};

}  // namespace cycleratio::detail
