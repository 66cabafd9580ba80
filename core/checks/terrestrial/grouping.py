"""Rows in groups, without a Python loop over either."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints


def group_rows(*keys: np.ndarray) -> tuple[Ints, Ints]:
    """Each row's group, numbered as the groups first occur, and each group's first row."""
    order = np.lexsort(keys)
    fresh = np.arange(len(order)) == 0
    for key in keys:
        fresh[1:] |= key[order[1:]] != key[order[:-1]]
    firsts = order[fresh]
    groups = np.empty(len(order), dtype=int)
    groups[order] = np.argsort(np.argsort(firsts))[np.cumsum(fresh) - 1]
    return groups, np.sort(firsts)


def ranks_within(groups: Ints) -> Ints:
    """How many earlier rows each row's group has."""
    order = np.argsort(groups, kind="stable")
    ranks = np.empty(len(groups), dtype=int)
    ranks[order] = np.arange(len(groups)) - np.searchsorted(groups[order], groups[order])
    return ranks


def sums_by(groups: Ints, values: np.ndarray, count: int) -> Floats:
    return np.bincount(groups, values, count).astype(float)


def means_by(groups: Ints, values: Floats, count: int) -> Floats:
    """NaN for an empty group."""
    sizes = np.bincount(groups, minlength=count)
    return sums_by(groups, values, count) / np.where(sizes > 0, sizes, np.nan)


def medians_by(groups: Ints, values: Floats, count: int) -> Floats:
    """NaN for an empty group."""
    sizes = np.bincount(groups, minlength=count)
    ordered = np.r_[values[np.lexsort((values, groups))], np.nan]
    firsts = np.cumsum(sizes) - sizes
    middle = (ordered[firsts + (sizes - 1) // 2] + ordered[firsts + sizes // 2]) / 2
    return np.where(sizes > 0, middle, np.nan)


def matrix(rows: Ints, columns: Ints, values: Floats | float, *shape: int) -> sparse.csr_matrix:
    """Entries at one place add up."""
    entries = np.broadcast_to(values, len(rows)).astype(float)
    return sparse.csr_matrix((entries, (rows, columns)), shape=shape)
