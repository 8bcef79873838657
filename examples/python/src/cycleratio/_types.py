"""The types of arguments and results, for type checkers. None of them is checked at run time."""

from __future__ import annotations

import random
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import (
    TYPE_CHECKING, Any, Concatenate, ParamSpec, Protocol, SupportsFloat, TypeAlias, TypeVar, Union,
    overload,
)

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from ._graph import Graph

Value = TypeVar("Value")
Scalar = TypeVar("Scalar", bound=np.generic, covariant=True)
Arguments = ParamSpec("Arguments")


class _Labelled(Protocol):
    """A NetworkX, EasyGraph or rustworkx graph."""

    @property
    def nodes(self) -> Any: ...
    @property
    def neighbors(self) -> Any: ...


class _Frame(Protocol):
    @property
    def columns(self) -> Any: ...


class _Array(Protocol):
    @property
    def __array__(self) -> Any: ...


class _Sparse(Protocol):
    @property
    def tocsr(self) -> Any: ...


class _Igraph(Protocol):
    @property
    def vcount(self) -> Any: ...


class _Keyed(Protocol):
    """A mapping or a pandas Series."""

    @property
    def keys(self) -> Any: ...


LabelledGraph: TypeAlias = Union[_Labelled, _Frame]
NumberedGraph: TypeAlias = Union[_Array, _Sparse, _Igraph]
GraphLike: TypeAlias = Union["Graph", LabelledGraph, NumberedGraph]
# Edges, hyperedges or nodes.
Items: TypeAlias = Union[Iterable[Any], _Array]
ByNode: TypeAlias = Union[_Keyed, _Frame]
ByPosition: TypeAlias = Union[_Array, Iterable[SupportsFloat]]
# As in NetworkX's views of degrees.
NodesWithScores: TypeAlias = Iterable[tuple[Any, Any]]
ScoresLike: TypeAlias = Union[ByNode, ByPosition, NodesWithScores]
NamedScoresLike: TypeAlias = Union[Mapping[str, ScoresLike], _Array]
Seed: TypeAlias = Union[int, "np.random.Generator", "np.random.RandomState", random.Random, None]

if TYPE_CHECKING:
    class PerNode(dict[Any, Value], NDArray[Any]):  # type: ignore[misc]
        """A dict by node or an array, where the type of the graph does not say which.

        It allows the uses of both. A union would allow only the few that they have in common.
        """

        @overload  # type: ignore[override]
        def __getitem__(self, key: NDArray[Any] | list[Any] | slice) -> NDArray[Any]: ...
        @overload
        def __getitem__(self, key: Hashable) -> Value: ...
        def __getitem__(self, key: Any) -> Any: ...

    class Order(list[Any], NDArray[np.int64]):  # type: ignore[misc]
        """The ranking of a `PerNode`: a list of nodes or an array."""

        def __getitem__(self, key: Any) -> Any: ...
else:
    PerNode, Order = dict, list

# An argument whose type is unknown, because its library has no annotations, takes the first
# overload that fits it. As a type variable it does so without making the result `Any`.
Unknown = TypeVar("Unknown", bound="PerNode[Any]")
Labelled = TypeVar("Labelled", bound=LabelledGraph)
Numbered = TypeVar("Numbered", bound=NumberedGraph)
Igraph = TypeVar("Igraph", bound=_Igraph)
OtherGraph = TypeVar("OtherGraph", bound=Union["Graph", LabelledGraph, _Array, _Sparse])
Converted = TypeVar("Converted", bound="Graph")
Keyed = TypeVar("Keyed", bound=ByNode)
Placed = TypeVar("Placed", bound=ByPosition)
Paired = TypeVar("Paired", bound=NodesWithScores)


class IndexFunction(Protocol[Arguments, Value, Scalar]):
    """A function whose result is a dict or an array, as the type of its graph decides."""

    @overload
    def __call__(
        self, graph: Converted, *args: Arguments.args, **kwargs: Arguments.kwargs
    ) -> PerNode[Value]: ...

    @overload
    def __call__(
        self, graph: Labelled, *args: Arguments.args, **kwargs: Arguments.kwargs
    ) -> dict[Any, Value]: ...

    @overload
    def __call__(
        self, graph: Numbered, *args: Arguments.args, **kwargs: Arguments.kwargs
    ) -> NDArray[Scalar]: ...


class EdgeFunction(Protocol[Arguments, Value, Scalar]):
    """A function whose result is an array for igraph, and otherwise a dict by edge."""

    @overload
    def __call__(
        self, graph: Unknown, *args: Arguments.args, **kwargs: Arguments.kwargs
    ) -> PerNode[Value]: ...

    @overload
    def __call__(
        self, graph: Igraph, *args: Arguments.args, **kwargs: Arguments.kwargs
    ) -> NDArray[Scalar]: ...

    @overload
    def __call__(
        self, graph: OtherGraph, *args: Arguments.args, **kwargs: Arguments.kwargs
    ) -> dict[Any, Value]: ...


def gives_floats(
    function: Callable[Concatenate[Any, Arguments], Any]
) -> IndexFunction[Arguments, float, np.float64]:
    return function  # type: ignore[return-value]


def gives_integers(
    function: Callable[Concatenate[Any, Arguments], Any]
) -> IndexFunction[Arguments, int, np.int64]:
    return function  # type: ignore[return-value]


def gives_edge_floats(
    function: Callable[Concatenate[Any, Arguments], Any]
) -> EdgeFunction[Arguments, float, np.float64]:
    return function  # type: ignore[return-value]


def gives_edge_integers(
    function: Callable[Concatenate[Any, Arguments], Any]
) -> EdgeFunction[Arguments, int, np.int64]:
    return function  # type: ignore[return-value]
