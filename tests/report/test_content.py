"""Checks what a report says and draws against known answers."""

import json
import math
import os
import re
import unittest
from pathlib import Path
from typing import List, Tuple
from xml.etree import ElementTree

from networks import (FIGURE_1, INDICES, SECTIONS, Edges, ReportTest,
                      binary_tree, clique, necklace, ring, run)


class Page:
    def __init__(self, path: Path) -> None:
        self.root = ElementTree.parse(path).getroot()

    def all(self, path: str) -> List[ElementTree.Element]:
        return self.root.findall(".//" + path)

    def texts(self, path: str) -> List[str]:
        return ["".join(each.itertext()) for each in self.all(path)]

    def slot(self, name: str) -> str:
        return self.texts(f"*[@data-slot='{name}']")[0]

    def rows(self, slot: str) -> List[List[str]]:
        return [["".join(cell.itertext()) for cell in row]
                for row in self.all(f"*[@data-slot='{slot}']/tr")]

    def absent(self) -> List[str]:
        """The sections that give a reason in place of results."""
        return [section.attrib["id"] for section in self.all("section")
                if section.findtext(".//p[@class='absent']")]

    def discs(self, index: str) -> List[ElementTree.Element]:
        return self.all(f"figure[@class='picture {index}']"
                        "//g[@class='vertices']//circle")

    def centres(self, index: str = "degree") -> List[Tuple[int, int]]:
        return [(int(disc.attrib["cx"]), int(disc.attrib["cy"]))
                for disc in self.discs(index)]

    def bars(self, style: str) -> List[str]:
        return self.texts(f"g[@class='bars {style}']/rect")


class Content(ReportTest):
    def page_of(self, edges: Edges, *options: object) -> Page:
        return Page(self.report(self.file_of(edges), *options))

    def test_figure_1_has_the_values_of_the_paper(self) -> None:
        page = self.page_of(FIGURE_1, "--top", 2)
        self.assertEqual(page.rows("top-body"), [
            ["1", "3", "5.667", "5", "3", "3", "12.50", "1"],
            ["2", "1", "3.917", "4", "3", "3", "2.50", "0"]])
        self.assertEqual(page.texts("dl[@class='statistics']//dd"),
                         ["8", "12", "1", "3.00", "1.82", "0.45", "8", "6"])
        self.assertEqual(page.bars("degree"), ["2: 4", "3: 1", "4: 2", "5: 1"])
        self.assertEqual(page.bars("observed"), ["3: 83.3%", "4: 16.7%"])

    def test_the_pictures_share_a_layout_and_size_by_score(self) -> None:
        page = self.page_of(FIGURE_1)
        for index in INDICES:
            self.assertCountEqual(page.centres(index), set(page.centres()))
        radius = {disc.findtext("title"): float(disc.attrib["r"])
                  for disc in page.discs("cycle_ratio")}
        falling = [radius[each] for each in
                   ("3: 5.667", "1: 3.917", "6: 3.25", "4: 2.5", "5: 1.5")]
        self.assertEqual(falling, sorted(set(falling), reverse=True))

    def test_a_ring_is_drawn_round(self) -> None:
        for centre in self.page_of(ring(range(60))).centres():
            self.assertAlmostEqual(math.dist(centre, (500, 500)), 460,
                                   delta=70)

    def test_a_curve_is_drawn_where_its_axes_say(self) -> None:
        # Each removal from a clique of 5 takes a fifth off the component.
        page = self.page_of(clique(range(5)))
        chart = "section[@id='percolation']//"
        self.assertEqual(
            page.all(chart + "path[@class='curve degree']")[0].get("d"),
            "M0 0L20 20L40 40L60 60L80 80L100 100")
        ticks = page.all(chart + "text[@class='x-tick']")
        self.assertEqual([(tick.text, tick.get("x")) for tick in ticks],
                         [(f"{x}%", f"{x}%") for x in range(0, 101, 20)])

    def test_the_experiments_agree_with_compare(self) -> None:
        self.check_against_compare("--seed", "5", "--runs", "200")

    def test_the_means_over_tie_orders_agree_with_compare(self) -> None:
        page = self.check_against_compare("--tie-orders", "12", "--runs", "10")
        self.assertIn("over 12 random orders", page.slot("summary-notes"))

    def check_against_compare(self, *options: str) -> Page:
        page = Page(self.report(self.scale_free(), *options))
        compared = json.loads(run("cycleratio", "compare", self.scale_free(),
                                  "--format", "json", *options))
        labels = [row[0] for row in page.rows("tau-body")]
        for section, columns in [
                ("percolation", ["robustness", "robustness_error"]),
                ("pinning", ["pinning_efficiency",
                             "pinning_efficiency_error"]),
                ("spreading", ["sir_t1", "sir_t2", "sir_t4", "sir_t8"]),
                ("tau", ["tau_" + index for index in INDICES])]:
            shown = {row[0]: row[1:] for row in page.rows(section + "-body")}
            for label, result in zip(labels, compared):
                for cell, column in zip(shown[label], columns):
                    if column not in result:
                        continue
                    if result[column] is None:
                        self.assertEqual(cell, "–")
                        continue
                    number = cell.split()[0].replace("−", "-")
                    decimals = len(number.partition(".")[2])
                    self.assertEqual(number, f"{result[column]:.{decimals}f}")
        return page

    def test_the_summary_warns_of_an_order_that_decides(self) -> None:
        page = self.page_of(ring(range(100)), "--index", "pagerank")
        self.assertRegex(page.slot("summary-notes"),
                         "^PageRank depends on the order of the vertices")

    def test_each_histogram_has_its_monotonicity(self) -> None:
        # Of the 28 pairs, 7 have equal degrees and 12 equal coreness.
        page = self.page_of(FIGURE_1, "--index", "degree,coreness")
        self.assertEqual(page.texts("span[@class='monotonicity']"),
                         ["monotonicity 0.5625", "monotonicity 0.3265"])

    def test_an_index_that_is_clearly_ahead_is_named_best(self) -> None:
        # Degree starts in the clique, and betweenness where ten legs meet.
        legs: Edges = [(max(v - 10, 0), v) for v in range(1, 61)]
        page = self.page_of(legs + clique(range(100, 112)),
                            "--index", "degree,betweenness")
        self.assertRegex(page.slot("percolation-verdict"),
                         "^Betweenness breaks .* ahead of degree")

    def test_a_change_of_leader_is_told_step_by_step(self) -> None:
        tree: Edges = [(0, v) for v in range(1, 7)]
        tree += [(v // 10, v) for v in range(10, 70)]
        page = self.page_of(tree + clique(range(100, 114)),
                            "--index", "degree,betweenness",
                            "--spreaders", 1, "--beta", 1)
        self.assertEqual(page.slot("spreading-verdict"),
                         "Degree has spread farthest at step 1; "
                         "betweenness leads at steps 2, 4 and 8.")

    def test_equal_results_are_a_tie(self) -> None:
        page = self.page_of(clique(range(20)))
        for section in ("percolation", "pinning", "spreading"):
            self.assertRegex(page.slot(section + "-verdict"),
                             "^All the indices tie")

    def test_a_lead_owed_to_the_order_of_equal_scores_is_a_tie(self) -> None:
        # The chord's ends go first by degree, and the rest is in vertex order.
        page = self.page_of(ring(range(40)) + [(0, 2)],
                            "--index", "degree,coreness")
        best, second = page.rows("percolation-body")
        self.assertLess(float(best[1]), float(second[1]))
        self.assertIn(" tie ", page.slot("percolation-verdict"))

    def test_a_pinning_lead_owed_to_equal_scores_is_a_tie(self) -> None:
        # Coreness is 2 everywhere, so it pins one arc of the ring, while
        # degree starts with the two ends of the chord.
        page = self.page_of(ring(range(40)) + [(0, 20)],
                            "--index", "degree,coreness")
        best, second = page.rows("pinning-body")
        self.assertLess(1.05 * float(best[1]), float(second[1]))
        self.assertIn(" tie ", page.slot("pinning-verdict"))

    def test_scores_without_ties_among_the_pins_have_no_noise(self) -> None:
        hub: Edges = [(0, v) for v in range(2, 39)]
        page = self.page_of(ring(range(40)) + hub, "--index", "degree",
                            "--max-pinned", 1)
        self.assertEqual(page.rows("pinning-body"),
                         [["Degree", "1.000", "0.000"]])

    def test_a_few_runs_name_no_best_spreader(self) -> None:
        page = Page(self.report(self.scale_free(), "--runs", 1))
        self.assertIn("no index is named", page.slot("spreading-verdict"))

    def test_a_page_says_what_does_not_apply(self) -> None:
        self.assertEqual(self.page_of(binary_tree(40)).absent(), ["lengths"])
        small = ["pinning", "spreading", "lengths"]
        self.assertEqual(self.page_of([(1, 2)]).absent(), small)
        self.assertEqual(Page(self.report(self.without_edges(30))).absent(),
                         small)
        self.assertEqual(Page(self.report(self.without_edges(1))).absent(),
                         ["correlation"] + small)
        self.assertEqual(Page(self.report(self.without_edges(0))).absent(),
                         SECTIONS[1:])

    def test_a_disconnected_network_is_pinned_in_part(self) -> None:
        page = self.page_of(clique(range(12)) + ring(range(12, 15)))
        self.assertEqual(page.absent(), [])
        self.assertIn("12 of 15 vertices", page.slot("pinning-notes"))
        self.assertEqual(len(set(page.centres())), 15)

    def test_a_large_network_is_drawn_in_a_stated_part(self) -> None:
        hub: Edges = [(3999, v) for v in range(0, 3000, 10)]
        page = self.page_of(binary_tree(4000) + hub, "--index", "degree",
                            "--runs", 10, "--max-pinned", 1)
        drawn = len(page.discs("degree"))
        self.assertLess(drawn, 4000)
        self.assertIn(f" {drawn} of the 4,001 ", page.slot("pictures-extent"))
        self.assertEqual(page.discs("degree")[-1].findtext("title"),
                         "3999: 301")

    def test_huge_counts_leave_no_broken_number(self) -> None:
        page = self.report(self.file_of(necklace(200)), "--runs", 10,
                           "--index", "cycle_number,mixed", "--epsilon=-1e90",
                           "--max-pinned", 1)
        self.assertIn("1.607e+60", Page(page).rows("top-body")[0])
        self.assertIsNone(re.search(r"\b(nan|inf)\b", page.read_text("utf-8")))

    def test_bytes_that_are_not_text_are_spelled_out(self) -> None:
        network = self.file_of(ring(["a\x01b", "c\nd", "e" * 5000]),
                               os.fsdecode(b"caf\xe9.csv"))
        page = Page(self.report(network))
        self.assertEqual([row[1] for row in page.rows("top-body")],
                         ["a\\x01b", "c\\nd", "e" * 200 + "…"])
        self.assertEqual(page.slot("heading"), "caf\ufffd.csv")

    def test_given_scores_are_judged_and_drawn_as_an_index_is(self) -> None:
        scores = self.scores_of({"my_k": [4, 4, 5, 3, 2, 2, 2, 2]})
        page = self.page_of(FIGURE_1, "--index", "degree", "--spreaders", 2,
                            "--scores", scores)
        for slot in "percolation", "pinning", "spreading", "tau":
            ours, given = page.rows(slot + "-body")
            self.assertEqual(given, ["my_k", *ours[1:]])
        style = "given colour_0 dashes_0"
        self.assertEqual(page.bars(style), page.bars("degree"))
        self.assertEqual([disc.attrib for disc in page.discs(style)],
                         [disc.attrib for disc in page.discs("degree")])
        self.assertIn("with “my_k” (τ", page.slot("correlation-verdict"))

    def test_negative_scores_have_bars_from_the_lowest(self) -> None:
        scores = self.scores_of({"x": [-1.5, -9.5, -5.5, -2, -2, -2, -2, -2]})
        page = self.page_of(FIGURE_1, "--index", "degree", "--top", 3,
                            "--scores", scores)
        cells = page.all("td[@class='score given colour_0 dashes_0']")
        self.assertEqual([(cell.text, cell.attrib["style"]) for cell in cells],
                         [("−5.500", "--share:50%"),
                          ("−1.500", "--share:100%"),
                          ("−9.500", "--share:0%")])

    def test_a_page_is_the_same_for_every_thread_count(self) -> None:
        edges = self.scale_free().read_bytes()
        one, two = (run("cycleratio", "report", "-", "--threads", threads,
                        given=edges) for threads in (1, 2))
        self.assertIn(b"standard input", one)
        self.assertEqual(one, two)

    def test_the_committed_figure_1_is_what_the_program_draws(self) -> None:
        committed = Path(__file__).parents[2] / "docs" / "figure_1.svg"
        self.assertEqual(run("draw_figure_1"), committed.read_bytes())


if __name__ == "__main__":
    unittest.main()
