"""Opens reports in Chromium."""

import unittest
from pathlib import Path
from typing import List

from browser import Browser
from networks import (FIGURE_1, INDICES, SECTIONS, ReportTest, binary_tree,
                      clique, necklace, ring)

PHONE = 390
AWKWARD_NAMES = [
    "<script>console.error(1)</script>", "<img src=x onerror=alert(1)>",
    "</title></svg></table>", "\"' onload=\"x", "&amp; &lt; &#60;", "]]><!--",
    '<p data-slot="version">', "{{title}} @page_html@ ${x} %s", "two  spaces",
    "Zürich 北京 🙂", "\u202eright to left", "W" * 150,
]

# Names the texts of a drawing that overlap or leave the window, and the page
# or a table if it must be scrolled sideways. A table of given scores may be:
# they can be any number.
FIND_CLASHES = """(() => {
  const clashes = [];
  for (const box of document.querySelectorAll(
         'html, .scrolls:not(:has(.given))'))
    if (box.scrollWidth > box.clientWidth + 1) clashes.push(box.innerText);
  for (const figure of document.querySelectorAll('figure')) {
    const texts = [...figure.querySelectorAll('text')];
    const boxes = texts.map(text => text.getBoundingClientRect());
    boxes.forEach((a, i) => {
      if (a.left < 0 || a.right > innerWidth)
        clashes.push(texts[i].textContent);
      boxes.slice(0, i).forEach((b, j) => {
        if (a.left < b.right && b.left < a.right &&
            a.top + 1 < b.bottom && b.top + 1 < a.bottom)
          clashes.push(texts[i].textContent + ' on ' + texts[j].textContent);
      });
    });
  }
  return clashes;
})()"""


class InBrowser(ReportTest):
    browser: Browser

    @classmethod
    def setUpClass(cls) -> None:
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def each(self, selector: str, value: str = "e.textContent") -> List[str]:
        return list(self.browser.evaluate(
            f"[...document.querySelectorAll('{selector}')].map(e => {value})"))

    def open_cleanly(self, page: Path, width: int = 1280) -> None:
        self.browser.open(page, width)
        self.assertEqual(self.browser.requests(), [page.as_uri()])
        self.assertEqual(self.browser.console(), [])
        self.assertEqual(self.each("section", "e.offsetHeight > 50 && e.id"),
                         SECTIONS)
        self.assertEqual(self.browser.evaluate(FIND_CLASHES), [])

    def test_a_report_has_every_section_and_no_error_or_request(self) -> None:
        page = self.report(self.scale_free())
        for width in (1280, 700, PHONE):
            self.open_cleanly(page, width)
        self.assertEqual(self.each(".absent"), [])
        self.assertEqual(self.each(".picture use", "e.getBBox().width > 100"),
                         [True] * len(INDICES))

    def test_pages_of_odd_networks_are_clean_on_a_phone(self) -> None:
        for edges in (FIGURE_1, FIGURE_1[:1], binary_tree(40), necklace(40),
                      ring("abc") + clique(range(12))):
            with self.subTest(edges=edges[:3]):
                self.open_cleanly(self.report(self.file_of(edges)), PHONE)

    def test_awkward_names_are_shown_as_text(self) -> None:
        file_name = "<img src=x onerror=alert(1)>&amp;.csv"
        network = self.file_of(ring(AWKWARD_NAMES), file_name)
        self.open_cleanly(self.report(network), PHONE)
        self.assertEqual(self.each(".top tbody th", "e.innerText"),
                         AWKWARD_NAMES)
        self.assertCountEqual(self.each(".picture.degree title"),
                              [name + ": 2" for name in AWKWARD_NAMES])
        self.assertEqual(self.each("h1"), [file_name])
        self.assertIn(file_name, self.browser.evaluate("document.title"))
        self.assertEqual(self.each("script, img, [onload], [onerror]"), [])

    def test_awkward_names_of_scores_are_shown_as_text(self) -> None:
        names = ["<img src=x onerror=alert(1)>", 'a" onload="b', "shared",
                 "snake_case &amp;", "w" * 40]
        scores = self.scores_of({name: [v * v % 7 - 2.5 for v in range(8)]
                                 for name in names})
        page = self.report(self.file_of(FIGURE_1), "--index", "degree",
                           "--spreaders", 1, "--scores", scores)
        for width in (1280, PHONE):
            self.open_cleanly(page, width)
        self.assertEqual(self.each(".picture.given .key"), names)
        self.assertEqual(self.each("script, img, [onload], [onerror]"), [])
        colours = self.each(".picture .discs:first-child",
                            "getComputedStyle(e).getPropertyValue('--colour')")
        self.assertEqual(len(set(colours)), 1 + len(names))

    def test_scores_of_any_size_and_sign_are_drawn_cleanly(self) -> None:
        spread = [0.3, 0.1, 1, 0.7, 0.2, 0.2, 0.9, 0.5]
        scores = self.scores_of({
            f"s{number}": [start + scale * x for x in spread]
            for number, (start, scale) in enumerate([
                (0, 1e-5), (0, -1e-9), (0, 1e-322), (-1e300, 2e300),
                (1e6, 1e-3), (-7.5, 0), (-2e4, 1e4)])})
        page = self.report(self.file_of(FIGURE_1), "--index", "degree",
                           "--scores", scores)
        for width in (1280, PHONE):
            self.open_cleanly(page, width)
        self.assertEqual(len(self.each(".panels .bars.given")), 7)

    def test_each_index_has_one_colour_and_no_other_has_it(self) -> None:
        more = ["girth", "cycle_number", "cycle_ratio_2", "cycle_ratio_3",
                "mixed", "spreading_influence"]
        self.browser.open(self.report(
            self.file_of(FIGURE_1), "--spreaders", 1,
            "--index", ",".join(INDICES + more)))
        colours = set()
        for index in INDICES + more:
            own = set(self.each(f"path.{index}, .key.{index} line",
                                "getComputedStyle(e).stroke")
                      + self.each(f".bars.{index} rect",
                                  "getComputedStyle(e).fill"))
            self.assertEqual(len(own), 1, index)
            colours |= own
        self.assertEqual(len(colours), len(INDICES + more))

    def test_these_checks_notice_a_spoilt_page(self) -> None:
        page = self.report(self.file_of(FIGURE_1))
        sound = page.read_text(encoding="utf-8")
        for old, new, complaint in [
            ("</main>", '<img src="absent.png"></main>', "absent.png"),
            ("<head>", "<head><script>oops()</script>", "oops"),
            ('<circle cx="', '<circle cx="wrong', "wrong"),
            ('id="pinning"', 'id="lost"', "lost"),
            ('y="2.85em"', 'y="1.5em"', " on "),
        ]:
            with self.subTest(new):
                page.write_text(sound.replace(old, new), encoding="utf-8")
                with self.assertRaisesRegex(AssertionError, complaint):
                    self.open_cleanly(page)


if __name__ == "__main__":
    unittest.main()
