"""Checks of plain arguments, with errors that name them."""

import numbers
import operator
import os
import reprlib
import sys
import warnings
from collections.abc import Callable, Iterator
from types import FrameType
from typing import Any, TypeAlias

import numpy as np

from ._native import MAX_RESULT_BYTES, MAX_SEARCH_STEPS

Progress: TypeAlias = Callable[[float], object] | None
# The binding reads these by position: threads, progress, max_result_bytes, max_search_steps.
Options: TypeAlias = tuple[int, Progress, int, int]

DEFAULT_OPTIONS: Options = (0, None, MAX_RESULT_BYTES, MAX_SEARCH_STEPS)
MOST_NODES = 2**31 - 1


def type_name(value: object) -> str:
    return type(value).__name__


def is_from(module: str, kind: str, value: object) -> bool:
    """isinstance without an import: whoever holds such a value has imported its module."""
    return isinstance(value, getattr(sys.modules.get(module), kind, ()))


def warn(message: str) -> None:
    """A UserWarning that points to the line of the user's call, however deep it arises."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_globals.get("__name__", "").startswith("cycleratio._"):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


def _scalar_in(value: Any) -> Any:
    """NumPy gives some single numbers as arrays of no dimensions, and PyTorch gives all so."""
    return value.item() if getattr(value, "ndim", None) == 0 and hasattr(value, "item") else value


def whole(value: Any, name: str, least: int = 0, most: int = 2**64 - 1) -> int:
    # np.floor, np.ceil and np.round give floats.
    if isinstance(value, np.floating) and value.is_integer():
        value = int(value)
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {type_name(value)}") from None
    if number < least:
        raise ValueError(f"{name} is {number}, and must be at least {least}")
    if number > most:
        raise OverflowError(f"{name} is {number}, and must be at most {most}")
    return number


def real(value: Any, name: str) -> float:
    if not isinstance(value, numbers.Real):
        value = _scalar_in(value)
    if not isinstance(value, numbers.Real):
        raise TypeError(f"{name} must be a real number, not {type_name(value)}")
    try:
        return float(value)
    except OverflowError:
        raise OverflowError(f"{name} is too large for a float") from None


def read_seed(seed: Any) -> int:
    """An integer is the seed. None gives a new one, and so does a generator, which moves on."""
    if seed is None:
        return int.from_bytes(os.urandom(8), "little")
    if is_from("numpy.random", "Generator", seed) or is_from("numpy.random", "RandomState", seed):
        return int.from_bytes(seed.bytes(8), "little")
    if is_from("random", "Random", seed):
        return int(seed.getrandbits(64))
    try:
        return whole(seed, "seed")
    except TypeError:
        raise TypeError(
            f"seed must be an integer, None or a numpy.random.Generator, not {type_name(seed)}"
        ) from None


def callback(function: Any, name: str) -> Callable[[Any], bool]:
    """The user's function, as one that tells whether to go on. Only False stops; None does not."""
    if not callable(function):
        raise TypeError(f"{name} must be callable, not {type_name(function)}")

    def goes_on(argument: Any) -> bool:
        answer = function(argument)
        return answer is not False and answer is not np.False_

    return goes_on


def iterate(value: Any, name: str, of: str) -> Iterator[Any]:
    """Refuses text, whose characters would pass for nodes."""
    if not isinstance(value, (str, bytes)):
        try:
            items: Iterator[Any] = iter(value)
            return items
        except TypeError:
            pass
    raise TypeError(f"{name} must be an iterable of {of}, not {type_name(value)}")


def located(error: Exception, name: str, item: object, position: int) -> Exception:
    """A TypeError or ValueError again, with the item of the argument `name` that caused it."""
    kind = TypeError if isinstance(error, TypeError) else ValueError
    return kind(f"{name} has {reprlib.repr(item)} at position {position}: {error}")


def options(
    threads: int | None,
    progress: Progress,
    *,
    max_result_bytes: int | None = None,
    max_search_steps: int | None = None,
) -> Options:
    if threads is max_result_bytes is max_search_steps is None and progress is None:
        return DEFAULT_OPTIONS
    return (
        0 if threads is None else whole(threads, "threads", most=2**32 - 1),
        None if progress is None else callback(progress, "progress"),
        MAX_RESULT_BYTES if max_result_bytes is None
        else whole(max_result_bytes, "max_result_bytes"),
        MAX_SEARCH_STEPS if max_search_steps is None
        else whole(max_search_steps, "max_search_steps"),
    )
