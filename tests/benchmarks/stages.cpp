// Where the time of cycle_ratio goes, and how much of it further threads cannot divide.
#include <algorithm>
#include <chrono>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <cycleratio/cycleratio.hpp>

#include "benchmarks/harness.hpp"
#include "support/data.hpp"
#include "support/threads.hpp"

namespace bench {
namespace {

/// Adds up the seconds of each stage over several calls.
class stage_clock final : public cycleratio::detail::stage_observer {
public:
    struct stage {
        std::string name;
        double seconds = 0;
        double serial_seconds = 0;
    };

    void name_stage(const char* name) override {
        book_time();
        const auto found = std::find_if(stages.begin(), stages.end(),
                                        [&](const stage& each) { return each.name == name; });
        present_ = found != stages.end() ? &*found : &stages.emplace_back(stage{name});
    }
    void note_divisible(bool is_divisible) override {
        book_time();
        is_divisible_ = is_divisible;
    }
    void end_call() {
        book_time();
        present_ = nullptr;
    }

    std::vector<stage> stages;

private:
    void book_time() {
        const auto now = std::chrono::steady_clock::now();
        const double seconds = std::chrono::duration<double>(now - booked_until_).count();
        booked_until_ = now;
        if (present_ == nullptr) return;
        present_->seconds += seconds;
        if (!is_divisible_) present_->serial_seconds += seconds;
    }

    stage* present_ = nullptr;
    bool is_divisible_ = false;
    std::chrono::steady_clock::time_point booked_until_;
};

/// The steps of `cycle_ratio`, with a job that the clock observes.
std::vector<double> observed_cycle_ratio(const support::graph& g, stage_clock& clock) {
    namespace kernels = cycleratio::detail;
    kernels::job job(support::on_threads(1), {}, &clock);
    job.name_stage("copying");
    auto copy = std::make_shared<kernels::csr>(
        kernels::copy_graph(g, kernels::number_vertices(g, job), job));
    return kernels::cycle_ratios(kernels::take_census(std::move(copy), job), job);
}

/// Reports one network's stages, and returns the percentage of its time that is serial.
double report_stages(const std::string& name, const support::graph& g) {
    constexpr int calls = 7;
    const std::vector<double> expected = cycleratio::cycle_ratio(g).values();
    stage_clock clock;
    for (int call = 0; call < calls; ++call) {
        const std::vector<double> ratios = observed_cycle_ratio(g, clock);
        clock.end_call();
        require(ratios == expected, name);
    }
    double all = 0;
    double serial = 0;
    for (const stage_clock::stage& stage : clock.stages) {
        all += stage.seconds;
        serial += stage.serial_seconds;
    }
    const auto figures = [](double seconds, double serial_seconds) {
        return milliseconds(seconds / calls) + ", serial " + milliseconds(serial_seconds / calls);
    };
    report(name + ", % serial", figures(all, serial), 100 * serial / all);
    for (const stage_clock::stage& stage : clock.stages) {
        report("  " + stage.name + ", % of the call", figures(stage.seconds, stage.serial_seconds),
               100 * stage.seconds / all);
    }
    return 100 * serial / all;
}

void stages_of_cycle_ratio() {
    if (!support::has_data()) return;
    std::vector<double> serial;
    for (const char* name : {"facebook", "gnutella", "gowalla", "roads"}) {
        serial.push_back(report_stages(name, support::large_network(name).to_graph()));
    }
    for (const char* name : {"location", "panama", "slashdot"}) {
        serial.push_back(report_stages(name, support::large_network(name, "kinds").to_graph()));
    }
    report("% serial, geometric mean", "", geometric_mean(serial), at_most(8));
}

const section stages_section("stages",
                             "the stages of cycle_ratio on one thread, and their serial parts",
                             stages_of_cycle_ratio);

}  // namespace
}  // namespace bench
