"""The arrays and tables of other libraries, recognised without importing those libraries."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .._arguments import is_from
from .._interruptible import blocks


class Table(NamedTuple):
    """Separate columns, since a table as one array would turn integers into floats."""

    names: Sequence[Any]
    # Each can be sliced, and `items_of` reads it.
    columns: Sequence[Any]

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.columns[0]) if self.columns else 0, len(self.columns)


def is_series(value: object) -> bool:
    return is_from("pandas", "Series", value)


def is_pandas_frame(value: object) -> bool:
    return is_from("pandas", "DataFrame", value)


def is_sparse(value: object) -> bool:
    return is_from("scipy.sparse", "sparray", value) or is_from("scipy.sparse", "spmatrix", value)


def is_mapping(value: object) -> bool:
    """Not every library registers its mappings with `collections.abc`."""
    return callable(getattr(value, "keys", None)) and callable(getattr(value, "values", None))


def is_edge_view(value: object) -> bool:
    """Whether its items are the two endpoints of an edge, and then perhaps the edge's data."""
    views = "networkx.classes.reportviews"
    return (
        is_from(views, "OutEdgeView", value) or is_from(views, "OutEdgeDataView", value)
        or is_from("rustworkx", "WeightedEdgeList", value)
    )


def has_default_index(labelled: Any) -> bool:
    """Whether a pandas object has the index 0, 1, 2 ... that pandas gives when it is given none.

    pandas 3 also makes a RangeIndex of any evenly spaced integer labels.
    """
    index = labelled.index
    is_range = is_from("pandas", "RangeIndex", index) and index.name is None
    return is_range and (index.start, index.step) == (0, 1)


def table_of(value: Any) -> Table | None:
    """The columns of a pandas, polars or Arrow table, or of an array of records."""
    if is_pandas_frame(value):
        return Table(list(value.columns), [value.iloc[:, i] for i in range(value.shape[1])])
    if is_from("polars", "DataFrame", value):
        return Table(value.columns, value.get_columns())
    if is_from("pyarrow", "Table", value) or is_from("pyarrow", "RecordBatch", value):
        return Table(value.schema.names, value.columns)
    if isinstance(value, np.ndarray) and value.ndim == 1 and value.dtype.names:
        return Table(value.dtype.names, [value[name] for name in value.dtype.names])
    return None


def unwrapped(value: Any) -> Any:
    """Anything with `__array__` as a NumPy array, unless that would lose its labels or its types.

    To iterate over a tensor is no substitute: its elements are tensors, which hash by identity.
    """
    if isinstance(value, np.matrix):
        return np.asarray(value)
    if isinstance(value, (np.ndarray, np.generic)) or not hasattr(type(value), "__array__"):
        return value
    if is_from("xarray", "DataArray", value) and value.indexes and value.ndim <= 2:
        return value.to_pandas()
    if is_series(value) or table_of(value) is not None:
        return value
    is_extension = is_from("pandas.api.extensions", "ExtensionArray", value)
    if is_extension or is_from("pandas", "Index", value):
        # NumPy's own dates would become integers, and integers beside a missing value floats.
        is_plain = isinstance(value.dtype, np.dtype) and value.dtype.kind in "biuf"
        return value.to_numpy(None if is_plain else object)
    if is_from("polars", "Series", value) and not value.dtype.is_numeric():
        return value.to_list()
    if is_from("torch", "Tensor", value):
        value = value.detach().cpu()
    return np.asarray(value)


def as_line(value: Any) -> Any:
    """`unwrapped`, with a single column or row as something of one dimension."""
    value = unwrapped(value)
    if (table := table_of(value)) is not None and len(table.columns) == 1:
        return unwrapped(table.columns[0])
    if isinstance(value, np.ndarray) and value.ndim == 2 and 1 in value.shape:
        return value.reshape(-1)
    return value


def as_nodes(value: Any, name: str) -> Any:
    """`as_line` for a list of nodes. A table would give its columns or their names."""
    # np.nonzero and np.where give an array for each dimension.
    if type(value) is tuple and len(value) == 1 and isinstance(value[0], np.ndarray):
        value = value[0].reshape(-1)
    value = as_line(value)
    if table_of(value) is not None and not isinstance(value, np.ndarray):
        raise TypeError(f"{name} is a table; pass its column of nodes, or its index")
    return value


def element_of(value: Any) -> Any:
    """The number in a tensor or array of no dimensions. Any other value comes back as it is."""
    if isinstance(value, np.generic) or not hasattr(type(value), "__array__"):
        return value
    array = unwrapped(value)
    return array.item() if type(array) is np.ndarray and array.ndim == 0 else value


def part_of(column: Any, block: slice) -> Any:
    return column.iloc[block] if is_series(column) else column[block]


def items_of(column: Any) -> Iterator[Any]:
    """The items of a column or the rows of an array, as Python's own objects."""
    for block in blocks(len(column), 1 << 14):
        part = part_of(column, block)
        methods = (name for name in ("tolist", "to_list", "to_pylist") if hasattr(part, name))
        yield from getattr(part, next(methods, "__iter__"))()


def is_integer_array(value: object) -> bool:
    return isinstance(value, np.ndarray) and value.dtype.kind in "iu"


def are_equal(first: NDArray[Any], second: NDArray[Any]) -> bool:
    return all((first[block] == second[block]).all() for block in blocks(len(first)))
