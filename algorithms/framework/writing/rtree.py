"""Packs the spatial index of a whole layer at once, in the tables of SQLite's R*Tree module.

Inserting the boxes one by one takes longer than all the rest of writing. The packing is
sort-tile-recursive: slices by easting, each cut into nodes by northing.
"""

from __future__ import annotations

import math

import numpy as np

from ....core.arrays import Floats, Ints

_CELL = np.dtype([("id", ">i8"), ("box", ">f4", (4,))])
_HEADER_BYTES = 4
_ROOT = 1


def packed_tables(bounds: Floats, node_bytes: int) -> dict[str, list[np.ndarray]]:
    """The two columns of the tables `node`, `rowid` and `parent`. Features count from 1."""
    ids = np.flatnonzero(np.isfinite(bounds).all(axis=1)) + 1
    # The module keeps single precision, so the boxes are rounded outwards.
    outwards = np.array([-np.inf, np.inf] * 2, dtype=np.float32)
    boxes = np.nextafter(bounds[ids - 1][:, [0, 2, 1, 3]].astype(np.float32), outwards)
    capacity = (node_bytes - _HEADER_BYTES) // _CELL.itemsize
    nodes: dict[int, bytes] = {}
    links: list[Ints] = []
    while _ROOT not in nodes:
        order = _tiled(boxes, capacity)
        ids, boxes = ids[order], boxes[order]
        firsts = np.arange(0, max(len(ids), 1), capacity)
        is_root = len(firsts) == 1
        numbers = np.arange(len(firsts)) + (_ROOT if is_root else _ROOT + 1 + len(nodes))
        cells = np.empty(len(ids), _CELL)
        cells["id"], cells["box"] = ids, boxes
        for number, first in zip(numbers.tolist(), firsts.tolist()):
            own = cells[first : first + capacity]
            header = np.array([len(links) if is_root else 0, len(own)], ">u2")
            nodes[number] = (header.tobytes() + own.tobytes()).ljust(node_bytes, b"\0")
        links.append(np.column_stack([ids, numbers[np.arange(len(ids)) // capacity]]))
        if not is_root:
            least, greatest = np.minimum.reduceat(boxes, firsts), np.maximum.reduceat(boxes, firsts)
            ids, boxes = numbers, np.where(outwards < 0, least, greatest)
    return {
        "node": [np.array(list(nodes)), np.array(list(nodes.values()), dtype=object)],
        "rowid": list(links[0][np.argsort(links[0][:, 0])].T),
        "parent": list(np.vstack([links[0][:0], *links[1:]]).T),
    }


def _tiled(boxes: Floats, capacity: int) -> Ints:
    by_easting = np.argsort(boxes[:, 0] + boxes[:, 1], kind="stable")
    slice_size = capacity * max(math.ceil(math.sqrt(len(boxes) / capacity)), 1)
    northings = (boxes[:, 2] + boxes[:, 3])[by_easting]
    return by_easting[np.lexsort((northings, np.arange(len(boxes)) // slice_size))]
