#include "report/report.hpp"

#include <boost/assert.hpp>

#include "report/findings/findings.hpp"
#include "report/page/markup.hpp"
#include "report/sections/sections.hpp"

namespace report {

std::string to_html(const described_network& network, analysis::subject& studied,
                    const analysis::comparison_settings& settings,
                    const analysis::comparison& compared, std::size_t top,
                    const analysis::caller& user) {
    BOOST_ASSERT(network.names.size() == num_vertices(network.graph));
    BOOST_ASSERT(!compared.outcomes.empty());
    const findings found = examine(network, studied, settings, compared, user);
    page_template page;
    fill_overview(page, found, top);
    fill_pictures(page, found);
    fill_experiments(page, found);
    fill_distributions(page, found);
    return page.to_html();
}

}  // namespace report
