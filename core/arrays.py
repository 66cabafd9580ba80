"""Names for array types. Shapes stand in the docstrings."""

from collections.abc import Iterator

import numpy as np

Floats = np.ndarray
Ints = np.ndarray
Bools = np.ndarray

CHUNK_ELEMENTS = 100_000


def chunks(count: int, numbers_each: int) -> Iterator[slice]:
    """Slices of `count` items that are small enough for the processor's cache."""
    step = max(CHUNK_ELEMENTS // numbers_each, 1)
    return (slice(start, start + step) for start in range(0, count, step))
