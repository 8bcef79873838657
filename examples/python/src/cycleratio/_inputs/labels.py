"""Numbers the labels in edges and hyperedges, and finds one node that is spelled in two ways."""

import numbers
import sys
from collections.abc import Collection, Hashable
from typing import Any

from .._arguments import warn
from .containers import element_of

READ_AS_TEXT = "pandas.read_csv(..., dtype=str, keep_default_na=False)"


def is_missing(node: object) -> bool:
    """Whether it is None, NaN, NaT or pandas' NA, which stand for an empty cell."""
    if node is None or node is getattr(sys.modules.get("pandas"), "NA", None):
        return True
    return bool(node != node)


def number_in(text: str) -> float | None:
    for parse in int, float:
        try:
            number: float = parse(text)
            return number
        except ValueError:
            pass
    return None


def is_whole(value: Any) -> bool:
    return type(value) is int or (isinstance(value, numbers.Real) and value % 1 == 0)


class Numbering(dict[Hashable, int]):
    """Numbers nodes as they first appear."""

    def __missing__(self, node: Hashable) -> int:
        if type(node) is not int and type(node) is not str:
            if (element := element_of(node)) is not node:
                return self[element]
            if is_missing(node):
                raise ValueError(
                    f"{node!r} is a missing value, not a node; if a node has a name such as NA,"
                    f" use {READ_AS_TEXT}"
                )
        self[node] = number = len(self)
        return number


def texts_among(labels: Collection[Hashable]) -> list[str]:
    return [label for label in labels if isinstance(label, str)]


def numbers_also_in_text(labels: Numbering) -> dict[Hashable, str]:
    """From each label that is a number to a label that spells it, such as from 1 to '1'."""
    texts = texts_among(labels)
    spellings: dict[Hashable, str] = {}
    if len(texts) < len(labels):
        for text in texts:
            number = number_in(text)
            if number in labels and (number not in spellings or text == str(number)):
                spellings[number] = text
    return spellings


def warn_of_two_spellings(labels: Numbering, name: str) -> None:
    """`name` is the argument that gave the labels."""
    for number, text in numbers_also_in_text(labels).items():
        return warn(
            f"{name} has both the number {number!r} and the text {text!r}, which are taken as two"
            " nodes. If they are one node, give all labels one type, as with str(node) or"
            f" {READ_AS_TEXT}. If they are two, tell them apart, as with ('user', 1)."
        )
    for text in texts_among(labels):
        if (stripped := text.strip()) != text and stripped in labels:
            return warn(
                f"{name} has both {stripped!r} and {text!r}, which are taken as two nodes. If they"
                " are one node, remove the spaces with node.strip(). If they are two, rename one."
            )
